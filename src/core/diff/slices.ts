import { digest } from "../text/digest.js";
import type { ChangedFile, DiffLine, Hunk } from "./changed-file.js";

/**
 * A few changed lines: the unit by which a change counts as read. Its id comes from its text and its two neighbours,
 * and not from line numbers, so a rebase keeps it, and moving the lines does not.
 */
export interface Piece {
  readonly id: string;
  readonly lines: readonly DiffLine[];
}

/** Some or all of a file's pieces. */
export interface Slice {
  readonly file: ChangedFile;
  readonly pieces: readonly Piece[];
}

/** What earlier rounds have read: whole files, and pieces of files that may since have changed elsewhere. */
export interface ReadMarks {
  readonly files: readonly string[];
  readonly pieces: readonly string[];
}

const USUAL_LINES = 16;
const MAX_LINES = 64;

export function wholeSlice(file: ChangedFile): Slice {
  const seen = new Set<string>();
  const distinct = (id: string, at: number): string => (seen.has(id) ? digest(id, at) : id);
  const pieces = file.hunks.flatMap(cut).map(({ lines, around }, at) => {
    const id = distinct(
      digest(
        file.path,
        around,
        lines.map(({ kind, text }) => kind[0] + text),
      ),
      at,
    );
    seen.add(id);
    return { id, lines };
  });
  // With a piece of its own, a later change of mode or line ends is read, and the lines are not read again.
  if (file.notes?.length) pieces.push({ id: digest(file.path, file.notes), lines: [] });
  // A rename, or a new empty file, is a change without lines.
  return {
    file,
    pieces: pieces.length ? pieces : [{ id: digest(file.path, file.previousPath, file.status), lines: [] }],
  };
}

/** Cuts where a line's own text says so. An edit then changes one piece, and does not shift all that follow. */
function cut(hunk: Hunk): { lines: DiffLine[]; around: unknown }[] {
  const pieces: { lines: DiffLine[]; around: unknown }[] = [];
  let start = 0;
  const neighbour = (at: number): string | undefined => (hunk[at]?.isData ? undefined : hunk[at]?.text);
  for (const [i, line] of hunk.entries()) {
    if (!isToRead(line)) start = i + 1;
    else if (!isToRead(hunk[i + 1]) || i - start + 1 === MAX_LINES || endsPiece(line.text)) {
      pieces.push({ lines: hunk.slice(start, i + 1), around: [neighbour(start - 1), neighbour(i + 1)] });
      start = i + 1;
    }
  }
  return pieces;
}

function isToRead(line: DiffLine | undefined): boolean {
  return line !== undefined && line.kind !== "context" && !line.isData;
}

function endsPiece(text: string): boolean {
  // Blank lines and lone brackets are too common to cut at.
  if (text.trim().length < 4) return false;
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 16) % USUAL_LINES === 0;
}

/** A file of one piece goes by that piece's id, which then still counts when the file gains another. */
function fileMark({ pieces }: Slice): string {
  const [first, second] = pieces;
  return first && !second ? first.id : digest(pieces.map((piece) => piece.id));
}

/** Names a whole patch by its content. */
export function patchMark(slices: readonly Slice[]): string {
  return digest(slices.map(fileMark).sort());
}

export function unreadOf(slices: readonly Slice[], marks: ReadMarks): Slice[] {
  const read = new Set([...marks.files, ...marks.pieces]);
  return slices
    .filter((slice) => !read.has(fileMark(slice)))
    .map((slice) => ({ file: slice.file, pieces: slice.pieces.filter((piece) => !read.has(piece.id)) }))
    .filter((slice) => slice.pieces.length > 0);
}

/** The marks after a run has read the pieces in `read`. Marks of what has left the patch are dropped. */
export function markRead(slices: readonly Slice[], before: ReadMarks, read: ReadonlySet<string>): ReadMarks {
  const unread = new Set(idsOf(unreadOf(slices, before)).filter((id) => !read.has(id)));
  return {
    files: slices.filter((slice) => !slice.pieces.some((piece) => unread.has(piece.id))).map(fileMark),
    pieces: idsOf(slices.filter((slice) => slice.pieces.length > 1)).filter((id) => !unread.has(id)),
  };
}

export function idsOf(slices: readonly Slice[]): string[] {
  return slices.flatMap((slice) => slice.pieces.map((piece) => piece.id));
}

export function changedLines(slice: Slice): DiffLine[] {
  return slice.pieces.flatMap((piece) => piece.lines);
}
