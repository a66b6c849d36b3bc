import type { Settings } from "../config/schema.js";
import { atLeast, gravestFirst, type Severity } from "../vocabulary.js";
import { type Finding, sameFinding } from "./finding.js";

/** The less a problem matters, the surer the model must be before anyone is bothered with it. */
export const CONFIDENCE_NEEDED: Readonly<Record<Severity, number>> = { critical: 50, high: 65, medium: 75, low: 85 };

export function worthVerifying({ severity, confidence }: Finding, settings: Settings): boolean {
  return atLeast(severity, settings.min_severity) && confidence >= CONFIDENCE_NEEDED[severity];
}

export function strongestFirst(a: Finding, b: Finding): number {
  return gravestFirst(a, b) || b.confidence - a.confidence;
}

/** Keeps the strongest of each set of findings that are surely the same. */
export function merge(findings: readonly Finding[]): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings.toSorted(strongestFirst)) {
    if (!kept.some((other) => sameFinding(finding, other))) kept.push(finding);
  }
  return kept;
}
