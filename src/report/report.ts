// The result of a run, as the `report` output and `--format json` give it. Every other format is made from it.
// Scripts read this: fields may be added, and none may change its name or meaning within a version.

import { NO_USAGE, type Usage } from "../core/cost/budget.js";
import { roundUsd } from "../core/cost/prices.js";
import type { Side } from "../core/diff/changed-file.js";
import type { ReviewType } from "../core/review-types.js";
import type { Settings } from "../core/settings/schema.js";
import { atLeast, type Severity } from "../core/severity.js";
import { count } from "../core/text/format.js";
import type { Gap, LeftOut } from "../review/coverage.js";
import type { Standing } from "../review/history/thread.js";
import type { Overview } from "../review/overview.js";

export type Outcome = "clean" | "findings" | "partial" | "skipped" | "answered" | "failed";

export interface ReportedFinding {
  readonly id: string;
  readonly path: string;
  readonly line: number;
  readonly end_line: number;
  /** LEFT lines are removed ones, numbered as they were before the change. */
  readonly side: Side;
  readonly severity: Severity;
  readonly confidence: number;
  readonly category: string;
  readonly lens: string;
  readonly title: string;
  readonly body: string;
  readonly quote: string;
  readonly suggestion?: string;
  readonly cwe?: string;
  readonly rule?: string;
  /** Under `per_commit`, the commit that it was found in. Its place is at head, unless `fixed_later` is set. */
  readonly commit?: string;
  readonly fixed_later?: true;
  readonly rule_url?: string;
  /** Its thread, or else its lines. */
  readonly url?: string;
  /** Whether it has a comment of its own. */
  readonly inline: boolean;
  /** Whether this run raised it. */
  readonly new: boolean;
}

export interface SettledFinding extends ReportedFinding {
  readonly standing: Exclude<Standing, "open">;
  /** Who declined or resolved it. */
  readonly by?: string;
}

export interface Overlap {
  readonly number: number;
  readonly title: string;
  readonly url: string;
  readonly paths: readonly string[];
}

export interface Report {
  readonly version: 1;
  readonly outcome: Outcome;
  /** Why it was skipped, how it failed, or what was answered. */
  readonly reason?: string;
  readonly review_type: ReviewType | "none";
  readonly model?: string;
  readonly commit?: string;
  /** A commit that was pushed in mid-review, and has not been read. */
  readonly newer_commit?: string;
  /** The pull request. */
  readonly url?: string;
  readonly overview?: Overview;
  /** Those that are open, of this run and of earlier ones, most severe first. */
  readonly findings: readonly ReportedFinding[];
  /** Confirmed, and too small for a comment. They count towards no outcome or gate. */
  readonly notes: readonly ReportedFinding[];
  readonly questions: readonly ReportedFinding[];
  readonly preexisting: readonly ReportedFinding[];
  /** Found, and raised already in a thread of a person or another tool, to which `url` leads. */
  readonly raised_elsewhere: readonly (ReportedFinding & { readonly by: string })[];
  readonly settled: readonly SettledFinding[];
  readonly files: { readonly changed: number; readonly read: number; readonly sensitive: number };
  readonly not_read: readonly Gap[];
  readonly left_out: readonly LeftOut[];
  /** Other open pull requests that touch the same files. */
  readonly overlaps: readonly Overlap[];
  readonly posted: number;
  readonly reopened: number;
  readonly resolved: number;
  readonly cost_usd: number;
  /** Of all runs on this pull request. */
  readonly total_cost_usd: number;
  readonly usage: {
    readonly calls: number;
    readonly input_tokens: number;
    readonly output_tokens: number;
    readonly cache_read_tokens: number;
    readonly cache_write_tokens: number;
  };
}

/** The report of a run that reviewed nothing. */
export function emptyReport(outcome: Outcome, reason: string | undefined, usage: Usage = NO_USAGE): Report {
  return {
    version: 1,
    outcome,
    reason,
    review_type: "none",
    findings: [],
    notes: [],
    questions: [],
    preexisting: [],
    raised_elsewhere: [],
    settled: [],
    files: { changed: 0, read: 0, sensitive: 0 },
    not_read: [],
    left_out: [],
    overlaps: [],
    posted: 0,
    reopened: 0,
    resolved: 0,
    cost_usd: roundUsd(usage.usd),
    total_cost_usd: roundUsd(usage.usd),
    usage: {
      calls: usage.calls,
      input_tokens: usage.input,
      output_tokens: usage.output,
      cache_read_tokens: usage.cacheRead,
      cache_write_tokens: usage.cacheWrite,
    },
  };
}

/** The report with all that its run has used by now. */
export function withUsage(report: Report, used: Usage): Report {
  const { cost_usd, usage } = emptyReport(report.outcome, undefined, used);
  return { ...report, usage, cost_usd, total_cost_usd: roundUsd(report.total_cost_usd - report.cost_usd + cost_usd) };
}

export function isReview({ outcome }: Report): boolean {
  return outcome === "clean" || outcome === "findings" || outcome === "partial";
}

/** Why the gate fails this run, if it does. What was not read might hold anything, so `partial` fails it too. */
export function gateFailure(report: Report, failOn: Settings["fail_on"]): string | undefined {
  if (failOn === "never" || !isReview(report)) return undefined;
  const severe = report.findings.filter(({ severity }) => atLeast(severity, failOn)).length;
  if (severe > 0) {
    const advice = report.url
      ? "A finding counts until it is fixed or declined."
      : "A finding counts until it is fixed.";
    return `The gate fails on ${count(severe, "open finding")} at or above \`fail_on: ${failOn}\`. ${advice}`;
  }
  return report.outcome === "partial"
    ? `The review is incomplete, and \`fail_on: ${failOn}\` does not pass what was not read.`
    : undefined;
}
