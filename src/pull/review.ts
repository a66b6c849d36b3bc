import { NO_USAGE } from "../cost/budget.js";
import { review } from "../pipeline.js";
import { postSummary, publish, rehearse } from "../publish/publish.js";
import { nothingWasDue, reportOn, whyNothingWasDue } from "../report/conclude.js";
import type { Report } from "../report/report.js";
import type { Order } from "../review/order.js";
import type { Review } from "../review/result.js";
import { summaryIn } from "../threads/history.js";
import { loadPull } from "./load.js";
import type { Run } from "./run.js";

export interface Reviewed {
  readonly report: Report;
  readonly review: Review;
}

export async function reviewPull(order: Order, run: Run): Promise<Reviewed> {
  const { host, settings, model, log, prompts, dryRun, cause } = run;
  const { pull, change, history, overlaps } = await loadPull(run);
  const result = await review({ change, history, order, settings, model, log, prompts });
  const { state } = history;

  if (nothingWasDue(result) && !state.overview) {
    const report: Report = { ...reportOn(result), outcome: "skipped", reason: whyNothingWasDue(result), url: pull.url };
    // Someone who asked is told. A push of documentation passes in silence, unless a summary would go stale.
    const isAwaited = cause.kind === "comment" || summaryIn(pull.comments) !== undefined;
    if (isAwaited && !dryRun) await postSummary(report, state, pull, host);
    return { report, review: result };
  }
  const publication = { host, pull, state, overlaps, usage: model?.budget.usage ?? NO_USAGE, log };
  return { report: dryRun ? rehearse(result, publication) : await publish(result, publication), review: result };
}
