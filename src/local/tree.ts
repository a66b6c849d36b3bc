import DataLoader from "dataloader";
import pLimit from "p-limit";
import { MOST_READ_BYTES, type Repository } from "../context/repository.js";
import { decodeText } from "../text/decode.js";
import type { Git } from "./git.js";

const PROCESSES_AT_ONCE = 8;
const BLOBS_A_PROCESS = 32;

export interface Tree extends Repository {
  /** A regular file's content. */
  bytes(path: string): Promise<Buffer | "too large" | undefined>;
}

/** The files of a git tree. Give it a git that runs at the repository's root. */
export async function treeAt(git: Git, tree: string): Promise<Tree> {
  const limit = pLimit(PROCESSES_AT_ONCE);
  const blobs = new DataLoader((ids: readonly string[]) => limit(() => git.blobs(ids)), {
    cache: false,
    maxBatchSize: BLOBS_A_PROCESS,
  });
  const files = new Map<string, { id: string; size: number }>();
  for (const row of (await git.text("ls-tree", "-r", "-l", "-z", tree)).split("\0")) {
    // Other modes are symbolic links and submodules.
    const [, id, size, path] = /^100\d{3} blob (\w+) +(\d+)\t(.*)$/s.exec(row) ?? [];
    if (id && path) files.set(path, { id, size: Number(size) });
  }
  const bytes: Tree["bytes"] = async (path) => {
    const file = files.get(path);
    if (file && file.size > MOST_READ_BYTES) return "too large";
    return file && blobs.load(file.id);
  };
  return {
    bytes,
    async read(path) {
      const found = await bytes(path);
      return found instanceof Buffer ? decodeText(found) : undefined;
    },
    async filesWith(text) {
      if (text.includes("\0")) return [];
      const found = await limit(() =>
        git.ask("grep", "--no-color", "--no-recurse-submodules", "-l", "-z", "-I", "-F", "-e", text, tree),
      );
      return (found ?? "")
        .split("\0")
        .map((row) => row.slice(tree.length + 1))
        .filter((path) => files.has(path));
    },
    paths: async () => [...files.keys()],
  };
}
