import { isUtf8 } from "node:buffer";
import type { Endpoints } from "@octokit/types";
import { once } from "es-toolkit";
import { type ChangedFile, type Content, textOf } from "../core/diff/changed-file.js";
import { type Modes, withModes } from "../core/diff/file-modes.js";
import { compareVersions, readPatch, withDecodedLines } from "../core/diff/patch.js";
import { mayBeVendored } from "../core/paths/vendored-folders.js";
import type { Pull } from "../review/history/pull-request.js";
import type { Client } from "./client.js";
import { modeReader, READING_FILES } from "./file-contents.js";
import { reading } from "./pull.js";
import { HEAD } from "./queries.js";
import { type Snapshot, singleReads, snapshotAt } from "./tarball.js";

export type Entry = Endpoints["GET /repos/{owner}/{repo}/pulls/{pull_number}/files"]["response"]["data"][number];

export interface Commits {
  readonly base: string;
  readonly head: string;
  /** The files at `head`. */
  readonly snapshot: Snapshot;
  /** The commit that the patches start from, where that may not be `base`. It is asked for only when needed. */
  readonly mergeBase?: () => Promise<string>;
}

type Paging = { readonly per_page: number; readonly page: number };
type EntryPage = { readonly data: readonly Entry[]; readonly headers: { readonly link?: string } };
type Named = Omit<ChangedFile, keyof Content>;
type Read = (file: Named) => Promise<Uint8Array | undefined>;

/** An update of vendored code must not use up the requests that the team's own files need. */
const MAX_VENDORED_READS = 20;
const UNAVAILABLE: Content = { hunks: [], unreadable: "unavailable" };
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
): Promise<{ files: ChangedFile[]; head: Snapshot; unlisted: number } | undefined> {
  const entries = await listFiles(client, pull);
  // The list cannot be pinned to a commit, so it is this commit's only if the head is still there.
  const { number } = pull;
  const live = await client.query<{ repository: { pullRequest: { headRefOid: string } } }>(
    reading(client, number),
    HEAD,
    { number },
  );
  if (live.repository.pullRequest.headRefOid !== pull.head.commit) return undefined;

  const commits = { base: pull.base.commit, head: pull.head.commit, mergeBase: once(() => mergeBaseOf(client, pull)) };
  const unlisted = Math.max(0, pull.changedFiles - entries.length);
  const present = entries.filter(({ status, filename }) => status !== "removed" && wanted(filename));
  const head = snapshotAt(
    client,
    commits.head,
    present.map(({ filename }) => filename),
  );
  return {
    files: await toChangedFiles(client, entries, { ...commits, snapshot: head }, wanted),
    head,
    unlisted,
  };
}

/** Turns GitHub's entries into changed files. What it leaves out or garbles is made good where `wanted`. */
export async function toChangedFiles(
  client: Client,
  entries: readonly Entry[],
  commits: Commits,
  wanted: (path: string) => boolean,
): Promise<ChangedFile[]> {
  const start = commits.mergeBase ?? (async () => commits.base);
  const [own, vendored] = [singleReads(client), singleReads(client, MAX_VENDORED_READS)];
  const before: Read = async ({ path, previousPath = path, status }) =>
    status === "added" ? new Uint8Array() : (mayBeVendored(path) ? vendored : own)(await start(), previousPath);
  const after: Read = async ({ path, status }) =>
    status === "removed" ? new Uint8Array() : commits.snapshot.bytes(path);

  const modeAt = modeReader(client);
  const modesOf = async ({ path, previousPath = path, status }: Named, isBare: boolean): Promise<Modes> => {
    const [atBase, atHead] = await Promise.all([
      status === "added" ? 0 : modeAt(commits.base, previousPath),
      status === "removed" ? 0 : modeAt(commits.head, path),
    ]);
    // The merge base takes two more requests, and matters only where the base branch may have changed the mode itself.
    const isPlain = status === "added" || status === "removed" || (atBase === atHead && !isBare);
    return { before: isPlain ? atBase : await modeAt(await start(), previousPath), after: atHead };
  };

  const files = entries.map(async (entry): Promise<ChangedFile> => {
    const { filename: path, previous_filename, patch, changes, sha } = entry;
    const status = STATUS[entry.status];
    const file = { path, status, previousPath: status === "renamed" ? previous_filename : undefined };
    const hasNoLines = changes === 0 && (status === "renamed" || sha === EMPTY_BLOB);
    const given = patch || hasNoLines ? readPatch(patch ?? "") : UNAVAILABLE;
    if (!wanted(path)) return { ...file, ...given };
    const [content, modes] = await Promise.all([
      given.unreadable ? rebuilt(file, before, after) : decoded(file, given, before, after),
      modesOf(file, changes === 0 && status === "modified"),
    ]);
    return withModes({ ...file, ...content }, modes);
  });
  return Promise.all(files);
}

/** GitHub leaves out the patch of a big diff and of what it takes for binary, which includes text in UTF-16. */
async function rebuilt(file: Named, before: Read, after: Read): Promise<Content> {
  const [old, now] = await Promise.all([before(file), after(file)]);
  return old && now ? { ...compareVersions(old, now, file.path), rebuilt: true } : UNAVAILABLE;
}

/** A patch comes as JSON, so text in a code page arrives as replacement characters, or as if it were Latin-1. */
async function decoded(file: Named, given: Content, before: Read, after: Read): Promise<Content> {
  const lines = given.hunks.flat();
  const text = textOf(lines);
  if (!/\ufffd|[\x80-\xff]{3}/.test(text)) return given;
  const now = await after(file);
  if (now && isUtf8(now) && !text.includes("\ufffd")) return given;
  const needsOld = lines.some((line) => line.kind === "removed" && /\P{ASCII}/u.test(line.text));
  const old = needsOld ? await before(file) : undefined;
  return now && (old || !needsOld) ? withDecodedLines(given, old, now) : UNAVAILABLE;
}

function listFiles(client: Client, { number }: Pull): Promise<Entry[]> {
  return allEntries((paging) =>
    client.repeat(reading(client, number), async (request) => {
      const options = { ...client.repository, pull_number: number, ...paging, request };
      const response = await client.request("GET /repos/{owner}/{repo}/pulls/{pull_number}/files", options);
      if (!Array.isArray(response.data)) throw new Error("the list of files was cut off");
      return response;
    }),
  );
}

/** The files of a pull request or of a commit, of which GitHub lists 3,000 at most. */
export async function allEntries(fetchPage: (paging: Paging) => Promise<EntryPage>): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (let page = 1; page <= MAX_PAGES; page++) {
    const { data, headers } = await fetchPage({ per_page: FILES_PER_PAGE, page });
    entries.push(...data);
    if (!headers.link?.includes('rel="next"')) break;
  }
  return entries;
}

async function mergeBaseOf(client: Client, { base, head }: Pull): Promise<string> {
  const options = { ...client.repository, basehead: `${base.commit}...${head.commit}`, per_page: 1 };
  const { data } = await client.repeat(READING_FILES, (request) =>
    client.request("GET /repos/{owner}/{repo}/compare/{basehead}", { ...options, request }),
  );
  return data.merge_base_commit.sha;
}
