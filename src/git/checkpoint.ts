// The working tree byte for byte. A git tree would not do: it has been through filters and line-end conversion, and
// knows only two modes.
import { existsSync, lstatSync, mkdirSync, readdirSync, readlinkSync, rmSync, type Stats } from "node:fs";
import { join } from "node:path";
import { chunk, memoize, uniq } from "es-toolkit";
import * as z from "zod";
import { foldersAbove } from "../core/paths/file-kinds.js";
import { Git, type LocalRepository } from "./git.js";
import { withObjects } from "./snapshot.js";

export const MAX_SAVED_MB = 20;
const PATHS_PER_CALL = 200;
/** A file this young can be written again without its times changing. */
const SETTLED_MS = 2000;
/** Another process may have saved a file, and not yet the checkpoint that names it. */
const PRUNE_AFTER_MS = 3_600_000;

export const fileVersion = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("file"), blob: z.string().regex(/^[0-9a-f]{40,64}$/), mode: z.number() }),
  z.object({ kind: z.literal("link"), target: z.string() }),
  /** Too large to copy, or unreadable. */
  z.object({ kind: z.literal("unsaved"), stamp: z.string() }),
]);
export type FileVersion = z.output<typeof fileVersion>;

const entry = z.object({ path: z.string(), is: fileVersion, stamp: z.string().optional() });
type Entry = z.output<typeof entry>;

export const checkpointSchema = z.object({
  version: z.literal(1),
  head: z.string().optional(),
  files: z.array(entry),
  /** Ignored files and folders, and other repositories inside this one. */
  excluded: z.array(z.string()),
});
export type Checkpoint = z.output<typeof checkpointSchema>;

/** A git at the root that keeps new blobs in a folder of ours. It does not copy what the repository has already. */
export async function checkpointGit(repository: LocalRepository): Promise<Git> {
  mkdirSync(objectsOf(repository), { recursive: true, mode: 0o700 });
  return withObjects(new Git(repository.root, repository.git.env), objectsOf(repository));
}

function objectsOf({ gitDirectory }: LocalRepository): string {
  return join(gitDirectory, "claude-review", "checkpoint-objects");
}

/**
 * Within a turn, the rules of its start hold: a file that it has un-ignored is not new, and one that it has ignored is
 * not deleted. At its `start`, `last` only spares reading the files that have not changed.
 */
export async function takeCheckpoint(
  git: Git,
  last: Checkpoint | undefined,
  when: "start" | "within",
): Promise<Checkpoint> {
  const [listed, ignored, head] = await Promise.all([
    listFiles(git, "--cached"),
    ignoredPaths(git),
    git.commitOf("HEAD"),
  ]);
  const earlier = when === "within" ? last : undefined;
  const wasExcluded = isWithin(earlier?.excluded ?? []);
  const paths = uniq([
    ...listed.filter((path) => !wasExcluded(path)),
    ...(earlier?.files ?? []).map(({ path }) => path),
  ]);
  const files = await readFiles(git, paths, last?.files);
  const present = new Set(files.map(({ path }) => path));
  const repositories = listed.filter((path) => !present.has(path) && existsSync(join(git.cwd, path, ".git")));
  return { version: 1, head, files, excluded: uniq([...(earlier?.excluded ?? []), ...ignored, ...repositories]) };
}

async function listFiles(git: Git, ...flags: string[]): Promise<string[]> {
  const output = await git.text("ls-files", "-z", "--others", "--exclude-standard", ...flags);
  return output.split("\0").flatMap((path) => (path ? [path.replace(/\/$/, "")] : []));
}

export async function ignoredPaths(git: Git): Promise<string[]> {
  const paths = await listFiles(git, "--ignored", "--directory");
  // Git also lists a folder that is not ignored itself, if all that is in it is.
  const parents = new Set(paths.flatMap(foldersAbove));
  return paths.filter((path) => !parents.has(path));
}

/** Whether a path is one of these, or inside one. */
export function isWithin(paths: readonly string[]): (path: string) => boolean {
  const all = new Set(paths);
  return (path) => all.has(path) || foldersAbove(path).some((folder) => all.has(folder));
}

/** Saves those of the paths that are files or symbolic links. It follows no link, not even to a folder above. */
export async function readFiles(git: Git, paths: readonly string[], known: readonly Entry[] = []): Promise<Entry[]> {
  const cache = new Map(known.map((one) => [one.path, one]));
  const isFolder = memoize((path: string) => statsOf(join(git.cwd, path))?.isDirectory() ?? false);
  const entries: Entry[] = [];
  const unread: Unread[] = [];
  for (const path of paths) {
    const stats = foldersAbove(path).every(isFolder) ? statsOf(join(git.cwd, path)) : undefined;
    if (stats?.isSymbolicLink())
      entries.push({ path, is: { kind: "link", target: readlinkSync(join(git.cwd, path)) } });
    if (!stats?.isFile()) continue;
    const [cached, stamp] = [cache.get(path), stampOf(stats)];
    if (cached?.stamp === stamp) entries.push(cached);
    else if (stats.size > MAX_SAVED_MB * 1024 * 1024) entries.push({ path, is: { kind: "unsaved", stamp } });
    else unread.push({ path, stats, isSettled: Date.now() - stats.ctimeMs > SETTLED_MS });
  }
  for (const some of chunk(unread, PATHS_PER_CALL)) entries.push(...(await saveFiles(git, some)));
  return entries;
}

interface Unread {
  readonly path: string;
  readonly stats: Stats;
  readonly isSettled: boolean;
}

async function saveFiles(git: Git, files: readonly Unread[]): Promise<Entry[]> {
  const blobs = (await git.ask("hash-object", "-w", "--no-filters", "--", ...files.map(({ path }) => path)))?.split(
    "\n",
  );
  // Git gives up on all of them for one that it cannot read.
  if (!blobs && files.length > 1) {
    const halves = chunk(files, Math.ceil(files.length / 2));
    return (await Promise.all(halves.map((half) => saveFiles(git, half)))).flat();
  }
  return files.map(({ path, stats, isSettled }, i) => {
    const [blob, stamp] = [blobs?.[i], stampOf(stats)];
    if (!blob) return { path, is: { kind: "unsaved", stamp } };
    return { path, is: { kind: "file", blob, mode: stats.mode & 0o777 }, stamp: isSettled ? stamp : undefined };
  });
}

function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

/** Gives undefined where nothing can be seen at the path. */
export function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

/** Removes the copies of all other versions. */
export function keepOnly(repository: LocalRepository, versions: readonly (FileVersion | undefined)[]): void {
  const wanted = new Set(versions.flatMap((one) => (one?.kind === "file" ? [one.blob] : [])));
  const objects = objectsOf(repository);
  for (const folder of readdirSync(objects).filter((name) => /^[0-9a-f]{2}$/.test(name))) {
    for (const name of readdirSync(join(objects, folder)).filter((name) => !wanted.has(folder + name))) {
      const file = join(objects, folder, name);
      if (Date.now() - (statsOf(file)?.mtimeMs ?? 0) > PRUNE_AFTER_MS) rmSync(file, { force: true });
    }
  }
}
