// The few words that sum a report up, the same in every format.
import { groupBy } from "../core/collections.js";
import { atLeast } from "../core/severity.js";
import { count, dollars, shortCommit } from "../core/text/format.js";
import type { LeftOut } from "../review/coverage.js";
import type { Callout } from "../review/overview.js";
import type { Report, ReportedFinding } from "./report.js";

export const CALLOUTS: Readonly<Record<Callout["kind"], string>> = {
  migration: "Migration",
  dependency: "New dependency",
  permissions: "Permissions",
  breaking: "Breaking change",
  destructive: "Destructive operation",
  ticket: "Not what its ticket asks",
  unrelated: "Outside the stated purpose",
};

export function headline({ outcome, findings, notes, raised_elsewhere, settled, review_type }: Report): string {
  const open = count(findings.length, "open finding");
  switch (outcome) {
    case "clean":
      if (raised_elsewhere.length > 0)
        return `Nothing new, ${count(raised_elsewhere.length, "problem")} raised by others`;
      if (settled.length > 0) return "No issues left open";
      if (notes.length > 0) return `No issues to fix, ${count(notes.length, "note")}`;
      return isFocused(review_type) ? `No issues found in the ${review_type} review` : "No issues found";
    case "findings":
      return open;
    case "partial":
      return findings.length ? `Incomplete, ${open}` : "Incomplete";
    case "failed":
      return "Failed";
    case "skipped":
      return "Nothing to review";
    case "answered":
      return "Answered";
  }
}

/** Follows from what is open and from what the change touches. It is never the model's own word. */
export function assessment(report: Report): { risk: "low" | "medium" | "high" | "unknown"; advice: string } {
  const { findings, outcome, overview, files, questions, review_type } = report;
  const severe = findings.some(({ severity }) => atLeast(severity, "high"));
  if (severe) return { risk: "high", advice: "Fix before merging." };
  if (outcome !== "clean" && outcome !== "findings")
    return { risk: "unknown", advice: "Have a person read what was not read." };
  if (findings.length > 0) return { risk: "medium", advice: "Look at the findings before merging." };
  if (report.raised_elsewhere.length > 0) return { risk: "medium", advice: "Look at those threads before merging." };
  if (isFocused(review_type)) return { risk: "unknown", advice: `Only ${review_type} was looked at this time.` };
  const wantsCare = files.sensitive + questions.length + (overview?.callouts.length ?? 0) > 0;
  return wantsCare
    ? { risk: "medium", advice: "Nothing to fix, but worth a careful human review." }
    : { risk: "low", advice: "Ready for human review." };
}

/** What this run read. It never names a commit as read that was not. */
export function coverage(report: Report, quote: (name: string) => string): string {
  const { outcome, review_type, commit = "", files, left_out } = report;
  const at = quote(shortCommit(commit));
  if (outcome === "failed") return `${at} was not reviewed`;
  if (review_type === "none") {
    if (outcome !== "partial") return `Nothing new to read in ${at}`;
    return report.overview ? `This run read no more of ${at}` : `Only the built-in checks read ${at}`;
  }
  const due = files.changed - left_out.length;
  const left = left_out.length > 0 ? `, ${left_out.length} left out` : "";
  if (outcome === "partial") return `${review_type} review of ${at}, ${files.read} of ${count(due, "file")}${left}`;
  return `${review_type} review of ${files.read < due ? "what is new in " : ""}${at}, ${count(files.read, "file")}${left}`;
}

/** The files that were left out on purpose, by reason. */
export function leftOutByReason(files: readonly LeftOut[]): { reason: string; paths: string[] }[] {
  const groups = [...groupBy(files, ({ reason }) => reason)];
  return groups.map(([reason, some]) => ({ reason, paths: some.map(({ path }) => path) }));
}

export function spending({ cost_usd, total_cost_usd }: Report): string {
  return total_cost_usd > cost_usd
    ? `${dollars(cost_usd)} this run, ${dollars(total_cost_usd)} in all`
    : dollars(cost_usd);
}

function isFocused(type: Report["review_type"]): boolean {
  return type === "security" || type === "performance";
}

/** Under `per_commit`, where a finding comes from. */
export function commitText({
  commit,
  fixed_later,
}: Pick<ReportedFinding, "commit" | "fixed_later">): string | undefined {
  return commit && `commit ${shortCommit(commit)}${fixed_later ? ", fixed by a later one" : ""}`;
}
