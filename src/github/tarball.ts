import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import type { ReadableStream } from "node:stream/web";
import { createGunzip } from "node:zlib";
import { once, uniq } from "es-toolkit";
import pLimit from "p-limit";
import { extract } from "tar-stream";
import { memoised } from "../core/collections.js";
import { messageOf } from "../core/errors.js";
import { MAX_READ_BYTES, type Repository, searchContents } from "../core/repository.js";
import { decodeText, isText } from "../core/text/decode.js";
import type { Client } from "./client.js";
import { fetchBytes, READING_FILES } from "./file-contents.js";

export interface SnapshotLimits {
  /** Of the files that are held in memory. */
  readonly heldBytes: number;
  readonly downloadMs: number;
}

const LIMITS: SnapshotLimits = { heldBytes: 400 * 1024 * 1024, downloadMs: 60_000 };
/** A workflow has 1,000 requests an hour, and shares them with the repository's others. */
const MAX_SINGLE_READS = 300;
const READS_AT_ONCE = 6;

export interface Snapshot extends Repository {
  bytes(path: string): Promise<Uint8Array | undefined>;
}

interface Archive {
  readonly held: Map<string, Buffer>;
  readonly paths: string[];
  readonly partial?: true;
}

/**
 * The repository at one commit, from its tarball, which is downloaded when it is first needed. A pull request can keep
 * files out of the tarball with `export-ignore`, so what is missing there is fetched by itself.
 */
export function snapshotAt(
  client: Client,
  commit: string,
  changed: readonly string[],
  limits: SnapshotLimits = LIMITS,
): Snapshot {
  const archive = once(() => download(client, commit, changed, limits));
  const single = singleReads(client);
  const bytes = memoised(async (path: string) => (await archive()).held.get(path) ?? single(commit, path));

  const searchable = once(async (): Promise<[string, Buffer][]> => {
    const { held, paths } = await archive();
    const listed = new Set(paths);
    const absent = await Promise.all(
      changed.filter((path) => !listed.has(path)).map(async (path) => [path, await bytes(path)] as const),
    );
    return [
      ...held,
      ...absent.flatMap(([path, found]): [string, Buffer][] => (found ? [[path, Buffer.from(found)]] : [])),
    ];
  });
  return {
    bytes,
    read: async (path) => readableText(await bytes(path)),
    filesWith: async (wanted) => searchContents(await searchable(), wanted),
    paths: async () => uniq([...(await archive()).paths, ...changed]),
    isPartial: async () => (await archive()).partial ?? false,
  };
}

/** Undefined for a file that is missing, too large or binary. */
export function readableText(bytes: Uint8Array | undefined): string | undefined {
  return bytes && bytes.length <= MAX_READ_BYTES ? decodeText(bytes) : undefined;
}

/** Fetches files one by one, up to a number. Past it, a file counts as missing. */
export function singleReads(
  client: Client,
  most = MAX_SINGLE_READS,
): (commit: string, path: string) => Promise<Uint8Array | undefined> {
  const limit = pLimit(READS_AT_ONCE);
  let reads = 0;
  return async (commit, path) => (++reads > most ? undefined : limit(() => fetchBytes(client, commit, path)));
}

async function download(
  client: Client,
  ref: string,
  changed: readonly string[],
  limits: SnapshotLimits,
): Promise<Archive> {
  const archive: Archive = { held: new Map(), paths: [] };
  try {
    await unpack(await client.repeat(READING_FILES, ({ signal }) => openTarball(client, ref, signal)), archive, limits);
    return archive;
  } catch (error) {
    const cause =
      error instanceof Error && error.name === "AbortError" ? "its download took too long" : messageOf(error);
    client.log.warn(
      `The repository could not be held whole (${cause}), so Claude's searches cover only the changed files.`,
    );
    const wanted = new Set(changed);
    const held = new Map([...archive.held].filter(([path]) => wanted.has(path)));
    return { held, paths: [...held.keys()], partial: true };
  }
}

/** `patience` bounds the wait for the first byte. The rest has a limit of its own. */
async function openTarball(client: Client, ref: string, timeouts: AbortSignal): Promise<Readable> {
  const opening = new AbortController();
  const giveUp = (): void => opening.abort(timeouts.reason);
  timeouts.addEventListener("abort", giveUp);
  const request = { signal: opening.signal, parseSuccessResponseBody: false };
  const { data } = await client.request("GET /repos/{owner}/{repo}/tarball/{ref}", {
    ...client.repository,
    ref,
    request,
  });
  timeouts.removeEventListener("abort", giveUp);
  return Readable.fromWeb(data as ReadableStream);
}

async function unpack(
  download: Readable,
  { held, paths }: Archive,
  { heldBytes, downloadMs }: SnapshotLimits,
): Promise<void> {
  const entries = extract();
  let size = 0;
  const collect = async (): Promise<void> => {
    for await (const entry of entries) {
      const path = entry.header.name.replace(/^[^/]*\//, "");
      if (entry.header.type === "file") paths.push(path);
      if (entry.header.type !== "file" || (entry.header.size ?? 0) > MAX_READ_BYTES) {
        entry.resume();
        continue;
      }
      const content = await buffer(entry);
      if (!isText(content)) continue;
      held.set(path, content);
      size += content.length;
      if (size > heldBytes) throw new Error(`it has more than ${Math.round(heldBytes / 1024 / 1024)} MB of text`);
    }
  };
  await Promise.all([
    collect(),
    pipeline(download, createGunzip(), entries, { signal: AbortSignal.timeout(downloadMs) }),
  ]);
}
