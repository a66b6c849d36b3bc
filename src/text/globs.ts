import { Minimatch } from "minimatch";

/**
 * Tests paths against globs as people mean them: `*.ts` in any folder, `api` and `api/` for all below that folder,
 * and `!…` to take paths out again.
 */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const wanted = globs.filter((glob) => !glob.startsWith("!")).flatMap(compile);
  const unwanted = globs.filter((glob) => glob.startsWith("!")).flatMap((glob) => compile(glob.slice(1)));
  const hits = (patterns: readonly Minimatch[], path: string): boolean => patterns.some((one) => one.match(path));
  return (path) => (wanted.length === 0 || hits(wanted, path)) && !hits(unwanted, path);
}

function compile(glob: string): Minimatch[] {
  const bare = glob.trim().replace(/^\.?\/|\/$/g, "");
  const pattern = glob.includes("/") ? bare : `**/${bare}`;
  const options = { dot: true, nonegate: true, nocomment: true, noext: true, braceExpandMax: 100 };
  return [new Minimatch(pattern, options), new Minimatch(`${pattern}/**`, options)];
}
