import type { Colors } from "picocolors/types.js";
import { type ChangedFile, sideOf } from "../../core/diff/changed-file.js";
import { BUILT_IN } from "../../core/finding.js";
import type { Severity } from "../../core/severity.js";
import { capitalised, count, dollars, listed, truncate, withCommas } from "../../core/text/format.js";
import { NOT_ASKED } from "../../review/find/find-candidates.js";
import { assessment, CALLOUTS, commitText, coverage, headline, leftOutByReason } from "../headline.js";
import { plainText } from "../plain-text.js";
import type { Report, ReportedFinding } from "../report.js";

export interface Style {
  readonly colors: Colors;
  /** Where prose is wrapped. Undefined leaves it as it is. */
  readonly width: number | undefined;
}

const FRAME_MARGIN = 2;
const MAX_FRAME_LINES = 12;
const MAX_CODE_LINE = 200;
const NARROWEST = 20;

/** A review for a terminal. Every text from the code or the model passes through `plain`. */
export function terminalText(report: Report, files: readonly ChangedFile[], seconds: number, style: Style): string {
  const { overview, findings, notes, questions, preexisting, not_read, left_out } = report;
  const { bold, dim } = style.colors;
  const show = (finding: ReportedFinding): string => findingText(finding, files, style);
  const section = (title: string, parts: readonly string[], gap = "\n"): string[] =>
    parts.length ? [[bold(title), ...parts].join(gap)] : [];
  const item = (text: string): string => wrap(text, style, "  ");
  const paths = (some: readonly string[]): string => listed(some, 5);
  const leftOut = leftOutByReason(left_out).map((group) => `${paths(group.paths)} (${group.reason})`);
  return [
    ...(overview?.summary ? [wrap(overview.summary, style)] : []),
    ...findings.map(show),
    ...section(
      "Notes",
      notes.map((note) => noteText(note, style)),
    ),
    ...section(
      "Raised by others",
      report.raised_elsewhere.map(({ path, line, title, by }) => item(`${path}:${line} ${title} (${by})`)),
    ),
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
      not_read
        .filter(({ reason }) => reason !== NOT_ASKED)
        .flatMap((gap) => [paths(gap.paths), gap.reason].filter(Boolean).map(item)),
    ),
    ...(leftOut.length ? [dim(wrap(`Left out: ${leftOut.join("; ")}`, style))] : []),
    ...(wasNotAsked(report) ? [wrap(checksText(report), style)] : []),
    `${verdictText(report, style)}\n${dim(fold(lastLine(report, seconds), style))}`,
  ].join("\n\n");
}

function noteText(note: ReportedFinding, style: Style): string {
  const origin = commitText(note);
  const heading = `${note.path}:${note.line} ${note.title}${origin ? ` (${origin})` : ""}`;
  return `${wrap(heading, style, "  ")}\n${style.colors.dim(wrap(note.body, style, "    "))}`;
}

function wasNotAsked({ not_read }: Report): boolean {
  return not_read.some(({ reason }) => reason === NOT_ASKED);
}

function checksText({ findings }: Report): string {
  const found = findings.filter(({ lens }) => lens === BUILT_IN).length;
  const result = found ? count(found, "problem") : "nothing";
  return `The built-in checks found ${result}. They look for secrets, merge conflict markers and unsafe GitHub workflows.`;
}

function verdictText(report: Report, style: Style): string {
  const { bold, green, yellow, red } = style.colors;
  const paint = report.outcome === "clean" ? green : report.outcome === "partial" ? yellow : red;
  const verdict = `${headline(report)}.`;
  const advice = wasNotAsked(report) ? NOT_ASKED : assessment(report).advice;
  return wrap(`${verdict} ${advice}`, style).replace(verdict, (words) => bold(paint(words)));
}

/** Puts the figures on a line of their own where the terminal is too narrow for all. */
function fold(line: string, { width = Number.POSITIVE_INFINITY }: Style): string {
  return line.length > width ? line.replace(" · ", "\n") : line;
}

