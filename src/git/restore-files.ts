// Writes saved versions into the working tree, without git, so that the index and the filters have no part in it.
import { chmodSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { isEqual } from "es-toolkit";
import { messageOf } from "../core/errors.js";
import { foldersAbove } from "../core/paths/file-kinds.js";
import { ignoredPaths, isWithin, MAX_SAVED_MB, readFiles, statsOf } from "./checkpoint.js";
import { type FileChange, versionsByPath } from "./file-changes.js";
import type { Git } from "./git.js";

export interface LeftFile {
  readonly path: string;
  readonly reason: string;
}

export interface Restoration {
  readonly changes: readonly FileChange[];
  readonly left: readonly LeftFile[];
}

/** Which of the changes can be made without losing anything. */
export async function planRestore(git: Git, wanted: readonly FileChange[]): Promise<Restoration> {
  const paths = wanted.map(({ path }) => path);
  const now = versionsByPath(await readFiles(git, paths));
  // Where the rules are among the changes, what they ignore now is not what the person chose to ignore.
  const hasRules = paths.some((path) => posix.basename(path) === ".gitignore");
  const isIgnored = isWithin(hasRules ? [] : await ignoredPaths(git));
  const reasonToLeave = ({ path, before, after }: FileChange): string | undefined => {
    if (!isEqual(now.get(path), before)) return "edited again since";
    if (isIgnored(path)) return "ignored by git";
    const hasCopies = before?.kind !== "unsaved" && after?.kind !== "unsaved";
    return hasCopies ? undefined : `no copy was kept: unreadable, or larger than ${MAX_SAVED_MB} MB`;
  };
  const due = wanted.filter(({ path, after }) => !isEqual(now.get(path), after));
  return {
    changes: due.filter((change) => !reasonToLeave(change)),
    left: due.flatMap((change) => {
      const reason = reasonToLeave(change);
      return reason ? [{ path: change.path, reason }] : [];
    }),
  };
}

/** Gives the changes that were made, and the files that could not be written. */
export async function restoreFiles(git: Git, changes: readonly FileChange[], cwd: string): Promise<Restoration> {
  const [made, left]: [FileChange[], LeftFile[]] = [[], []];
  // Removals come first, because a file may take the place of a folder, or a folder of a file.
  for (const change of changes.toSorted((a, b) => Number(Boolean(a.after)) - Number(Boolean(b.after)))) {
    try {
      if (change.after) await write(git, change);
      else remove(git.cwd, change.path, cwd);
      made.push(change);
    } catch (error) {
      left.push({ path: change.path, reason: messageOf(error) });
    }
  }
  return { changes: made, left };
}

function remove(root: string, path: string, cwd: string): void {
  rmSync(join(root, path));
  for (const folder of foldersAbove(path)
    .slice(1)
    .reverse()
    .map((one) => join(root, one))) {
    if (folder === cwd || readdirSync(folder).length > 0) return;
    rmdirSync(folder);
  }
}

async function write(git: Git, { path, after }: FileChange): Promise<void> {
  const file = join(git.cwd, path);
  const inTheWay = foldersAbove(path).find((folder) => statsOf(join(git.cwd, folder))?.isDirectory() === false);
  if (inTheWay) throw new Error(`${inTheWay} is no longer a folder`);
  if (statsOf(file)?.isDirectory()) {
    if (readdirSync(file).length > 0) throw new Error("a folder with other files is in its place");
    rmdirSync(file);
  }
  mkdirSync(dirname(file), { recursive: true });
  // A rename replaces a symbolic link, where a write would go through it.
  const draft = join(dirname(file), `.claude-review-${process.pid}`);
  try {
    if (after?.kind === "link") symlinkSync(after.target, draft);
    if (after?.kind === "file") {
      writeFileSync(draft, await git.bytes("cat-file", "blob", after.blob), { flag: "wx", mode: 0o600 });
      chmodSync(draft, after.mode);
    }
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
