import type { Change } from "../../core/change.js";
import { findAnchor } from "../../core/diff/anchor.js";
import type { ChangedFile } from "../../core/diff/changed-file.js";
import { BUILT_IN, type Finding } from "../../core/finding.js";
import { oneLine } from "../../core/text/format.js";
import type { History } from "./history.js";
import type { OwnThread, RaisedElsewhere } from "./thread.js";
import { hasLeftDiff, trackFinding, trackThreads } from "./track-code.js";

/** What earlier rounds raised, where its code stands now. */
export interface EarlierFindings extends Pick<History, "others" | "earlierDeclines">, MatchedHits {
  readonly files: readonly ChangedFile[];
  readonly threads: readonly OwnThread[];
  readonly notes: readonly Finding[];
  readonly raisedElsewhere: readonly RaisedElsewhere[];
}

export async function trackFindings(
  history: History,
  change: Change,
  hits: readonly Finding[],
  commitMarks: readonly string[] | undefined,
): Promise<EarlierFindings> {
  const { files } = change;
  const { others, earlierDeclines } = history;
  const threads = trackThreads(history.threads, files);
  // A note on what a later commit fixes lasts as long as its own commit does.
  const isInSeries = ({ fixedLater }: Finding): boolean => !fixedLater || (commitMarks?.includes(fixedLater) ?? true);
  const notes = await standingNotes(history.state.notes.filter(isInSeries), change);
  const elsewhere = (history.state.raisedElsewhere ?? []).map(async (one) =>
    (await standingNotes([one.finding], change)).map((finding) => ({ ...one, finding })),
  );
  const raisedElsewhere = (await Promise.all(elsewhere)).flat();
  return { files, threads, notes, raisedElsewhere, others, earlierDeclines, ...matchHitsToThreads(hits, threads) };
}

/** A note is never audited. It lasts as long as its code does. */
async function standingNotes(notes: readonly Finding[], { files, head }: Change): Promise<Finding[]> {
  const standing = notes.map(async (earlier): Promise<Finding[]> => {
    if (earlier.fixedLater) return [earlier];
    const note = trackFinding(earlier, files);
    if (note.commentable) return hasLeftDiff(note, files) ? [] : [note];
    const anchor = findAnchor(note.quote, note.line, undefined, await head.read(note.path));
    return anchor?.whole ? [{ ...note, line: anchor.line, endLine: anchor.line + anchor.lines.length - 1 }] : [];
  });
  return (await Promise.all(standing)).flat();
}

export interface MatchedHits {
  /** The ids of the threads whose built-in check still fires. */
  readonly firing: ReadonlySet<string>;
  /** The hits that have no thread. */
  readonly fresh: readonly Finding[];
}

/** Gives each hit of a built-in check the thread that it has already, if any. Each thread takes one hit. */
function matchHitsToThreads(hits: readonly Finding[], threads: readonly OwnThread[]): MatchedHits {
  const free = new Set(threads.filter(({ finding }) => finding.lens === BUILT_IN));
  const firing = new Set<string>();
  const sameText = (a: Finding, b: Finding): boolean => oneLine(a.quote) === oneLine(b.quote);
  const closeness: ((hit: Finding, thread: OwnThread) => boolean)[] = [
    (hit, { finding }) => sameText(hit, finding) && hit.line === finding.line,
    (hit, { finding }) => sameText(hit, finding),
    // The line was edited and the problem stayed. A thread that is settled speaks only for the line that it saw.
    (_, { before }) => (before?.standing ?? "open") === "open",
  ];
  let fresh = hits;
  for (const isClose of closeness) {
    fresh = fresh.filter((hit) => {
      const thread = [...free].find(
        (one) => one.finding.path === hit.path && one.finding.title === hit.title && isClose(hit, one),
      );
      if (thread && free.delete(thread)) firing.add(thread.id);
      return !thread;
    });
  }
  return { firing, fresh };
}