export function lastLine(report: Report, seconds: number): string {
  const { input_tokens, cache_read_tokens, cache_write_tokens, output_tokens } = report.usage;
  const tokens = (n: number): string => withCommas(n);
  const spent = [
    `${tokens(input_tokens + cache_read_tokens + cache_write_tokens)} tokens in, ${tokens(output_tokens)} out`,
    dollars(report.cost_usd),
  ];
  return [
    ...(report.commit ? [capitalised(coverage(report, plainText))] : []),
    `${seconds.toFixed(1)} s`,
    ...(output_tokens > 0 ? spent : []),
  ].join(" · ");
}

function findingText(finding: ReportedFinding, files: readonly ChangedFile[], style: Style): string {
  const { severity, title, path, line, body, suggestion, cwe, rule } = finding;
  const { bold, cyan, dim, green } = style.colors;
  const tags = [commitText(finding), cwe, rule && `rule: ${rule}`].filter(Boolean).join(" · ");
  const fix = suggestion?.split("\n").map((row) => green(`    + ${flat(row)}`)) ?? [];
  const label = severity.toUpperCase();
  const heading = wrap(flat(title), style, " ".repeat(label.length + 1)).trimStart();
  return [
    `${bold(paintFor(severity, style)(label))} ${bold(heading)}`,
    `  ${cyan(flat(`${path}:${line}`))}${tags && dim(`  ${flat(tags)}`)}`,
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
  { colors, width }: Style,
): string[] {
  const inDiff = (files.find((file) => file.path === path)?.hunks ?? [])
    .flatMap((hunk) => sideOf(hunk, side))
    .map(({ oldLine, newLine, text }) => ({ number: side === "LEFT" ? oldLine : newLine, text }))
    .filter(({ number }) => number >= line - FRAME_MARGIN && number <= end_line + FRAME_MARGIN);
  const rows = inDiff.some(({ number }) => number === line)
    ? inDiff
    : quote.split("\n").map((text, i) => ({ number: line + i, text }));
  const digits = String(rows.at(-1)?.number).length;
  const shown = rows.slice(0, MAX_FRAME_LINES).map(({ number, text }) => {
    const gutter = `${String(number).padStart(digits)} │`;
    const isQuoted = number >= line && number <= end_line;
    // The lines that the finding is about are worth running over the edge, and their neighbours are not.
    const room = isQuoted || !width ? MAX_CODE_LINE : Math.max(width - gutter.length - 5, NARROWEST);
    const code = ` ${truncate(flat(text), room)}`.trimEnd();
    const mark = colors.red(side === "LEFT" ? "-" : ">");
    return isQuoted ? `  ${mark} ${colors.dim(gutter)}${code}` : colors.dim(`    ${gutter}${code}`);
  });
  return rows.length > shown.length
    ? [...shown, colors.dim(`    … ${count(rows.length - shown.length, "more line")}`)]
    : shown;
}

function paintFor(severity: Severity, { colors }: Style): (text: string) => string {
  return { critical: colors.magenta, high: colors.red, medium: colors.yellow, low: colors.blue }[severity];
}

function flat(text: string): string {
  return plainText(text).replaceAll("\n", " ").replaceAll("\t", "    ");
}

/** Wraps prose. A list item hangs below its bullet, and fenced code stays as it is. */
export function wrap(text: string, { width }: Style, indent = ""): string {
  let isCode = false;
  const rowsOf = (line: string): string[] => {
    if (/^\s*```/.test(line)) isCode = !isCode;
    if (width === undefined || isCode || indent.length + line.length <= width) return [line];
    const [lead = ""] = /^ *(?:(?:[-*]|\d+\.) +)?/.exec(line) ?? [];
    const room = Math.max(width - indent.length - lead.length, NARROWEST);
    const rows = line.slice(lead.length).match(new RegExp(`\\S.{0,${room - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
    return rows.map((row, i) => `${i === 0 ? lead : " ".repeat(lead.length)}${row}`);
  };
  return plainText(text)
    .split("\n")
    .flatMap(rowsOf)
    .map((row) => `${indent}${row}`.trimEnd())
    .join("\n");
}
