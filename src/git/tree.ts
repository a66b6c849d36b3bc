import { type ExecFileException, execFile } from "node:child_process";
import { promisify } from "node:util";
import DataLoader from "dataloader";
import pLimit from "p-limit";
import { Failure } from "../core/errors.js";
import { MAX_READ_BYTES, type Repository } from "../core/repository.js";
import { decodeText } from "../core/text/decode.js";
import { SlowPattern } from "../core/text/patterns.js";
import type { Git } from "./git.js";

const PROCESSES_AT_ONCE = 8;
const PATTERN_MS = 20_000;
const BLOBS_PER_PROCESS = 32;

export interface Tree extends Repository {
  /** A regular file's content. */
  bytes(path: string): Promise<Buffer | "too large" | undefined>;
}

/** The files of a git tree. Give it a git that runs at the repository's root. */
export async function treeAt(git: Git, tree: string): Promise<Tree> {
  const limit = pLimit(PROCESSES_AT_ONCE);
  const blobs = new DataLoader((ids: readonly string[]) => limit(() => git.blobs(ids)), {
    cache: false,
    maxBatchSize: BLOBS_PER_PROCESS,
  });
  const files = new Map<string, { id: string; size: number }>();
  for (const row of (await git.text("ls-tree", "-r", "-l", "-z", tree)).split("\0")) {
    // Other modes are symbolic links and submodules.
    const [, id, size, path] = /^100\d{3} blob (\w+) +(\d+)\t(.*)$/s.exec(row) ?? [];
    if (id && path) files.set(path, { id, size: Number(size) });
  }
  const bytes: Tree["bytes"] = async (path) => {
    const file = files.get(path);
    if (file && file.size > MAX_READ_BYTES) return "too large";
    return file && blobs.load(file.id);
  };
  return {
    bytes,
    async read(path) {
      const found = await bytes(path);
      return found instanceof Buffer ? decodeText(found) : undefined;
    },
    async filesWith(wanted) {
      const found = await limit(() =>
        wanted instanceof RegExp ? grepPattern(git, tree, wanted) : grepTexts(git, tree, wanted),
      );
      return found
        .split("\0")
        .map((row) => row.slice(tree.length + 1))
        .filter((path) => files.has(path));
    },
    paths: async () => [...files.keys()],
  };
}

const GREP = ["grep", "--no-color", "--no-recurse-submodules", "-l", "-z", "-I"];

async function grepTexts(git: Git, tree: string, texts: readonly string[]): Promise<string> {
  const patterns = texts.filter((text) => !text.includes("\0")).flatMap((text) => ["-e", text]);
  return (patterns.length > 0 && (await git.ask(...GREP, "-F", ...patterns, tree))) || "";
}

/** Perl's patterns are the nearest to JavaScript's. A git that was built without them has POSIX's. */
async function grepPattern(git: Git, tree: string, { source }: RegExp): Promise<string> {
  const grep = (syntax: string): Promise<string> =>
    promisify(execFile)("git", [...GREP, syntax, "-e", source, tree], {
      cwd: git.cwd,
      env: git.env,
      timeout: PATTERN_MS,
      maxBuffer: Number.POSITIVE_INFINITY,
    }).then(
      ({ stdout }) => stdout,
      ({ code, killed, stderr }: ExecFileException & { stderr: string }) => {
        if (code === 1) return "";
        if (killed || /limit/.test(stderr)) throw new SlowPattern();
        if (syntax === "-P") return grep("-E");
        throw new Failure(`Git refused the pattern: ${stderr}`);
      },
    );
  return grep("-P");
}
