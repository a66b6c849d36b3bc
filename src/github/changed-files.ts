import type { Endpoints } from "@octokit/types";
import { memoised } from "../core/collections.js";
import type { ChangedFile } from "../core/diff/changed-file.js";
import { compareVersions, readPatch } from "../core/diff/patch.js";
import type { HostReads } from "../pull/host.js";
import type { Pull } from "../review/history/pull-request.js";
import type { Client } from "./client.js";
import { READING_FILES } from "./file-contents.js";
import { reading } from "./pull.js";
import { HEAD } from "./queries.js";
import { type Snapshot, singleReads, snapshotAt } from "./tarball.js";

type Entry = Endpoints["GET /repos/{owner}/{repo}/pulls/{pull_number}/files"]["response"]["data"][number];
type Content = Pick<ChangedFile, "hunks" | "unreadable" | "rebuilt">;

const FILES_PER_PAGE = 100;
const MAX_PAGES = 30;
const EMPTY_BLOB = "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391";
const STATUS: Readonly<Record<Entry["status"], ChangedFile["status"]>> = {
  added: "added",
  copied: "added",
  removed: "removed",
  renamed: "renamed",
  modified: "modified",
  changed: "modified",
  unchanged: "modified",
};

export async function fetchContents(
  client: Client,
  pull: Pull,
  wanted: (path: string) => boolean,
): ReturnType<HostReads["contents"]> {
  const entries = await listFiles(client, pull);
  // The list cannot be pinned to a commit, so it is this commit's only if the head is still there.
  const { number } = pull;
  const live = await client.query<{ repository: { pullRequest: { headRefOid: string } } }>(
    reading(client, number),
    HEAD,
    { number },
  );
  if (live.repository.pullRequest.headRefOid !== pull.head.commit) return undefined;

  const present = entries.filter(({ status, filename }) => status !== "removed" && wanted(filename));
  const head = snapshotAt(
    client,
    pull.head.commit,
    present.map(({ filename }) => filename),
  );
  const rebuild = rebuilder(client, pull, head);
  const files = entries.map(async (entry): Promise<ChangedFile> => {
    const { filename: path, previous_filename, patch, changes, sha } = entry;
    const status = STATUS[entry.status];
    const file = { path, status, previousPath: status === "renamed" ? previous_filename : undefined };
    if (patch) return { ...file, ...readPatch(patch) };
    const hasNoLines = changes === 0 && (status === "renamed" || sha === EMPTY_BLOB);
    return { ...file, ...(hasNoLines || !wanted(path) ? { hunks: [] } : await rebuild(file)) };
  });
  return { files: await Promise.all(files), unlisted: Math.max(0, pull.changedFiles - entries.length), head };
}

async function listFiles(client: Client, { number }: Pull): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (let page = 1; page <= MAX_PAGES; page++) {
    const options = { ...client.repository, pull_number: number, per_page: FILES_PER_PAGE, page };
    const { data, headers } = await client.repeat(reading(client, number), async (request) => {
      const response = await client.request("GET /repos/{owner}/{repo}/pulls/{pull_number}/files", {
        ...options,
        request,
      });
      if (!Array.isArray(response.data)) throw new Error("the list of files was cut off");
      return response;
    });
    entries.push(...data);
    if (!headers.link?.includes('rel="next"')) break;
  }
  return entries;
}

/** GitHub leaves out the patch of a big diff and of what it takes for binary, which includes text in UTF-16. */
function rebuilder(client: Client, pull: Pull, head: Snapshot): (file: Omit<ChangedFile, "hunks">) => Promise<Content> {
  const single = singleReads(client);
  const mergeBase = memoised(async (basehead: string) => {
    const options = { ...client.repository, basehead, per_page: 1 };
    const { data } = await client.repeat(READING_FILES, (request) =>
      client.request("GET /repos/{owner}/{repo}/compare/{basehead}", { ...options, request }),
    );
    return data.merge_base_commit.sha;
  });
  return async ({ path, previousPath = path, status }) => {
    const nothing = new Uint8Array();
    const after = status === "removed" ? nothing : await head.bytes(path);
    const before =
      status === "added"
        ? nothing
        : await single(await mergeBase(`${pull.base.commit}...${pull.head.commit}`), previousPath);
    return before && after
      ? { ...compareVersions(before, after), rebuilt: true }
      : { hunks: [], unreadable: "unavailable" };
  };
}
