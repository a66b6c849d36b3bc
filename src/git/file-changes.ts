// What differs between two checkpoints.
import { isEqual, uniq } from "es-toolkit";
import * as z from "zod";
import { type Checkpoint, type FileVersion, fileVersion } from "./checkpoint.js";

export const fileChange = z.object({ path: z.string(), before: fileVersion.optional(), after: fileVersion.optional() });
export type FileChange = z.output<typeof fileChange>;

export function versionsByPath(files: Checkpoint["files"]): Map<string, FileVersion> {
  return new Map(files.map(({ path, is }) => [path, is]));
}

export function changesBetween(first: Checkpoint, second: Checkpoint): FileChange[] {
  const [before, after] = [versionsByPath(first.files), versionsByPath(second.files)];
  // Where letter case makes no difference, a file renamed by case answers to both names, and removing one removes both.
  const kept = new Map([...before.keys()].map((path) => [path.toLowerCase(), after.get(path)]));
  const isAlias = (path: string): boolean =>
    !before.has(path) && isEqual(kept.get(path.toLowerCase()), after.get(path));
  return uniq([...before.keys(), ...after.keys()])
    .filter((path) => !isEqual(before.get(path), after.get(path)) && !isAlias(path))
    .sort()
    .map((path) => ({ path, before: before.get(path), after: after.get(path) }));
}

/** Both as one. A file that someone else edited in between goes back only as far as their edit. */
export function joinChanges(earlier: readonly FileChange[], later: readonly FileChange[]): FileChange[] {
  const all = new Map(earlier.map((change) => [change.path, change]));
  for (const change of later) {
    const first = all.get(change.path);
    all.set(change.path, first && isEqual(first.after, change.before) ? { ...change, before: first.before } : change);
  }
  return [...all.values()].filter(({ before, after }) => !isEqual(before, after));
}

export function reversed({ path, before, after }: FileChange): FileChange {
  return { path, before: after, after: before };
}

export function withChanges(checkpoint: Checkpoint, changes: readonly FileChange[]): Checkpoint {
  const paths = new Set(changes.map(({ path }) => path));
  const changed = changes.flatMap(({ path, after }) => (after ? [{ path, is: after }] : []));
  return { ...checkpoint, files: [...checkpoint.files.filter(({ path }) => !paths.has(path)), ...changed] };
}
