// From a case's saved candidates to counts.
import { sumBy, uniq } from "es-toolkit";
import { atLeast } from "../../core/severity.js";
import { isWorthFixing } from "./case.js";
import type { Candidate, Scored } from "./saved-run.js";

export interface Tally {
  readonly findings: number;
  /** The findings that are worth fixing, and no repeat. */
  readonly right: number;
  readonly labels: number;
  /** The labels that a finding describes. */
  readonly found: number;
}

export interface Removals {
  /** Candidates that the verifier kept from being findings. */
  readonly removed: number;
  /** As many of them as would each have found one more label. */
  readonly wrongly: number;
}

export interface Majors {
  readonly labels: number;
  readonly inline: number;
  /** Rated high or critical. */
  readonly high: number;
}

/** Gives undefined where there is nothing to divide by. */
export type Measure = (tally: Tally) => number | undefined;

const ratio = (part: number, whole: number): number | undefined => (whole === 0 ? undefined : part / whole);

export const MEASURES = {
  Precision: ({ right, findings }) => ratio(right, findings),
  Recall: ({ found, labels }) => ratio(found, labels),
  F1: ({ right, findings, found, labels }) =>
    findings + labels === 0 ? undefined : (ratio(2 * right * found, right * labels + found * findings) ?? 0),
} as const satisfies Record<string, Measure>;

const isInline = ({ verdict }: Candidate): boolean => verdict === "built-in" || verdict === "defect";
const isReported = (candidate: Candidate): boolean => isInline(candidate) || candidate.verdict === "note";

/** Of all that is reported, notes included. */
export function tallyOf(result: Scored): Tally {
  return tally(result, result.candidates.filter(isReported));
}

export function inlineTallyOf(result: Scored): Tally {
  return tally(result, result.candidates.filter(isInline));
}

export function removalsOf(result: Scored): Removals {
  const proposed = result.candidates.filter(({ verdict }) => verdict !== "withheld");
  const [all, kept] = [tally(result, proposed), tallyOf(result)];
  return { removed: all.findings - kept.findings, wrongly: all.found - kept.found };
}

export function majorsOf({ labels, candidates }: Scored): Majors {
  const inline = candidates.filter(isInline);
  const majors = labels.flatMap(({ grade }, at) =>
    grade === "major" ? [inline.filter(({ matches }) => matches.includes(at))] : [],
  );
  return {
    labels: majors.length,
    inline: majors.filter((some) => some.length > 0).length,
    high: majors.filter((some) => some.some(({ severity }) => atLeast(severity, "high"))).length,
  };
}

export function total(tallies: readonly Tally[]): Tally {
  const of = (key: keyof Tally): number => sumBy(tallies, (one) => one[key]);
  return { findings: of("findings"), right: of("right"), labels: of("labels"), found: of("found") };
}

function tally({ labels }: Scored, findings: readonly Candidate[]): Tally {
  const matches = findings.map((finding) => finding.matches.filter((at) => isWorthFixing(labels[at]?.grade)));
  const pairs = mostPairs(matches);
  return {
    findings: findings.length,
    right: pairs + findings.filter(({ grade }) => grade && isWorthFixing(grade)).length,
    labels: labels.filter(({ grade }) => isWorthFixing(grade)).length,
    // Graded labels are finely divided, so one finding can settle two.
    found: labels.some(({ grade }) => grade) ? uniq(matches.flat()).length : pairs,
  };
}

/** The most pairs of one finding and one label, by augmenting paths, so that their order does not change the score. */
function mostPairs(findings: readonly (readonly number[])[]): number {
  const holders = new Map<number, readonly number[]>();
  const assign = (matches: readonly number[], tried: Set<number>): boolean =>
    matches.some((label) => {
      if (tried.has(label)) return false;
      tried.add(label);
      const holder = holders.get(label);
      if (holder && !assign(holder, tried)) return false;
      holders.set(label, matches);
      return true;
    });
  for (const matches of findings) assign(matches, new Set());
  return holders.size;
}
