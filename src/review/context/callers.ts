import { escapeRegExp } from "es-toolkit";
import { changedLines } from "../../core/diff/slices.js";
import { isTest, stemOf } from "../../core/paths/file-kinds.js";
import type { Repository } from "../../core/repository.js";
import { linesOf } from "../../core/text/decode.js";
import { declaredName } from "./declarations.js";
import { importsOf, type Resolver, sharePackage } from "./imports.js";
import { around, declarationsAround, type Excerpt, type Shown } from "./numbered-code.js";

/** What was there before and is now changed or gone. A new name has no users that the change does not show. */
interface Changed {
  readonly name: string;
  /** The file that declares it, or that it names. */
  readonly home: string;
  readonly isFile: boolean;
}

const MAX_NAMES = 30;
const MAX_FILES_READ = 60;
const MAX_USES_PER_FILE = 2;
const MARGIN = 2;
const SHORT_FUNCTION = 60;

const TOO_COMMON = /^(.{0,2}|constructor|__\w+__|main|init|toString|render|default|handler)$/;
const IMPORT = /^\s*(import|from|use|using|#include)\b|\brequire(_relative)?\b|\bfrom ['"]/;
const COMMENT = /^\s*(\/\/|\/?\*|# )/;
const CLASS = /\b(class|module|namespace)\s/;

/** Uses of what changed, in the files that import it. Every name gets its first use before any gets its second. */
export async function callersOf(shown: readonly Shown[], head: Repository, resolve: Resolver): Promise<Excerpt[]> {
  const changed = shown.flatMap(changedIn).slice(0, MAX_NAMES);
  if (changed.length === 0) return [];
  const holders = await head.filesWith(changed.map(({ name }) => name));
  const naming = new Set(
    holders.length > MAX_FILES_READ ? await head.filesWith(changed.map(({ home }) => stemOf(home))) : [],
  );
  const rank = (path: string): number => Number(isTest(path)) + (naming.has(path) ? 0 : 2);
  const files = await Promise.all(
    holders
      .toSorted((a, b) => rank(a) - rank(b))
      .slice(0, MAX_FILES_READ)
      .map(async (path) => {
        const text = (await head.read(path)) ?? "";
        const imported = new Set(importsOf(path, text).flatMap(({ module }) => resolve(path, module)));
        return { path, lines: linesOf(text), imported };
      }),
  );

  const uses = changed.map(({ name, home, isFile }) => {
    const named = new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`);
    const isUse = (text: string): boolean =>
      named.test(text) && IMPORT.test(text) === isFile && !COMMENT.test(text) && declaredName(text) !== name;
    return files
      .filter(({ path, imported }) => imported.has(home) || (!isFile && (path === home || sharePackage(path, home))))
      .flatMap(({ path, lines }) =>
        lines
          .flatMap((text, i) => (isUse(text) ? [{ path, name, ...around(i + 1, MARGIN) }] : []))
          .slice(0, MAX_USES_PER_FILE),
      );
  });
  return uses.flatMap((found) => found.map((use, turn) => ({ ...use, turn }))).sort((a, b) => a.turn - b.turn);
}

function changedIn({ slice, lines }: Shown): Changed[] {
  const { file, pieces } = slice;
  const changed = changedLines(slice);
  const added = new Set(changed.filter(({ kind }) => kind === "added").map(({ newLine }) => newLine));
  // Lines that are only added to a table, a type or a long function rarely matter to its users.
  const outer = pieces.flatMap((piece) =>
    declarationsAround(piece, lines).filter(
      ({ from, to }) =>
        piece.lines.some(({ kind }) => kind === "removed") ||
        (to - from < SHORT_FUNCTION && lines[from - 1]?.includes("(")),
    ),
  );
  // That a line of a class has changed says little about all who use the class.
  const altered = outer.filter(({ from }) => !added.has(from) && !CLASS.test(lines[from - 1] ?? ""));
  const removed = changed
    .filter(({ kind, text }) => kind === "removed" && !IMPORT.test(text))
    .flatMap(({ text }) => declaredName(text) ?? []);
  const gone = file.status === "removed" ? file.path : file.previousPath;
  return [
    ...(gone ? [{ name: stemOf(gone), home: gone, isFile: true }] : []),
    ...[...new Set([...removed, ...altered.map(({ name }) => name)])]
      .filter((name) => !TOO_COMMON.test(name))
      .map((name) => ({ name, home: file.path, isFile: false })),
  ].filter(({ name }) => name !== "");
}
