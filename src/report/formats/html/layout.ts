// Decides which lines the page shows, and where each finding goes among them.
import { sumBy, uniq } from "es-toolkit";
import { groupBy } from "../../../core/collections.js";
import type { ChangedFile, DiffLine, Hunk } from "../../../core/diff/changed-file.js";
import type { FindingKind } from "../../../core/finding.js";
import type { Report, ReportedFinding } from "../../report.js";

/** A browser lays this much out at once. Findings and the lines around them are shown whatever the bounds. */
export const BOUNDS = { lines: 5000, files: 300, lineLength: 1000 } as const;
const MARGIN = 3;

export interface Card {
  readonly kind: FindingKind | "note";
  readonly finding: ReportedFinding;
  /** Its id in the page. */
  readonly anchor: string;
}

export interface Row {
  readonly line: DiffLine;
  /** The findings that are about this line. */
  readonly marks: readonly Card[];
  /** The findings that end on it. */
  readonly cards: readonly Card[];
}

export interface FileDiff {
  readonly file: ChangedFile;
  readonly runs: readonly (readonly Row[])[];
  /** How many of its lines did not fit. */
  readonly cut: number;
}

export interface Layout {
  readonly cards: readonly Card[];
  readonly diffs: readonly FileDiff[];
  /** The findings whose lines no sheet holds. */
  readonly outside: readonly Card[];
  /** The files that did not fit at all. */
  readonly unshown: readonly string[];
}

export function layOut(report: Report, files: readonly ChangedFile[]): Layout {
  const cards = cardsOf(report);
  const cardsAt = groupBy(
    cards.filter(({ finding }) => !finding.fixed_later),
    ({ finding }) => finding.path,
  );
  const leftOut = new Set(report.left_out.map(({ path }) => path));
  const byPath = new Map(files.map((file) => [file.path, file]));
  // The files with findings come first, so they get the room.
  const ordered = uniq([...cardsAt.keys(), ...byPath.keys()])
    .filter((path) => !leftOut.has(path))
    .flatMap((path) => byPath.get(path) ?? []);

  const diffs: FileDiff[] = [];
  const unshown: string[] = [];
  let room: number = BOUNDS.lines;
  for (const file of ordered) {
    const own = cardsAt.get(file.path) ?? [];
    const size = sumBy(file.hunks, (hunk) => hunk.length);
    const fits = size <= room && diffs.length < BOUNDS.files;
    const hunks = file.hunks.map((hunk) => rowsOf(hunk, own));
    const runs = fits ? hunks : hunks.flatMap(aroundCards);
    const shown = sumBy(runs, (run) => run.length);
    room -= shown;
    if (fits || shown > 0) diffs.push({ file, runs, cut: size - shown });
    else unshown.push(file.path);
  }
  const placed = new Set(diffs.flatMap(({ runs }) => runs.flat()).flatMap((row) => row.cards));
  return { cards, diffs, outside: cards.filter((card) => !placed.has(card)), unshown };
}

function cardsOf({ findings, notes, questions, preexisting }: Report): Card[] {
  const as = (kind: Card["kind"], name: string, some: readonly ReportedFinding[]): Card[] =>
    some.map((finding, i) => ({ kind, finding, anchor: `${name}-${i + 1}` }));
  return [
    ...as("defect", "finding", findings),
    ...as("note", "note", notes),
    ...as("question", "question", questions),
    ...as("preexisting", "earlier", preexisting),
  ];
}

function rowsOf(hunk: Hunk, cards: readonly Card[]): Row[] {
  return hunk.map((line) => {
    const marks = cards.filter(({ finding }) => {
      const number = numberOn(line, finding);
      return number !== undefined && number >= finding.line && number <= finding.end_line;
    });
    return { line, marks, cards: marks.filter(({ finding }) => numberOn(line, finding) === finding.end_line) };
  });
}

/** A line's number on a finding's side, if it is on that side. */
function numberOn({ kind, oldLine, newLine }: DiffLine, { side }: ReportedFinding): number | undefined {
  if (side === "LEFT") return kind === "added" ? undefined : oldLine;
  return kind === "removed" ? undefined : newLine;
}

function aroundCards(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  let last = Number.NEGATIVE_INFINITY;
  for (const [i, row] of rows.entries()) {
    if (!rows.slice(Math.max(i - MARGIN, 0), i + MARGIN + 1).some(({ marks }) => marks.length > 0)) continue;
    if (i === last + 1) runs.at(-1)?.push(row);
    else runs.push([row]);
    last = i;
  }
  return runs;
}
