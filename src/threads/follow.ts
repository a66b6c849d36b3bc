import { findAnchor } from "../diff/anchor.js";
import type { ChangedFile } from "../diff/file.js";
import { BUILT_IN, type Finding } from "../review/finding.js";
import { oneLine } from "../text/words.js";
import type { OwnThread } from "./thread.js";

/** A shorter quote could stand in any file by chance. */
const TELLING_CHARACTERS = 20;

/** Moves each thread's finding to where its code stands in the diff now, through edits and renames. */
export function follow(threads: readonly OwnThread[], files: readonly ChangedFile[]): OwnThread[] {
  return threads.map((thread) => ({ ...thread, finding: moved(thread.finding, files) }));
}

export function moved(finding: Finding, files: readonly ChangedFile[]): Finding {
  const standing = files.filter(({ status }) => status !== "removed" || finding.side === "LEFT");
  const home =
    standing.find(({ path }) => path === finding.path) ??
    standing.find(({ previousPath }) => previousPath === finding.path);
  // A file that the pull request added and then renamed shows no trace of its first name.
  const mayHaveMoved = !home && finding.commentable && finding.quote.trim().length >= TELLING_CHARACTERS;
  const searched = home ? [home] : files.filter(({ status }) => mayHaveMoved && status !== "modified");
  const [place, another] = placesOf(finding, searched);
  if (!place || another) return { ...finding, path: home?.path ?? finding.path };
  return { ...finding, ...place, endLine: place.line + finding.endLine - finding.line };
}

/** Whether the diff no longer shows a finding's lines in its file. */
export function isAdrift(finding: Finding, files: readonly ChangedFile[]): boolean {
  const home = files.filter(({ path }) => path === finding.path);
  return placesOf(finding, home).length === 0;
}

function placesOf({ quote, line, side }: Finding, files: readonly ChangedFile[]): Pick<Finding, "path" | "line">[] {
  return files.flatMap((file) => {
    const anchor = findAnchor(quote, line, file, undefined);
    return anchor?.whole && anchor.side === side ? [{ path: file.path, line: anchor.line }] : [];
  });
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
