import { uniq } from "es-toolkit";
import { atLeast, type Severity } from "../../core/severity.js";
import { encodePath } from "../links.js";
import type { Report, ReportedFinding } from "../report.js";

const LEVELS: Readonly<Record<Severity, string>> = { critical: "error", high: "error", medium: "warning", low: "note" };
/** The middle of each of code scanning's four ranges. */
const SECURITY_SEVERITIES: Readonly<Record<Severity, string>> = {
  critical: "9.5",
  high: "8.0",
  medium: "5.5",
  low: "2.0",
};

/** The open findings and the notes as SARIF 2.1.0. */
export function sarifOf(report: Report): object {
  const { outcome, not_read } = report;
  const findings = [...report.findings, ...report.notes].filter(({ fixed_later }) => !fixed_later);
  const rules = uniq(findings.map(ruleOf));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "claude-review", rules: rules.map((id) => describeRule(id, findings)) } },
        invocations: [
          {
            // Code scanning rejects the whole file where this is false. For a failed run that is right: it closes no alert.
            executionSuccessful: outcome !== "failed",
            toolExecutionNotifications: not_read.map(({ reason }) => ({ level: "warning", message: message(reason) })),
          },
        ],
        results: findings.map((finding) => ({
          ruleId: ruleOf(finding),
          ruleIndex: rules.indexOf(ruleOf(finding)),
          level: LEVELS[finding.severity],
          message: message(`${finding.title}\n\n${finding.body}`),
          locations: [{ physicalLocation: locationOf(finding) }],
          // Code scanning follows an alert by the first of these alone, and cannot compute it without a checkout.
          partialFingerprints: { primaryLocationLineHash: `${finding.id}:1`, "claudeReview/v1": finding.id },
          properties: {
            severity: finding.severity,
            confidence: finding.confidence,
            lens: finding.lens,
            commit: finding.commit,
          },
        })),
      },
    ],
  };
}

function ruleOf({ cwe, category }: ReportedFinding): string {
  return cwe ?? category;
}

function describeRule(id: string, findings: readonly ReportedFinding[]): object {
  const own = findings.filter((finding) => ruleOf(finding) === id);
  const isCwe = id.startsWith("CWE-");
  const worst = own.reduce((most: Severity, { severity }) => (atLeast(severity, most) ? severity : most), "low");
  return {
    id,
    shortDescription: { text: `Claude review: ${id}` },
    fullDescription: { text: isCwe ? `A security weakness of the kind ${id}.` : `A problem in the category "${id}".` },
    help: { text: "The alert's message says what is wrong. Fix it, or reply in its thread to say why it is intended." },
    properties: {
      tags: isCwe ? ["security", `external/cwe/${id.toLowerCase()}`] : [id],
      // Without this, code scanning does not count an alert as one of security.
      "security-severity": isCwe || id === "security" ? SECURITY_SEVERITIES[worst] : undefined,
    },
  };
}

function locationOf({ path, line, end_line, side }: ReportedFinding): object {
  // Removed lines have no numbers at head, so only the place where they began is given.
  const region = { startLine: line, endLine: side === "LEFT" ? line : end_line };
  return { artifactLocation: { uri: encodePath(path), uriBaseId: "%SRCROOT%" }, region };
}

/** In a SARIF message, `[…](…)` is a link and `{0}` a placeholder. */
function message(text: string): { text: string } {
  return { text: text.replace(/\[(?=[^[\]]*\]\()|\](?=\()/g, "\\$&").replace(/\{\d+\}/g, "{$&}") };
}
