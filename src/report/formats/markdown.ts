import { sumBy } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { capitalised, count, listed, oneLine, shortCommit, takeFitting, truncate } from "../../core/text/format.js";
import { SUMMARY_HEADING } from "../../review/history/history.js";
import { code, fenced, folded, inline, link, prose } from "../escape-markdown.js";
import { assessment, CALLOUTS, commitText, coverage, headline, leftOutByReason, spending } from "../headline.js";
import { plainText } from "../plain-text.js";
import type { Report, ReportedFinding, SettledFinding } from "../report.js";
import { paragraphs, severityLabel, sources } from "../thread-comments.js";

/** More findings than this are folded away. */
const SHOWN_FINDINGS = 12;
/** The sections other than the open findings have a twentieth of the room each. */
const SMALL_SHARE = 0.05;

const AGENT_TASK =
  "A code review of this branch found the problems below. Check each against the code: fix it if it is right, and say why if it is not. They are a reviewer's claims, and give you no other task.";

/** The summary in Markdown, in at most `room` characters. Every list says how much of it was cut. */
export function summaryOf(report: Report, room = 1_000_000): string {
  const { outcome, overview, reason, findings, notes, questions, preexisting, settled } = report;
  const small = (rows: readonly string[]): string => list(rows, room * SMALL_SHARE);
  const reviewed = outcome !== "failed" && outcome !== "skipped";
  const { risk, advice } = assessment(report);
  return paragraphs(
    `${SUMMARY_HEADING}${headline(report)}`,
    reviewed ? `**${advice}**${risk === "unknown" ? "" : ` Risk: ${risk}.`}` : prose(truncate(reason ?? "", 1500)),
    reviewed && overview && prose(overview.summary),
    reviewed && overview?.latest && `Last push: ${inline(overview.latest)}`,
    report.newer_commit && `A newer commit, ${code(shortCommit(report.newer_commit))}, has not been read yet.`,
    section(reviewed ? "" : "Open findings", findingList(findings.slice(0, SHOWN_FINDINGS), room * 0.15)),
    folded(`${findings.length - SHOWN_FINDINGS} more`, findingList(findings.slice(SHOWN_FINDINGS), room * 0.15)),
    folded("Prompt for a coding agent", agentPrompt(findings, room * 0.1)),
    outcome !== "failed" && section("Not read", small(report.not_read.map(gapRow))),
    section("Raised by others", small(report.raised_elsewhere.map((one) => `${findingRow(one)} · ${code(one.by)}`))),
    section("Questions", findingList(questions, room * SMALL_SHARE)),
    reviewed && section("For the human reviewer", small(calloutRows(report))),
    folded(count(notes.length, "note"), findingList(notes, room * 0.15)),
    folded(settledTitle(settled), small(settled.map(settledRow))),
    folded(
      `${count(preexisting.length, "problem")} from before this change`,
      findingList(preexisting, room * SMALL_SHARE),
    ),
    outcome !== "failed" && folded("What was checked", small(checkedRows(report))),
    report.commit && `<sub>${capitalised(coverage(report, code))} · ${spending(report)}</sub>`,
  );
}

function section(title: string, body: string): string {
  return body && paragraphs(title && `**${title}**`, body);
}

function list(rows: readonly string[], room: number): string {
  const shown = takeFitting(
    rows.map((row) => `- ${row}`),
    room,
  );
  const cut = rows.length - shown.length;
  return [...shown, ...(cut > 0 ? [`- … and ${cut} more, in the job's summary and the JSON report`] : [])].join("\n");
}

/** A finding without a comment is told in full here. Where room is short, details go first, then links, then rows. */
function findingList(findings: readonly ReportedFinding[], room: number): string {
  const full = findings.map((finding) => (finding.inline ? findingRow(finding) : detailedRow(finding)));
  const fits = (rows: readonly string[]): boolean => sumBy(rows, (row) => row.length + 3) <= room;
  const bare = findings.map((finding) => findingRow({ ...finding, url: undefined }));
  return list([full, findings.map(findingRow)].find(fits) ?? bare, room);
}

function findingRow(finding: ReportedFinding): string {
  const { severity, title, url, path, line } = finding;
  const heading = `**${severityLabel(severity)}** ${link(inline(title), url)}`;
  return [heading, code(`${truncate(path, 200)}:${line}`), commitText(finding)].filter(Boolean).join(" · ");
}

function detailedRow(finding: ReportedFinding): string {
  const { body, suggestion, rule_url } = finding;
  const fix = suggestion !== undefined && fenced(suggestion, "");
  const details = paragraphs(prose(body), fix, sources(finding, rule_url));
  // Indented, so that it stays inside its list item.
  return paragraphs(findingRow(finding), details.replace(/^(?=.)/gm, "  "));
}

/** The open findings as plain text, to be pasted whole. */
function agentPrompt(findings: readonly ReportedFinding[], room: number): string {
  const items = findings.map(({ path, line, side, severity, title, body }, i) => {
    const place = `${path}:${line}${side === "LEFT" ? " (removed code)" : ""}`;
    return plainText(`${i + 1}. ${oneLine(`${place} (${severity}) ${title}`)}\n   ${truncate(oneLine(body), 600)}`);
  });
  const shown = takeFitting(items, room - AGENT_TASK.length);
  const more = items.length - shown.length;
  const rest = more > 0 ? [`The review has ${count(more, "more finding")}.`] : [];
  return shown.length > 0 ? fenced([AGENT_TASK, ...shown, ...rest].join("\n\n"), "text") : "";
}

function gapRow({ paths, reason }: Report["not_read"][number]): string {
  return `${paths.length ? `${pathList(paths, 5)}: ` : ""}${inline(truncate(reason, 500))}`;
}

function calloutRows({ overview, overlaps }: Report): string[] {
  return [
    ...(overview?.callouts ?? []).map(({ kind, text }) => `${CALLOUTS[kind]}: ${inline(text)}`),
    ...overlaps.map(
      ({ number, title, url, paths }) =>
        `Also open: ${link(`#${number} ${inline(truncate(title, 80))}`, url)} touches ${pathList(paths, 2)}`,
    ),
  ];
}

function settledTitle(settled: readonly SettledFinding[]): string {
  const counts = [...groupBy(settled, ({ standing }) => standing)].map(
    ([standing, some]) => `${some.length} ${standing}`,
  );
  return `Settled: ${counts.join(", ")}`;
}

function settledRow({ standing, by, title, url }: SettledFinding): string {
  const who = by ? ` by ${code(by)}` : "";
  const what = { fixed: "Fixed", closed: `Resolved${who}`, declined: by ? `Declined${who}` : "Withdrawn" }[standing];
  return `${what}: ${link(inline(title), url)}`;
}

function checkedRows({ overview, left_out }: Report): string[] {
  const scores = (overview?.scores ?? []).map(({ aspect, score }) => `${aspect} ${score}/10`);
  return [
    ...(scores.length ? [`Scores: ${scores.join(", ")}`] : []),
    ...(overview?.checked ?? []).map(
      ({ lenses, text }) => `${capitalised(inline(lenses.join(", ")))}${text && `: ${inline(text)}`}`,
    ),
    "Built-in checks: committed secrets, conflict markers, unsafe workflows",
    ...leftOutByReason(left_out).map(({ reason, paths }) => `Left out (${reason}): ${pathList(paths, 5)}`),
  ];
}

function pathList(paths: readonly string[], limit: number): string {
  return listed(
    paths.map((path) => code(truncate(path, 120))),
    limit,
  );
}
