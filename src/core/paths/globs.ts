import { Minimatch } from "minimatch";

type Pattern = Pick<Minimatch, "match">;

const BY_EXTENSION = /^\*\*\/\*\.(?:(\w+)|\{(\w+(?:,\w+)+)\})$/;

/**
 * Tests paths against globs as people mean them: `*.ts` in any folder, `api` and `api/` for all below that folder,
 * and `!…` to take paths out again.
 */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const wanted = globs.filter((glob) => !glob.startsWith("!")).flatMap(compile);
  const unwanted = globs.filter((glob) => glob.startsWith("!")).flatMap((glob) => compile(glob.slice(1)));
  const hits = (patterns: readonly Pattern[], path: string): boolean => patterns.some((one) => one.match(path));
  return (path) => (wanted.length === 0 || hits(wanted, path)) && !hits(unwanted, path);
}

function compile(glob: string): Pattern[] {
  const bare = glob.trim().replace(/^\.?\/|\/$/g, "");
  const pattern = glob.includes("/") ? bare : `**/${bare}`;
  // The rule packs name a hundred extensions, which take minimatch 20 ms to compile.
  const [, one, several] = BY_EXTENSION.exec(pattern) ?? [];
  const extensions = (one ?? several)?.replaceAll(",", "|");
  if (extensions) {
    const ending = new RegExp(`\\.(?:${extensions})(?:/|$)`);
    return [{ match: (path) => ending.test(path) }];
  }
  const options = { dot: true, nonegate: true, nocomment: true, noext: true, braceExpandMax: 100 };
  return [new Minimatch(pattern, options), new Minimatch(`${pattern}/**`, options)];
}
