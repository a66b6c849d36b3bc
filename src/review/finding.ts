import type { Side } from "../diff/file.js";
import { surelySame } from "../threads/match.js";
import type { Severity } from "../vocabulary.js";

/** The lens that the built-in checks go by. */
export const BUILT_IN = "built-in";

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
}

/** Only a defect is posted inline or trips a gate. The other two are mentioned in the summary. */
export type FindingKind = "defect" | "question" | "preexisting";

export interface Found {
  readonly kind: FindingKind;
  readonly finding: Finding;
}

export function wordsOf({ title, body }: Finding): string {
  return `${title}\n${body}`;
}

/** True only where it is sure: a wrong merge hides a bug, and the verifier decides what this leaves open. */
export function sameFinding(a: Finding, b: Finding): boolean {
  const samePlace = a.path === b.path && a.side === b.side && a.line <= b.endLine && b.line <= a.endLine;
  return samePlace && (a.title.toLowerCase() === b.title.toLowerCase() || surelySame(wordsOf(a), wordsOf(b)));
}
