// What the page says around the diff: the verdict, the list of findings, and what was not read.

import { groupBy } from "../../../core/collections.js";
import { SEVERITIES } from "../../../core/severity.js";
import { capitalised, listed } from "../../../core/text/format.js";
import { assessment, CALLOUTS, coverage, headline, leftOutByReason, spending } from "../../headline.js";
import { isReview, type Report } from "../../report.js";
import { indexRow } from "./card.js";
import type { Card } from "./layout.js";
import { type Content, html, inline, link, type Markup, prose } from "./markup.js";

const MAX_NAMED_PATHS = 200;

export function section(title: string, parts: readonly Content[]): Content {
  return parts.some(Boolean) && html`<section><h2>${title}</h2>\n${parts}</section>\n`;
}

export function pathList(paths: readonly string[]): Markup {
  return html`<span class="paths">${listed(paths, MAX_NAMED_PATHS)}</span>`;
}

export function verdictView(report: Report): Markup {
  const { outcome, reason, overview, commit, model, url } = report;
  const { risk, advice } = assessment(report);
  const extent = commit && capitalised(coverage(report, (name) => name));
  const facts = [extent, model, spending(report), link("Pull request", url)].filter(Boolean);
  return html`<h1 class="outcome-${outcome}">${headline(report)}</h1>
<p class="advice">${isReview(report) ? [advice, risk !== "unknown" && ` Risk: ${risk}.`] : inline(reason ?? "")}</p>
${overview && prose(overview.summary)}${overview?.latest && html`<p>Last push: ${inline(overview.latest)}</p>`}
<p class="facts">${facts.map((fact) => html`<span>${fact}</span> `)}</p>`;
}

export function indexView(cards: readonly Card[]): Content {
  const index = (wanted: Card["kind"]): Content => {
    const rows = cards.filter(({ kind }) => kind === wanted).map(indexRow);
    return rows.length > 0 && html`<ol class="index">${rows}</ol>`;
  };
  return [
    section("Findings", [filterView(cards), index("defect")]),
    section("Notes", [index("note")]),
    section("Questions", [index("question")]),
    section("From before this change", [index("preexisting")]),
  ];
}

export function gapsView({ not_read }: Report): Content {
  const rows = not_read.map(({ paths, reason }) => [paths.length > 0 && [pathList(paths), ": "], inline(reason)]);
  return section("Not read", [list(rows, "gaps")]);
}

export function calloutsView({ overview }: Report): Content {
  const rows = (overview?.callouts ?? []).map(({ kind, text }) => html`<b>${CALLOUTS[kind]}:</b> ${inline(text)}`);
  return section("For the human reviewer", [list(rows)]);
}

export function appendixView({ settled, raised_elsewhere, left_out, overview }: Report): Content {
  const settledRows = settled.map(
    ({ standing, by, title }) => html`<b>${capitalised(standing)}${by && ` by ${by}`}:</b> ${inline(title)}`,
  );
  const leftOutRows = leftOutByReason(left_out).map(
    ({ reason, paths }) => html`<b>${capitalised(reason)}:</b> ${pathList(paths)}`,
  );
  const scores = (overview?.scores ?? []).map(({ aspect, score }) => `${aspect} ${score}/10`).join(", ");
  const checkedRows = (overview?.checked ?? []).map(
    ({ lenses, text }) => html`<b>${capitalised(lenses.join(", "))}${text && ":"}</b> ${inline(text)}`,
  );
  return [
    section("Raised by others", [list(raised_elsewhere.map(({ by, title }) => html`<b>${by}:</b> ${inline(title)}`))]),
    section("Settled", [list(settledRows)]),
    section("Left out", [list(leftOutRows)]),
    section("What was checked", [list(scores ? [...checkedRows, html`<b>Scores:</b> ${scores}`] : checkedRows)]),
  ];
}

function filterView(cards: readonly Card[]): Content {
  const defects = cards.filter(({ kind }) => kind === "defect");
  const found = groupBy(defects, ({ finding }) => finding.severity);
  const boxes = SEVERITIES.filter((severity) => found.has(severity)).map(
    (severity) => html`<label class="for-${severity}"><input type="checkbox" id="show-${severity}" checked>
${capitalised(severity)} <span>${found.get(severity)?.length}</span></label>`,
  );
  return boxes.length > 0 && html`<fieldset class="filter"><legend>Severities to show</legend>${boxes}</fieldset>`;
}

function list(rows: readonly Content[], style: "notes" | "gaps" = "notes"): Content {
  return rows.length > 0 && html`<ul class="${style}">${rows.map((row) => html`<li>${row}</li>`)}</ul>`;
}
