import { explain } from "../failure.js";
import { failedAs } from "../publish/host.js";
import { postSummary } from "../publish/publish.js";
import { respond } from "../publish/respond.js";
import { findingsIn } from "../report/conclude.js";
import { linksInto } from "../report/links.js";
import { prose } from "../report/markdown.js";
import { type Report, rounded } from "../report/report.js";
import { redact } from "../text/secrets.js";
import { readHistory, summaryIn } from "../threads/history.js";
import { standingNow } from "../threads/reconcile.js";
import type { Task } from "../trigger/decide.js";
import type { Run } from "./run.js";

/** Tells the pull request why a run failed. What earlier runs found and read stays as it is. */
export async function postFailure(failed: Report, cause: unknown, task: Task, run: Run): Promise<Report> {
  const { host, dryRun, log } = run;
  const reason = await redact(failed.reason ?? "");
  let report: Report = { ...failed, reason, url: run.pull.url, commit: run.pull.head.commit };
  if (dryRun) return report;
  try {
    if (task.kind !== "review" && task.kind !== "skip") {
      await respond(task.comment, prose(reason), run, { kind: "failed", to: task.comment.id });
      return report;
    }
    const pull = await host.load().catch((error: unknown) => {
      // The write that failed may have been the first summary, and have been stored.
      if (failedAs(cause, "unsure") && !summaryIn(run.pull.comments)) throw error;
      return run.pull;
    });
    const { threads, state } = readHistory(pull, new Set(), () => false);
    const rulings = threads.map((thread) => ({
      thread,
      audit: undefined,
      standing: standingNow(thread),
      decline: thread.before?.decline,
    }));
    const costUsd = rounded(state.costUsd + report.cost_usd);
    const earlier = findingsIn({ comments: [], notes: [], rulings }, linksInto(pull, pull.head.commit));
    report = { ...report, ...earlier, total_cost_usd: costUsd };
    await postSummary(report, { ...state, costUsd }, pull, host);
  } catch (error) {
    log.detail(`The failure could not be posted either. ${explain(error)}`);
  }
  return report;
}
