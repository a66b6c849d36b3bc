// Times every parser on hostile input at two sizes, and exits 1 if the time grows clearly faster than the input.
//   npx tsx test/bench/parsers.ts [part of a name]

import { findAnchor } from "../../src/core/diff/anchor.js";
import { applyEdits } from "../../src/core/diff/apply-suggestions.js";
import { compareVersions, readPatch } from "../../src/core/diff/patch.js";
import { wholeSlice } from "../../src/core/diff/slices.js";
import { globMatcher } from "../../src/core/paths/globs.js";
import { ignoreRule } from "../../src/core/paths/ignore.js";
import { loadSettings } from "../../src/core/settings/load.js";
import { DEFAULT_SETTINGS } from "../../src/core/settings/schema.js";
import { readPage } from "../../src/core/text/front-matter.js";
import { readMention } from "../../src/pull/trigger/parse-mention.js";
import { prose } from "../../src/report/escape-markdown.js";
import { withoutCommands } from "../../src/report/plain-text.js";
import { declaredName, enclosing } from "../../src/review/context/declarations.js";
import { escapeTags } from "../../src/review/context/fence.js";
import { importsIn, loadRules } from "../../src/review/context/team-rules.js";
import { readMarker, withoutMarker, writeMarker } from "../../src/review/history/markers.js";
import { generatedByAttributes } from "../../src/review/plan/generated-files.js";
import { baseBranch } from "../support/in-memory-files.js";

const GROWTH = 8;
/** Linear time grows 8 times, and quadratic time 64 times. */
const MAX_SLOWDOWN = 24;
/** A ratio of shorter times is noise. */
const NOTICEABLE_MS = 40;

/** `size` is the smaller input's: in characters, unless the name says otherwise. */
type CaseRun = readonly [name: string, size: number, run: (size: number) => unknown];

const fill = (unit: string, size: number): string => unit.repeat(Math.ceil(size / unit.length));
const each = (count: number, write: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => write(i)).join("");
const repeating = (name: string, units: readonly string[], run: (text: string) => unknown, size = 16_000): CaseRun[] =>
  units.map((unit) => [`${name}: ${JSON.stringify(unit)}`, size, (n) => run(fill(unit, n))]);

const settings = (config: string) => loadSettings(baseBranch({}), { config });
const ignoring = async (pattern: string, path: string) =>
  ignoreRule((await settings(`ignore: "${pattern}"`)).settings.ignore)(path);
const frontMatter = (yaml: string) => readPage(`---\n${yaml}\n---\nText`);
const added = (text: string) => readPatch(`@@ -0,0 +1,${text.split("\n").length} @@\n+${text.replaceAll("\n", "\n+")}`);
const file = (text: string) => ({ path: "a.ts", status: "added", ...added(text) }) as const;
const bomb = (levels: number, use: (alias: string) => string): string =>
  `a0: &a0 {x: 1}\n${each(levels, (i) => `a${i + 1}: &a${i + 1} ${use(`*a${i}`)}\n`)}`;
const yamlTrials = (name: string, run: (yaml: string) => unknown): CaseRun[] => [
  ...repeating(name, ["[", "- ", "a: b: c\n", "a: 1\n", " ", "@\n"], run, 8000),
  [`${name}: keys, by count`, 2000, (n) => run(each(n, (i) => `k${i}: 1\n`))],
  [`${name}: bad values`, 8000, (n) => run(`ignore: [${fill("[],", n)}]`)],
  [`${name}: aliases, by count`, 1000, (n) => run(`ignore: [${each(n, (i) => `&a${i} x, *a${i},`)}]`)],
  [`${name}: alias bomb, by levels`, 3, (n) => run(bomb(n, (alias) => `[${alias}, ${alias}]`))],
  [`${name}: merge bomb, by levels`, 3, (n) => run(bomb(n, (alias) => `{<<: [${alias}, ${alias}]}`))],
];

