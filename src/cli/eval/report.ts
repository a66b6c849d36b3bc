// A run for a terminal. Every text from a case, a model or a saved file passes through `plain`.
import { sumBy, uniq } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { count, listed, oneLine } from "../../core/text/format.js";
import { type Style, wrap } from "../../report/formats/terminal.js";
import { estimate } from "./confidence-intervals.js";
import type { Run, Scored } from "./saved-run.js";
import { inlineTallyOf, type Majors, MEASURES, majorsOf, removalsOf, tallyOf, total } from "./score.js";
import { percent, preciseDollars, type Row, secondsText, table, withInterval } from "./table.js";

const MAX_NAMED = 8;

export function runText(run: Run, style: Style): string {
  const { scored, setup } = run;
  const figures = (): string[] => [
    scoresText(scored, style),
    wrap(
      [inlineText(scored), alarmsText(scored), verifierText(scored), ...workText(scored), costText(scored)].join("\n"),
      style,
    ),
  ];
  const headline = `${scored.length} of ${count(setup.cases.length, "case")} scored, in ${run.folder}`;
  return [
    `${style.colors.bold(wrap(headline, style))}\n${wrap(conditionsText(run), style)}`,
    ...(scored.length > 0 ? figures() : ["There is no score."]),
    ...(run.unscored.length > 0 ? [unscoredText(run, style)] : []),
  ].join("\n\n");
}

export function modelsText({ scored, setup }: Run): string {
  const used = uniq(scored.flatMap(({ model }) => model ?? [])).sort();
  return `Base URL: ${setup.endpoint}\nModels: ${used.join(", ") || "none"}; judge: ${setup.judge.model}`;
}

export function mean(results: readonly Scored[], figure: "review_usd" | "seconds"): number {
  return sumBy(results, (result) => result[figure]) / results.length;
}

function conditionsText(run: Run): string {
  return `${modelsText(run)}${run.setup.shipped ? "\nThe shipped cases are model-labelled." : ""}`;
}

function scoresText(results: readonly Scored[], style: Style): string {
  const row = (name: string, some: readonly Scored[]): Row => {
    const tallies = some.map((result) => tallyOf(result));
    const measures = Object.values(MEASURES).map((measure) => withInterval(estimate(tallies, measure)));
    return [
      name,
      String(some.length),
      ...measures,
      preciseDollars(mean(some, "review_usd")),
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
  const { findings, labels, found } = total(results.map((result) => tallyOf(result)));
  const key = `${count(findings, "finding")}, ${count(labels, "label")}, ${found} matched. Scores are in percent, with 95% intervals; cost and time are means a review.`;
  return `${table(rows, style)}\n${style.colors.dim(wrap(key, style))}`;
}

function alarmsText(results: readonly Scored[]): string {
  const clean = results.filter((result) => tallyOf(result).labels === 0);
  if (clean.length === 0) return "False alarms: no clean case was scored.";
  const alarms = (result: Scored): number => tallyOf(result).findings;
  const alarmed = clean.filter((result) => alarms(result) > 0);
  return `False alarms: ${sumBy(clean, alarms)}, on ${alarmed.length} of ${count(clean.length, "clean case")}${named(alarmed)}.`;
}

function verifierText(results: readonly Scored[]): string {
  const removals = results.map((result) => ({ id: result.id, ...removalsOf(result) }));
  const [removed, wrongly] = [sumBy(removals, (one) => one.removed), sumBy(removals, (one) => one.wrongly)];
  const harmed = removals.filter((one) => one.wrongly > 0);
  return `Verifier: removed ${count(removed, "candidate")}, ${removed - wrongly} rightly and ${wrongly} wrongly${named(harmed)}.`;
}

function costText(results: readonly Scored[]): string {
  const [reviews, judge] = [sumBy(results, (one) => one.review_usd), sumBy(results, (one) => one.judge_usd)];
  return `Cost of the scored cases: ${preciseDollars(reviews)} for the reviews, and ${preciseDollars(judge)} for the judge.`;
}

function inlineText(results: readonly Scored[]): string {
  const { right, findings } = total(results.map(inlineTallyOf));
  const precision = `Without notes: ${right} of ${count(findings, "finding")} right (precision ${percent(findings ? right / findings : undefined)}).`;
  const majors = results.map(majorsOf);
  const of = (key: keyof Majors): number => sumBy(majors, (one) => one[key]);
  if (of("labels") === 0) return precision;
  return `${precision}\nMajor problems: ${of("inline")} of ${of("labels")} get a comment, and ${of("high")} are rated high or critical.`;
}

function workText(results: readonly Scored[]): string[] {
  const all = results.flatMap(({ work }) => work ?? []);
  const each = (key: keyof (typeof all)[number]): number => sumBy(all, (work) => work[key]) / all.length;
  if (all.length === 0) return [];
  return [
    `A review, with its lookups: ${each("calls").toFixed(1)} calls, ${each("calls_in_a_row").toFixed(1)} in a row, ${Math.round(each("billed_bytes") / 1000)} KB of billed input.`,
  ];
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
    MAX_NAMED,
  );
}
