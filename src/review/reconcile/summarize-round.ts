import { uniq } from "es-toolkit";
import type { Change } from "../../core/change.js";
import { groupBy } from "../../core/collections.js";
import { idsOf, markRead } from "../../core/diff/slices.js";
import type { Verified } from "../../core/finding.js";
import type { Gap } from "../coverage.js";
import type { EarlierFindings } from "../history/earlier-findings.js";
import type { State } from "../history/state.js";
import type { RaisedElsewhere } from "../history/thread.js";
import { ModelFailure } from "../model/model.js";
import { gap, type Plan } from "../plan/plan-review.js";
import type { Series } from "../plan/select-commits.js";
import type { VerifiedCandidate } from "../verify/verifier.js";
import type { VerifiedBatch } from "../verify/verify-batches.js";
import { extend, overviewOf } from "./merge-overview.js";
import type { Decision } from "./reconcile.js";

/** A review that is done, and not yet published. */
export interface Review {
  /** With its secrets redacted. */
  readonly change: Change;
  readonly plan: Plan;
  /** What answered. */
  readonly model: string;
  readonly decision: Decision;
  /** Every candidate that was verified, with its verdict. */
  readonly verdicts: readonly VerifiedCandidate[];
  /** The files that this run read whole. */
  readonly read: readonly string[];
  readonly gaps: readonly Gap[];
  /** Set where errors left nothing read. */
  readonly failure: string | undefined;
  /** What the next round must know of this one's reading. */
  readonly progress: Pick<State, "patch" | "rounds" | "read" | "commits" | "focused" | "overview">;
}

type Round = Omit<Review, "change" | "plan" | "model" | "decision"> & {
  readonly found: Verified[];
  readonly raisedElsewhere: RaisedElsewhere[];
  readonly round: number | undefined;
};

/** Going on with a patch that a cap or a fault cut short is still the same round. */
function roundOf({ request, patch }: Plan, state: State): number | undefined {
  if (request.reads !== "unread") return undefined;
  return state.patch === patch ? state.rounds : state.rounds + 1;
}

/** Sums up the batches: what was found, what was read, and what was not. */
export function summarizeRound(
  plan: Plan,
  batches: readonly VerifiedBatch[],
  earlier: Pick<EarlierFindings, "fresh" | "raisedElsewhere">,
  state: State,
): Round {
  const verdicts = batches.flatMap((batch) => batch.verdicts);
  const verified = verdicts.flatMap(asFound);
  const gaps = [...plan.gaps, ...gapsIn(batches)];
  const unread = new Set(gaps.flatMap(({ paths }) => paths));
  const shown = uniq(batches.flatMap(({ slices }) => slices.map(({ file }) => file.path)));
  const failures = batches.flatMap(({ failures }) => failures.map(({ failure }) => failure));
  const error = failures.find((failure) => !(failure instanceof ModelFailure && failure.kind === "limit"));

  return {
    found: [...earlier.fresh.map((finding) => ({ kind: "defect" as const, finding })), ...verified],
    raisedElsewhere: [
      ...earlier.raisedElsewhere,
      ...verdicts.flatMap(({ finding, raisedBy }) => (raisedBy ? [{ finding, ...raisedBy }] : [])),
    ],
    round: roundOf(plan, state),
    verdicts,
    read: shown.filter((path) => !unread.has(path)),
    gaps,
    failure: batches.some(({ reports }) => reports.length > 0) ? undefined : error?.message,
    progress: progressAfter(plan, batches, state),
  };
}

function asFound({ finding, verdict, reason, repeats }: VerifiedCandidate): Verified[] {
  if (verdict === "rejected" || verdict === "duplicate") return [];
  // What the verifier could not settle is the question.
  const body = verdict === "question" ? `${finding.body}\n\n${reason}` : finding.body;
  return [{ kind: verdict, finding: { ...finding, body }, repeats }];
}

/** One gap for each thing that went wrong, however many batches it hit. */
function gapsIn(batches: readonly VerifiedBatch[]): Gap[] {
  const failures = batches.flatMap(({ slices, failures }) =>
    failures.map(({ step, failure }) => ({
      slices,
      reason: step ? `${step} failed. ${failure.message}` : failure.message,
    })),
  );
  return [...groupBy(failures, ({ reason }) => reason)].map(([reason, alike]) => {
    const slices = alike.flatMap((one) => one.slices);
    return gap(slices, reason);
  });
}

function progressAfter(plan: Plan, batches: readonly VerifiedBatch[], state: State): Review["progress"] {
  const { request, type, series } = plan;
  const idsWhere = (failed: boolean): string[] =>
    idsOf(
      batches
        .filter(({ failures, commit }) => !commit && failures.length > 0 === failed)
        .flatMap(({ slices }) => slices),
    );
  // A piece on a seam is in two batches, and needs both.
  const failed = new Set(idsWhere(true));
  const isGeneral = request.reads === "unread" || type === "comprehensive";
  const unfinished = series ? unfinishedCommits(series, batches) : [];
  const remainder = new Set(idsOf(series?.remainder ?? []));
  const byCommits = series && unfinished.length === 0 ? idsOf(plan.due).filter((id) => !remainder.has(id)) : [];
  const read = new Set(isGeneral ? [...byCommits, ...idsWhere(false)].filter((id) => !failed.has(id)) : []);

  const reports = batches.flatMap((batch) => batch.reports);
  const round = overviewOf(reports, type === "comprehensive");
  const isWhole =
    isGeneral && (request.reads === "everything" || state.read.files.length + state.read.pieces.length === 0);
  const counted = read.size > 0 ? roundOf(plan, state) : undefined;
  return {
    patch: counted ? plan.patch : state.patch,
    rounds: counted ?? state.rounds,
    focused:
      type && !isGeneral && type !== "quick" && failed.size + unfinished.length + plan.gaps.length === 0
        ? { type, patch: plan.patch }
        : state.focused,
    commits: series && isGeneral ? series.marks.filter((mark) => !unfinished.includes(mark)) : state.commits,
    read: markRead(plan.all, state.read, read),
    overview:
      round && state.overview && !isWhole ? extend(state.overview, round, isGeneral) : (round ?? state.overview),
  };
}

/** The marks of the commits of which some part is still unread. */
function unfinishedCommits({ due }: Series, batches: readonly VerifiedBatch[]): string[] {
  return due
    .filter(({ mark, selection }) => {
      const own = batches.filter(({ commit }) => commit?.mark === mark);
      const shown = new Set(own.flatMap(({ slices }) => idsOf(slices)));
      const isShown = idsOf(selection.due).every((id) => shown.has(id));
      return !isShown || selection.gaps.length > 0 || own.some(({ failures }) => failures.length > 0);
    })
    .map(({ mark }) => mark);
}
