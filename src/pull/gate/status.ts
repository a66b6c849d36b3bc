// What the gate's commit status says, as pure functions. It is green only where nothing is open and nothing unread.

import { compact } from "es-toolkit";
import type { Finding } from "../../core/finding.js";
import type { Settings } from "../../core/settings/schema.js";
import { atLeast } from "../../core/severity.js";
import { count } from "../../core/text/format.js";
import type { Report } from "../../report/report.js";
import { NOT_YET } from "../../review/plan/plan-review.js";
import type { CommitStatus, StoredStatus } from "../host.js";
import type { SkipRule } from "../trigger/decide-task.js";

/** Whether the review has been of all that it should be, and whether that is waived. */
export interface Coverage {
  /** Some of the change has had no general review. */
  readonly unread: boolean;
  /** The pull request opts out, or has had the focused review that its workflow asks for. */
  readonly waived: boolean;
}

export const REVIEWING: CommitStatus = { state: "pending", description: "Reviewing" };

export function statusAfterReview(report: Report, { unread, waived }: Coverage, settings: Settings): CommitStatus {
  const blocked = blockedBy(report.findings, settings);
  if (blocked) return blocked;
  if (report.outcome === "failed") return statusAfterFailure(report.reason ?? "");
  const gap = report.not_read.find(({ reason }) => reason !== NOT_YET);
  if (gap) return { state: "error", description: `Incomplete. ${gap.reason}` };
  if (unread && !waived) return awaitingRequest("Not all of it has been reviewed", settings);
  const description =
    report.outcome === "skipped" ? "Nothing to review" : `No open finding at or above ${settings.fail_on}`;
  const caveats = [
    unread && "not reviewed in full",
    report.raised_elsewhere.length > 0 && `${count(report.raised_elsewhere.length, "problem")} in others' threads`,
  ];
  return { state: "success", description: compact([description, ...caveats]).join("; ") };
}

/** Opting out waives the review, and not the findings that have been raised already. */
export function statusAfterSkip(
  { because, optsOut }: SkipRule,
  open: readonly Pick<Finding, "severity">[],
  settings: Settings,
): CommitStatus {
  const skipped = because.replace(/\.$/, "");
  const blocked = blockedBy(open, settings);
  // No push is read, so a fix alone would not clear it.
  if (blocked)
    return { ...blocked, description: `${blocked.description}. After a fix, comment "${settings.mention} review"` };
  return optsOut ? { state: "success", description: `Not reviewed. ${skipped}` } : awaitingRequest(skipped, settings);
}

export function statusAfterFailure(reason: string): CommitStatus {
  return { state: "error", description: `Failed. ${reason}` };
}

/** A queued pull request has been judged already, and the queue waits for an answer that is final. */
export function statusInMergeQueue(own: StoredStatus | undefined, url: string): CommitStatus {
  if (own?.url && own.url !== url) {
    return {
      state: "error",
      description: "Its commit was last reviewed for another pull request or base. Ask for a review",
    };
  }
  if (own && own.state !== "pending") return own;
  return { state: "error", description: "The pull request was queued before its review had finished" };
}

function blockedBy(open: readonly Pick<Finding, "severity">[], { fail_on }: Settings): CommitStatus | undefined {
  const blocking = open.filter(({ severity }) => fail_on !== "never" && atLeast(severity, fail_on)).length;
  if (blocking === 0) return undefined;
  return {
    state: "failure",
    description: `${count(blocking, "open finding")} at or above ${fail_on} to fix or decline`,
  };
}

function awaitingRequest(why: string, { mention }: Settings): CommitStatus {
  return { state: "pending", description: `${why}. A maintainer can comment "${mention} review"` };
}
