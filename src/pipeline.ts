// The way of a review, the same for a pull request and at the keyboard:
//
//   change ─▶ screen ─▶ plan ─▶ find ─▶ verify ─▶ reconcile
//                             └─ audit ─┘
import type { Settings } from "./config/schema.js";
import type { Change } from "./context/change.js";
import { loadPrompts, type Prompts } from "./context/prompts.js";
import type { Log } from "./log.js";
import type { Finding } from "./review/finding.js";
import type { Model } from "./review/model.js";
import type { Order } from "./review/order.js";
import { announce, type Plan, planReview } from "./review/plan.js";
import { readBatches, readWithoutModel } from "./review/read.js";
import { type Review, roundOf, takeStock } from "./review/result.js";
import { screen } from "./review/screen.js";
import { sieve } from "./review/sieve.js";
import { survey } from "./review/survey.js";
import { auditThreads } from "./threads/audit.js";
import { follow, pairHits } from "./threads/follow.js";
import type { History } from "./threads/history.js";
import { standingNotes } from "./threads/notes.js";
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
  const { change, hits } = await screen(job.change, settings);
  const plan = planReview(await survey(change, order, history.state.read, settings), order, settings, prompts);
  return { change, hits, plan, prompts };
}

export async function review(job: Job): Promise<Review> {
  const { history, settings, model, log } = job;
  const { change, hits, plan, prompts } = await prepare(job);
  const reviewer = model && { model, prompts, settings, change, log };
  announce(plan, reviewer !== undefined, log);

  const { files } = change;
  const threads = follow(history.threads, files);
  const { firing, fresh } = pairHits(hits, threads);
  const notes = await standingNotes(history.state.notes, change);
  const auditing = auditThreads(threads, { patch: plan.patch, files, firing }, reviewer);
  const known = auditing.then(({ audits }) => ({
    ...whatWasSaid({ threads, others: history.others, notes, audits, hits: fresh, files }),
    precedents: history.precedents,
  }));
  const reading = reviewer ? readBatches(plan, sieve(known, reviewer), reviewer) : readWithoutModel(plan);
  const [readings, { audits, gaps }] = await Promise.all([reading, auditing]);

  const { found, ...stock } = takeStock(plan, readings, fresh, history.state);
  const decision = reconcile({ found, notes, threads, audits, settings, round: roundOf(plan, history.state) });
  return { ...stock, gaps: [...stock.gaps, ...gaps], change, plan, model: model?.name ?? plan.model, decision };
}
