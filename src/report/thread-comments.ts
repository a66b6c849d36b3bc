// What is posted in threads.
import type { Finding } from "../core/finding.js";
import type { Severity } from "../core/severity.js";
import { capitalised, count, shortCommit } from "../core/text/format.js";
import { writeMarker } from "../review/history/markers.js";
import { lastToggle } from "../review/history/thread.js";
import type { ThreadDecision } from "../review/reconcile/reconcile.js";
import { code, fenced, inline, link, prose } from "./escape-markdown.js";

const DOTS: Readonly<Record<Severity, string>> = { critical: "🔴", high: "🟠", medium: "🟡", low: "⚪" };

export function severityLabel(severity: Severity): string {
  return `${DOTS[severity]} ${capitalised(severity)}`;
}

export function findingComment(finding: Finding, patch: string, ruleUrl: string | undefined): string {
  const { severity, title, body, suggestion } = finding;
  const basis = [sources(finding, ruleUrl), finding.commit && `Commit ${shortCommit(finding.commit)}`]
    .filter(Boolean)
    .join(" · ");
  return paragraphs(
    `${writeMarker("finding", { finding, patch })}\n**${severityLabel(severity)}: ${inline(title)}**`,
    prose(body),
    suggestion !== undefined && fenced(suggestion, "suggestion"),
    basis && `<sub>${basis}</sub>`,
  );
}

/** The weakness and the team rule that a finding rests on. */
export function sources({ cwe, rule }: Pick<Finding, "cwe" | "rule">, ruleUrl: string | undefined): string {
  return [
    cwe && link(inline(cwe), `https://cwe.mitre.org/data/definitions/${cwe.replace(/\D/g, "")}.html`),
    rule && `Rule: ${link(code(rule), ruleUrl)}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function reviewBody(findings: number, commit: string): string {
  const advice = "If one is wrong or intended, say so in its thread, and it will not come back.";
  return `${writeMarker("review", { commit })}\n${count(findings, "new finding")} in ${code(shortCommit(commit))}. ${advice}`;
}

/** The reply that goes with resolving or reopening. It claims neither, since the token may turn out unable to. */
export function toggleReply({ action, thread, audit }: ThreadDecision, commit: string, stuck: boolean): string {
  const at = code(shortCommit(commit));
  const marker = writeMarker("reply", { kind: action === "resolve" ? "fixed" : "reopened", stuck: stuck || undefined });
  if (action === "resolve") return `${marker}\nFixed as of ${at}.`;
  const place = code(`${thread.finding.path}:${thread.finding.line}`);
  const news = lastToggle(thread)?.kind === "fixed" ? "This is back" : "This is still there";
  return paragraphs(
    `${marker}\n${news} at ${place} in ${at}. ${inline(audit?.reason ?? "")}`.trimEnd(),
    stuck
      ? "If it should stay as it is, say so here."
      : "If it should stay as it is, say so or resolve the thread again, and it will not be reopened.",
  );
}

export function paragraphs(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}
