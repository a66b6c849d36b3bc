// From a case's saved candidates to counts. Any thresholds can be applied here, with no call to a model.
import { sum } from "../collections.js";
import { atLeast, type Severity } from "../vocabulary.js";
import type { Candidate, Scored } from "./saved.js";

export interface Thresholds {
  /** Each case's own `min_severity`, unless given. */
  readonly severity?: Severity;
  readonly confidence: Readonly<Record<Severity, number>>;
}

export interface Tally {
  readonly findings: number;
  readonly labels: number;
  readonly matched: number;
}

export interface Removals {
  /** Candidates that met the thresholds, and that the verifier kept from being findings. */
  readonly removed: number;
  /** As many of them as would each have found one more label. */
  readonly wrongly: number;
}

/** Gives undefined where there is nothing to divide by. */
export type Measure = (tally: Tally) => number | undefined;

const ratio = (part: number, whole: number): number | undefined => (whole === 0 ? undefined : part / whole);

export const MEASURES = {
  Precision: ({ matched, findings }) => ratio(matched, findings),
  Recall: ({ matched, labels }) => ratio(matched, labels),
  F1: ({ matched, findings, labels }) => ratio(2 * matched, findings + labels),
} as const satisfies Record<string, Measure>;

export function tallyOf(result: Scored, thresholds: Thresholds): Tally {
  const { findings } = sift(result, thresholds);
  return { findings: findings.length, labels: result.labels.length, matched: mostPairs(findings) };
}

export function removalsOf(result: Scored, thresholds: Thresholds): Removals {
  const { proposed, findings } = sift(result, thresholds);
  return { removed: proposed.length - findings.length, wrongly: mostPairs(proposed) - mostPairs(findings) };
}

export function total(tallies: readonly Tally[]): Tally {
  return {
    findings: sum(tallies, ({ findings }) => findings),
    labels: sum(tallies, ({ labels }) => labels),
    matched: sum(tallies, ({ matched }) => matched),
  };
}

/** What a review with these thresholds would have proposed, and what it would have reported. */
function sift(result: Scored, thresholds: Thresholds): Record<"proposed" | "findings", Candidate[]> {
  const { severity: least = result.min_severity, confidence: needed } = thresholds;
  const proposed = result.candidates.filter(
    ({ verdict, claims }) =>
      verdict === "built-in" ||
      claims.some(({ severity, confidence }) => atLeast(severity, least) && confidence >= needed[severity]),
  );
  const findings = proposed.filter(
    ({ verdict, severity }) => verdict === "built-in" || (verdict === "defect" && atLeast(severity, least)),
  );
  return { proposed, findings };
}

/** The most pairs of one candidate and one label, by augmenting paths, so that their order does not change the score. */
function mostPairs(candidates: readonly Candidate[]): number {
  const holders = new Map<number, Candidate>();
  const seat = (candidate: Candidate, tried: Set<number>): boolean =>
    candidate.matches.some((label) => {
      if (tried.has(label)) return false;
      tried.add(label);
      const holder = holders.get(label);
      if (holder && !seat(holder, tried)) return false;
      holders.set(label, candidate);
      return true;
    });
  for (const candidate of candidates) seat(candidate, new Set());
  return holders.size;
}
