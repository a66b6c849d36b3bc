// The lifecycle of a finding, as one pure function. docs/reference/threads.md has the same table in words.

import { uniqBy } from "es-toolkit";
import { BUILT_IN, type Finding, type Found, sameFinding, strongestFirst, type Verified } from "../../core/finding.js";
import type { Settings } from "../../core/settings/schema.js";
import { atLeast } from "../../core/severity.js";
import { passesAsFixed, unchangedStanding } from "../history/finding-status.js";
import {
  type Audit,
  type Decline,
  lastToggle,
  type OwnThread,
  type RaisedElsewhere,
  type Standing,
  type Toggle,
} from "../history/thread.js";

export interface ReconcileInput {
  /** Verified, and no duplicate of anything that stands. */
  readonly found: readonly Verified[];
  /** Those of earlier rounds that still stand. */
  readonly notes: readonly Finding[];
  /** Of earlier rounds, and then of this one. */
  readonly raisedElsewhere?: readonly RaisedElsewhere[];
  readonly threads: readonly OwnThread[];
  readonly audits: ReadonlyMap<string, Audit>;
  readonly settings: Pick<Settings, "reopen" | "max_comments" | "min_severity" | "notes">;
  /** Which automatic round this is, from 1. A review that someone asked for is none. */
  readonly round: number | undefined;
}

/** Where an earlier finding stands, and what is to be done to its thread. */
export interface ThreadDecision {
  readonly thread: OwnThread;
  readonly audit: Audit | undefined;
  readonly standing: Standing;
  readonly action?: "resolve" | "reopen";
  readonly decline?: Decline;
}

export interface Decision {
  /** To be posted inline, most severe first. */
  readonly comments: readonly Finding[];
  /** To be listed in the summary. */
  readonly summaryOnly: readonly Found[];
  /** Old and new. */
  readonly notes: readonly Finding[];
  readonly raisedElsewhere?: readonly RaisedElsewhere[];
  readonly threadDecisions: readonly ThreadDecision[];
}

/** From this automatic round on only severe findings are posted inline, so that a pull request comes to an end. */
const LATE_ROUND = 4;
const MAX_SUMMARY_ITEMS = 10;
const MAX_NOTES = 30;

const isDefect = ({ kind }: Pick<Found, "kind">): boolean => kind === "defect";

function isRepeatOf({ finding, repeats }: Verified, other: Pick<Found, "finding">): boolean {
  return finding.lens !== BUILT_IN && (repeats === other.finding.id || sameFinding(finding, other.finding));
}

export function reconcile(input: ReconcileInput): Decision {
  const { threads, audits, settings, round } = input;
  const found = input.found.filter(
    ({ finding }) => !finding.fixedLater && atLeast(finding.severity, settings.min_severity),
  );

  // A question or an old problem that has now been confirmed gives way to the finding.
  const kept = threads.filter(
    (thread) => isDefect(thread) || !found.some((one) => isDefect(one) && isRepeatOf(one, thread)),
  );
  const threadDecisions = kept.map((thread) => {
    const audit = audits.get(thread.id);
    // Two readings that found it again outweigh one audit that called it fixed.
    const foundAgain =
      audit && passesAsFixed(thread, audit) && found.some((one) => isDefect(one) && isRepeatOf(one, thread));
    return decideThread(thread, foundAgain ? { ...audit, state: "unfixed", reason: "" } : audit, settings.reopen);
  });

  const news: Verified[] = [];
  const strongest = found.toSorted(
    (a, b) => Number(isDefect(b)) - Number(isDefect(a)) || strongestFirst(a.finding, b.finding),
  );
  for (const one of strongest) if (![...kept, ...news].some((other) => isRepeatOf(one, other))) news.push(one);

  const isLate = round !== undefined && round >= LATE_ROUND;
  const inline = news
    .filter((one) => isDefect(one) && one.finding.commentable && (!isLate || atLeast(one.finding.severity, "high")))
    .slice(0, settings.max_comments);
  const room =
    MAX_SUMMARY_ITEMS -
    threadDecisions.filter(({ thread, standing }) => !isDefect(thread) && standing === "open").length;
  return {
    comments: inline.map(({ finding }) => finding),
    summaryOnly: [
      ...news.filter((one) => isDefect(one) && !inline.includes(one)),
      ...news.filter((one) => !isDefect(one)).slice(0, Math.max(room, 0)),
    ].map(({ kind, finding }) => ({ kind, finding })),
    notes: settings.notes ? notesAfter(input, kept, news) : [],
    raisedElsewhere: uniqBy(input.raisedElsewhere ?? [], ({ url }) => url)
      .filter(({ finding }) => atLeast(finding.severity, settings.min_severity))
      .slice(0, MAX_SUMMARY_ITEMS),
    threadDecisions,
  };
}

/** A note that has been confirmed as more than that gives way to the finding. */
function notesAfter(
  { found, notes, settings }: ReconcileInput,
  threads: readonly OwnThread[],
  news: readonly Verified[],
): Finding[] {
  const isNote = ({ severity, fixedLater }: Finding): boolean =>
    (severity === "low" && settings.min_severity === "medium") ||
    (fixedLater !== undefined && atLeast(severity, settings.min_severity));
  const kept = notes
    .filter(isNote)
    .map((finding) => ({ finding }))
    .filter((note) => !news.some((one) => isDefect(one) && isRepeatOf(one, note)));
  for (const one of found.filter((small) => isDefect(small) && isNote(small.finding))) {
    if (![...threads, ...news, ...kept].some((other) => isRepeatOf(one, other))) kept.push(one);
  }
  return kept.map(({ finding }) => finding).slice(0, MAX_NOTES);
}

function decideThread(thread: OwnThread, audit: Audit | undefined, reopen: Settings["reopen"]): ThreadDecision {
  const stands = (standing: Standing, more?: Pick<ThreadDecision, "action" | "decline">): ThreadDecision => ({
    thread,
    audit,
    standing,
    ...more,
  });
  const last = lastToggle(thread);
  const saidFixed = last?.kind === "fixed";

  switch (audit?.state) {
    case "declined":
      return stands("declined", { decline: audit.decline });
    case "fixed":
      // Having said so once is enough, also where the token could not resolve or a person has unresolved it since.
      return stands("fixed", thread.home === "thread" && !thread.resolved && !saidFixed ? { action: "resolve" } : {});
    case "unfixed":
      break;
    default:
      return stands(unchangedStanding(thread));
  }

  if (!thread.resolved) return stands("open");
  const reopening = thread.replies.find((reply): reply is Toggle => reply.kind === "reopened");
  const byAction = saidFixed && !last.stuck;
  const isWanted = reopen === "unfixed" || (reopen === "claimed" && (byAction || audit.claimed));
  if (isWanted && !reopening && thread.finding.severity !== "low") return stands("open", { action: "reopen" });
  // No one has chosen to live with a fix that is gone. Where it may not be reopened, the summary raises it again.
  if (byAction || thread.before?.resolvedFixed) return stands("open");
  // A reopening that GitHub refused gave no one a thread to resolve again.
  if (reopening?.stuck) return stands("open");
  return reopening
    ? stands("declined", { decline: { by: thread.resolvedBy, maintainer: false, reason: "" } })
    : stands("closed");
}
