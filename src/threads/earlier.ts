import type { Change } from "../context/change.js";
import { findAnchor } from "../diff/anchor.js";
import type { ChangedFile } from "../diff/file.js";
import type { Finding } from "../review/finding.js";
import { BUILT_IN } from "../review/finding.js";
import { oneLine } from "../text/words.js";
import { follow, isAdrift, moved } from "./follow.js";
import type { History } from "./history.js";
import type { OwnThread } from "./thread.js";

/** What earlier rounds raised, where its code stands now. */
export interface EarlierFindings extends Pick<History, "others" | "precedents">, Paired {
  readonly files: readonly ChangedFile[];
  readonly threads: readonly OwnThread[];
  readonly notes: readonly Finding[];
}

export async function trackFindings(
  history: History,
  change: Change,
  hits: readonly Finding[],
): Promise<EarlierFindings> {
  const { files } = change;
  const { others, precedents } = history;
  const threads = follow(history.threads, files);
  const notes = await standingNotes(history.state.notes, change);
  return { files, threads, notes, others, precedents, ...pairHits(hits, threads) };
}

/** A note is never audited. It lasts as long as its code does. */
async function standingNotes(notes: readonly Finding[], { files, head }: Change): Promise<Finding[]> {
  const standing = notes.map(async (earlier): Promise<Finding[]> => {
    const note = moved(earlier, files);
    if (note.commentable) return isAdrift(note, files) ? [] : [note];
    const anchor = findAnchor(note.quote, note.line, undefined, await head.read(note.path));
    return anchor?.whole ? [{ ...note, line: anchor.line, endLine: anchor.line + anchor.lines.length - 1 }] : [];
  });
  return (await Promise.all(standing)).flat();
}

export interface Paired {
  /** The ids of the threads whose built-in check still fires. */
  readonly firing: ReadonlySet<string>;
  /** The hits that have no thread. */
  readonly fresh: readonly Finding[];
}

/** Gives each hit of a built-in check the thread that it has already, if any. Each thread takes one hit. */
export function pairHits(hits: readonly Finding[], threads: readonly OwnThread[]): Paired {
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
