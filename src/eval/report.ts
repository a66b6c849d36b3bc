// A run for a terminal. Every text from a case, a model or a saved file passes through `plain`.
import { groupBy, sum, unique } from "../collections.js";
import { type Style, wrap } from "../report/terminal.js";
import { count, listed, oneLine } from "../text/words.js";
import { SEVERITIES } from "../vocabulary.js";
import { estimate } from "./bootstrap.js";
import { mills, percent, type Row, secondsText, table, withInterval } from "./figures.js";
import type { Run, Scored } from "./saved.js";
import { MEASURES, removalsOf, type Thresholds, tallyOf, total } from "./score.js";

const SWEPT_CONFIDENCES = [0, 50, 60, 70, 80, 90];
const MOST_NAMED = 8;

export function runText(run: Run, style: Style): string {
  const { scored, setup } = run;
  const thresholds = thresholdsOf(run);
  const figures = (): string[] => [
    scoresText(scored, thresholds, style),
    wrap([alarmsText(scored, thresholds), verifierText(scored, thresholds), costText(scored)].join("\n"), style),
    sweepText(scored, thresholds, style),
  ];
  const headline = `${scored.length} of ${count(setup.cases.length, "case")} scored, in ${run.folder}`;
  return [
    `${style.colors.bold(wrap(headline, style))}\n${wrap(conditionsText(run), style)}`,
    ...(scored.length > 0 ? figures() : ["There is no score."]),
    ...(run.unscored.length > 0 ? [unscoredText(run, style)] : []),
  ].join("\n\n");
}

/** Those that were in force when it was made. */
export function thresholdsOf({ setup }: Run): Thresholds {
  return { confidence: setup.confidence_needed };
}

export function modelsText({ scored, setup }: Run): string {
  const used = unique(scored.flatMap(({ model }) => model ?? [])).sort();
  return `Base URL: ${setup.endpoint}\nModels: ${used.join(", ") || "none"}; judge: ${setup.judge.model}`;
}

export function mean(results: readonly Scored[], figure: "review_usd" | "seconds"): number {
  return sum(results, (result) => result[figure]) / results.length;
}

function conditionsText(run: Run): string {
  return `${modelsText(run)}${run.setup.shipped ? "\nThe shipped cases are model-labelled." : ""}`;
}

function scoresText(results: readonly Scored[], thresholds: Thresholds, style: Style): string {
  const row = (name: string, some: readonly Scored[]): Row => {
    const tallies = some.map((result) => tallyOf(result, thresholds));
    const measures = Object.values(MEASURES).map((measure) => withInterval(estimate(tallies, measure)));
    return [
      name,
      String(some.length),
      ...measures,
      mills(mean(some, "review_usd")),
      secondsText(mean(some, "seconds")),
    ];
  };
  const by = (keyOf: (result: Scored) => string): Row[] =>
    [...groupBy(results, keyOf)]
      .sort(([a], [b]) => a.localeCompare(b, "en"))
      .map(([name, some]) => row(`  ${name}`, some));
  const rows = [
    ["", "Cases", ...Object.keys(MEASURES), "Cost", "Time"],
    row("All", results),
    ["By review type"],
    ...by(({ type }) => type ?? "skipped"),
    ["By language"],
    ...by(({ language }) => language),
  ];
  const { findings, labels, matched } = total(results.map((result) => tallyOf(result, thresholds)));
  const key = `${count(findings, "finding")}, ${count(labels, "label")}, ${matched} matched. Scores are in percent, with 95% intervals; cost and time are means a review.`;
  return `${table(rows, style)}\n${style.colors.dim(wrap(key, style))}`;
}

function alarmsText(results: readonly Scored[], thresholds: Thresholds): string {
  const clean = results.filter(({ labels }) => labels.length === 0);
  if (clean.length === 0) return "False alarms: no clean case was scored.";
  const alarms = (result: Scored): number => tallyOf(result, thresholds).findings;
  const alarmed = clean.filter((result) => alarms(result) > 0);
  return `False alarms: ${sum(clean, alarms)}, on ${alarmed.length} of ${count(clean.length, "clean case")}${named(alarmed)}.`;
}

function verifierText(results: readonly Scored[], thresholds: Thresholds): string {
  const removals = results.map((result) => ({ id: result.id, ...removalsOf(result, thresholds) }));
  const [removed, wrongly] = [sum(removals, (one) => one.removed), sum(removals, (one) => one.wrongly)];
  const harmed = removals.filter((one) => one.wrongly > 0);
  return `Verifier: removed ${count(removed, "candidate")}, ${removed - wrongly} rightly and ${wrongly} wrongly${named(harmed)}.`;
}

function costText(results: readonly Scored[]): string {
  const [reviews, judge] = [sum(results, (one) => one.review_usd), sum(results, (one) => one.judge_usd)];
  return `Cost of the scored cases: ${mills(reviews)} for the reviews, and ${mills(judge)} for the judge.`;
}

function sweepText(results: readonly Scored[], shipped: Thresholds, style: Style): string {
  const row = (name: string, confidence: Thresholds["confidence"]): Row => [
    name,
    ...SEVERITIES.map((severity) => {
      const tally = total(results.map((result) => tallyOf(result, { severity, confidence })));
      return Object.values(MEASURES)
        .map((measure) => percent(measure(tally)))
        .join("/");
    }),
  ];
  const rows = [
    ["Confidence", ...SEVERITIES],
    row("as shipped", shipped.confidence),
    ...SWEPT_CONFIDENCES.map((n) => row(`from ${n}`, { critical: n, high: n, medium: n, low: n })),
  ];
  return `${wrap("Precision/recall/F1 at other thresholds, with `min_severity` across:", style)}\n${table(rows, style)}`;
}

function unscoredText({ unscored }: Run, style: Style): string {
  const lines = [...groupBy(unscored, ({ reason }) => reason)].map(([reason, alike]) =>
    wrap(`- ${namesOf(alike)}: ${oneLine(reason)}`, style),
  );
  return [style.colors.bold("Not scored, and in no figure"), ...lines].join("\n");
}

function named(cases: readonly { readonly id: string }[]): string {
  return cases.length > 0 ? ` (${namesOf(cases)})` : "";
}

function namesOf(cases: readonly { readonly id: string }[]): string {
  return listed(
    cases.map(({ id }) => id),
    MOST_NAMED,
  );
}
