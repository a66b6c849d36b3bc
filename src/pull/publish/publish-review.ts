import type { Usage } from "../../core/cost/budget.js";
import { roundUsd } from "../../core/cost/prices.js";
import { describeError, Failure } from "../../core/errors.js";
import type { Finding } from "../../core/finding.js";
import type { Log } from "../../core/log.js";
import { buildReport } from "../../report/build-report.js";
import { summaryOf } from "../../report/formats/markdown.js";
import { linksInto } from "../../report/links.js";
import type { Overlap, Report } from "../../report/report.js";
import { summaryIn } from "../../review/history/history.js";
import type { Pull } from "../../review/history/pull-request.js";
import type { State } from "../../review/history/state.js";
import { nextState, stateMarker } from "../../review/reconcile/next-state.js";
import type { Decision } from "../../review/reconcile/reconcile.js";
import type { Review } from "../../review/reconcile/summarize-round.js";
import { failedAs, type Host } from "../host.js";
import { postComments } from "./inline-comments.js";
import { toggleThreads } from "./thread-updates.js";
import { ensureWritten } from "./write-once.js";

export interface Publication {
  readonly host: Host;
  /** As it stood when the review began. */
  readonly pull: Pull;
  readonly state: State;
  readonly overlaps: readonly Overlap[];
  readonly usage: Usage;
  readonly log: Log;
}

const MAX_CHARACTERS = 65_536;

/** Publishing broke off. The report says what was found, and how much of it was delivered. */
export class Undelivered extends Failure {
  constructor(
    readonly report: Report,
    cause: unknown,
  ) {
    super(describeError(cause), { cause });
  }
}

interface Sent {
  /** The comments that GitHub does not have. */
  readonly refused: readonly Finding[];
  readonly toggled: ReadonlySet<string>;
}

/**
 * Carries out a review's decision. The summary goes last, because it marks the change as read: a run that is killed
 * before it is simply done again, and finds its own threads.
 */
export async function publish(review: Review, publication: Publication): Promise<Report> {
  const { host, pull, log } = publication;
  const { commit } = review.change;
  const { comments, threadDecisions } = review.decision;
  const posting = { host, commit, patch: review.plan.patch, links: linksInto(pull, commit), log };
  let sent: Sent = { refused: comments, toggled: new Set() };
  try {
    sent = { ...sent, refused: await postComments(comments, posting) };
    sent = { ...sent, toggled: await toggleThreads(threadDecisions, commit, host, log) };
    const live = await host.load();
    const { report, next } = describeDelivery(review, sent, live, publication);
    await postSummary(report, next, live, host);
    return report;
  } catch (error) {
    throw new Undelivered(describeDelivery(review, sent, pull, publication).report, error);
  }
}

/** The report and the next state, by what really happened. */
function describeDelivery(
  decided: Review,
  { refused, toggled }: Sent,
  live: Pull,
  { pull, state, overlaps, usage }: Publication,
): { report: Report; next: State } {
  const { commit } = decided.change;
  const { comments, summaryOnly, threadDecisions } = decided.decision;
  const decision: Decision = {
    ...decided.decision,
    comments: comments.filter((finding) => !refused.includes(finding)),
    summaryOnly: [...refused.map((finding) => ({ kind: "defect" as const, finding })), ...summaryOnly],
  };
  const review = { ...decided, decision };
  const done = (action: string): number =>
    threadDecisions.filter((one) => one.action === action && toggled.has(one.thread.id)).length;
  const next = nextState(state, review, { toggled, since: pull.comments.at(-1)?.id ?? "0", usage });
  const report: Report = {
    ...buildReport(review, usage, linksInto(live, commit)),
    url: pull.url,
    newer_commit: live.head.commit === commit ? undefined : live.head.commit,
    overlaps,
    posted: decision.comments.length,
    reopened: done("reopen"),
    resolved: done("resolve"),
    total_cost_usd: next.costUsd,
  };
  return { report, next };
}

/** The same decision, printed. */
export function dryRunReport(review: Review, { pull, state, overlaps, usage, log }: Publication): Report {
  const { comments, threadDecisions } = review.decision;
  for (const { path, line, title } of comments) log.info(`Would comment on ${path}:${line}: ${title}`);
  for (const { action, thread } of threadDecisions)
    if (action) log.info(`Would ${action} the thread: ${thread.finding.title}`);
  const report = buildReport(review, usage, linksInto(pull, review.change.commit));
  // There is no comment to read, so the summary gives the details.
  const findings = report.findings.map((finding) => ({ ...finding, inline: finding.inline && !finding.new }));
  return { ...report, findings, url: pull.url, overlaps, total_cost_usd: roundUsd(state.costUsd + usage.usd) };
}

export async function postSummary(report: Report, state: State, pull: Pull, host: Host): Promise<void> {
  const marker = stateMarker(state);
  const body = `${marker}\n${summaryOf(report, MAX_CHARACTERS - marker.length - 1)}`;
  const existing = summaryIn(pull.comments);
  if (existing?.body === body && !existing.editedByOther) return;
  try {
    if (existing) return await host.editComment(existing.id, body);
  } catch (error) {
    // Someone has just deleted it.
    if (!failedAs(error, "missing")) throw error;
  }
  await ensureWritten(
    host,
    () => host.postComment(body),
    ({ comments }) => summaryIn(comments) !== undefined,
  );
}