const TRIALS: readonly CaseRun[] = [
  ...repeating("patch", ["@@ -1 +1 @@\n-a\n+b\n", "diff --git a/", "@@ -1", "\n"], readPatch),
  ...repeating("pieces", ["same line\n"], (text) => wholeSlice(file(text))),
  ["versions: a new file, by lines", 2000, (n) => compareVersions(Buffer.of(), Buffer.from(each(n, (i) => `${i}\n`)))],
  ...repeating("quote", [" ", ".", "1", "value;\n"], (text) => findAnchor(`a\n${text}x`, 1, file(text), text), 8000),
  ...repeating("edit", ["a\n", "\r"], (text) =>
    applyEdits(Buffer.from(text), [{ line: 1, quote: "a\na", suggestion: "b" }]),
  ),
  ...repeating("mention", [" ", "`", "`a``", "<!--", "<code ", "> ", "@claude ", "can you ", "a", ". ", "?"], (text) =>
    readMention(`${text}\n\n@claude ${text}x?`, "@claude", false),
  ),
  ...repeating("marker", ["a", "-", "1"], (text) => withoutMarker(`<!-- claude-review:review:1:${text}`)),
  ["marker: deflate bomb", 4_000_000, (n) => readMarker("review", writeMarker("review", { commit: fill("a", n) }))],
  ...repeating("imports", ["@", " @a", "(@../", "`", "a.", " @a.md#"], (text) => importsIn("CLAUDE.md", text)),
  ...repeating("rule paths", [",", "{a,b}", "*,"], (text) =>
    loadRules(baseBranch({ "CLAUDE.md": `---\npaths: "${text}"\n---\nText` }), DEFAULT_SETTINGS, ["a.ts"]),
  ),
  ...repeating("attributes", ["*.a linguist-generated\n", " ", '"'], async (text) =>
    (await generatedByAttributes(baseBranch({ ".gitattributes": text }), ["b"]))("b"),
  ),
  ...yamlTrials("settings", settings),
  ...yamlTrials("front matter", frontMatter),
  ...repeating("front matter paths", ["*,", " ", "{"], (text) => frontMatter(`paths: [*${text}]`)),
  ...repeating("glob", ["{a,b}", "{", "[", "**/", "{1..9}"], (glob) => globMatcher([glob])(fill("a/", 60)), 120),
  ["glob: stars, by count", 1, (n) => globMatcher([`${"*a".repeat(n)}*b*`])(fill("a", 40))],
  ["glob: stars and marks, by count", 1, (n) => globMatcher([`${"*?".repeat(n)}[b]`])(fill("a", 40))],
  ["glob: double stars, by count", 1, (n) => globMatcher([`${"**/a/".repeat(n)}b`])(fill("a/", 80))],
  ["ignore: stars, by count", 1, (n) => ignoring(`${"*a".repeat(n)}*b*`, fill("a", 40))],
  ["ignore: double stars, by count", 1, (n) => ignoring(`${"**/a/".repeat(n)}b`, `${fill("a/", 60)}c`)],
  ...repeating("declaration", ["a ", "static ", "a.", "a<", "a(", " "], declaredName),
  ...repeating("enclosing", [" a\n", "\n"], (text) => enclosing(text.split("\n"), text.length / 3, 9)),
  ...repeating("markdown", ["`", "`a``", "a", "a.", "@.", "www.", "#1", "_", " ", "- ", "**a ", "```\n"], (text) =>
    prose(`x\n${text}!`),
  ),
  ...repeating("fence", ["<", " ", "< /"], (text) => escapeTags(`<${text}`)),
  ...repeating("log", [" ", " \n", "#", ":"], withoutCommands),
];

async function fastest(run: () => unknown): Promise<number> {
  const times: number[] = [];
  while (times.length < 3 && times.every((ms) => ms < 2000)) {
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  return Math.min(...times);
}

const column = (ms: number): string => `${ms.toFixed(1)} ms`.padStart(12);
console.log(`${"Input".padEnd(48)}${"Size".padStart(8)}${"At 1×".padStart(12)}${`At ${GROWTH}×`.padStart(12)}`);
for (const [name, size, run] of TRIALS.filter(([name]) => name.includes(process.argv[2] ?? ""))) {
  const small = await fastest(() => run(size));
  const large = await fastest(() => run(size * GROWTH));
  const superlinear = large > NOTICEABLE_MS && large > small * MAX_SLOWDOWN;
  if (superlinear) process.exitCode = 1;
  const verdict = superlinear ? "  superlinear" : "";
  console.log(`${name.padEnd(48)}${String(size).padStart(8)}${column(small)}${column(large)}${verdict}`);
}
