import { uniq } from "es-toolkit";
import type { Severity } from "../../core/severity.js";
import { encodePath } from "../links.js";
import type { Report, ReportedFinding } from "../report.js";

const LEVELS: Readonly<Record<Severity, string>> = { critical: "error", high: "error", medium: "warning", low: "note" };

/** The open findings and the notes as SARIF 2.1.0. */
export function sarifOf(report: Report): object {
  const { outcome, not_read } = report;
  const findings = [...report.findings, ...report.notes];
  const rules = uniq(findings.map(ruleOf));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "claude-review", rules: rules.map(describeRule) } },
        invocations: [
          {
            executionSuccessful: outcome !== "partial" && outcome !== "failed",
            toolExecutionNotifications: not_read.map(({ reason }) => ({ level: "warning", message: message(reason) })),
          },
        ],
        results: findings.map((finding) => ({
          ruleId: ruleOf(finding),
          ruleIndex: rules.indexOf(ruleOf(finding)),
          level: LEVELS[finding.severity],
          message: message(`${finding.title}\n\n${finding.body}`),
          locations: [{ physicalLocation: locationOf(finding) }],
          partialFingerprints: { "claudeReview/v1": finding.id },
          properties: { severity: finding.severity, confidence: finding.confidence, lens: finding.lens },
        })),
      },
    ],
  };
}

function ruleOf({ cwe, category }: ReportedFinding): string {
  return cwe ?? category;
}

function describeRule(id: string): object {
  const tags = id.startsWith("CWE-") ? ["security", `external/cwe/${id.toLowerCase()}`] : [id];
  return { id, shortDescription: { text: `Claude review: ${id}` }, properties: { tags } };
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
