import { CHART_STYLES } from "../../report/formats/html/chart.js";
import { STYLES } from "../../report/formats/html/styles.js";

const OWN = `
.series-fixed { --tone: var(--good); }
.series-declined { --tone: light-dark(#d99a2b, #b57f1f); }
.series-closed { --tone: light-dark(#b9bbc1, #5c6069); }
.series-open, .series-cost { --tone: light-dark(#5b8fd6, #6f9be0); }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); gap: 0.75rem; margin: 1.25rem 0 0; }
.figures div { padding: 0.75rem 1rem; border: 1px solid var(--rule); border-radius: 8px; background: var(--panel); }
.figures dt { color: var(--faint); font-size: 0.8125rem; }
.figures dd { margin: 0; font-size: 1.5rem; font-weight: 600; }
.table { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.875rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.35rem 0 0.35rem 0.75rem; border-bottom: 1px solid var(--rule); text-align: right; white-space: nowrap; }
th { font-weight: 400; }
td { width: 5.5rem; }
thead { color: var(--faint); }
tr > :first-child { min-width: 8rem; padding-left: 0; text-align: left; white-space: normal; }
`;

export const PAGE_STYLES: string = STYLES + CHART_STYLES + OWN;
