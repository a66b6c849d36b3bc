import { type ExecFileException, execFile } from "node:child_process";
import { promisify } from "node:util";
import DataLoader from "dataloader";
import { once } from "es-toolkit";
import pLimit from "p-limit";
import { Failure } from "../core/errors.js";
import { MAX_READ_BYTES, type Repository, searchContents } from "../core/repository.js";
import { decodeText, isText } from "../core/text/decode.js";
import { SlowPattern } from "../core/text/patterns.js";
import { Git } from "./git.js";

const PROCESSES_AT_ONCE = 8;
const PATTERN_MS = 20_000;
const BLOBS_PER_PROCESS = 32;

export interface Tree extends Repository {
  /** A regular file's content. */
  bytes(path: string): Promise<Buffer | "too large" | undefined>;
}

interface TreeFile {
  readonly id: string;
  /** 0 where it is not known. */
  readonly size: number;
  /** Whether a partial clone has yet to fetch it. */
  readonly isAbsent: boolean;
}

/** The files of a git tree. Give it a git that runs at the repository's root. */
export async function treeAt(git: Git, tree: string): Promise<Tree> {
  const limit = pLimit(PROCESSES_AT_ONCE);
  const blobs = new DataLoader((ids: readonly string[]) => limit(() => git.blobs(ids)), {
    cache: false,
    maxBatchSize: BLOBS_PER_PROCESS,
  });
  const files = await listFiles(git, tree);
  const present = [...files].filter(([, { isAbsent }]) => !isAbsent).map(([path]) => path);
  const isPartial = present.length < files.size;
  // What is fetched goes to the repository's own objects, and not to a snapshot's, so that it is fetched once.
  const fetching = new Git(git.cwd, { ...git.env, GIT_OBJECT_DIRECTORY: undefined });
  const bytes: Tree["bytes"] = async (path) => {
    const file = files.get(path);
    if (!file) return undefined;
    if (file.size > MAX_READ_BYTES) return "too large";
    const content = await (file.isAbsent ? limit(() => fetchBlob(fetching, file.id)) : blobs.load(file.id));
    return content && content.length > MAX_READ_BYTES ? "too large" : content;
  };
  // `git grep` would fetch every absent file, one at a time.
  const held = once(async () => {
    const contents = await Promise.all(present.map(async (path) => [path, await bytes(path)] as const));
    return contents.filter((entry): entry is [string, Buffer] => entry[1] instanceof Buffer && isText(entry[1]));
  });
  return {
    bytes,
    async read(path) {
      const found = await bytes(path);
      return found instanceof Buffer ? decodeText(found) : undefined;
    },
    async filesWith(wanted) {
      if (isPartial) return searchContents(await held(), wanted);
      const found = await limit(() =>
        wanted instanceof RegExp ? grepPattern(git, tree, wanted) : grepTexts(git, tree, wanted),
      );
      return found
        .split("\0")
        .map((row) => row.slice(tree.length + 1))
        .filter((path) => files.has(path));
    },
    paths: async () => [...files.keys()],
    isPartial: async () => isPartial,
  };
}

/** The regular files. In a partial clone their sizes are not asked for, since git would fetch each to tell. */
async function listFiles(git: Git, tree: string): Promise<Map<string, TreeFile>> {
  const isPartialClone = (await git.partialFilter()) !== undefined;
  const rows = await git.text("ls-tree", "-r", ...(isPartialClone ? [] : ["-l"]), "-z", tree);
  const objects = isPartialClone ? await git.text("rev-list", "--objects", "--missing=print", `${tree}^{tree}`) : "";
  const absent = new Set(objects.match(/(?<=^\?)\w+/gm));
  const files = new Map<string, TreeFile>();
  for (const row of rows.split("\0")) {
    // Other modes are symbolic links and submodules.
    const [, id, size = 0, path] = /^100\d{3} blob (\w+) *(\d+)?\t(.*)$/s.exec(row) ?? [];
    if (id && path) files.set(path, { id, size: Number(size), isAbsent: absent.has(id) });
  }
  return files;
}

/** Without a network the file is missing, and the review goes on. */
async function fetchBlob(git: Git, id: string): Promise<Buffer | undefined> {
  return (await git.ask("cat-file", "-e", id)) === undefined ? undefined : git.bytes("cat-file", "blob", id);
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
