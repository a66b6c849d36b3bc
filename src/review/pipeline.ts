// The way of a review, the same for a pull request and locally:
//
//   change ─▶ checks ─▶ plan ─▶ find ─▶ verify ─▶ reconcile
//                             └─ audit ─┘

import type { Change } from "../core/change.js";
import type { Finding } from "../core/finding.js";
import type { Log } from "../core/log.js";
import type { Settings } from "../core/settings/schema.js";
import { auditThreads } from "./audit/audit-threads.js";
import { placeAtHead } from "./audit/place-at-head.js";
import { runChecks } from "./checks/run-checks.js";
import { findCandidates } from "./find/find-candidates.js";
import { trackFindings } from "./history/earlier-findings.js";
import type { History } from "./history/history.js";
import type { Model } from "./model/model.js";
import { logPlan, type Plan, planReview, withoutFocused } from "./plan/plan-review.js";
import { selectCommits } from "./plan/select-commits.js";
import { selectFiles } from "./plan/select-files.js";
import { loadPrompts, type Prompts } from "./prompts/load-prompts.js";
import { reconcile } from "./reconcile/reconcile.js";
import { type Review, summarizeRound } from "./reconcile/summarize-round.js";
import { redactChange } from "./redact-change.js";
import type { ReviewRequest } from "./request.js";
import { existingComments } from "./verify/existing-comments.js";
import { verifyBatches } from "./verify/verify-batches.js";

export interface Job {
  readonly change: Change;
  readonly history: History;
  readonly request: ReviewRequest;
  readonly settings: Settings;
  /** Without one, the built-in checks run alone. */
  readonly model: Model | undefined;
  readonly log: Log;
  readonly prompts?: Prompts;
}

/** All that comes before the first model call. */
export async function prepare(job: Job): Promise<{ change: Change; hits: Finding[]; plan: Plan; prompts: Prompts }> {
  const {
    history: { state },
    request,
    settings,
    log,
    prompts = loadPrompts(),
  } = job;
  const change = await redactChange(job.change, settings);
  const hits = await runChecks(job.change, change);
  const files = await selectFiles(change, request, state.read, settings);
  const series = await selectCommits(change, files, { request, state, settings, log });
  const plan = planReview(withoutFocused(files, request, state), series, request, settings, prompts);
  return { change, hits, plan, prompts };
}

export async function review(job: Job): Promise<Review> {
  const { history, settings, model, log } = job;
  const { change, hits, plan, prompts } = await prepare(job);
  const reviewer = model && { model, prompts, settings, change, log };
  logPlan(plan, model, log);

  const earlier = await trackFindings(history, change, hits, settings.per_commit ? plan.series?.marks : []);
  const auditing = auditThreads(earlier, plan.patch, reviewer);
  const searches = findCandidates(plan, reviewer);
  const prior = auditing.then(({ audits }) => existingComments(earlier, audits));
  const [verified, { audits, gaps }] = await Promise.all([verifyBatches(searches, prior, reviewer), auditing]);
  const batches = await placeAtHead(verified, plan.patch, reviewer);

  const round = summarizeRound(plan, batches, earlier, history.state);
  const decision = reconcile({ ...earlier, ...round, audits, settings });
  return { ...round, gaps: [...round.gaps, ...gaps], change, plan, model: model?.name ?? plan.model, decision };
}
