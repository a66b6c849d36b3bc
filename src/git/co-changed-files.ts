import type { Git } from "./git.js";

const COMMITS = 500;
/** A commit that touches more says nothing of which files belong together. */
const LARGEST_COMMIT = 20;
const MIN_TIMES = 3;
const USUALLY = 0.7;

/** The paths of each small commit, from `commit` back. */
export async function pathsByCommit(git: Git, commit: string): Promise<string[][]> {
  // A clone without trees would fetch those of each commit, one at a time.
  if (/\btree:/.test((await git.partialFilter()) ?? "")) return [];
  const log = await git.ask(
    "log",
    `-${COMMITS}`,
    "--no-merges",
    "--no-renames",
    "--no-show-signature",
    "--name-only",
    "-z",
    "--format=%x01",
    commit,
    "--",
  );
  return (log ?? "")
    .split("\x01")
    .map((entry) =>
      entry
        .split("\0")
        .map((path) => path.replace(/^\n/, ""))
        .filter(Boolean),
    )
    .filter((paths) => paths.length <= LARGEST_COMMIT);
}

/** The files that these commits have usually changed together with one of `changed`, and that are not among them. */
export function coChangedFiles(commits: readonly (readonly string[])[], changed: ReadonlySet<string>): string[] {
  const coChanged = new Set<string>();
  for (const path of changed) {
    const own = commits.filter((paths) => paths.includes(path));
    const times = new Map<string, number>();
    for (const other of own.flat()) times.set(other, (times.get(other) ?? 0) + 1);
    for (const [other, together] of times) {
      if (!changed.has(other) && together >= MIN_TIMES && together >= USUALLY * own.length) coChanged.add(other);
    }
  }
  return [...coChanged];
}
