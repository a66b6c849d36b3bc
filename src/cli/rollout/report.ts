// What `rollout` prints.
// Scripts read the JSON: fields may be added, and none may change its name or meaning within a version.
import { countBy, uniq } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { count, oneLine, withCommas } from "../../core/text/format.js";
import { type Style, wrap } from "../../report/formats/terminal.js";
import { plainText } from "../../report/plain-text.js";
import { nameOfGap } from "../setup/outdated-caller.js";
import type { Obstacle, State } from "./plan.js";
import type { Result } from "./rollout.js";

interface Row {
  readonly repository: string;
  /** After this run. */
  readonly state: State;
  /** What the caller on the default branch lacks. */
  readonly missing: readonly string[];
  readonly pull_request: string | null;
  /** Whether this run opened it. */
  readonly opened: boolean;
  readonly obstacle: Obstacle | null;
  readonly warnings: readonly string[];
}

export interface RolloutReport {
  readonly version: 1;
  readonly owner: string;
  readonly applied: boolean;
  /** What a new caller calls. */
  readonly uses: string;
  readonly repositories: readonly Row[];
}

const STATES = {
  no_caller: { label: "no caller", colour: "yellow" },
  out_of_date: { label: "out of date", colour: "yellow" },
  pull_request_open: { label: "pull request open", colour: "cyan" },
  current: { label: "current", colour: "green" },
  unknown: { label: "not read", colour: "red" },
} as const satisfies Record<State, unknown>;
const STATE_WIDTH = STATES.pull_request_open.label.length;

export function rowOf(
  owner: string,
  { repository, state, gaps, pullRequest, opened, obstacle, warnings }: Result,
): Row {
  return {
    repository: `${owner}/${repository.name}`,
    state,
    missing: uniq(gaps.map(nameOfGap)),
    pull_request: pullRequest ?? null,
    opened: opened ?? false,
    obstacle: obstacle ?? null,
    warnings,
  };
}

export function rolloutText(report: RolloutReport, style: Style): string {
  const { repositories: rows } = report;
  const obstacles = rows.flatMap(({ repository, obstacle }) =>
    obstacle ? [{ repository, text: obstacle.reason }] : [],
  );
  const warnings = rows.flatMap(({ repository, warnings }) => warnings.map((text) => ({ repository, text })));
  return [
    table(rows, style),
    section(report.applied ? "Not changed" : "Cannot be changed", obstacles, style),
    section("To look at by hand", warnings, style),
    `${style.colors.bold(wrap(totals(rows), style))}\n${wrap(nextStep(report), style)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function table(rows: readonly Row[], { colors }: Style): string {
  const width = Math.max(...rows.map(({ repository }) => repository.length));
  const lines = rows.map(({ repository, state, missing, pull_request }) => {
    const { label, colour } = STATES[state];
    const detail = plainText(pull_request ?? (missing.length > 0 ? `lacks ${missing.join(", ")}` : ""));
    const rest = detail && `${" ".repeat(STATE_WIDTH - label.length)}  ${colors.dim(detail)}`;
    return `${repository.padEnd(width)}  ${colors[colour](label)}${rest}`;
  });
  return lines.join("\n");
}

/** Says each text once, under the repositories that it is about. */
function section(title: string, notes: readonly { repository: string; text: string }[], style: Style): string {
  const groups = [...groupBy(notes, ({ text }) => text)].flatMap(([text, some]) => [
    wrap(some.map(({ repository }) => repository).join(", "), style, "  "),
    wrap(oneLine(text), style, "    "),
  ]);
  return groups.length > 0 ? [style.colors.bold(title), ...groups].join("\n") : "";
}

function totals(rows: readonly Row[]): string {
  const counts: Partial<Record<string, number>> = countBy(rows, ({ state }) => state);
  const parts = Object.entries(STATES).flatMap(([state, { label }]) =>
    counts[state] ? [`${withCommas(counts[state])} ${label}`] : [],
  );
  return `${withCommas(rows.length)} ${rows.length === 1 ? "repository" : "repositories"}: ${parts.join(", ")}.`;
}

function nextStep({ applied, uses, repositories: rows }: RolloutReport): string {
  if (applied) return `Opened ${count(rows.filter(({ opened }) => opened).length, "pull request")}.`;
  const due = rows.filter(({ state, obstacle }) => !obstacle && (state === "no_caller" || state === "out_of_date"));
  if (due.length === 0) return "There is no pull request to open.";
  const callers = due.some(({ state }) => state === "no_caller") ? ` New callers will use ${uses}` : "";
  return `Nothing was written. Add \`--apply\` to open ${count(due.length, "pull request")}.${callers}`;
}
