import { buffer } from "node:stream/consumers";
import DataLoader from "dataloader";
import { folderOf } from "../core/paths/file-kinds.js";
import { MAX_DOCUMENT_BYTES, type TrustedFiles } from "../core/settings/trusted-files.js";
import { failedAs } from "../pull/host.js";
import { encodePath } from "../report/links.js";
import type { Client } from "./client.js";
import type { Purpose } from "./errors.js";
import { objects } from "./queries.js";

interface ObjectNode {
  readonly text?: string | null;
  readonly byteSize?: number;
  readonly isTruncated?: boolean;
  readonly entries?: readonly { readonly name: string; readonly type: string; readonly mode: number }[] | null;
}

export const READING_FILES: Purpose = { to: "read the repository's files", needs: ["contents: read"] };
const OBJECTS_PER_QUERY = 200;

/** A file's exact bytes, or undefined where there is no such file. */
export async function fetchBytes(client: Client, commit: string, path: string): Promise<Uint8Array | undefined> {
  const { owner, repo } = client.repository;
  try {
    return await client.repeat(READING_FILES, async (request) => {
      // Octokit would read the body as text, and expand what looks like a placeholder in a path.
      const url = `/repos/${owner}/${repo}/contents/${encodePath(path)}`;
      const { data, headers } = await client.request(`GET ${url}`, {
        ref: commit,
        headers: { accept: "application/vnd.github.raw" },
        request: { ...request, parseSuccessResponseBody: false },
      });
      const bytes = data ? await buffer(data) : Buffer.alloc(0);
      // A folder or a submodule is described in JSON, whatever was asked for.
      return /^application\/json/.test(headers["content-type"] ?? "") && describesEntry(bytes) ? undefined : bytes;
    });
  } catch (error) {
    if (failedAs(error, "missing")) return undefined;
    throw error;
  }
}

function describesEntry(bytes: Buffer): boolean {
  return (
    /^\s*(\[\s*)?\{/.test(bytes.toString("utf8", 0, 20)) &&
    bytes.includes('"sha"') &&
    bytes.includes('"path"') &&
    bytes.includes('"type"')
  );
}

/** Loads `commit:path`. All that are asked for together go out as one query. */
function objectLoader(client: Client): DataLoader<string, ObjectNode | null> {
  return new DataLoader<string, ObjectNode | null>(
    async (paths) => {
      const variables = Object.fromEntries(paths.map((path, i) => [`e${i}`, path]));
      const answer = await client.query<{ repository: Record<string, ObjectNode | null> }>(
        READING_FILES,
        objects(paths.length),
        variables,
      );
      return paths.map((_, i) => answer.repository[`e${i}`] ?? null);
    },
    { maxBatchSize: OBJECTS_PER_QUERY },
  );
}

/** Git's mode of a file, which the list of changed files lacks, or 0 where there is no such file. */
export function modeReader(client: Client): (commit: string, path: string) => Promise<number> {
  const loader = objectLoader(client);
  return async (commit, path) => {
    const entries = (await loader.load(`${commit}:${folderOf(path)}`))?.entries ?? [];
    const wanted = path.slice(path.lastIndexOf("/") + 1);
    return entries.find(({ name, type }) => name === wanted && type !== "tree")?.mode ?? 0;
  };
}

/** The files at one commit. */
export function filesAt(client: Client, commit: string): TrustedFiles {
  const loader = objectLoader(client);
  return {
    async read(path) {
      const { text, byteSize, isTruncated } = (await loader.load(`${commit}:${path}`)) ?? {};
      if (byteSize === undefined) return undefined;
      if (byteSize > MAX_DOCUMENT_BYTES) return "too large";
      // GraphQL gives UTF-16 as binary, and mangles what is not UTF-8.
      const isFaithful = typeof text === "string" && !isTruncated && !text.includes("\ufffd");
      return isFaithful ? Buffer.from(text) : fetchBytes(client, commit, path);
    },
    async list(folder) {
      const entries = (await loader.load(`${commit}:${folder}`))?.entries ?? [];
      return entries.map(({ name, type }) => (type === "tree" ? `${name}/` : name));
    },
  };
}
