import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Failure } from "../core/errors.js";
import { Git } from "./git.js";
import { writeWhole } from "./state-files.js";

export interface Snapshot {
  /** The only git that knows `tree`. */
  readonly git: Git;
  readonly tree: string;
}

/** Keeps git from running the user's hooks, writing beside the real index, or refusing a file for its line ends. */
const QUIETLY = [
  `core.hooksPath=${devNull}`,
  "core.splitIndex=false",
  "core.safecrlf=false",
  "core.looseCompression=0",
].flatMap((setting) => ["-c", setting]);

/**
 * Makes a git tree of the index, or of the working tree with its untracked files, so that it is reviewed as a commit
 * is: edits in mid-review do not show, ignored files are not in it, and a symbolic link is only its text. The index
 * and the objects are temporary ones, so the repository is left as it was.
 */
export async function snapshotWorktree(
  real: Git,
  what: "index" | "working tree",
  keepObjectsIn?: string,
): Promise<Snapshot> {
  const folder = mkdtempSync(join(tmpdir(), "claude-review-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  const [index = "", objects] = await gitPaths(real, "index", "objects");
  const { env } = await withObjects(real, keepObjectsIn ?? join(folder, "objects"), objects);
  // Git goes by the index's own time to tell which files it must look at again.
  if (existsSync(index)) cpSync(index, join(folder, "index"), { preserveTimestamps: true });

  const git = new Git(real.cwd, { ...env, GIT_INDEX_FILE: join(folder, "index") });
  if (what === "working tree") await addAll(git);
  const tree = await git.ask(...QUIETLY, "write-tree");
  if (!tree)
    throw new Failure("The index has unresolved conflicts. Resolve and stage them, or review without `--staged`.");
  return { git, tree };
}

/** A git that reads the repository's objects, and writes new ones to another folder. */
export async function withObjects(real: Git, folder: string, known?: string): Promise<Git> {
  const [objects = ""] = known ? [known] : await gitPaths(real, "objects");
  writeWhole(join(folder, "info/alternates"), objects);
  return new Git(real.cwd, { ...real.env, GIT_OBJECT_DIRECTORY: folder });
}

async function gitPaths(git: Git, ...names: string[]): Promise<string[]> {
  const paths = await git.text("rev-parse", ...names.flatMap((name) => ["--git-path", name]));
  return paths.split("\n").map((path) => resolve(git.cwd, path));
}

async function addAll(git: Git): Promise<void> {
  // Some editors run git hooks with GIT_LITERAL_PATHSPECS set.
  const command = [...QUIETLY, "--no-literal-pathspecs"];
  // Git cannot add a repository inside this one that has no commit yet. It lists such a repository as a folder.
  const untracked = await git.text(...command, "ls-files", "-o", "--exclude-standard", "--full-name", "-z", "--", ":/");
  const nested = untracked
    .split("\0")
    .filter((path) => path.endsWith("/"))
    .map((path) => `:(top,literal,exclude)${path}`);
  await git.text(...command, "add", "--all", "--", ":/", ...nested);
}
