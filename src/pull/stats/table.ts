// Statistics for a terminal. Every text from a marker passes through `plain`.
import { uniq } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { capitalised, count, dollars, listed, oneLine, truncate, withCommas } from "../../core/text/format.js";
import { type Style, wrap } from "../../report/formats/terminal.js";
import { plainText } from "../../report/plain-text.js";
import type { Declined, Stats, Tally } from "./stats.js";
import type { Uncounted } from "./summaries.js";

const COLUMNS: readonly (keyof Tally)[] = ["raised", "fixed", "declined", "closed", "open", "reopened"];
const HEADINGS = COLUMNS.map((column) => capitalised(column).padStart(Math.max(column.length, 5) + 2));
const MAX_ROWS = 10;
const MAX_DECLINED = 5;
const NAME_WIDTH = { least: 16, most: 80 } as const;

type Row = readonly [name: string, tally: Tally];

export function statsText(stats: Stats, style: Style): string {
  const { since, repositories, pull_requests: pulls, total, most_declined, uncounted } = stats;
  const { bold, dim } = style.colors;
  const updated = `${count(pulls.updated, "pull request")} updated since ${since.slice(0, 16).replace("T", " ")} UTC`;
  const declined = most_declined.slice(0, MAX_DECLINED).map((one) => declinedText(one, style));
  return [
    bold(wrap(`${listed(repositories, 3)}: ${pulls.reviewed.toLocaleString("en-US")} reviewed of ${updated}`, style)),
    total.raised > 0 ? tables(stats, style) : pulls.reviewed > 0 && "No findings were raised.",
    pulls.reviewed > 0 && wrap(costText(stats), style),
    declined.length > 0 && [bold("Most often declined"), ...declined].join("\n"),
    uncounted.length > 0 && dim(wrap(uncountedLines(uncounted).join("\n"), style)),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function tables({ repositories, total, by_repository, by_lens, by_path }: Stats, { colors, width }: Style): string {
  const busiest =
    by_repository.length > 1 ? by_repository.slice(0, MAX_ROWS).map((row): Row => [row.repository, row]) : [];
  const lenses = by_lens.map((row): Row => [row.lens, row]);
  const paths = by_path
    .slice(0, MAX_ROWS)
    .map((row): Row => [repositories.length > 1 ? `${row.repository}:${row.path}` : row.path, row]);
  const room = width === undefined ? NAME_WIDTH.most : width - HEADINGS.join("").length;
  const longest = Math.max(...[...busiest, ...lenses, ...paths].map(([name]) => name.length));
  const nameWidth = Math.max(Math.min(longest, room), NAME_WIDTH.least);

  const line = ([name, tally]: Row): string => {
    const cells = COLUMNS.map((column, i) => tally[column].toLocaleString("en-US").padStart(HEADINGS[i]?.length ?? 0));
    return tail(oneLine(plainText(name)), nameWidth).padEnd(nameWidth) + cells.join("");
  };
  const table = (title: string, rows: readonly Row[]): string =>
    [colors.bold(title.padEnd(nameWidth) + HEADINGS.join("")), ...rows.map(line)].join("\n");
  const more = (all: readonly unknown[], noun: string, plural: string): string => {
    const cut = all.length - MAX_ROWS;
    return cut > 0
      ? `\n${colors.dim(`… and ${withCommas(cut)} more ${cut === 1 ? noun : plural}, in \`--format json\``)}`
      : "";
  };
  return [
    table("Findings", [["total", total]]),
    ...(busiest.length > 0
      ? [table("By repository", busiest) + more(by_repository, "repository", "repositories")]
      : []),
    table("By lens", lenses),
    table("By path", paths) + more(by_path, "path", "paths"),
  ].join("\n\n");
}

/** The end of a path says more than its start. */
function tail(text: string, limit: number): string {
  return text.length > limit ? `…${text.slice(1 - limit)}`.toWellFormed() : text;
}

function costText({ cost_usd: { total, per_pull_request, per_fixed_finding } }: Stats): string {
  const parts = [
    `${dollars(total)} in all`,
    per_pull_request !== null && `${dollars(per_pull_request)} per pull request`,
    per_fixed_finding !== null && `${dollars(per_fixed_finding)} per fixed finding`,
  ];
  return `Cost: ${parts.filter(Boolean).join(", ")}`;
}

function declinedText({ title, count: times, lenses, paths, reasons }: Declined, style: Style): string {
  const indent = " ".repeat(6);
  const row = (text: string): string => wrap(truncate(oneLine(text), 200), style, indent);
  const details = [`${listed(lenses, 3)} · ${listed(paths, 3)}`, ...reasons.slice(0, 1)];
  return [
    `${times}×  `.padStart(indent.length) + row(title).trimStart(),
    ...details.map((detail) => style.colors.dim(row(detail))),
  ].join("\n");
}

export function uncountedLines(uncounted: readonly Uncounted[]): string[] {
  return [...groupBy(uncounted, ({ reason }) => reason)].map(([reason, some]) => {
    const authors = listed(uniq(some.map(({ author }) => author)), 3);
    const why = {
      author: `by ${authors}. If the action posts as such an account, name it with \`--as\`.`,
      edited: "that someone else has edited. The next review writes such a summary anew.",
      unreadable: "whose marker is damaged or from a later release. Update claude-review.",
    }[reason];
    return `Not counted: ${count(some.length, "summary comment")} ${why}`;
  });
}
