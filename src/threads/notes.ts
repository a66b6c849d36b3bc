// A note is a confirmed finding too small for a thread. It is never audited, and lasts as long as its code does.
import type { Settings } from "../config/schema.js";
import type { Change } from "../context/change.js";
import { findAnchor } from "../diff/anchor.js";
import type { Finding } from "../review/finding.js";
import { isAdrift, moved } from "./follow.js";

export function takesNotes({ notes, min_severity }: Pick<Settings, "notes" | "min_severity">): boolean {
  return notes && min_severity === "medium";
}

/** The notes of earlier rounds whose code still stands, where it stands now. */
export async function standingNotes(notes: readonly Finding[], { files, head }: Change): Promise<Finding[]> {
  const standing = notes.map(async (earlier): Promise<Finding[]> => {
    const note = moved(earlier, files);
    if (note.commentable) return isAdrift(note, files) ? [] : [note];
    const anchor = findAnchor(note.quote, note.line, undefined, await head.read(note.path));
    return anchor?.whole ? [{ ...note, line: anchor.line, endLine: anchor.line + anchor.lines.length - 1 }] : [];
  });
  return (await Promise.all(standing)).flat();
}
