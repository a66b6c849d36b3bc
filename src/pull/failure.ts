import { explain } from "../failure.js";
import { failedAs } from "../publish/host.js";
import { postSummary, Undelivered } from "../publish/publish.js";
import { respond } from "../publish/respond.js";
import { findingsIn } from "../report/conclude.js";
import { linksInto } from "../report/links.js";
import { prose } from "../report/markdown.js";
import { type Report, rounded } from "../report/report.js";
import { redact } from "../text/secrets.js";
import { readHistory, summaryIn } from "../threads/history.js";
import { standingNow } from "../threads/standing.js";
import type { Task } from "../trigger/decide.js";
import type { Run } from "./run.js";

/** Tells the pull request why a run failed, and gives the run's report. */
export async function postFailure(failed: Report, error: unknown, task: Task, run: Run): Promise<Report> {
  const { dryRun, log, pull } = run;
  const reason = await redact(failed.reason ?? "");
  let report: Report = { ...failed, reason, url: pull.url, commit: pull.head.commit };
  if (dryRun) return report;
  try {
    if (task.kind === "review" || task.kind === "skip") {
      report = await summarise(report, error instanceof Undelivered ? error.cause : error, run);
    } else await respond(task.comment, prose(reason), run, { kind: "failed", to: task.comment.id });
  } catch (another) {
    log.detail(`The failure could not be posted either. ${explain(another)}`);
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
  const rulings = threads.map((thread) => ({
    thread,
    audit: undefined,
    standing: standingNow(thread),
    decline: thread.before?.decline,
  }));
  const costUsd = rounded(state.costUsd + failed.cost_usd);
  const earlier = findingsIn(
    { comments: [], summaryOnly: [], notes: state.notes, rulings },
    linksInto(pull, pull.head.commit),
  );
  const report = { ...failed, ...earlier, total_cost_usd: costUsd };
  await postSummary(report, { ...state, costUsd }, pull, host);
  return report;
}
