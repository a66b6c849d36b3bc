// Code that a change does not touch and may still break: callers, references to files that moved, and tests.
import { groupBy, unique } from "../collections.js";
import { folderOf, isDocumentation, isTest, stemOf } from "../diff/kinds.js";
import { changedLines, type Slice } from "../diff/pieces.js";
import { fitting } from "../text/words.js";
import { declaredName, type Range } from "./declarations.js";
import { fence } from "./fence.js";
import { around, declarationsAround, listLines } from "./listing.js";
import { linesAt, type Repository } from "./repository.js";

export interface Shown {
  readonly slice: Slice;
  /** The file at head, and the parts of it that the diff shows already. */
  readonly lines: readonly string[];
  readonly ranges: readonly Range[];
}

interface Subject {
  readonly word: string;
  /** The file that declares it, or that it names. */
  readonly home: string;
  readonly isFile: boolean;
}

interface Use {
  readonly path: string;
  readonly line: number;
  readonly word: string;
}

const MOST_SUBJECTS = 30;
const MOST_FILES = 6;
const MOST_USES_A_FILE = 2;
const MOST_TEST_FILES = 8;
const MOST_TEST_NAMES = 12;
const CALLER_CHARACTERS = 16_000;
const TEST_CHARACTERS = 4000;

const TOO_COMMON = /^(.{0,3}|constructor|__\w+__|main|init|toString|render|default|setUp|tearDown|handler)$/;
const IMPORT = /^\s*(import|from|use|using)\b|\brequire\(/;
const COMMENT = /^\s*(\/\/|\/?\*|# )/;
const CLASS = /\b(class|module|namespace)\s/;
const TEST_NAME = /^\s*((it|test|describe)(\.\w+)?[( ]['"`]|(async )?def test|func Test|(async )?fn |(public )?void )/;
const HISTORY = /(^|\/)(changelog|changes|history|news|release)[^/]*$/i;

export async function relatedCode(shown: readonly Shown[], head: Repository): Promise<string[]> {
  const subjects = [...groupBy(shown.flatMap(subjectsOf), ({ word }) => word).values()].flatMap(
    ([first]) => first ?? [],
  );
  const uses = await Promise.all(subjects.slice(0, MOST_SUBJECTS).map((subject) => usesOf(subject, shown, head)));
  // Every subject gets its first use shown before any gets its second.
  const inTurn = uses.flatMap((found) => found.map((use, turn) => ({ ...use, turn }))).sort((a, b) => a.turn - b.turn);
  const callers = [...groupBy(inTurn, (use) => use.path)].map(async ([path, found]) => {
    const ranges = found.map(({ line }) => around(line, isDocumentation(path) ? 0 : 2));
    const attributes = { path, mentions: unique(found.map(({ word }) => word)).join(", ") };
    return fence("excerpt", attributes, listLines(await linesAt(head, path), ranges));
  });
  return [
    ...fitting(await Promise.all(callers), CALLER_CHARACTERS),
    ...fitting(await testOutlines(shown, head), TEST_CHARACTERS),
  ];
}

/** What was there before and is now changed or gone. A new name has no users that the change does not show. */
function subjectsOf({ slice, lines }: Shown): Subject[] {
  const { file, pieces } = slice;
  if (isTest(file.path) || isDocumentation(file.path)) return [];
  const changed = changedLines(slice);
  const added = new Set(changed.filter(({ kind }) => kind === "added").map(({ newLine }) => newLine));
  const outer = pieces.flatMap((piece) => declarationsAround(piece, lines));
  // That a line of a class has changed says little about all who use the class.
  const altered = outer.filter(({ from }) => !added.has(from) && !CLASS.test(lines[from - 1] ?? ""));
  const removed = changed
    .filter(({ kind, text }) => kind === "removed" && !IMPORT.test(text))
    .flatMap(({ text }) => declaredName(text) ?? []);
  const gone = file.status === "removed" ? file.path : file.previousPath;
  return [
    ...(gone ? [{ word: stemOf(gone), home: gone, isFile: true }] : []),
    ...[...removed, ...altered.map(({ name }) => name)]
      .filter((word) => !TOO_COMMON.test(word))
      .map((word) => ({ word, home: file.path, isFile: false })),
  ].filter(({ word }) => word !== "");
}

async function usesOf({ word, home, isFile }: Subject, shown: readonly Shown[], head: Repository): Promise<Use[]> {
  const holders = (await head.filesWith(word)).filter((path) => !HISTORY.test(path));
  // A name that many files hold means this declaration only near it, or where its module is named too.
  const naming = holders.length > MOST_FILES && !isFile ? new Set(await head.filesWith(stemOf(home))) : undefined;
  const isNear = (path: string): boolean => folderOf(path) === folderOf(home);
  const rank = (path: string): number => (isDocumentation(path) ? 4 : isTest(path) ? 2 : 0) + Number(!isNear(path));
  const paths = holders.filter((path) => !naming || naming.has(path) || isNear(path)).sort((a, b) => rank(a) - rank(b));

  const found = paths.slice(0, 2 * MOST_FILES).map(async (path) => {
    const ranges = shown.find(({ slice }) => slice.file.path === path)?.ranges ?? [];
    const isUse = isFile ? namesFile(word) : usesName(word, isDocumentation(path));
    const isNews = (line: number): boolean => !ranges.some(({ from, to }) => from <= line && line <= to);
    const uses = (await linesAt(head, path)).flatMap((text, i) =>
      isUse(text) && isNews(i + 1) ? [{ path, line: i + 1, word }] : [],
    );
    return uses.slice(0, MOST_USES_A_FILE);
  });
  return (await Promise.all(found))
    .filter((uses) => uses.length > 0)
    .slice(0, MOST_FILES)
    .flat();
}

function namesFile(stem: string): (line: string) => boolean {
  const name = stem.replace(/\W/g, "\\$&");
  const pattern = new RegExp(`[/'".]${name}(?![\\w-])|\\b(from|import|mod) ${name}\\b`);
  return (line) => pattern.test(line);
}

/** A name that is also an ordinary word, such as `frame`, counts only where it is written as code. */
function usesName(word: string, inProse: boolean): (line: string) => boolean {
  const name = word.replaceAll("$", "\\$");
  const anywhere = new RegExp(`(?<![\\w$])${name}(?![\\w$])`);
  const asCode = new RegExp(`(\\w\\.|::|[\`<(]|new )${name}(?![\\w$ ])|(?<![\\w$])${name}(\\(|\\.\\w|::| ?\\{)`);
  const called = new RegExp(`(?<![\\w$])${name}[(\`]`);
  const pattern = /^[A-Za-z][a-z]*$/.test(word) ? (inProse ? called : asCode) : anywhere;
  return (line) => pattern.test(line) && !IMPORT.test(line) && !COMMENT.test(line);
}

/** The names of the tests that exist for the changed files. */
async function testOutlines(shown: readonly Shown[], head: Repository): Promise<string[]> {
  const changed = new Set(shown.map(({ slice }) => slice.file.path));
  const sources = [...changed].filter((path) => !isTest(path) && !isDocumentation(path));
  const stems = new Set(sources.map(stemOf));
  const folders = new Set(sources.map(folderOf));
  const tests = (await head.paths())
    .filter((path) => isTest(path) && stems.has(stemOf(path)) && !changed.has(path))
    .sort((a, b) => Number(folders.has(folderOf(b))) - Number(folders.has(folderOf(a))));
  const outlines = tests.slice(0, MOST_TEST_FILES).map(async (path) => {
    const names = (await linesAt(head, path))
      .filter((text) => TEST_NAME.test(text))
      .map((text) => text.trim().slice(0, 120));
    return names.length
      ? [fence("excerpt", { path, tests: names.length }, names.slice(0, MOST_TEST_NAMES).join("\n"))]
      : [];
  });
  return (await Promise.all(outlines)).flat();
}
