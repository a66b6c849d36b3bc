// Charts as inline SVG. Positions are percentages, so a chart fits any width and its text keeps its size.
import { range, sum } from "es-toolkit";
import { type Content, html, type Markup } from "./markup.js";

export interface Column {
  readonly label: string;
  /** Shown on hovering. */
  readonly description: string;
  /** One for each series, or none where there is nothing to measure. */
  readonly values: readonly number[];
}

export interface Chart {
  readonly title: string;
  readonly kind: "bars" | "line";
  /** Each is drawn in the colour of its class, `series-<name>`. Bars are stacked. */
  readonly series: readonly string[];
  readonly columns: readonly Column[];
  /** The least distance between two lines of the grid. */
  readonly leastStep: number;
  /** The top of the scale, where it does not follow the values. */
  readonly top?: number;
  format(value: number): string;
}

const HEIGHT = 160;
const MOST_STEPS = 4;
const MOST_LABELS = 8;
/** Of a column's width, and of the chart's. */
const BAR = { share: 0.7, most: 8 } as const;

export function chartView(chart: Chart): Markup {
  const { title, kind, series, columns, format } = chart;
  const highest = chart.top ?? Math.max(...columns.map(({ values }) => sum(values)), chart.leastStep);
  const step = chart.top ? chart.top / MOST_STEPS : Math.max(roundStep(highest / MOST_STEPS), chart.leastStep);
  const steps = Math.ceil(highest / step);
  const width = 100 / columns.length;
  const x = (i: number, offset = 0): string => `${((i + 0.5) * width + offset).toFixed(2)}%`;
  const y = (value: number): number => Number((HEIGHT * (1 - value / (steps * step))).toFixed(1));

  const grid = range(steps + 1).map(
    (i) => html`<line class="grid" x2="100%" y1="${y(i * step)}" y2="${y(i * step)}"/>
<text x="-8" y="${y(i * step) + 4}" text-anchor="end">${format(i * step)}</text>`,
  );
  const every = Math.ceil(columns.length / MOST_LABELS);
  const labels = columns.map(
    ({ label }, i) =>
      i % every === 0 &&
      html`<text class="${i % (2 * every) > 0 && "minor"}" x="${x(i)}" y="${HEIGHT + 20}" text-anchor="middle">${label}</text>`,
  );
  const barWidth = Math.min(width * BAR.share, BAR.most);
  const bar = ({ values }: Column, i: number): Content =>
    values.map((value, n) => {
      const top = y(sum(values.slice(0, n + 1)));
      const size = html`width="${barWidth.toFixed(2)}%" height="${(HEIGHT - y(value)).toFixed(1)}"`;
      return value > 0 && html`<rect class="series-${series[n]}" x="${x(i, -barWidth / 2)}" y="${top}" ${size}/>`;
    });
  const point = ({ values }: Column, i: number): Content =>
    values.map((value, n) => {
      const next = columns[i + 1]?.values[n];
      const line = next !== undefined && html`<line x1="${x(i)}" y1="${y(value)}" x2="${x(i + 1)}" y2="${y(next)}"/>`;
      return html`<g class="series-${series[n]}">${line}<circle cx="${x(i)}" cy="${y(value)}" r="3"/></g>`;
    });
  const targets = columns.map(
    ({ description }, i) =>
      html`<rect class="target" x="${x(i, -width / 2)}" width="${width.toFixed(2)}%" height="${HEIGHT}"><title>${description}</title></rect>`,
  );
  const legend = series.length > 1 && series.map((name) => html`<span class="key series-${name}">${name}</span>`);
  return html`<figure class="chart"><figcaption><h2>${title}</h2>${legend}</figcaption>
<svg role="img" aria-label="${title}" width="100%" height="${HEIGHT}">${grid}${labels}${columns.map(kind === "bars" ? bar : point)}${targets}</svg>
</figure>\n`;
}

/** The least of 1, 2, 5, 10, 20 and so on that is no smaller. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

export const CHART_STYLES = `
.chart { margin: 1rem 0; padding: 0.875rem 1.5rem 2.25rem 4rem; border: 1px solid var(--rule); border-radius: 8px; background: var(--panel); break-inside: avoid; }
.chart figcaption { display: flex; flex-wrap: wrap; gap: 0.125rem 1rem; align-items: baseline; margin: 0 0 1.25rem -3rem; }
.chart h2 { margin: 0 auto 0 0; }
.chart svg { display: block; overflow: visible; }
.chart text { fill: var(--faint); font-size: 0.75rem; }
.chart rect, .chart circle { fill: var(--tone); }
.chart line { stroke: var(--tone); stroke-width: 2; }
.chart .grid { stroke: var(--rule); stroke-width: 1; }
.chart .target { fill: var(--ink); opacity: 0; }
.chart .target:hover { opacity: 0.07; }
.key { color: var(--faint); font-size: 0.8125rem; }
.key::before { content: "■ "; color: var(--tone); }
@media (max-width: 44rem) { .chart .minor { display: none; } }
`;
