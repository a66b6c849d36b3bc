// What `--plan` prints: what a review would read, how, and for about how much.

import { sumBy, uniq } from "es-toolkit";
import { roundUsd } from "../../core/cost/prices.js";
import type { ReviewType } from "../../core/review-types.js";
import type { Settings } from "../../core/settings/schema.js";
import { count, dollars, listed } from "../../core/text/format.js";
import type { Gap, LeftOut } from "../../review/coverage.js";
import { lineCount } from "../../review/plan/batches.js";
import type { Plan } from "../../review/plan/plan-review.js";
import { leftOutByReason } from "../headline.js";
import { type Style, wrap } from "./terminal.js";

export interface PlanReport {
  readonly version: 1;
  readonly review_type: ReviewType | "none";
  readonly model?: string;
  readonly routing: string;
  readonly files: readonly { readonly path: string; readonly status: string; readonly lines: number }[];
  readonly left_out: readonly LeftOut[];
  readonly not_read: readonly Gap[];
  readonly batches: number;
  readonly finders: number;
  readonly lenses: readonly string[];
  readonly packs: readonly string[];
  readonly rules: readonly string[];
  /** Both count the lookups that a model usually makes. */
  readonly estimated_calls: number;
  readonly estimated_cost_usd: number;
  readonly max_cost_usd: number;
}

export function planReport(plan: Plan, { max_cost_usd }: Settings): PlanReport {
  const { type, model, routing, due, batches, leftOut, gaps } = plan;
  const finders = batches.flatMap((batch) => batch.finders);
  return {
    version: 1,
    review_type: type ?? "none",
    model: type && model,
    routing,
    files: due.map((slice) => ({ path: slice.file.path, status: slice.file.status, lines: lineCount([slice]) })),
    left_out: leftOut,
    not_read: gaps,
    batches: batches.length,
    finders: finders.length,
    lenses: uniq(finders.flatMap(({ lenses }) => lenses.map(({ name }) => name))),
    packs: uniq(batches.flatMap(({ packs }) => packs.map(({ name }) => name))),
    rules: uniq(batches.flatMap(({ rules }) => rules.map(({ source = "settings" }) => source))),
    estimated_calls: sumBy(batches, ({ estimate }) => estimate.calls),
    estimated_cost_usd: roundUsd(sumBy(batches, ({ estimate }) => estimate.usd)),
    max_cost_usd,
  };
}

const MARGIN = 10;

export function planText(plan: PlanReport, style: Style): string {
  const { review_type, model, routing, files, left_out, not_read, estimated_cost_usd: cost, max_cost_usd: cap } = plan;
  const row = (label: string, lines: readonly string[]): string[] =>
    lines.map((line, i) => {
      const text = wrap(line.replaceAll("\n", " "), style, " ".repeat(MARGIN));
      return i === 0 ? `${style.colors.bold(label.padEnd(MARGIN))}${text.slice(MARGIN)}` : text;
    });
  const names = (some: readonly string[]): string[] => [some.join(", ") || "none"];
  const leftOut = leftOutByReason(left_out).map(({ reason, paths }) => `${listed(paths, 5)} (${reason})`);
  const batches = plan.batches > 1 ? `, in ${plan.batches} batches` : "";
  const reading = [
    ...row("Lenses", names(plan.lenses)),
    ...row("Packs", plan.packs.length ? names(plan.packs) : []),
    ...row("Rules", names(plan.rules)),
    ...row("Calls", [`about ${plan.estimated_calls}, for ${count(plan.finders, "finder")}, verification and lookups`]),
    ...row("Cost", [
      `about ${dollars(cost)}, ${cost > cap ? "of which one run spends" : "and"} ${dollars(cap)} at most`,
    ]),
  ];
  return [
    ...row("Review", [`${review_type}${model ? ` with ${model}${batches}` : ""}: ${routing}`]),
    ...row(
      "Files",
      files.map(({ path, status, lines }) => `${path} (${status}, ${count(lines, "line")})`),
    ),
    ...row("Left out", leftOut),
    ...row(
      "Not read",
      not_read.map(({ paths, reason }) => `${listed(paths, 5)} ${reason}`.trim()),
    ),
    ...(model ? reading : []),
  ].join("\n");
}
