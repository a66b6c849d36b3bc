// Measures the duplicate matcher: npx tsx test/bench/matcher.ts pairs.jsonl
import { readFileSync } from "node:fs";
import { z } from "zod";
import { similarity, surelySame, THRESHOLD } from "../../src/threads/match.js";

const Pair = z.object({ a: z.string(), b: z.string(), same: z.boolean(), pr: z.string() });
type Pair = z.infer<typeof Pair>;

/** Half of the 1 in 100 that the matcher may get wrong, as a margin for other pull requests. */
const TUNING_LIMIT = 0.005;
const THRESHOLDS = Array.from({ length: 41 }, (_, step) => (20 + step) / 100);

function share(part: number, whole: number): string {
  return `${part} of ${whole} (${((100 * part) / (whole || 1)).toFixed(1)}%)`;
}

function report(label: string, pairs: readonly Pair[], merges: (pair: Pair) => boolean): void {
  const merged = (same: boolean): string => {
    const group = pairs.filter((pair) => pair.same === same);
    return share(group.filter(merges).length, group.length);
  };
  console.log(`${label.padEnd(28)} duplicates merged: ${merged(true)}, different problems merged: ${merged(false)}`);
}

/** The lowest threshold that keeps within the limit on these pairs. */
function tune(pairs: readonly Pair[]): number {
  const different = pairs.filter((pair) => !pair.same);
  const fits = (threshold: number): boolean =>
    different.filter(({ a, b }) => surelySame(a, b, threshold)).length <= TUNING_LIMIT * different.length;
  return THRESHOLDS.find(fits) ?? 1;
}

/** How often a duplicate scores above a pair of different problems: the area under the ROC curve. */
function rankingQuality(pairs: readonly Pair[]): number {
  const scores = (same: boolean): number[] =>
    pairs.filter((pair) => pair.same === same).map(({ a, b }) => similarity(a, b));
  const different = scores(false);
  const wins = scores(true).flatMap((score) => different.map((other) => (Math.sign(score - other) + 1) / 2));
  return wins.reduce((sum, win) => sum + win, 0) / wins.length;
}

const path = process.argv[2];
if (!path) throw new Error("Give the path of a JSONL file whose lines are {a, b, same, pr}.");
const pairs = readFileSync(path, "utf8")
  .split("\n")
  .filter((line) => line.trim() !== "")
  .map((line) => Pair.parse(JSON.parse(line)));
const pulls = [...new Set(pairs.map((pair) => pair.pr))];
const tunedWithout = new Map(pulls.map((pr) => [pr, tune(pairs.filter((pair) => pair.pr !== pr))]));

console.log(`${pairs.length} pairs from ${pulls.length} pull requests`);
report(`As shipped (${THRESHOLD})`, pairs, ({ a, b }) => surelySame(a, b));
report("Each pull request held out", pairs, ({ a, b, pr }) => surelySame(a, b, tunedWithout.get(pr)));
for (const threshold of [0.25, 0.28, 0.3, 0.32, 0.35, 0.4]) {
  report(`At ${threshold}`, pairs, ({ a, b }) => surelySame(a, b, threshold));
}
console.log(`Area under the ROC curve: ${rankingQuality(pairs).toFixed(3)}`);
