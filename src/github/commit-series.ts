// A pull request commit by commit, with no download but that of its head.
import { once, uniq } from "es-toolkit";
import pLimit from "p-limit";
import { MAX_SERIES } from "../core/change.js";
import { memoised } from "../core/collections.js";
import { searchContents } from "../core/repository.js";
import type { CommitContents } from "../pull/host.js";
import { allEntries, type Entry, toChangedFiles } from "./changed-files.js";
import type { Client } from "./client.js";
import { reading } from "./pull.js";
import { readableText, type Snapshot, singleReads } from "./tarball.js";

interface Commit {
  readonly id: string;
  readonly parents: readonly string[];
  readonly message: string;
  readonly entries: readonly Entry[];
}

type ReadAt = (commit: string, path: string) => Promise<Uint8Array | undefined>;

const PAGE = 100;
const COMMITS_AT_ONCE = 4;
/** Of the files that later commits change. Each takes a request. */
const MAX_SEARCHED = 100;

export async function fetchSeries(
  client: Client,
  number: number,
  head: Snapshot,
  wanted: (path: string) => boolean,
): Promise<CommitContents[] | undefined> {
  const commits = await fetchCommits(client, number);
  if (!commits) return undefined;
  const single = singleReads(client);
  const at = memoised((commit: string) => memoised((path: string) => single(commit, path)));
  const series: CommitContents[] = [];
  for (const [i, { id, parents, message, entries }] of commits.entries()) {
    const [base, merged] = parents;
    if (!base || merged) continue;
    const snapshot = before(commits.slice(i + 1), head, (commit, path) => at(commit)(path));
    const files = await toChangedFiles(client, entries, { base, head: id, snapshot }, wanted);
    const [title = "", ...body] = message.split(/\r?\n/);
    series.push({ title, description: body.join("\n").trim(), commit: id, files, head: snapshot });
  }
  return series;
}

async function fetchCommits(client: Client, number: number): Promise<Commit[] | undefined> {
  const options = { ...client.repository, pull_number: number, per_page: PAGE };
  const { data, headers } = await client.repeat(reading(client, number), (request) =>
    client.request("GET /repos/{owner}/{repo}/pulls/{pull_number}/commits", { ...options, request }),
  );
  if (headers.link?.includes('rel="next"') || data.filter(({ parents }) => parents.length < 2).length > MAX_SERIES) {
    return undefined;
  }
  return pLimit(COMMITS_AT_ONCE).map(data, async ({ sha, parents, commit }) => ({
    id: sha,
    parents: parents.map((parent) => parent.sha),
    message: commit.message,
    entries: await fetchEntries(client, number, sha),
  }));
}

/** What GitHub does not list of a commit is read with the whole change. */
function fetchEntries(client: Client, number: number, ref: string): Promise<Entry[]> {
  return allEntries(async (paging) => {
    const { data, headers } = await client.repeat(reading(client, number), (request) =>
      client.request("GET /repos/{owner}/{repo}/commits/{ref}", { ...client.repository, ref, ...paging, request }),
    );
    return { data: data.files ?? [], headers };
  });
}

/** The repository before these commits: the head's files, and each that they change as the first of them found it. */
function before(later: readonly Commit[], head: Snapshot, readAt: ReadAt): Snapshot {
  /** The commit to read a changed file at, or undefined for one that did not exist yet. */
  const changed = new Map<string, string | undefined>();
  for (const { parents, entries } of later.toReversed()) {
    for (const { filename, previous_filename, status } of entries) {
      changed.set(filename, ["added", "copied", "renamed"].includes(status) ? undefined : parents[0]);
      if (status === "renamed" && previous_filename) changed.set(previous_filename, parents[0]);
    }
  }
  const existing = [...changed].flatMap(([path, commit]) => (commit ? [path] : []));
  const unchanged = (paths: readonly string[]): string[] => paths.filter((path) => !changed.has(path));
  const bytes: Snapshot["bytes"] = async (path) => {
    const commit = changed.get(path);
    if (commit) return readAt(commit, path);
    return changed.has(path) ? undefined : head.bytes(path);
  };
  const read: Snapshot["read"] = async (path) => readableText(await bytes(path));
  const searchable = once(() =>
    Promise.all(existing.slice(0, MAX_SEARCHED).map(async (path) => [path, (await read(path)) ?? ""] as const)),
  );
  return {
    bytes,
    read,
    filesWith: async (wanted) => [
      ...unchanged(await head.filesWith(wanted)),
      ...searchContents(await searchable(), wanted),
    ],
    paths: async () => uniq([...unchanged(await head.paths()), ...existing]),
    isPartial: async () => existing.length > MAX_SEARCHED || ((await head.isPartial?.()) ?? false),
  };
}
