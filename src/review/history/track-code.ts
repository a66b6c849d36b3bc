import { findAnchor } from "../../core/diff/anchor.js";
import type { ChangedFile } from "../../core/diff/changed-file.js";
import type { Finding } from "../../core/finding.js";
import type { OwnThread } from "./thread.js";

/** A shorter quote could stand in any file by chance. */
const MIN_DISTINCTIVE_CHARACTERS = 20;

/** Moves each thread's finding to where its code stands in the diff now, through edits and renames. */
export function trackThreads(threads: readonly OwnThread[], files: readonly ChangedFile[]): OwnThread[] {
  return threads.map((thread) => ({ ...thread, finding: trackFinding(thread.finding, files) }));
}

export function trackFinding(finding: Finding, files: readonly ChangedFile[]): Finding {
  const standing = files.filter(({ status }) => status !== "removed" || finding.side === "LEFT");
  const home =
    standing.find(({ path }) => path === finding.path) ??
    standing.find(({ previousPath }) => previousPath === finding.path);
  // A file that the pull request added and then renamed shows no trace of its first name.
  const mayHaveMoved = !home && finding.commentable && finding.quote.trim().length >= MIN_DISTINCTIVE_CHARACTERS;
  const searched = home ? [home] : files.filter(({ status }) => mayHaveMoved && status !== "modified");
  const [place, another] = placesOf(finding, searched);
  if (!place || another) return { ...finding, path: home?.path ?? finding.path };
  return { ...finding, ...place, endLine: place.line + finding.endLine - finding.line };
}

/** Whether the diff no longer shows a finding's lines in its file. */
export function hasLeftDiff(finding: Finding, files: readonly ChangedFile[]): boolean {
  const home = files.filter(({ path }) => path === finding.path);
  return placesOf(finding, home).length === 0;
}

function placesOf({ quote, line, side }: Finding, files: readonly ChangedFile[]): Pick<Finding, "path" | "line">[] {
  return files.flatMap((file) => {
    const anchor = findAnchor(quote, line, file, undefined);
    return anchor?.whole && anchor.side === side ? [{ path: file.path, line: anchor.line }] : [];
  });
}
