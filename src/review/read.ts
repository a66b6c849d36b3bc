import pLimit from "p-limit";
import { halves, unique } from "../collections.js";
import { briefing } from "../context/briefing.js";
import type { Slice } from "../diff/pieces.js";
import { explain, Failure } from "../failure.js";
import { count, listed } from "../text/words.js";
import { SUBMIT_FINDINGS, SUBMIT_VERDICTS } from "./answers.js";
import { merge } from "./candidates.js";
import { showEvidence } from "./evidence.js";
import { type FinderReport, find } from "./find.js";
import { capReached, ModelFailure } from "./model.js";
import type { Batch, Plan } from "./plan.js";
import { prefixFor, type Reviewer } from "./reviewer.js";
import type { Sieve } from "./sieve.js";
import type { Judged, Submission } from "./verify.js";

/** What came of one batch. It counts as read only if nothing went wrong. */
export interface Reading {
  readonly slices: readonly Slice[];
  readonly reports: readonly FinderReport[];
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
  const { budget } = reviewer.model;
  const limit = pLimit(BATCHES_AT_ONCE);
  const readings: (Reading | Promise<Reading[]>)[] = [];
  let capped = false;
  for (const batch of plan.batches) {
    const release: (() => void) | undefined = capped ? undefined : await budget.admit(batch.estimate.usd);
    capped = !release;
    readings.push(
      release ? limit(() => read(batch, plan, sift, reviewer)).finally(release) : unread(batch, capReached(budget)),
    );
  }
  return (await Promise.all(readings)).flat();
}

export const NOT_ASKED =
  "Claude was not asked, because there is no key: only the built-in checks ran. Set ANTHROPIC_API_KEY for a full review.";

export function readWithoutModel(plan: Plan): Reading[] {
  return plan.batches.map((batch) => unread(batch, new ModelFailure(NOT_ASKED, "limit")));
}

/** A batch that is too long for the model is read in halves. */
async function read(batch: Batch, plan: Plan, sift: Sieve, reviewer: Reviewer): Promise<Reading[]> {
  const reading = await findAndVerify(batch, plan, sift, reviewer).catch((error: unknown) => unread(batch, error));
  const tooLong = reading.faults.some(({ failure }) => failure instanceof ModelFailure && failure.kind === "size");
  const parts = tooLong && reading.reports.length === 0 ? split(batch.slices) : [];
  if (parts.length === 0) return [reading];
  return (await Promise.all(parts.map((slices) => read({ ...batch, slices }, plan, sift, reviewer)))).flat();
}

async function findAndVerify(batch: Batch, plan: Plan, sift: Sieve, reviewer: Reviewer): Promise<Reading> {
  const finding = runFinders(batch, plan, reviewer);
  const verifying = sift(finding.then(({ submission }) => submission)).then(
    (judged) => ({ judged, faults: [] }),
    (error: unknown) => ({ judged: [], faults: [{ step: "Verification", failure: asFailure(error) }] }),
  );
  const [{ reports, faults }, { judged, faults: more }] = await Promise.all([finding, verifying]);
  for (const { finding, verdict, reason } of judged) {
    reviewer.log.detail(`${VERDICTS[verdict]}: ${finding.title} (${reason})`);
  }
  return { slices: batch.slices, reports, judged, faults: [...faults, ...more] };
}

async function runFinders(
  batch: Batch,
  plan: Plan,
  reviewer: Reviewer,
): Promise<Pick<Reading, "reports" | "faults"> & { submission: Submission }> {
  const { change, prompts, log } = reviewer;
  const { slices, finders } = batch;
  const names = unique(finders.flatMap(({ lenses }) => lenses.map(({ name }) => name)));
  log.info(`Reading ${count(slices.length, "file")} (${names.length > 1 ? "lenses" : "lens"}: ${listed(names, 8)})`);
  const { context, shown } = await briefing(change, batch, prompts);
  const prefix = await prefixFor(reviewer, {
    model: plan.model,
    system: prompts.text("base"),
    context,
    answers: [SUBMIT_FINDINGS, SUBMIT_VERDICTS],
    shared: true,
  });

  const search = { focus: plan.order.focus, batch, prefix };
  const settled = await Promise.allSettled(finders.map((finder) => find(search, finder, reviewer)));
  const reports = settled.flatMap((one) => (one.status === "fulfilled" ? [one.value] : []));
  const faults = settled.flatMap((one, i): Fault[] => {
    const step = reports.length > 0 ? `The ${finders[i]?.lenses[0]?.name} finder` : undefined;
    return one.status === "rejected" ? [{ step, failure: asFailure(one.reason) }] : [];
  });
  const candidates = merge(reports.flatMap((report) => report.candidates));
  const evidence = await showEvidence(
    reports.map((report) => report.evidence),
    shown,
    change.head,
  );
  return { reports, faults, submission: { candidates, evidence, prefix } };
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
