import { SEVERITIES } from "../../../core/severity.js";

const THEME = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f8f7f4, #16171a);
  --panel: light-dark(#ffffff, #1e2024);
  --well: light-dark(#f2f1ed, #282a30);
  --rule: light-dark(#e1dfd8, #34373e);
  --ink: light-dark(#22242a, #e5e4e0);
  --faint: light-dark(#63666e, #a0a3ab);
  --link: light-dark(#2a5db0, #8db4f5);
  --good: light-dark(#23703f, #7ccb98);
  --added: light-dark(#ecf7ee, #1b2b23);
  --removed: light-dark(#fcefed, #332123);
  --critical: light-dark(#b0203f, #ff8fa3);
  --high: light-dark(#ab4708, #f7a56b);
  --medium: light-dark(#7d6200, #dfc566);
  --low: light-dark(#33649b, #8fb8e6);
  --aside: var(--faint);
  --mono: ui-monospace, "SF Mono", "JetBrains Mono", Menlo, Consolas, monospace;
}
:root:has(#theme-light:checked) { color-scheme: light; }
:root:has(#theme-dark:checked) { color-scheme: dark; }
`;

const PAGE = `
* { box-sizing: border-box; }
body {
  max-width: 68rem; margin: 0 auto; padding: 1.25rem 2rem 4rem; overflow-wrap: anywhere;
  background: var(--page); color: var(--ink); font: 0.9375rem/1.55 Inter, system-ui, sans-serif;
}
header { display: flex; justify-content: space-between; align-items: center; color: var(--faint); font-weight: 500; }
h1 { margin: 1.25rem 0 0; font-size: 1.875rem; line-height: 1.25; font-weight: 600; letter-spacing: -0.02em; }
h2 { margin: 2rem 0 0.625rem; font-size: 1rem; font-weight: 600; }
p { max-width: 50rem; margin: 0.5rem 0; }
a { color: var(--link); }
b { font-weight: 600; }
ins, del { text-decoration: none; }
code, .paths, .place { font-family: var(--mono); font-size: 0.8125rem; font-variant-ligatures: none; }
:is(p, li, h4) code { padding: 0.1em 0.3em; border-radius: 4px; background: var(--well); }
pre, .line code { white-space: pre-wrap; tab-size: 4; }
pre { margin: 0.625rem 0; padding: 0.5rem 0.75rem; border-radius: 6px; background: var(--well); }
:focus-visible, .card:target, .themes label:has(:focus-visible) { outline: 2px solid var(--link); outline-offset: 1px; }
.outcome-clean { color: var(--good); }
.outcome-partial { color: var(--medium); }
.advice { margin: 0.25rem 0 0.75rem; font-size: 1.0625rem; font-weight: 500; }
.facts { max-width: none; color: var(--faint); font-size: 0.8125rem; }
.facts span { display: inline-block; }
.facts span + span::before { content: "·"; margin: 0 0.6em 0 0.35em; }
.notes, .gaps, .index { margin: 0; padding: 0; list-style: none; }
.notes li + li, .gaps li + li { margin-top: 0.375rem; }
.bounds { margin-bottom: 1rem; }
.gaps, .bounds {
  max-width: none; padding: 0.75rem 1rem; border-radius: 8px;
  background: color-mix(in srgb, var(--medium) 10%, var(--panel));
}
`;

const CONTROLS = `
fieldset { display: flex; flex-wrap: wrap; margin: 0; padding: 0; border: 0; font-size: 0.8125rem; }
legend, .themes input { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
label, summary { cursor: pointer; }
.themes { padding: 2px; border-radius: 8px; background: var(--well); }
.themes label { padding: 0.2rem 0.7rem; border-radius: 6px; }
.themes label:has(:checked) { background: var(--panel); color: var(--ink); box-shadow: 0 0 0 1px var(--rule); }
.filter { gap: 0.5rem; margin-bottom: 0.75rem; }
.filter label {
  display: flex; gap: 0.45rem; align-items: center; padding: 0.25rem 0.75rem;
  border: 1px solid var(--rule); border-radius: 8px; color: var(--faint); font-weight: 500;
}
.filter label:has(:checked) { background: var(--panel); color: var(--ink); }
.filter input { margin: 0; accent-color: var(--tone); }
.filter span { color: var(--faint); }
`;

const FINDINGS = `
.badge {
  flex: none; min-width: 4.75rem; padding: 0.1rem 0.5rem; border-radius: 5px; text-align: center;
  background: color-mix(in srgb, var(--tone) 11%, var(--panel)); color: var(--tone); font-size: 0.75rem; font-weight: 600;
}
.index { display: grid; gap: 0.25rem; }
.index a {
  display: flex; gap: 0.25rem 0.75rem; align-items: baseline; padding: 0.45rem 0.75rem; text-decoration: none;
  border: 1px solid var(--rule); border-radius: 8px; background: var(--panel); color: inherit;
}
.index a:hover { border-color: var(--tone); }
.place { flex: none; max-width: 45%; margin-left: auto; color: var(--faint); font-size: 0.75rem; }
.card {
  margin: 0.75rem 0; padding: 0.875rem 1rem 0.375rem; scroll-margin-top: 30vh; background: var(--panel);
  border: 1px solid var(--rule); border-left: 3px solid var(--tone); border-radius: 8px;
}
.card h4 { display: flex; gap: 0.25rem 0.75rem; align-items: baseline; margin: 0; font-size: inherit; font-weight: 600; }
.card figure { margin: 0.75rem 0 0; }
.card figcaption { color: var(--faint); font-size: 0.75rem; font-weight: 600; }
.card figure pre { margin-top: 0.25rem; background: var(--added); }
`;

const DIFF = `
.file { margin: 0 0 1rem; border: 1px solid var(--rule); border-radius: 8px; background: var(--panel); overflow: clip; }
.file summary { padding: 0.55rem 1rem; color: var(--faint); font-size: 0.8125rem; outline-offset: -2px; }
.file h3 { display: inline; margin: 0 0.5rem 0 0.25rem; color: var(--ink); font: 600 0.8125rem var(--mono); }
.file strong { margin-left: 0.5rem; color: var(--medium); }
.size { float: right; }
.size ins { color: var(--good); }
.size del { color: var(--critical); }
.run, .note { border-top: 1px solid var(--rule); }
.run + .run::before { content: "⋯"; display: block; padding-left: 2.75rem; background: var(--well); color: var(--faint); }
.run .card { margin: 0.75rem 1rem 0.75rem 6.5rem; }
.note { max-width: none; margin: 0; padding: 0.55rem 1rem; color: var(--faint); }
.line {
  display: grid; grid-template-columns: 3.25rem 3.25rem minmax(0, 1fr); font: 0.8125rem/1.35rem var(--mono);
  box-shadow: inset 3px 0 var(--mark, transparent);
}
.line::before, .line::after { grid-row: 1; padding-right: 0.5rem; color: var(--faint); font-size: 0.75rem; text-align: right; }
.line::before { content: attr(data-old); grid-column: 1; }
.line::after { content: attr(data-new); grid-column: 2; }
.line > * { position: relative; grid-area: 1 / 3; padding: 0 1rem 0 1.5rem; }
.line > *::before { position: absolute; left: 0.35rem; color: var(--faint); }
.line ins::before { content: "+"; }
.line del::before { content: "−"; }
.added { background: var(--added); }
.removed { background: var(--removed); }
.aside { --tone: var(--aside); }
.on-aside { --mark: var(--aside); }
`;

/** The most severe comes last, so that its mark wins on a line with several findings. */
const FILTER = SEVERITIES.toReversed()
  .map(
    (severity) => `
.${severity}, .for-${severity} { --tone: var(--${severity}); }
main:has(#show-${severity}:checked) .on-${severity} { --mark: var(--${severity}); }
main:has(#show-${severity}:not(:checked)) .${severity} { display: none; }`,
  )
  .join("");

const NARROW = `
@media (max-width: 44rem) {
  body { padding: 1rem 0.75rem 3rem; }
  .index a, .card h4 { flex-direction: column; }
  .place { max-width: none; margin: 0; }
  .run .card { margin: 0.5rem; }
  .line { grid-template-columns: 2.25rem 2.25rem minmax(0, 1fr); }
  .line::before, .line::after { padding-right: 0.125rem; font-size: 0.6875rem; white-space: nowrap; }
}
@media print { fieldset { display: none; } }
`;

export const STYLES: string = [THEME, PAGE, CONTROLS, FINDINGS, DIFF, FILTER, NARROW].join("");
