import { REDACTED } from "../secrets/redact.js";
import { CONTROL_CHARACTERS } from "../text/format.js";
import { type Anchor, quotedRows } from "./anchor.js";
import { hasStandIn } from "./embedded-data.js";

const MAX_CHARACTERS = 4000;

/** The exact text that replaces the anchored lines, or undefined where the suggestion would not apply cleanly. */
export function fitSuggestion(suggestion: string, quote: string, anchor: Anchor): string | undefined {
  const [rows, quoted] = [quotedRows(suggestion), quotedRows(quote)];
  if (anchor.side === "LEFT" || !anchor.whole || rows.length === 0 || rows[0]?.startsWith("```")) return undefined;

  const quotesWholeLines = anchor.lines.every((line, i) => squeezed(line) === squeezed(quoted[i] ?? ""));
  const text = quotesWholeLines ? indented(rows, quoted, anchor.lines) : spliced(rows, quoted, anchor.lines);
  const original = anchor.lines.join("\n");
  if (text === undefined || text.trimEnd() === original.trimEnd() || text.length > MAX_CHARACTERS) return undefined;
  if (hasStandIn(text) || hasStandIn(original) || (anchor.inJson && !keepsJson(original, text))) return undefined;
  // Unseen characters would make the suggestion differ from what a reader sees.
  return text.search(CONTROL_CHARACTERS) >= 0 || `${original}${text}`.includes(REDACTED) ? undefined : text;
}

/** Code that is not quoted and escaped as its neighbours are would leave a notebook that does not open. */
function keepsJson(original: string, text: string): boolean {
  const hasComma = (lines: string): boolean => lines.trimEnd().endsWith(",");
  try {
    const values: unknown[] = JSON.parse(`[${text.replace(/,\s*$/, "")}]`);
    return values.every((value) => typeof value === "string") && hasComma(original) === hasComma(text);
  } catch {
    return false;
  }
}

/** Gives back the indentation that the model left off its quote, and so off its suggestion. */
function indented(rows: readonly string[], quoted: readonly string[], lines: readonly string[]): string {
  const [first = "", ...rest] = rows;
  const [real, given] = [indentOf(lines[0]), indentOf(first)];
  const keptOnPurpose = given !== "" && indentOf(quoted[0]) === real;
  if (keptOnPurpose || given.length >= real.length) return rows.join("\n");

  const missing = real.slice(0, real.length - given.length);
  const opensBlock = /[:{([]$/.test(first.trimEnd());
  const restIsInPlace =
    rest.every((row) => row.trim() === "" || row.startsWith(real)) && (!opensBlock || indentOf(rest[0]) > real);
  return rows.map((row, i) => (row.trim() === "" || (i > 0 && restIsInPlace) ? row : missing + row)).join("\n");
}

/** Replaces a quoted part of one line. */
function spliced(rows: readonly string[], quoted: readonly string[], lines: readonly string[]): string | undefined {
  const [line = "", part = "", replacement = ""] = [lines[0], quoted[0]?.trim(), rows[0]?.trim()];
  const [before, after, ...more] = line.split(part);
  if (rows.length > 1 || lines.length > 1 || before === undefined || after === undefined || more.length)
    return undefined;
  // A replacement that repeats what stands around the quote was meant for the whole line, or for something between.
  const repeats =
    (before.trim() && replacement.startsWith(before.trim())) || (after.trim() && replacement.endsWith(after.trim()));
  return repeats ? undefined : before + replacement + after;
}

function indentOf(line = ""): string {
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}

function squeezed(line: string): string {
  return line.replace(/\s/g, "");
}
