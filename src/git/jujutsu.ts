// Jujutsu keeps its commits in git, so only its names for them need translating.
import { type ExecFileException, execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify, stripVTControlCharacters } from "node:util";
import { Failure } from "../core/errors.js";
import { oneLine, truncate } from "../core/text/format.js";

interface Place {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

export function isJujutsu(cwd: string): boolean {
  return workspaceOf(cwd) !== undefined;
}

/** Where the git repository is that a workspace without a `.git` of its own keeps its commits in. */
export async function jujutsuStore(place: Place): Promise<{ root: string; gitDirectory: string } | undefined> {
  const root = workspaceOf(place.cwd);
  const gitDirectory = root && (await jj(place, "git", "root"));
  return root && gitDirectory ? { root, gitDirectory } : undefined;
}

/** Gives undefined where this is no Jujutsu repository, or `jj` is not installed. */
export async function jujutsuCommit(place: Place, revision: string): Promise<string | undefined> {
  if (!isJujutsu(place.cwd) || revision.startsWith("-")) return undefined;
  const ids = await jj(place, "log", "--no-graph", "-r", revision, "-T", "commit_id");
  if (ids === undefined || /^[0-9a-f]{40}$/.test(ids)) return ids;
  const found = ids === "" ? "no commit" : "several commits";
  throw new Failure(`"${truncate(revision, 100)}" names ${found}. Give one revision, or a range such as \`main..@\`.`);
}

function workspaceOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".jj", "repo"))) return folder;
  // A git repository inside a workspace is one of its own.
  return existsSync(join(folder, ".git")) || dirname(folder) === folder ? undefined : workspaceOf(dirname(folder));
}

function jj({ cwd, env }: Place, ...args: string[]): Promise<string | undefined> {
  return promisify(execFile)("jj", args, { cwd, env }).then(
    // A user's settings can ask for colour even in a pipe.
    ({ stdout }) => stripVTControlCharacters(stdout).trim(),
    ({ code, stderr }: ExecFileException & { stderr: string }) => {
      if (code === "ENOENT") return undefined;
      throw new Failure(`Jujutsu refused: ${truncate(oneLine(stripVTControlCharacters(stderr)), 300)}`);
    },
  );
}
