import { NO_USAGE } from "../core/cost/budget.js";
import { unreadOf } from "../core/diff/slices.js";
import { buildReport, hadNothingToReview, whyNothingToReview } from "../report/build-report.js";
import type { Report } from "../report/report.js";
import { summaryIn } from "../review/history/history.js";
import { review } from "../review/pipeline.js";
import { isProse } from "../review/plan/select-files.js";
import type { Review } from "../review/reconcile/summarize-round.js";
import type { ReviewRequest } from "../review/request.js";
import { type Coverage, REVIEWING, statusAfterReview } from "./gate/status.js";
import { loadPull } from "./load-pull.js";
import { dryRunReport, postSummary, publish } from "./publish/publish-review.js";
import type { Run } from "./run.js";
import { skipRule } from "./trigger/decide-task.js";

export interface Reviewed {
  readonly report: Report;
  readonly review: Review;
}

/** The status is pending first, so that a run that is killed never leaves it green. */
export async function reviewPull(request: ReviewRequest, run: Run): Promise<Reviewed> {
  const { gate, pull, settings } = run;
  await gate.set(pull.head.commit, REVIEWING);
  const reviewed = await reviewAndPublish(request, run);
  const status = statusAfterReview(reviewed.report, coverageOf(reviewed.review, run), settings);
  await gate.set(reviewed.review.change.commit, status);
  return reviewed;
}

function coverageOf({ plan, progress }: Review, { pull, settings, type }: Run): Coverage {
  const hasHadItsReview = progress.focused?.type === type && progress.focused.patch === plan.patch;
  return {
    unread: unreadOf(plan.due, progress.read).some(({ file }) => !isProse(file)),
    waived: hasHadItsReview || (skipRule(pull, settings)?.optsOut ?? false),
  };
}

async function reviewAndPublish(request: ReviewRequest, run: Run): Promise<Reviewed> {
  const { host, settings, model, log, prompts, dryRun, trigger } = run;
  const { pull, change, history, overlaps } = await loadPull(run);
  const result = await review({ change, history, request, settings, model, log, prompts });
  const { state } = history;

  if (hadNothingToReview(result) && !state.overview) {
    const report: Report = {
      ...buildReport(result),
      outcome: "skipped",
      reason: whyNothingToReview(result),
      url: pull.url,
    };
    // Someone who asked is told. A push of documentation passes in silence, unless a summary would go stale, or
    // a gate is about to pass what no one has read.
    const passesGate = settings.fail_on !== "never" && result.plan.leftOut.length > 0;
    const isAwaited = passesGate || trigger.kind === "comment" || summaryIn(pull.comments) !== undefined;
    if (isAwaited && !dryRun) await postSummary(report, state, pull, host);
    return { report, review: result };
  }
  const publication = { host, pull, state, overlaps, usage: model?.budget.usage ?? NO_USAGE, log };
  return { report: dryRun ? dryRunReport(result, publication) : await publish(result, publication), review: result };
}
