import pLimit from "p-limit";
import { halves } from "../collections.js";
import { briefing } from "../context/briefing.js";
import type { Slice } from "../diff/pieces.js";
import { explain, Failure } from "../failure.js";
import { count, listed } from "../text/words.js";
import type { ReviewType } from "../vocabulary.js";
import { SUBMIT_FINDINGS, SUBMIT_VERDICTS } from "./answers.js";
import { find, type LensReport } from "./find.js";
import { capReached, ModelFailure } from "./model.js";
import type { Batch, Plan } from "./plan.js";
import { prefixFor, type Reviewer } from "./reviewer.js";
import type { Sieve } from "./sieve.js";
import type { Judged } from "./verify.js";

/** What came of one batch. It counts as read only if nothing went wrong. */
export interface Reading {
  readonly slices: readonly Slice[];
  readonly reports: readonly LensReport[];
  readonly judged: readonly Judged[];
  readonly faults: readonly Fault[];
}

export interface Fault {
  /** What was not done, where the rest was. */
  readonly step?: string;
  readonly failure: Failure;
}

const BATCHES_AT_ONCE = 4;
const VERDICTS: Readonly<Record<Judged["verdict"], string>> = {
  defect: "Confirmed",
  question: "Left as a question",
  preexisting: "There before this change",
  rejected: "Rejected",
  duplicate: "Said already",
};

/** Reads batches side by side, and in order as far as the cost cap goes. */
export async function readBatches(plan: Plan, sift: Sieve, reviewer: Reviewer): Promise<Reading[]> {
  const { type } = plan;
  if (!type) return [];
  const { budget } = reviewer.model;
  const limit = pLimit(BATCHES_AT_ONCE);
  const readings: (Reading | Promise<Reading[]>)[] = [];
  let capped = false;
  for (const batch of plan.batches) {
    const release: (() => void) | undefined = capped ? undefined : await budget.admit(batch.estimateUsd);
    capped = !release;
    readings.push(
      release
        ? limit(() => read(batch, { ...plan, type }, sift, reviewer)).finally(release)
        : unread(batch, capReached(budget)),
    );
  }
  return (await Promise.all(readings)).flat();
}

export const NOT_ASKED =
  "Claude was not asked, because there is no key: only the built-in checks ran. Set ANTHROPIC_API_KEY for a full review.";

export function readWithoutModel(plan: Plan): Reading[] {
  return plan.batches.map((batch) => unread(batch, new ModelFailure(NOT_ASKED, "limit")));
}

type Typed = Plan & { readonly type: ReviewType };

/** A batch that is too long for the model is read in halves. */
async function read(batch: Batch, plan: Typed, sift: Sieve, reviewer: Reviewer): Promise<Reading[]> {
  const reading = await findAndVerify(batch, plan, sift, reviewer).catch((error) => unread(batch, error));
  const tooLong = reading.faults.some(({ failure }) => failure instanceof ModelFailure && failure.kind === "size");
  const parts = tooLong && reading.reports.length === 0 ? split(batch.slices) : [];
  if (parts.length === 0) return [reading];
  return (await Promise.all(parts.map((slices) => read({ ...batch, slices }, plan, sift, reviewer)))).flat();
}

async function findAndVerify(batch: Batch, plan: Typed, sift: Sieve, reviewer: Reviewer): Promise<Reading> {
  const { change, prompts, log } = reviewer;
  const { slices, rules, calls } = batch;
  const names = calls.flat().map(({ name }) => name);
  log.info(`Reading ${count(slices.length, "file")} (${names.length > 1 ? "lenses" : "lens"}: ${listed(names, 8)})`);
  const prefix = await prefixFor(reviewer, {
    model: plan.model,
    effort: plan.type === "quick" ? "medium" : "high",
    system: prompts.text("base"),
    context: await briefing(change, slices, rules, prompts),
    answers: [SUBMIT_FINDINGS, SUBMIT_VERDICTS],
    shared: true,
  });

  const faults: Fault[] = [];
  const noting =
    (step: string) =>
    (error: unknown): [] => {
      faults.push({ step, failure: asFailure(error) });
      return [];
    };
  const search = { type: plan.type, focus: plan.order.focus, batch, prefix };
  const answers = calls.map((lenses) =>
    find(search, lenses, reviewer).catch(noting(`The ${lenses.map(({ name }) => name).join(" and ")} lens`)),
  );
  const reports = (await Promise.all(answers)).flat();
  if (reports.length === 0) return { slices, reports, judged: [], faults: faults.map(({ failure }) => ({ failure })) };

  const candidates = reports.flatMap((report) => report.candidates);
  const judged = await sift(candidates, prefix).catch(noting("Verification"));
  for (const { finding, verdict, reason } of judged) log.detail(`${VERDICTS[verdict]}: ${finding.title} (${reason})`);
  return { slices, reports, judged, faults };
}

function split(slices: readonly Slice[]): Slice[][] {
  const [only] = slices;
  if (!only || slices.length > 1) return halves(slices);
  return only.pieces.length > 1 ? halves(only.pieces).map((pieces) => [{ file: only.file, pieces }]) : [];
}

function unread({ slices }: Batch, error: unknown): Reading {
  return { slices, reports: [], judged: [], faults: [{ failure: asFailure(error) }] };
}

function asFailure(error: unknown): Failure {
  return error instanceof Failure ? error : new Failure(explain(error));
}
