import type { Colors } from "picocolors/types.js";
import { groupBy } from "../collections.js";
import { type ChangedFile, sideOf } from "../diff/file.js";
import { capitalised, clip, count, dollars, listed } from "../text/words.js";
import type { Severity } from "../vocabulary.js";
import { plain } from "./plain.js";
import type { Report, ReportedFinding } from "./report.js";
import { assessment, CALLOUTS, coverage, headline } from "./verdict.js";

export interface Style {
  readonly colors: Colors;
  /** Where prose is wrapped. Undefined leaves it as it is. */
  readonly width: number | undefined;
}

const FRAME_MARGIN = 2;
const MOST_FRAME_LINES = 12;
const LONGEST_CODE_LINE = 200;

/** A review for a terminal. Every text from the code or the model passes through `plain`. */
export function terminalText(report: Report, files: readonly ChangedFile[], seconds: number, style: Style): string {
  const { overview, findings, questions, preexisting, not_read, left_out, outcome } = report;
  const { bold, dim, green, yellow, red } = style.colors;
  const show = (finding: ReportedFinding): string => findingText(finding, files, style);
  const section = (title: string, parts: readonly string[], gap = "\n"): string[] =>
    parts.length ? [[bold(title), ...parts].join(gap)] : [];
  const item = (text: string): string => wrap(text, style, "  ");
  const paths = (some: readonly string[]): string => listed(some, 5);
  const paint = outcome === "clean" ? green : outcome === "partial" ? yellow : red;
  const leftOut = [...groupBy(left_out, ({ reason }) => reason)].map(
    ([reason, some]) => `${paths(some.map(({ path }) => path))} (${reason})`,
  );
  return [
    ...(overview?.summary ? [wrap(overview.summary, style)] : []),
    ...findings.map(show),
    ...section("Questions", questions.map(show), "\n\n"),
    ...section(
      "From before this change",
      preexisting.map(({ path, line, title }) => item(`${path}:${line} ${title}`)),
    ),
    ...section(
      "For the human reviewer",
      (overview?.callouts ?? []).map(({ kind, text }) => item(`${CALLOUTS[kind]}: ${text}`)),
    ),
    ...section(
      "Not read",
      not_read.flatMap((gap) => [paths(gap.paths), gap.reason].filter(Boolean).map(item)),
    ),
    ...(leftOut.length ? [dim(wrap(`Left out: ${leftOut.join("; ")}`, style))] : []),
    `${bold(paint(`${headline(report)}.`))} ${assessment(report).advice}\n${dim(lastLine(report, seconds))}`,
  ].join("\n\n");
}

export function lastLine(report: Report, seconds: number): string {
  const { input_tokens, cache_read_tokens, cache_write_tokens, output_tokens } = report.usage;
  const tokens = (n: number): string => n.toLocaleString("en-US");
  return [
    ...(report.commit ? [capitalised(coverage(report, plain))] : []),
    `${seconds.toFixed(1)} s`,
    `${tokens(input_tokens + cache_read_tokens + cache_write_tokens)} tokens in, ${tokens(output_tokens)} out`,
    dollars(report.cost_usd),
  ].join(" · ");
}

function findingText(finding: ReportedFinding, files: readonly ChangedFile[], style: Style): string {
  const { severity, title, path, line, body, suggestion, cwe, rule } = finding;
  const { bold, cyan, dim, green } = style.colors;
  const tags = [cwe, rule && `rule: ${rule}`].filter(Boolean).join(" · ");
  const fix = suggestion?.split("\n").map((row) => green(`    + ${codeLine(row)}`)) ?? [];
  return [
    `${bold(paintFor(severity, style)(severity.toUpperCase()))} ${bold(codeLine(title))}`,
    `  ${cyan(codeLine(`${path}:${line}`))}${tags && dim(`  ${codeLine(tags)}`)}`,
    "",
    ...frame(finding, files, style),
    "",
    wrap(body, style, "  "),
    ...(fix.length ? ["", dim("  Suggestion:"), ...fix] : []),
  ].join("\n");
}

/** The finding's lines among their neighbours, or its quote alone where the diff does not hold it. */
function frame(
  { path, line, end_line, side, quote }: ReportedFinding,
  files: readonly ChangedFile[],
  { colors }: Style,
): string[] {
  const inDiff = (files.find((file) => file.path === path)?.hunks ?? [])
    .flatMap((hunk) => sideOf(hunk, side))
    .map(({ oldLine, newLine, text }) => ({ number: side === "LEFT" ? oldLine : newLine, text }))
    .filter(({ number }) => number >= line - FRAME_MARGIN && number <= end_line + FRAME_MARGIN);
  const rows = inDiff.some(({ number }) => number === line)
    ? inDiff
    : quote.split("\n").map((text, i) => ({ number: line + i, text }));
  const digits = String(rows.at(-1)?.number).length;
  const shown = rows.slice(0, MOST_FRAME_LINES).map(({ number, text }) => {
    const gutter = `${String(number).padStart(digits)} │`;
    const code = ` ${codeLine(text)}`.trimEnd();
    const mark = colors.red(side === "LEFT" ? "-" : ">");
    return number >= line && number <= end_line
      ? `  ${mark} ${colors.dim(gutter)}${code}`
      : colors.dim(`    ${gutter}${code}`);
  });
  return rows.length > shown.length
    ? [...shown, colors.dim(`    … ${count(rows.length - shown.length, "more line")}`)]
    : shown;
}

function paintFor(severity: Severity, { colors }: Style): (text: string) => string {
  return { critical: colors.magenta, high: colors.red, medium: colors.yellow, low: colors.blue }[severity];
}

function codeLine(text: string): string {
  return clip(plain(text).replaceAll("\n", " ").replaceAll("\t", "    "), LONGEST_CODE_LINE);
}

export function wrap(text: string, { width }: Style, indent = ""): string {
  const room = Math.max((width ?? 0) - indent.length, 20);
  const rowsOf = (paragraph: string): string[] =>
    width === undefined || paragraph.length <= room
      ? [paragraph]
      : (paragraph.match(new RegExp(`\\S.{0,${room - 1}}(?=\\s|$)|\\S+`, "g")) ?? []);
  return plain(text)
    .split("\n")
    .flatMap(rowsOf)
    .map((row) => `${indent}${row}`.trimEnd())
    .join("\n");
}
