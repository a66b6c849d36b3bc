import { posix } from "node:path";
import { memoised } from "../collections.js";
import { gitignore, ignoreRule } from "../diff/ignore.js";
import { linesOf } from "../text/decode.js";
import { holdsSecrets, redact } from "../text/secrets.js";

/** A larger file is too large to read. */
export const MOST_READ_BYTES = 8 * 1024 * 1024;

/** The repository as it stands with the change. Paths are relative to its root, with forward slashes. */
export interface Repository {
  /** Gives undefined for a file that is missing, binary or too large. */
  read(path: string): Promise<string | undefined>;
  /** The files that hold this literal text. */
  filesWith(text: string): Promise<readonly string[]>;
  paths(): Promise<readonly string[]>;
  /** Whether `filesWith` and `paths` know only the changed files. */
  isPartial?(): Promise<boolean>;
}

/** The part of a repository that the model may see: nothing outside it, nothing ignored, and no secrets. */
export function guard(repository: Repository, ignore: readonly string[]): Repository {
  const [isIgnored, withheld] = [ignoreRule(ignore), gitignore(ignore)];
  const worthSearching = memoised((path: string) => !isIgnored(path));
  const read = memoised(async (path: string) => {
    const text = holdsSecrets(path) || withheld.ignores(path) ? undefined : await repository.read(path);
    return text === undefined ? undefined : redact(text, path);
  });
  return {
    read: async (given) => {
      const path = insideRepository(given);
      return path === undefined ? undefined : read(path);
    },
    filesWith: async (text) => (await repository.filesWith(text)).filter(worthSearching),
    paths: async () => (await repository.paths()).filter(worthSearching),
    isPartial: repository.isPartial,
  };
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
