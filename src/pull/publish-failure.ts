import { roundUsd } from "../core/cost/prices.js";
import { describeError } from "../core/errors.js";
import { redact } from "../core/secrets/redact.js";
import { findingsIn } from "../report/build-report.js";
import { prose } from "../report/escape-markdown.js";
import { linksInto } from "../report/links.js";
import type { Report } from "../report/report.js";
import { standingNow } from "../review/history/finding-status.js";
import { readHistory, summaryIn } from "../review/history/history.js";
import { statusAfterFailure } from "./gate/status.js";
import { failedAs } from "./host.js";
import { postSummary, Undelivered } from "./publish/publish-review.js";
import { respond } from "./publish/replies.js";
import type { Run } from "./run.js";
import type { Task } from "./trigger/decide-task.js";

/** Tells the pull request why a run failed, and gives the run's report. */
export async function postFailure(failed: Report, error: unknown, task: Task, run: Run): Promise<Report> {
  const { dryRun, log, pull } = run;
  const reason = await redact(failed.reason ?? "");
  let report: Report = { ...failed, reason, url: pull.url, commit: pull.head.commit };
  if (dryRun) return report;
  const unjudged = run.gate.pendingOn ?? (task.kind === "review" ? pull.head.commit : undefined);
  if (unjudged) await run.gate.set(unjudged, statusAfterFailure(reason));
  try {
    if (task.kind === "review" || task.kind === "audit" || task.kind === "skip" || task.kind === "queue") {
      report = await summarise(report, error instanceof Undelivered ? error.cause : error, run);
    } else await respond(task.comment, prose(reason), run, { kind: "failed", to: task.comment.id });
  } catch (another) {
    log.detail(`The failure could not be posted either. ${describeError(another)}`);
  }
  // What was found has been paid for, and still shows in the outputs and on the job's page.
  return error instanceof Undelivered ? { ...error.report, outcome: "failed", reason } : report;
}

/** What earlier runs found and read stays as it is. */
async function summarise(failed: Report, cause: unknown, { host, pull: known }: Run): Promise<Report> {
  const pull = await host.load().catch((error: unknown) => {
    // The write that failed may have been the first summary, and have been stored.
    if (failedAs(cause, "unsure") && !summaryIn(known.comments)) throw error;
    return known;
  });
  const { threads, state } = readHistory(pull, new Set(), () => false);
  const threadDecisions = threads.map((thread) => ({
    thread,
    audit: undefined,
    standing: standingNow(thread),
    decline: thread.before?.decline,
  }));
  const costUsd = roundUsd(state.costUsd + failed.cost_usd);
  const earlier = findingsIn(
    { comments: [], summaryOnly: [], notes: state.notes, threadDecisions },
    linksInto(pull, pull.head.commit),
  );
  const report = { ...failed, ...earlier, total_cost_usd: costUsd };
  await postSummary(report, { ...state, costUsd }, pull, host);
  return report;
}
