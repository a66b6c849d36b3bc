import { gravestFirst } from "../vocabulary.js";
import { type Finding, sameFinding } from "./finding.js";

export function strongestFirst(a: Finding, b: Finding): number {
  return gravestFirst(a, b) || b.confidence - a.confidence;
}

/** Keeps the strongest of each set of findings that are certainly the same. */
export function merge(findings: readonly Finding[]): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings.toSorted(strongestFirst)) {
    if (!kept.some((other) => sameFinding(finding, other))) kept.push(finding);
  }
  return kept;
}
