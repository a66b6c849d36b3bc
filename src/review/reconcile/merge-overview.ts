import { uniq } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { oneLine, truncate } from "../../core/text/format.js";
import type { FinderReport } from "../find/finder.js";
import type { Callout, Overview } from "../overview.js";

const MAX_CALLOUTS = 8;

/** The first report is of the riskiest batch, by its main finder. */
export function overviewOf(reports: readonly FinderReport[], scored: boolean): Overview | undefined {
  const [lead] = reports;
  if (!lead) return undefined;
  const scores = groupBy(scored ? reports.flatMap((report) => report.scores ?? []) : [], ({ aspect }) => aspect);
  return {
    summary: truncate(lead.summary.trim(), 800),
    callouts: distinct(
      reports.flatMap((report) => report.callouts ?? []).map(({ kind, text }) => ({ kind, text: short(text) })),
    ),
    // A change is as good as its weakest batch.
    scores: [...scores].map(([aspect, given]) => ({
      aspect,
      score: Math.round(Math.min(...given.map(({ score }) => score))),
    })),
    checked: firstOfEach(reports.map(({ lenses, checked = "" }) => ({ lenses, text: short(checked) }))),
  };
}

/** Adds a round that did not read the whole change in general to what earlier rounds said. */
export function extend(before: Overview, round: Overview, isNewer: boolean): Overview {
  return {
    summary: before.summary,
    latest: isNewer && round.summary !== before.summary ? round.summary : before.latest,
    callouts: distinct([...before.callouts, ...round.callouts]),
    scores: before.scores,
    checked: firstOfEach([...round.checked, ...before.checked]),
  };
}

function distinct(callouts: readonly Callout[]): Callout[] {
  const texts = uniq(callouts.map(({ text }) => text))
    .filter(Boolean)
    .slice(0, MAX_CALLOUTS);
  return texts.flatMap((text) => callouts.find((callout) => callout.text === text) ?? []);
}

function firstOfEach(checked: Overview["checked"]): Overview["checked"] {
  return [...groupBy(checked, ({ lenses }) => lenses[0]).values()].flatMap(([first]) => first ?? []);
}

function short(text: string): string {
  return truncate(oneLine(text), 300);
}
