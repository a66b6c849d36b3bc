// What became of the findings of many pull requests, as `stats --format json` gives it.
// Scripts read this: fields may be added, and none may change its name or meaning within a version.
import { sumBy, uniq } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { roundUsd } from "../../core/cost/prices.js";
import { oneLine } from "../../core/text/format.js";
import type { Entry, State } from "../../review/history/state.js";
import type { Standing } from "../../review/history/thread.js";
import { type Conversation, readSummary, type Uncounted } from "./summaries.js";
import { type Interval, startOf, timelineOf } from "./timeline.js";

/** The standings add up to `raised`. A finding that was reopened has one of them too. */
export type Tally = Readonly<Record<"raised" | Standing | "reopened", number>>;

export interface Declined {
  readonly title: string;
  readonly count: number;
  readonly lenses: readonly string[];
  readonly paths: readonly string[];
  readonly reasons: readonly string[];
}

export interface Unread {
  readonly repository: string;
  /** The cause and its fix. */
  readonly reason: string;
}

/** The findings and the cost of some pull requests. */
export type Totals = Tally & { readonly reviewed: number; readonly cost_usd: number };

/** The pull requests whose last update was in one day, week or month. */
export type Period = Totals & { readonly start: string };

export interface Stats {
  readonly version: 1;
  readonly since: string;
  /** Those that were read. */
  readonly repositories: readonly string[];
  readonly not_read: readonly Unread[];
  readonly pull_requests: { readonly updated: number; readonly reviewed: number };
  readonly uncounted: readonly Uncounted[];
  readonly total: Tally;
  /** Those with a review, the one with most findings first. */
  readonly by_repository: readonly (Totals & { readonly repository: string })[];
  readonly by_lens: readonly (Tally & { readonly lens: string })[];
  readonly by_path: readonly (Tally & { readonly repository: string; readonly path: string })[];
  /** Null where there is nothing to divide by. */
  readonly cost_usd: {
    readonly total: number;
    readonly per_pull_request: number | null;
    readonly per_fixed_finding: number | null;
  };
  readonly most_declined: readonly Declined[];
  readonly over_time: { readonly interval: Interval; readonly periods: readonly Period[] };
}

export interface Sample {
  readonly since: Date;
  readonly until: Date;
  readonly repositories: readonly string[];
  readonly unread: readonly Unread[];
  /** The most recently updated of each repository first. */
  readonly conversations: readonly Conversation[];
}

type Counted = Entry & { readonly repository: string };
type Reviewed = Pick<Conversation, "repository" | "updatedAt"> & { readonly state: State };

/** `logins` are the accounts, other than bots, that the action posts as. */
export function statsOf(sample: Sample, logins: readonly string[]): Stats {
  const { since, repositories, unread, conversations } = sample;
  const summaries = conversations.map((one) => ({ ...one, ...readSummary(one, logins) }));
  const reviewed = summaries.flatMap(({ state, ...one }): Reviewed[] => (state ? [{ ...one, state }] : []));
  const findings = reviewed.flatMap(({ repository, state }) =>
    defectsIn(state).map((entry): Counted => ({ ...entry, repository })),
  );
  const total = tally(findings);
  const usd = sumBy(reviewed, ({ state }) => state.costUsd);
  const per = (n: number): number | null => (n > 0 ? roundUsd(usd / n) : null);
  return {
    version: 1,
    since: since.toISOString(),
    repositories,
    not_read: unread,
    pull_requests: { updated: conversations.length, reviewed: reviewed.length },
    uncounted: summaries.flatMap(({ uncounted }) => uncounted),
    total,
    by_repository: [...groupBy(reviewed, ({ repository }) => repository)]
      .map(([repository, some]) => ({ repository, ...totalsOf(some) }))
      .sort((a, b) => b.raised - a.raised),
    by_lens: ranked(findings, ({ lens }) => lens).map(({ first: { lens }, all }) => ({ lens, ...tally(all) })),
    by_path: ranked(findings, ({ repository, path }) => `${repository}/${path}`).map(
      ({ first: { repository, path }, all }) => ({ repository, path, ...tally(all) }),
    ),
    cost_usd: { total: roundUsd(usd), per_pull_request: per(reviewed.length), per_fixed_finding: per(total.fixed) },
    most_declined: mostDeclined(findings),
    over_time: overTime(sample, reviewed),
  };
}

/** A summary does not say when a finding was raised, so each pull request counts whole, at its last update. */
function overTime({ since, until }: Sample, reviewed: readonly Reviewed[]): Stats["over_time"] {
  const times = reviewed.map(({ updatedAt }) => updatedAt);
  const { interval, starts } = timelineOf(since, until, times);
  const within = groupBy(reviewed, ({ updatedAt }) => startOf(interval, updatedAt));
  return { interval, periods: starts.map((start) => ({ start, ...totalsOf(within.get(start) ?? []) })) };
}

function totalsOf(reviewed: readonly Reviewed[]): Totals {
  const states = reviewed.map(({ state }) => state);
  const usd = sumBy(states, ({ costUsd }) => costUsd);
  return { ...tally(states.flatMap(defectsIn)), reviewed: states.length, cost_usd: roundUsd(usd) };
}

/** The ledger also lists questions and problems from before the change, which no one was asked to fix. */
function defectsIn({ ledger, summaryOnly }: State): Entry[] {
  const asides = new Set(summaryOnly.filter(({ kind }) => kind !== "defect").map(({ finding }) => finding.id));
  return ledger.filter(({ id }) => !asides.has(id));
}

function tally(findings: readonly Entry[]): Tally {
  const standing = (wanted: Standing): number => findings.filter((entry) => entry.standing === wanted).length;
  return {
    raised: findings.length,
    fixed: standing("fixed"),
    declined: standing("declined"),
    closed: standing("closed"),
    open: standing("open"),
    reopened: findings.filter(({ reopened }) => reopened).length,
  };
}

function mostDeclined(findings: readonly Counted[]): Declined[] {
  const declined = findings.filter(({ standing }) => standing === "declined");
  return ranked(declined, ({ title }) => oneLine(title).toLowerCase()).map(({ first, all }) => ({
    title: first.title,
    count: all.length,
    lenses: uniq(all.map(({ lens }) => lens)),
    paths: uniq(all.map(({ path }) => path)),
    reasons: uniq(all.flatMap(({ decline }) => decline?.reason || [])),
  }));
}

/** Groups of findings, the largest first, and otherwise in the order of their keys. */
function ranked(
  findings: readonly Counted[],
  keyOf: (finding: Counted) => string,
): { readonly first: Counted; readonly all: readonly Counted[] }[] {
  return [...groupBy(findings, keyOf)]
    .sort(([a, some], [b, others]) => others.length - some.length || a.localeCompare(b, "en"))
    .flatMap(([, all]) => (all[0] ? [{ first: all[0], all }] : []));
}
