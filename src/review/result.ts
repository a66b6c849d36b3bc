import { groupBy, unique } from "../collections.js";
import type { Settings } from "../config/schema.js";
import type { Change } from "../context/change.js";
import { idsOf, markRead } from "../diff/pieces.js";
import type { Decision } from "../threads/reconcile.js";
import type { State } from "../threads/state.js";
import { atLeast } from "../vocabulary.js";
import type { Finding, Found } from "./finding.js";
import { ModelFailure } from "./model.js";
import type { Gap } from "./order.js";
import { extend, overviewOf } from "./overview.js";
import { gap, type Plan } from "./plan.js";
import type { Reading } from "./read.js";
import type { Judged } from "./verify.js";

/** A review that is done, and not yet published. */
export interface Review {
  /** With its secrets redacted. */
  readonly change: Change;
  readonly plan: Plan;
  readonly decision: Decision;
  /** Every candidate that was verified, with its verdict. */
  readonly judged: readonly Judged[];
  /** The files that this run read whole. */
  readonly read: readonly string[];
  readonly gaps: readonly Gap[];
  /** Set where errors left nothing read. */
  readonly failure: string | undefined;
  /** What the next round must know of this one's reading. */
  readonly progress: Pick<State, "patch" | "rounds" | "read" | "overview">;
}

type Stock = Omit<Review, "change" | "plan" | "decision"> & { readonly found: Found[] };

/** Going on with a patch that a cap or a fault cut short is still the same round. */
export function roundOf({ order, patch }: Plan, state: State): number | undefined {
  if (order.reads !== "unread") return undefined;
  return state.patch === patch ? state.rounds : state.rounds + 1;
}

/** Sums up the readings: what was found, what was read, and what was not. */
export function takeStock(
  plan: Plan,
  readings: readonly Reading[],
  hits: readonly Finding[],
  state: State,
  settings: Settings,
): Stock {
  const judged = readings.flatMap((reading) => reading.judged);
  const verified = judged.flatMap(({ finding, verdict, reason }): Found[] => {
    if (verdict === "rejected" || verdict === "duplicate" || !atLeast(finding.severity, settings.min_severity))
      return [];
    // What the verifier could not settle is the question.
    return [
      {
        kind: verdict,
        finding: verdict === "question" ? { ...finding, body: `${finding.body}\n\n${reason}` } : finding,
      },
    ];
  });

  const faults = readings.flatMap(({ slices, faults }) => faults.map((fault) => ({ ...fault, slices })));
  const byReason = groupBy(faults, ({ step, failure }) =>
    step ? `${step} failed. ${failure.message}` : failure.message,
  );
  const gaps = [
    ...plan.gaps,
    ...[...byReason].map(([reason, alike]) =>
      gap(
        alike.flatMap(({ slices }) => slices),
        reason,
      ),
    ),
  ];
  const unread = new Set(gaps.flatMap(({ paths }) => paths));
  const error = faults.find(({ failure }) => !(failure instanceof ModelFailure && failure.kind === "limit"));

  return {
    found: [...hits.map((finding) => ({ kind: "defect" as const, finding })), ...verified],
    judged,
    read: unique(readings.flatMap(({ slices }) => slices.map(({ file }) => file.path))).filter(
      (path) => !unread.has(path),
    ),
    gaps,
    failure: readings.some(({ reports }) => reports.length > 0) ? undefined : error?.failure.message,
    progress: progressAfter(plan, readings, state),
  };
}

function progressAfter(plan: Plan, readings: readonly Reading[], state: State): Review["progress"] {
  const { order, type } = plan;
  const idsWhere = (failed: boolean): string[] =>
    idsOf(readings.filter(({ faults }) => faults.length > 0 === failed).flatMap(({ slices }) => slices));
  // A piece on a seam is in two batches, and needs both.
  const failed = new Set(idsWhere(true));
  const isGeneral = order.reads === "unread" || type === "comprehensive";
  const read = new Set(isGeneral ? idsWhere(false).filter((id) => !failed.has(id)) : []);

  const round = overviewOf(
    readings.flatMap(({ reports }) => reports),
    type === "comprehensive",
  );
  const isWhole =
    isGeneral && (order.reads === "everything" || state.read.files.length + state.read.pieces.length === 0);
  const counted = read.size > 0 ? roundOf(plan, state) : undefined;
  return {
    patch: counted ? plan.patch : state.patch,
    rounds: counted ?? state.rounds,
    read: markRead(plan.all, state.read, read),
    overview:
      round && state.overview && !isWhole ? extend(state.overview, round, isGeneral) : (round ?? state.overview),
  };
}
