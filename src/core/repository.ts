import { posix } from "node:path";
import { once } from "es-toolkit";
import { memoised } from "./collections.js";
import { gitignore } from "./paths/ignore.js";
import { holdsSecrets, redact } from "./secrets/redact.js";
import { linesOf } from "./text/decode.js";
import { withinTimeLimit } from "./text/patterns.js";

/** A larger file is too large to read. */
export const MAX_READ_BYTES = 8 * 1024 * 1024;

/** The repository as it stands with the change. Paths are relative to its root, with forward slashes. */
export interface Repository {
  /** Gives undefined for a file that is missing, binary or too large. */
  read(path: string): Promise<string | undefined>;
  /** The text files that hold one of these literal texts, or a match of this pattern. Throws a SlowPattern. */
  filesWith(wanted: readonly string[] | RegExp): Promise<readonly string[]>;
  paths(): Promise<readonly string[]>;
  /** Whether `filesWith` and `paths` may miss files, other than the changed ones. */
  isPartial?(): Promise<boolean>;
}

/** Tells the files that the model may not see at all: those that the settings ignore, and those of credentials. */
export function hiddenBy(ignore: readonly string[]): (path: string) => boolean {
  const ignored = gitignore(ignore);
  return memoised((path: string) => holdsSecrets(path) || ignored.ignores(path));
}

/** The part of a repository that the model may see: nothing outside it, nothing hidden, and no secrets. */
export function restrictRepository(repository: Repository, ignore: readonly string[]): Repository {
  const isHidden = hiddenBy(ignore);
  const visible = (paths: readonly string[]): string[] => paths.filter((path) => !isHidden(path));
  const read = memoised(async (path: string) => {
    const text = isHidden(path) ? undefined : await repository.read(path);
    return text === undefined ? undefined : redact(text, path);
  });
  return {
    read: async (given) => {
      const path = insideRepository(given);
      return path === undefined ? undefined : read(path);
    },
    filesWith: async (wanted) => visible(await repository.filesWith(wanted)),
    paths: once(async () => visible(await repository.paths())),
    isPartial: repository.isPartial,
  };
}

/** `filesWith`, for files that are held in memory. */
export function searchContents(
  files: Iterable<readonly [string, Buffer | string]>,
  wanted: readonly string[] | RegExp,
): string[] {
  const holding = (holds: (content: Buffer | string) => boolean): string[] =>
    [...files].filter(([, content]) => holds(content)).map(([path]) => path);
  if (wanted instanceof RegExp) return withinTimeLimit(() => holding((content) => wanted.test(content.toString())));
  return holding((content) => wanted.some((text) => content.includes(text)));
}

/** A path in its plain form, or undefined if it leads out of the repository or into git's own files. */
export function insideRepository(given: string): string | undefined {
  const path = posix.normalize(given).replace(/(?<=.)\/$/, "");
  const leaves =
    /^([/~]|[a-z]:[\\/])|\0/i.test(path) || path.split(/[\\/]/).some((part) => /^\.(\.|git)?$/i.test(part));
  return leaves ? undefined : path;
}

export async function linesAt(head: Repository, path: string): Promise<string[]> {
  return linesOf((await head.read(path)) ?? "");
}
