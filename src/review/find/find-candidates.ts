import { uniq } from "es-toolkit";
import pLimit from "p-limit";
import { halves } from "../../core/collections.js";
import type { Slice } from "../../core/diff/slices.js";
import { asFailure, type Failure } from "../../core/errors.js";
import { type Finding, merge } from "../../core/finding.js";
import { count, listed } from "../../core/text/format.js";
import { batchContext } from "../context/batch-context.js";
import { capReached, ModelFailure, type Prefix } from "../model/model.js";
import { SUBMIT_FINDINGS, SUBMIT_VERDICTS } from "../model/submit-tools.js";
import type { Batch, Plan } from "../plan/plan-review.js";
import { prefixFor, type Reviewer } from "../reviewer.js";
import { showEvidence } from "./evidence.js";
import { type FinderReport, find } from "./finder.js";

/** What the finders made of one batch. */
export interface SearchedBatch extends Pick<Batch, "slices" | "commit"> {
  readonly reports: readonly FinderReport[];
  /** The batch counts as read only if there are none. */
  readonly failures: readonly StepFailure[];
  /** Missing where no finder was asked. */
  readonly submission?: Submission;
}

export interface StepFailure {
  /** What was not done, where the rest was. */
  readonly step?: string;
  readonly failure: Failure;
}

/** The candidates of one batch, with all that their verifier is shown. */
export interface Submission {
  readonly candidates: readonly Finding[];
  /** The code that its finders looked up, fenced. */
  readonly evidence: readonly string[];
  readonly prefix: Prefix;
}

export const NOT_ASKED =
  "Claude was not asked, because there is no key: only the built-in checks ran. Set ANTHROPIC_API_KEY or CLAUDE_REVIEW_API_KEY for a full review, or add `--delegate` to have a coding agent answer.";

const BATCHES_AT_ONCE = 4;

/**
 * Searches batches side by side, and in order as far as the cost cap goes. Each has a promise of its own, so that it can
 * be verified while its prompt is still cached. None rejects.
 */
export function findCandidates(plan: Plan, reviewer: Reviewer | undefined): Promise<SearchedBatch[]>[] {
  if (!reviewer) return plan.batches.map(async (batch) => [unread(batch, new ModelFailure(NOT_ASKED, "limit"))]);
  const { budget } = reviewer.model;
  const limit = pLimit(BATCHES_AT_ONCE);
  let admitted: Promise<(() => void) | undefined> = Promise.resolve(() => {});
  return plan.batches.map(async (batch) => {
    admitted = admitted.then((previous) => previous && budget.admit(batch.estimate.usd));
    const release = await admitted;
    if (!release) return [unread(batch, capReached(budget))];
    return limit(() => search(batch, plan, { ...reviewer, change: batch.commit?.change ?? reviewer.change })).finally(
      release,
    );
  });
}

/** A batch that is too long for the model is searched in halves. */
async function search(batch: Batch, plan: Plan, reviewer: Reviewer): Promise<SearchedBatch[]> {
  const searched = await runFinders(batch, plan, reviewer).catch((error: unknown) => unread(batch, error));
  const tooLong = searched.failures.some(({ failure }) => failure instanceof ModelFailure && failure.kind === "size");
  const parts = tooLong && searched.reports.length === 0 ? split(batch.slices) : [];
  if (parts.length === 0) return [searched];
  return (await Promise.all(parts.map((slices) => search({ ...batch, slices }, plan, reviewer)))).flat();
}

async function runFinders(batch: Batch, plan: Plan, reviewer: Reviewer): Promise<SearchedBatch> {
  const { change, prompts, log } = reviewer;
  const { slices, commit, finders } = batch;
  const names = uniq(finders.flatMap(({ lenses }) => lenses.map(({ name }) => name)));
  log.info(`Reading ${count(slices.length, "file")} (${names.length > 1 ? "lenses" : "lens"}: ${listed(names, 8)})`);
  const { context, shown } = await batchContext(change, batch, prompts);
  const prefix = await prefixFor(reviewer, {
    model: plan.model,
    system: prompts.text("base"),
    context,
    answers: [SUBMIT_FINDINGS, SUBMIT_VERDICTS],
    shared: true,
  });

  const task = { focus: plan.request.focus, batch, prefix };
  const settled = await Promise.allSettled(finders.map((finder) => find(task, finder, reviewer)));
  const reports = settled.flatMap((one) => (one.status === "fulfilled" ? [one.value] : []));
  const failures = settled.flatMap((one, i): StepFailure[] => {
    const step = reports.length > 0 ? `The ${finders[i]?.lenses[0]?.name} finder` : undefined;
    return one.status === "rejected" ? [{ step, failure: asFailure(one.reason) }] : [];
  });
  const candidates = merge(reports.flatMap((report) => report.candidates));
  const evidence = await showEvidence(
    reports.map((report) => report.evidence),
    shown,
    change.head,
  );
  return { slices, commit, reports, failures, submission: { candidates, evidence, prefix } };
}

function split(slices: readonly Slice[]): Slice[][] {
  const [only] = slices;
  if (!only || slices.length > 1) return halves(slices);
  return only.pieces.length > 1 ? halves(only.pieces).map((pieces) => [{ file: only.file, pieces }]) : [];
}

function unread({ slices, commit }: Batch, error: unknown): SearchedBatch {
  return { slices, commit, reports: [], failures: [{ failure: asFailure(error) }] };
}
