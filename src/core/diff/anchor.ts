import { uniq } from "es-toolkit";
import { linesOf } from "../text/decode.js";
import { oneLine } from "../text/format.js";
import { type ChangedFile, type DiffLine, describeFile, type Side, sideOf } from "./changed-file.js";
import { isNotebook, withVisibleZeros } from "./embedded-data.js";

export interface Anchor {
  readonly side: Side;
  readonly line: number;
  /** The anchored lines, as they stand in the file. */
  readonly lines: readonly string[];
  readonly inDiff: boolean;
  /** False where the anchor is only a part of the quote: its lines do not stand together, or are too many. */
  readonly whole: boolean;
  /** Set in a notebook, whose lines of code are JSON strings. */
  readonly inJson?: true;
}

interface Row {
  readonly number: number;
  readonly text: string;
  readonly plain: string;
  readonly changed: boolean;
}

/** Lines that follow each other, on one side of one hunk, or in the file at head. */
interface Run {
  readonly side: Side;
  readonly inDiff: boolean;
  readonly rows: readonly Row[];
}

/** A part of a line must be this long to count as a quote of it. */
const SHORTEST_PART = 6;
const MAX_ROWS = 100;

/**
 * Finds where a quote stands. Models miscount, so `near` only breaks ties: changed lines come first, added before
 * removed, then the rest of the diff, then the rest of the file. A quote that is nowhere gives undefined.
 */
export function findAnchor(
  quote: string,
  near: number,
  file: ChangedFile | undefined,
  textAtHead: string | undefined,
): Anchor | undefined {
  const runs = runsOf(file, textAtHead);
  const rows = quotedRows(quote);
  const inJson = file !== undefined && isNotebook(file.path);
  const first = rows.slice(0, MAX_ROWS);
  const anchor = anchorOf(runs, first, near) ?? (inJson ? anchorOf(runs, first.map(escaped), near) : undefined);
  if (!anchor) return noteAnchor(quote, file, textAtHead);
  return { ...anchor, whole: anchor.whole && rows.length <= MAX_ROWS, ...(inJson && { inJson }) };
}

function escaped(row: string): string {
  return JSON.stringify(row.trim()).slice(1, -1);
}

/** A change of mode or of line ends has no line of its own, so a finding that quotes its note goes on the first. */
function noteAnchor(quote: string, file: ChangedFile | undefined, textAtHead: string | undefined): Anchor | undefined {
  const quoted = oneLine(quote).replace(/^note="|"$/g, "");
  if (!file || quoted.length < SHORTEST_PART || !describeFile(file).includes(quoted)) return undefined;
  return { side: "RIGHT", line: 1, lines: (textAtHead ?? "").split("\n", 1), inDiff: false, whole: false };
}

function anchorOf(runs: readonly Run[], rows: readonly string[], near: number): Anchor | undefined {
  const spellings = [
    rows.map(withVisibleZeros).map(oneLine),
    rows.map((row) => oneLine(row.replace(/^ *(?:\d+ *)?[-+|] ?|^ *\d+ /, ""))),
  ];
  for (const wanted of spellings) {
    const anchor = best(matches(runs, wanted), near);
    if (anchor?.inDiff) return anchor;
    const scattered = wanted.length > 1 ? scatteredAnchor(runs, wanted, near) : undefined;
    if (scattered?.inDiff || anchor || scattered) return scattered?.inDiff ? scattered : (anchor ?? scattered);
  }
  return undefined;
}

/** A quote's lines, without blank ones around them. */
export function quotedRows(quote: string): string[] {
  const rows = quote.split(/\r?\n/);
  const filled = (row: string): boolean => row.trim() !== "";
  return rows.some(filled) ? rows.slice(rows.findIndex(filled), rows.findLastIndex(filled) + 1) : [];
}

function runsOf(file: ChangedFile | undefined, textAtHead: string | undefined): Run[] {
  const row = (number: number, text: string, changed: boolean): Row => ({
    number,
    text,
    plain: oneLine(withVisibleZeros(text)),
    changed,
  });
  const inDiff = (side: Side, numberOf: (line: DiffLine) => number): Run[] =>
    (file?.hunks ?? []).map((hunk) => ({
      side,
      inDiff: true,
      rows: sideOf(hunk, side).map((line) => row(numberOf(line), line.text, line.kind !== "context")),
    }));
  return [
    ...inDiff("RIGHT", (line) => line.newLine),
    ...inDiff("LEFT", (line) => line.oldLine),
    { side: "RIGHT", inDiff: false, rows: linesOf(textAtHead ?? "").map((text, i) => row(i + 1, text, false)) },
  ];
}

interface Match {
  readonly run: Run;
  readonly rows: readonly Row[];
  readonly exact: boolean;
}

function matches(runs: readonly Run[], wanted: readonly string[]): Match[] {
  if (wanted.join("") === "") return [];
  const fits = (row: Row | undefined, part: string): boolean =>
    row !== undefined && (row.plain === part || (part.length >= SHORTEST_PART && row.plain.includes(part)));
  return runs.flatMap((run) =>
    run.rows.flatMap((_, start) => {
      if (!wanted.every((part, i) => fits(run.rows[start + i], part))) return [];
      const rows = run.rows.slice(start, start + wanted.length);
      if (run.side === "LEFT" && !rows.some((row) => row.changed)) return [];
      return [{ run, rows, exact: rows.every((row, i) => row.plain === wanted[i]) }];
    }),
  );
}

function best(found: readonly Match[], near: number): Anchor | undefined {
  const rank = ({ run, rows, exact }: Match): number => {
    if (!rows.some((row) => row.changed)) return (run.inDiff ? 4 : 6) + Number(!exact);
    return (exact ? 0 : 2) + Number(run.side === "LEFT");
  };
  const distance = ({ rows }: Match): number => Math.abs((rows[0]?.number ?? 0) - near);
  const [match] = found.toSorted((a, b) => rank(a) - rank(b) || distance(a) - distance(b));
  if (!match) return undefined;
  const { side, inDiff } = match.run;
  // GitHub takes only removed lines on the left.
  const rows = side === "LEFT" ? firstChangedRun(match.rows) : match.rows;
  return { side, inDiff, line: rows[0]?.number ?? near, lines: rows.map((row) => row.text), whole: true };
}

function firstChangedRun(rows: readonly Row[]): readonly Row[] {
  const rest = rows.slice(rows.findIndex((row) => row.changed));
  const end = rest.findIndex((row) => !row.changed);
  return end < 0 ? rest : rest.slice(0, end);
}

/** For a quote that skips lines, mixes both sides, or runs past the end of a hunk. */
function scatteredAnchor(runs: readonly Run[], wanted: readonly string[], near: number): Anchor | undefined {
  const isEllipsis = (row: string): boolean => !/\w/.test(row) && /\.\.\.|…/.test(row);
  const telling = uniq(wanted).filter((row) => row.length >= SHORTEST_PART && !isEllipsis(row));
  const found = telling.map((row) => matches(runs, [row]));
  if (found.some((places) => places.length === 0)) return undefined;
  const anchor = best(found.flat(), near);
  return anchor && { ...anchor, whole: false };
}
