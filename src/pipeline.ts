// The way of a review, the same for a pull request and locally:
//
//   change ─▶ checks ─▶ plan ─▶ find ─▶ verify ─▶ reconcile
//                             └─ audit ─┘

import type { Settings } from "./config/schema.js";
import type { Change } from "./context/change.js";
import type { Prompts } from "./context/prompts.js";
import { loadPrompts } from "./context/prompts.js";
import type { Log } from "./log.js";
import { findCandidates } from "./review/find-candidates.js";
import type { Finding } from "./review/finding.js";
import type { Model } from "./review/model.js";
import type { Order } from "./review/order.js";
import type { Plan } from "./review/plan.js";
import { announce, planReview } from "./review/plan.js";
import { redactChange } from "./review/redact-change.js";
import type { Review } from "./review/result.js";
import { roundOf, takeStock } from "./review/result.js";
import { screen } from "./review/screen.js";
import { survey } from "./review/survey.js";
import { verifyBatches } from "./review/verify-batches.js";
import { auditThreads } from "./threads/audit.js";
import { trackFindings } from "./threads/earlier.js";
import type { History } from "./threads/history.js";
import { reconcile } from "./threads/reconcile.js";
import { whatWasSaid } from "./threads/said.js";

export interface Job {
  readonly change: Change;
  readonly history: History;
  readonly order: Order;
  readonly settings: Settings;
  /** Without one, the built-in checks run alone. */
  readonly model: Model | undefined;
  readonly log: Log;
  readonly prompts?: Prompts;
}

/** All that comes before the first model call. */
export async function prepare(job: Job): Promise<{ change: Change; hits: Finding[]; plan: Plan; prompts: Prompts }> {
  const { history, order, settings, prompts = loadPrompts() } = job;
  const change = await redactChange(job.change, settings);
  const hits = await screen(job.change, change);
  const files = await survey(change, order, history.state.read, settings);
  const plan = planReview(files, order, settings, prompts);
  return { change, hits, plan, prompts };
}

export async function review(job: Job): Promise<Review> {
  const { history, settings, model, log } = job;
  const { change, hits, plan, prompts } = await prepare(job);
  const reviewer = model && { model, prompts, settings, change, log };
  announce(plan, model, log);

  const earlier = await trackFindings(history, change, hits);
  const auditing = auditThreads(earlier, plan.patch, reviewer);
  const searches = findCandidates(plan, reviewer);
  const known = auditing.then(({ audits }) => whatWasSaid(earlier, audits));
  const [batches, { audits, gaps }] = await Promise.all([verifyBatches(searches, known, reviewer), auditing]);

  const { found, ...round } = takeStock(plan, batches, earlier.fresh, history.state);
  const decision = reconcile({ ...earlier, found, audits, settings, round: roundOf(plan, history.state) });
  return { ...round, gaps: [...round.gaps, ...gaps], change, plan, model: model?.name ?? plan.model, decision };
}
