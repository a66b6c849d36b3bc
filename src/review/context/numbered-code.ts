import { groupBy } from "../../core/collections.js";
import { type DiffLine, describeFile } from "../../core/diff/changed-file.js";
import { LEFT_OUT, withVisibleZeros } from "../../core/diff/embedded-data.js";
import { changedLines, type Piece, type Slice } from "../../core/diff/slices.js";
import { truncate } from "../../core/text/format.js";
import { type Declaration, enclosing, indentOf, type Range } from "./declarations.js";
import { fence } from "./fence.js";

const MARGIN = 3;
/** Of a longer function, the signature and the lines near the change are shown. */
const MAX_FUNCTION = 100;
const MAX_OUTER = 50;
const MAX_LEVELS = 3;
const WIDE_MARGIN = 15;
const MAX_UNCHANGED_LINE = 300;
const SIGNS = { added: "+", removed: "-", context: " " } as const;

export interface Listing {
  readonly text: string;
  /** The lines at head that it shows. */
  readonly ranges: readonly Range[];
}

export interface Shown extends Pick<Listing, "ranges"> {
  readonly slice: Slice;
  /** The file at head. Empty where the diff holds all of it. */
  readonly lines: readonly string[];
}

/** Lines at head that define or use a name. */
export interface Excerpt extends Declaration {
  readonly path: string;
}

/** A numbered diff of a slice. Given the file's lines at head, it takes in the functions around the change. */
export function listSlice(slice: Slice, atHead: readonly string[]): Listing {
  const { file } = slice;
  // Reading a link can give the file that it points to.
  const lines = file.pointer ? [] : atHead;
  const changed = slice.pieces.flatMap((piece) => rangesFor(piece, lines));
  // The top of a file tells what its mode and line ends mean to it, and gives a finding a line to quote.
  const ranges = merge(file.notes?.length ? [around(1, MARGIN), ...changed] : changed);
  const inDiff = new Map(file.hunks.flat().flatMap((line) => (line.kind === "removed" ? [] : [[line.newLine, line]])));
  const removedBefore = groupBy(
    changedLines(slice).filter(({ kind }) => kind === "removed"),
    (line) => line.newLine,
  );

  const rowsAt = (at: number): string[] => {
    const text = lines[at - 1];
    const line =
      inDiff.get(at) ?? (text === undefined ? [] : { kind: "context" as const, text, oldLine: 0, newLine: at });
    return (removedBefore.get(at) ?? []).concat(line).map(row);
  };
  const body = joinRuns(ranges.map((range) => numbersIn(range).flatMap(rowsAt)));
  const note = describeFile(file) || undefined;
  return {
    text: fence("changed_file", { path: file.path, status: file.status, was: file.previousPath, note }, body),
    ranges,
  };
}

/** Numbered lines of a file that the change leaves as they are. */
export function listLines(lines: readonly string[], ranges: readonly Range[]): string {
  const rowsOf = ({ from, to }: Range): string[] =>
    lines.slice(from - 1, to).map((text, i) => row({ kind: "context", text, oldLine: 0, newLine: from + i }));
  return joinRuns(merge(ranges).map(rowsOf));
}

function joinRuns(runs: readonly (readonly string[])[]): string {
  return runs
    .flatMap((rows, i) => (i > 0 ? [LEFT_OUT, ...rows] : rows))
    .filter((text, i, all) => text !== LEFT_OUT || all[i - 1] !== LEFT_OUT)
    .join("\n");
}

export function around(line: number, margin: number): Range {
  return { from: Math.max(1, line - margin), to: line + margin };
}

/** The declarations that a piece lies in, innermost first. */
export function declarationsAround(piece: Piece, lines: readonly string[]): Declaration[] {
  const first = piece.lines.find(({ text }) => text.trim() !== "");
  const found: Declaration[] = [];
  let next = first && enclosing(lines, first.newLine, indentOf(first.text));
  while (next && found.length < MAX_LEVELS) {
    found.push(next);
    next = enclosing(lines, next.from, indentOf(lines[next.from - 1] ?? ""));
  }
  return found;
}

function rangesFor(piece: Piece, lines: readonly string[]): Range[] {
  const [first, last] = [piece.lines[0], piece.lines.at(-1)];
  if (!first || !last) return [];
  const near = (margin: number): Range => ({ from: Math.max(1, first.newLine - margin), to: last.newLine + margin });
  const declarations = declarationsAround(piece, lines);
  // A short callback makes sense only within the function that holds it.
  const declaration = declarations.findLast(({ from, to }) => to - from < MAX_OUTER) ?? declarations[0];
  if (!declaration) return [near(MARGIN)];
  if (declaration.to - declaration.from < MAX_FUNCTION) return [near(MARGIN), declaration];
  return [near(WIDE_MARGIN), { from: declaration.from, to: declaration.from + MARGIN }];
}

function row({ kind, text, oldLine, newLine, isData }: DiffLine): string {
  if (isData || text === LEFT_OUT) return LEFT_OUT;
  const shown = kind === "context" ? truncate(text, MAX_UNCHANGED_LINE) : text;
  return `${kind === "removed" ? oldLine : newLine} ${SIGNS[kind]} ${withVisibleZeros(shown)}`.trimEnd();
}

function merge(ranges: readonly Range[]): Range[] {
  const merged: Range[] = [];
  for (const { from, to } of ranges.toSorted((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && from <= last.to + 1) merged[merged.length - 1] = { from: last.from, to: Math.max(last.to, to) };
    else merged.push({ from, to });
  }
  return merged;
}

function numbersIn({ from, to }: Range): number[] {
  return Array.from({ length: to - from + 1 }, (_, i) => from + i);
}
