// Numbers and tables for a terminal.

import { truncate } from "../../core/text/format.js";
import type { Style } from "../../report/formats/terminal.js";
import { plainText } from "../../report/plain-text.js";
import type { Estimate } from "./confidence-intervals.js";

export type Row = readonly string[];

const NOTHING = "–";
const CELL_CHARACTERS = 40;

export function percent(share: number | undefined): string {
  return share === undefined ? NOTHING : String(Math.round(share * 100));
}

export function signedPercent(share: number): string {
  return `${Math.round(share * 100) > 0 ? "+" : ""}${percent(share)}`;
}

export function withInterval(estimate: Estimate | undefined, write: (share: number) => string = percent): string {
  if (!estimate) return NOTHING;
  const { value, interval } = estimate;
  return interval ? `${write(value)} [${write(interval[0])}, ${write(interval[1])}]` : write(value);
}

/** A review can cost less than a cent. */
export function preciseDollars(usd: number): string {
  return `$${usd.toFixed(3)}`;
}

export function secondsText(seconds: number): string {
  return `${seconds.toFixed(1)} s`;
}

/** The first row is the heading, and the first column holds names. */
export function table(rows: readonly Row[], { colors }: Style): string {
  const cells = rows.map((row) => row.map((cell) => truncate(plainText(cell).replace(/\s/g, " "), CELL_CHARACTERS)));
  const width = (column: number): number => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  return cells
    .map((row) => row.map((cell, i) => (i === 0 ? cell.padEnd(width(i)) : cell.padStart(width(i)))).join("  "))
    .map((line, i) => (i === 0 ? colors.bold(line) : line.trimEnd()))
    .join("\n");
}
