// Statistics as one page, which has no script and loads nothing.
import { groupBy } from "../../core/collections.js";
import { capitalised, count, dollars, listed, withCommas } from "../../core/text/format.js";
import { type Column, chartView } from "../../report/formats/html/chart.js";
import { type Content, html, inline, type Markup, standalonePage } from "../../report/formats/html/markup.js";
import { pathList, section } from "../../report/formats/html/overview.js";
import { PAGE_STYLES } from "./page-styles.js";
import type { Period, Stats, Tally } from "./stats.js";
import { uncountedLines } from "./table.js";

const STANDINGS = ["fixed", "declined", "closed", "open"] as const;
const MAX_ROWS = 20;
const NONE = "–";

type Row = readonly [name: string, tally: Tally, usd?: number];

/** `subjects` are the owners and repositories that were asked for. */
export function statsPage(stats: Stats, subjects: readonly string[]): string {
  const { since, repositories, pull_requests: pulls } = stats;
  const title = listed(subjects, 3);
  const scope = `${withCommas(repositories.length)} ${repositories.length === 1 ? "repository" : "repositories"}`;
  const updated = `${count(pulls.updated, "pull request")} updated since ${since.slice(0, 10)}`;
  const nothing = html`<p>No review was found, so there is nothing to draw. Try an earlier <code>--since</code>.</p>`;
  const body = html`<header>Claude review statistics</header>
<main>
<h1>${title}</h1>
<p class="advice">${withCommas(pulls.reviewed)} reviewed of ${updated}, in ${scope}.</p>
${gapsView(stats)}${pulls.reviewed > 0 ? [figuresView(stats), chartsView(stats), tablesView(stats)] : nothing}
</main>`;
  return standalonePage(`Claude review statistics: ${title}`, PAGE_STYLES, body);
}

function gapsView({ not_read, uncounted }: Stats): Content {
  const unread = [...groupBy(not_read, ({ reason }) => reason)].map(
    ([reason, some]) => html`Not read: ${pathList(some.map(({ repository }) => repository))}. ${inline(reason)}`,
  );
  const rows = [...unread, ...uncountedLines(uncounted).map(inline)];
  return rows.length > 0 && html`<ul class="gaps">${rows.map((row) => html`<li>${row}</li>`)}</ul>\n`;
}

function figuresView({ total, cost_usd: cost }: Stats): Markup {
  const figures = {
    Findings: withCommas(total.raised),
    Fixed: shareFixed(total),
    Cost: dollars(cost.total),
    "Per pull request": cost.per_pull_request === null ? NONE : dollars(cost.per_pull_request),
    "Per fixed finding": cost.per_fixed_finding === null ? NONE : dollars(cost.per_fixed_finding),
  };
  const items = Object.entries(figures).map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`);
  return html`<dl class="figures">${items}</dl>\n`;
}

function chartsView({ over_time: { interval, periods } }: Stats): Content {
  const style = interval === "month" ? ({ year: "numeric" } as const) : ({ day: "numeric" } as const);
  const dates = new Intl.DateTimeFormat("en-US", { ...style, month: "short", timeZone: "UTC" });
  const columns = (read: (period: Period) => readonly [text: string, values: number[]]): Column[] =>
    periods.map((period) => {
      const [[text, values], label] = [read(period), dates.format(new Date(period.start))];
      return { label, description: `${label}: ${text}`, values };
    });
  return [
    chartView({
      title: `Findings by ${interval}`,
      kind: "bars",
      series: STANDINGS,
      columns: columns((one) => [
        STANDINGS.map((name) => `${one[name]} ${name}`).join(", "),
        STANDINGS.map((name) => one[name]),
      ]),
      leastStep: 1,
      format: withCommas,
    }),
    chartView({
      title: "Share of findings that were fixed",
      kind: "line",
      series: ["fixed"],
      columns: columns(({ fixed, raised }) => [`${fixed} of ${raised} fixed`, raised > 0 ? [fixed / raised] : []]),
      leastStep: 0,
      top: 1,
      format: percent,
    }),
    chartView({
      title: `Cost by ${interval}`,
      kind: "bars",
      series: ["cost"],
      columns: columns(({ cost_usd, reviewed }) => [
        `${dollars(cost_usd)} for ${count(reviewed, "pull request")}`,
        [cost_usd],
      ]),
      leastStep: 0.01,
      format: (usd) => (Number.isInteger(usd) ? `$${withCommas(usd)}` : dollars(usd)),
    }),
    html`<p class="facts">A pull request's findings and cost count in the ${interval} of its last update, in UTC.
The first and the last ${interval} may be incomplete, and recent findings have had less time to be fixed.</p>\n`,
  ];
}

function tablesView({ by_repository, by_lens, over_time: { interval, periods } }: Stats): Content {
  const repositories = by_repository.slice(0, MAX_ROWS).map((row): Row => [row.repository, row, row.cost_usd]);
  const cut = by_repository.length - repositories.length;
  const more = cut > 0 && html`<p class="facts">… and ${withCommas(cut)} more, in <code>--format json</code></p>`;
  return [
    by_repository.length > 1 && section("By repository", [tableView("Repository", repositories), more]),
    section("By lens", [
      tableView(
        "Lens",
        by_lens.map((row): Row => [row.lens, row]),
      ),
    ]),
    section(`By ${interval}`, [
      tableView(
        "From",
        periods.map((row): Row => [row.start, row, row.cost_usd]),
      ),
    ]),
  ];
}

function tableView(subject: string, rows: readonly Row[]): Content {
  const hasCost = rows.some(([, , usd]) => usd !== undefined);
  const headings = [subject, "raised", ...STANDINGS, "share fixed", ...(hasCost ? ["cost"] : [])];
  const lines = rows.map(([name, tally, usd]) => {
    const counts = [tally.raised, ...STANDINGS.map((standing) => tally[standing])].map(withCommas);
    const cells = [...counts, shareFixed(tally), ...(usd === undefined ? [] : [dollars(usd)])];
    return html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>\n`;
  });
  const head = headings.map((heading) => html`<th scope="col">${capitalised(heading)}</th>`);
  return (
    rows.length > 0 &&
    html`<div class="table"><table><thead><tr>${head}</tr></thead><tbody>\n${lines}</tbody></table></div>`
  );
}

function shareFixed({ fixed, raised }: Tally): string {
  return raised > 0 ? percent(fixed / raised) : NONE;
}

function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}
