import type { Side } from "./diff/changed-file.js";
import { mostSevereFirst, type Severity } from "./severity.js";

/** The lens that the built-in checks go by. */
export const BUILT_IN = "built-in";

export const TITLE_CHARACTERS = 150;
export const BODY_CHARACTERS = 2000;

/** A problem at a place. It is a candidate until it has been verified. */
export interface Finding {
  readonly id: string;
  readonly path: string;
  readonly line: number;
  readonly endLine: number;
  readonly side: Side;
  /** Whether GitHub takes a comment on these lines. */
  readonly commentable: boolean;
  /** The lines as they stand in the file, with secrets redacted. */
  readonly quote: string;
  readonly severity: Severity;
  readonly confidence: number;
  readonly category: string;
  readonly lens: string;
  readonly title: string;
  readonly body: string;
  /** Replaces exactly the quoted lines. */
  readonly suggestion?: string;
  readonly cwe?: string;
  /** The file of the team rule that it rests on. */
  readonly rule?: string;
  /** Under `per_commit`, the commit that it was found in. */
  readonly commit?: string;
  /** Set where a later commit fixes it: the mark of the commit that has it, which outlasts a rebase. */
  readonly fixedLater?: string;
}

/** Only a defect is posted inline or trips a gate. The other two are mentioned in the summary. */
export type FindingKind = "defect" | "question" | "preexisting";

export interface Found {
  readonly kind: FindingKind;
  readonly finding: Finding;
}

/** What the verifier let through. */
export interface Verified extends Found {
  /** The id of an earlier finding without a standing thread that it says again, such as a note. */
  readonly repeats?: string;
}

export function wordsOf({ title, body }: Finding): string {
  return `${title}\n${body}`;
}

export function samePlace(a: Finding, b: Finding): boolean {
  return a.path === b.path && a.side === b.side && a.line <= b.endLine && b.line <= a.endLine;
}

/** True only where it is certain: a wrong merge hides a bug, so all that is merely alike goes to the verifier. */
export function sameFinding(a: Finding, b: Finding): boolean {
  return samePlace(a, b) && a.title.toLowerCase() === b.title.toLowerCase();
}

export function strongestFirst(a: Finding, b: Finding): number {
  return mostSevereFirst(a, b) || b.confidence - a.confidence;
}

/** Keeps the strongest of each set of findings that are certainly the same. */
export function merge(findings: readonly Finding[]): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings.toSorted(strongestFirst)) {
    if (!kept.some((other) => sameFinding(finding, other))) kept.push(finding);
  }
  return kept;
}
