import { isDeepStrictEqual } from "node:util";
import { count } from "../../core/text/format.js";
import { type Style, wrap } from "../../report/formats/terminal.js";
import { estimateDifference } from "./confidence-intervals.js";
import { mean, modelsText } from "./report.js";
import type { Run, Scored } from "./saved-run.js";
import { MEASURES, tallyOf, total } from "./score.js";
import { differences } from "./setup.js";
import { percent, preciseDollars, type Row, secondsText, signedPercent, table, withInterval } from "./table.js";

const NONE_SHARED = "No case is the same, and scored, in both runs, so there is nothing to compare.";
const OTHER_JUDGE = "The judges differ, so a difference may be theirs and not the reviews'.";
const HOW_TO_READ = "An interval that holds 0 shows no difference.";

/** The difference between two runs, on the cases that both scored and that did not change in between. */
export function comparisonText(before: Run, after: Run, style: Style): string {
  const shared = after.scored.flatMap((now) => {
    const earlier = before.scored.find(({ id }) => id === now.id);
    return earlier && digestIn(before, earlier) === digestIn(after, now) ? [{ earlier, now }] : [];
  });
  const heading = style.colors.bold(wrap(`Against ${before.folder}, on ${count(shared.length, "shared case")}`, style));
  if (shared.length === 0) return `${heading}\n${wrap(NONE_SHARED, style)}`;

  const pairs = shared.map(({ earlier, now }) => ({
    before: tallyOf(earlier),
    after: tallyOf(now),
  }));
  const totals = [total(pairs.map((pair) => pair.before)), total(pairs.map((pair) => pair.after))];
  const sides = [shared.map(({ earlier }) => earlier), shared.map(({ now }) => now)];
  const rows: Row[] = [
    ["", "Before", "After", "Difference"],
    ...Object.entries(MEASURES).map(([name, measure]) => [
      name,
      ...totals.map((tally) => percent(measure(tally))),
      withInterval(estimateDifference(pairs, measure), signedPercent),
    ]),
    ["Cost", ...sides.map((results) => preciseDollars(mean(results, "review_usd")))],
    ["Time", ...sides.map((results) => secondsText(mean(results, "seconds")))],
  ];
  const changed = `What differs: ${differences(before.setup, after.setup).join(", ") || "nothing that a run records"}.`;
  const caveats = isDeepStrictEqual(before.setup.judge, after.setup.judge) ? [] : [OTHER_JUDGE];
  return [
    heading,
    wrap([modelsText(before), changed, ...caveats].join("\n"), style),
    "",
    table(rows, style),
    style.colors.dim(HOW_TO_READ),
  ].join("\n");
}

function digestIn({ setup }: Run, { id }: Scored): string | undefined {
  return setup.cases.find((one) => one.id === id)?.digest;
}
