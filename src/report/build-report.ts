import { uniq } from "es-toolkit";
import { NO_USAGE, type Usage } from "../core/cost/budget.js";
import type { Finding, FindingKind } from "../core/finding.js";
import { isSensitive } from "../core/paths/file-kinds.js";
import { mostSevereFirst } from "../core/severity.js";
import type { Standing } from "../review/history/thread.js";
import type { Decision } from "../review/reconcile/reconcile.js";
import type { Review } from "../review/reconcile/summarize-round.js";
import { type Links, NO_LINKS } from "./links.js";
import { emptyReport, type Outcome, type Report, type ReportedFinding } from "./report.js";

/** Whether a review had nothing to say: Claude had nothing to read, and no check fired. */
export function hadNothingToReview({ plan, decision, gaps }: Review): boolean {
  return (
    !plan.type &&
    decision.comments.length + decision.summaryOnly.length + decision.threadDecisions.length + gaps.length === 0
  );
}

export function whyNothingToReview({ plan }: Review): string {
  return plan.all.length === 0
    ? "No files have changed."
    : `Claude read nothing, because every changed file was left out (${uniq(plan.leftOut.map(({ reason }) => reason)).join(", ")}). The built-in checks found nothing in them.`;
}

export function buildReport(review: Review, usage: Usage = NO_USAGE, links: Links = NO_LINKS): Report {
  const { plan, change, decision, gaps, failure, progress } = review;
  const findings = findingsIn(decision, links, (note) => review.verdicts.some(({ finding }) => finding.id === note.id));
  const outcome: Outcome = failure
    ? "failed"
    : gaps.length
      ? "partial"
      : findings.findings.length
        ? "findings"
        : "clean";
  const asked = plan.type !== undefined && (usage.calls > 0 || failure !== undefined);
  const left = new Set(plan.leftOut.map(({ path }) => path));
  return {
    ...emptyReport(outcome, failure, usage),
    ...findings,
    review_type: (asked && plan.type) || "none",
    model: asked ? review.model : undefined,
    commit: change.commit,
    overview: progress.overview,
    files: {
      changed: change.files.length + (change.unlisted ?? 0),
      read: review.read.length,
      sensitive: change.files.filter(({ path }) => !left.has(path) && isSensitive(path)).length,
    },
    not_read: gaps,
    left_out: plan.leftOut,
  };
}

type Lists = Pick<Report, "findings" | "notes" | "questions" | "preexisting" | "raised_elsewhere" | "settled">;

export function findingsIn(
  { comments, summaryOnly, notes, raisedElsewhere = [], threadDecisions }: Decision,
  links: Links,
  isNew: (note: Finding) => boolean = () => false,
): Lists {
  const all: { kind: FindingKind; standing: Standing; by?: string; reported: ReportedFinding }[] = [
    ...threadDecisions.map(({ thread, standing, decline }) => ({
      kind: thread.kind,
      standing,
      by: standing === "closed" ? thread.resolvedBy : decline?.by,
      reported: reported(thread.finding, thread.home === "thread", false, links),
    })),
    ...comments.map((finding) => ({
      kind: "defect" as const,
      standing: "open" as const,
      reported: reported(finding, true, true, links),
    })),
    ...summaryOnly.map(({ kind, finding }) => ({
      kind,
      standing: "open" as const,
      reported: reported(finding, false, true, links),
    })),
  ].sort((a, b) => mostSevereFirst(a.reported, b.reported));
  const open = (wanted: FindingKind): ReportedFinding[] =>
    all.filter(({ kind, standing }) => kind === wanted && standing === "open").map((one) => one.reported);
  return {
    findings: open("defect"),
    notes: notes.map((note) => reported(note, false, isNew(note), links)),
    questions: open("question"),
    preexisting: open("preexisting"),
    raised_elsewhere: raisedElsewhere.map(({ finding, by, url }) => ({
      ...reported(finding, false, false, links),
      by,
      url,
    })),
    settled: all.flatMap(({ kind, standing, by, reported }) =>
      kind === "defect" && standing !== "open" ? [{ ...reported, standing, by }] : [],
    ),
  };
}

function reported(finding: Finding, inline: boolean, isNew: boolean, links: Links): ReportedFinding {
  const { endLine, commentable: _, fixedLater, ...rest } = finding;
  return {
    ...rest,
    end_line: endLine,
    fixed_later: fixedLater ? true : undefined,
    rule_url: finding.rule && links.rule(finding.rule),
    url: links.finding(finding),
    inline,
    new: isNew,
  };
}
