export const id = 367;
export const ids = [367];
export const modules = {

/***/ 14367:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  htmlPage: () => (/* binding */ htmlPage)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
// EXTERNAL MODULE: ./.build/report/verdict.js
var verdict = __webpack_require__(7064);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
;// CONCATENATED MODULE: ./.build/report/html/layout.js
// Decides which lines the page shows, and where each finding goes among them.

/** A browser lays this much out at once. Findings and the lines around them are shown whatever the bounds. */
const BOUNDS = { lines: 5000, files: 300, lineLength: 1000 };
const MARGIN = 3;
function layOut(report, files) {
    const cards = cardsOf(report);
    const cardsAt = (0,collections/* groupBy */.$z)(cards, ({ finding }) => finding.path);
    const leftOut = new Set(report.left_out.map(({ path }) => path));
    const byPath = new Map(files.map((file) => [file.path, file]));
    // The files with findings come first, so they get the room.
    const ordered = (0,collections/* unique */.Am)([...cardsAt.keys(), ...byPath.keys()])
        .filter((path) => !leftOut.has(path))
        .flatMap((path) => byPath.get(path) ?? []);
    const sheets = [];
    const unshown = [];
    let room = BOUNDS.lines;
    for (const file of ordered) {
        const own = cardsAt.get(file.path) ?? [];
        const size = (0,collections/* sum */.cz)(file.hunks, (hunk) => hunk.length);
        const fits = size <= room && sheets.length < BOUNDS.files;
        const hunks = file.hunks.map((hunk) => rowsOf(hunk, own));
        const runs = fits ? hunks : hunks.flatMap(aroundCards);
        const shown = (0,collections/* sum */.cz)(runs, (run) => run.length);
        room -= shown;
        if (fits || shown > 0)
            sheets.push({ file, runs, cut: size - shown });
        else
            unshown.push(file.path);
    }
    const placed = new Set(sheets.flatMap(({ runs }) => runs.flat()).flatMap((row) => row.cards));
    return { cards, sheets, outside: cards.filter((card) => !placed.has(card)), unshown };
}
function cardsOf({ findings, questions, preexisting }) {
    const as = (kind, name, some) => some.map((finding, i) => ({ kind, finding, anchor: `${name}-${i + 1}` }));
    return [
        ...as("defect", "finding", findings),
        ...as("question", "question", questions),
        ...as("preexisting", "earlier", preexisting),
    ];
}
function rowsOf(hunk, cards) {
    return hunk.map((line) => {
        const marks = cards.filter(({ finding }) => {
            const number = numberOn(line, finding);
            return number !== undefined && number >= finding.line && number <= finding.end_line;
        });
        return { line, marks, cards: marks.filter(({ finding }) => numberOn(line, finding) === finding.end_line) };
    });
}
/** A line's number on a finding's side, if it is on that side. */
function numberOn({ kind, oldLine, newLine }, { side }) {
    if (side === "LEFT")
        return kind === "added" ? undefined : oldLine;
    return kind === "removed" ? undefined : newLine;
}
function aroundCards(rows) {
    const runs = [];
    let last = Number.NEGATIVE_INFINITY;
    for (const [i, row] of rows.entries()) {
        if (!rows.slice(Math.max(i - MARGIN, 0), i + MARGIN + 1).some(({ marks }) => marks.length > 0))
            continue;
        if (i === last + 1)
            runs.at(-1)?.push(row);
        else
            runs.push([row]);
        last = i;
    }
    return runs;
}

// EXTERNAL MODULE: ./.build/text/prose.js
var prose = __webpack_require__(28979);
// EXTERNAL MODULE: ./.build/report/plain.js
var plain = __webpack_require__(78953);
;// CONCATENATED MODULE: ./.build/report/html/markup.js
// HTML in which every text is escaped unless this file made it.


class Markup {
    #source;
    constructor(source) {
        this.#source = source;
    }
    toString() {
        return this.#source;
    }
}
/** A template whose values are escaped, for an element's content or a quoted attribute. */
function html(template, ...values) {
    return new Markup(template.map((literal, i) => literal + sourceOf(values[i])).join(""));
}
/** Entities mean nothing inside a style element, so this is for the project's own CSS alone. */
function styleElement(css) {
    return new Markup(`<style>${css}</style>`);
}
/** Paragraphs of text. Code spans and fenced code keep their meaning, and nothing else has any. */
function markup_prose(text) {
    return (0,prose/* blocksOf */.SH)(text).map((block) => block.kind === "fenced"
        ? html `<pre><code>${block.lines.join("\n")}</code></pre>`
        : block.text.trim() && html `<p>${inline(block.text)}</p>`);
}
function inline(text) {
    return (0,prose/* spansOf */.Ly)(text).map((span) => (span.code ? html `<code>${span.text}</code>` : span.text));
}
/** Nothing, unless the address is one of the web. */
function markup_link(label, url) {
    return url !== undefined && /^https?:\/\//.test(url) && html `<a href="${url}" rel="noreferrer">${label}</a>`;
}
function sourceOf(content) {
    if (content === false || content === undefined)
        return "";
    if (content instanceof Markup)
        return content.toString();
    if (typeof content === "object")
        return content.map(sourceOf).join("");
    return (0,plain/* plain */.pj)(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

;// CONCATENATED MODULE: ./.build/report/html/card.js
// One finding: in full, and as a row of the list that leads to it.



/** The class that colours a card, and that the filter goes by. Only a defect goes by its severity. */
function toneOf({ kind, finding }) {
    return kind === "defect" ? finding.severity : "aside";
}
function cardView(card, shown) {
    const { title, body, quote, suggestion, category, cwe, rule, url } = card.finding;
    const facts = [placeOf(card), category, cwe, rule && `Rule: ${rule}`, markup_link("On GitHub", url)].filter(Boolean);
    return html `<article class="card ${toneOf(card)}" id="${card.anchor}" tabindex="-1">
<h4>${badge(card)} <span>${inline(title)}</span></h4>
${shown === "quote" && codeBlock(quote)}${markup_prose(body)}
${shown !== "none" && suggestion !== undefined && suggestionView(suggestion)}
<p class="facts">${facts.map((fact) => html `<span>${fact}</span> `)}</p>
</article>`;
}
function indexRow(card) {
    return html `<li class="${toneOf(card)}"><a href="#${card.anchor}">${badge(card)}
<span>${inline(card.finding.title)}</span> <span class="place">${placeOf(card)}</span></a></li>`;
}
function badge({ kind, finding }) {
    const label = { defect: (0,words/* capitalised */.Iu)(finding.severity), question: "Question", preexisting: "Existing" }[kind];
    return html `<span class="badge">${label}</span>`;
}
function placeOf({ finding: { path, line, end_line, side } }) {
    return `${path}:${line}${end_line > line ? `–${end_line}` : ""}${side === "LEFT" ? " (removed)" : ""}`;
}
function suggestionView(suggestion) {
    return suggestion === ""
        ? html `<p>Suggestion: remove these lines.</p>`
        : html `<figure><figcaption>Suggestion</figcaption>${codeBlock(suggestion)}</figure>`;
}
function codeBlock(text) {
    const lines = text.split("\n").map((line) => (0,words/* clip */.$Q)(line, BOUNDS.lineLength));
    return html `<pre><code>${lines.join("\n")}</code></pre>`;
}

// EXTERNAL MODULE: ./.build/vocabulary.js
var vocabulary = __webpack_require__(75668);
// EXTERNAL MODULE: ./.build/report/report.js
var report_report = __webpack_require__(90255);
;// CONCATENATED MODULE: ./.build/report/html/overview.js
// What the page says around the diff: the verdict, the list of findings, and what was not read.







const MOST_NAMED_PATHS = 200;
function section(title, parts) {
    return parts.some(Boolean) && html `<section><h2>${title}</h2>\n${parts}</section>\n`;
}
function pathList(paths) {
    return html `<span class="paths">${(0,words/* listed */.KE)(paths, MOST_NAMED_PATHS)}</span>`;
}
function verdictView(report) {
    const { outcome, reason, overview, commit, model, url } = report;
    const { risk, advice } = (0,verdict/* assessment */.nG)(report);
    const extent = commit && (0,words/* capitalised */.Iu)((0,verdict/* coverage */.vk)(report, (name) => name));
    const facts = [extent, model, (0,verdict/* spending */.XD)(report), markup_link("Pull request", url)].filter(Boolean);
    return html `<h1 class="outcome-${outcome}">${(0,verdict/* headline */.Pl)(report)}</h1>
<p class="advice">${(0,report_report/* isReview */.zN)(report) ? [advice, risk !== "unknown" && ` Risk: ${risk}.`] : inline(reason ?? "")}</p>
${overview && markup_prose(overview.summary)}${overview?.latest && html `<p>Last push: ${inline(overview.latest)}</p>`}
<p class="facts">${facts.map((fact) => html `<span>${fact}</span> `)}</p>`;
}
function indexView(cards) {
    const index = (wanted) => {
        const rows = cards.filter(({ kind }) => kind === wanted).map(indexRow);
        return rows.length > 0 && html `<ol class="index">${rows}</ol>`;
    };
    return [
        section("Findings", [filterView(cards), index("defect")]),
        section("Questions", [index("question")]),
        section("From before this change", [index("preexisting")]),
    ];
}
function gapsView({ not_read }) {
    const rows = not_read.map(({ paths, reason }) => [paths.length > 0 && [pathList(paths), ": "], inline(reason)]);
    return section("Not read", [list(rows, "gaps")]);
}
function calloutsView({ overview }) {
    const rows = (overview?.callouts ?? []).map(({ kind, text }) => html `<b>${verdict/* CALLOUTS */.gN[kind]}:</b> ${inline(text)}`);
    return section("For the human reviewer", [list(rows)]);
}
function appendixView({ settled, left_out, overview }) {
    const settledRows = settled.map(({ standing, by, title }) => html `<b>${(0,words/* capitalised */.Iu)(standing)}${by && ` by ${by}`}:</b> ${inline(title)}`);
    const leftOutRows = [...(0,collections/* groupBy */.$z)(left_out, ({ reason }) => reason)].map(([reason, files]) => html `<b>${(0,words/* capitalised */.Iu)(reason)}:</b> ${pathList(files.map(({ path }) => path))}`);
    const scores = (overview?.scores ?? []).map(({ aspect, score }) => `${aspect} ${score}/10`).join(", ");
    const checkedRows = (overview?.checked ?? []).map(({ lenses, text }) => html `<b>${(0,words/* capitalised */.Iu)(lenses.join(", "))}${text && ":"}</b> ${inline(text)}`);
    return [
        section("Settled", [list(settledRows)]),
        section("Left out", [list(leftOutRows)]),
        section("What was checked", [list(scores ? [...checkedRows, html `<b>Scores:</b> ${scores}`] : checkedRows)]),
    ];
}
function filterView(cards) {
    const defects = cards.filter(({ kind }) => kind === "defect");
    const found = (0,collections/* groupBy */.$z)(defects, ({ finding }) => finding.severity);
    const boxes = vocabulary/* SEVERITIES */.oC.filter((severity) => found.has(severity)).map((severity) => html `<label class="for-${severity}"><input type="checkbox" id="show-${severity}" checked>
${(0,words/* capitalised */.Iu)(severity)} <span>${found.get(severity)?.length}</span></label>`);
    return boxes.length > 0 && html `<fieldset class="filter"><legend>Severities to show</legend>${boxes}</fieldset>`;
}
function list(rows, style = "notes") {
    return rows.length > 0 && html `<ul class="${style}">${rows.map((row) => html `<li>${row}</li>`)}</ul>`;
}

// EXTERNAL MODULE: ./.build/diff/file.js
var diff_file = __webpack_require__(25748);
;// CONCATENATED MODULE: ./.build/report/html/sheet.js
// One file's diff, with its findings set in it.






const UNREADABLE = {
    binary: "The file is binary.",
    "too large": "The patch is too large to show.",
    unavailable: "The patch is not available.",
};
function sheetView({ file, runs, cut }, wasRead) {
    const { path, previousPath, status, hunks, unreadable } = file;
    const origin = previousPath === undefined ? status !== "modified" && status : `renamed from ${previousPath}`;
    const note = unreadable ? UNREADABLE[unreadable] : hunks.length === 0 && "No lines have changed.";
    return html `<details class="file" open>
<summary><h3>${path}</h3> ${origin && html `<span>${origin}</span>`} ${!wasRead && html `<strong>not read</strong>`}
<span class="size"><ins>+${(0,diff_file/* linesIn */.hl)(file, "added").length}</ins> <del>−${(0,diff_file/* linesIn */.hl)(file, "removed").length}</del></span></summary>
${runs.map((rows) => html `<div class="run">${rows.map(rowView)}</div>`)}
${note && html `<p class="note">${note}</p>`}
${cut > 0 && html `<p class="note">Only the lines around findings fit. Not shown: ${(0,words/* count */.U9)(cut, "line")}.</p>`}
</details>`;
}
/** The numbers are attributes, so that copying the code does not take them along. */
function rowView({ line, marks, cards }) {
    const { kind, oldLine, newLine } = line;
    const classes = ["line", kind, ...(0,collections/* unique */.Am)(marks.map((card) => `on-${toneOf(card)}`))].join(" ");
    const [before, after] = [kind !== "added" && oldLine, kind !== "removed" && newLine];
    return html `<div class="${classes}" data-old="${before}" data-new="${after}">${codeOf(line)}</div>
${cards.map((card) => cardView(card, "suggestion"))}`;
}
function codeOf({ kind, text }) {
    const code = html `<code>${(0,words/* clip */.$Q)(text, BOUNDS.lineLength)}</code>`;
    if (kind === "context")
        return html `<span>${code}</span>`;
    return kind === "added" ? html `<ins>${code}</ins>` : html `<del>${code}</del>`;
}

;// CONCATENATED MODULE: ./.build/report/html/styles.js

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
/** The gravest comes last, so that its mark wins on a line with several findings. */
const FILTER = vocabulary/* SEVERITIES */.oC.toReversed()
    .map((severity) => `
.${severity}, .for-${severity} { --tone: var(--${severity}); }
main:has(#show-${severity}:checked) .on-${severity} { --mark: var(--${severity}); }
main:has(#show-${severity}:not(:checked)) .${severity} { display: none; }`)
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
const STYLES = [THEME, PAGE, CONTROLS, FINDINGS, DIFF, FILTER, NARROW].join("");

;// CONCATENATED MODULE: ./.build/report/html/page.js
// A review as one page. It has no script and loads nothing: the filter and the themes are form controls and CSS.









const STYLES_HASH = (0,external_node_crypto_.createHash)("sha256").update(STYLES).digest("base64");
const POLICY = `default-src 'none'; style-src 'sha256-${STYLES_HASH}'; base-uri 'none'; form-action 'none'`;
const THEMES = ["auto", "light", "dark"].map((theme) => html `<label><input type="radio" name="theme" id="theme-${theme}"${theme === "auto" && " checked"}>
${(0,words/* capitalised */.Iu)(theme)}</label>`);
function htmlPage(report, files) {
    const layout = layOut(report, files);
    const leftOut = new Set(report.left_out.map(({ path }) => path));
    const unread = new Set(report.not_read.flatMap(({ paths }) => paths));
    const sheets = layout.sheets.map((sheet) => sheetView(sheet, !unread.has(sheet.file.path)));
    const outside = layout.outside.map((card) => cardView(card, leftOut.has(card.finding.path) ? "none" : "quote"));
    return html `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Claude review: ${(0,verdict/* headline */.Pl)(report)}</title>
${styleElement(STYLES)}
</head>
<body>
<header><span>Claude review</span><fieldset class="themes"><legend>Theme</legend>${THEMES}</fieldset></header>
<main>
${verdictView(report)}
${gapsView(report)}${indexView(layout.cards)}${calloutsView(report)}
${section("The change", [boundsNote(layout), ...sheets])}
${section("Outside the diff", outside)}
${appendixView(report)}
</main>
</body>
</html>`.toString();
}
function boundsNote({ sheets, unshown }) {
    if (unshown.length === 0 && sheets.every(({ cut }) => cut === 0))
        return false;
    const bounds = `${(0,words/* count */.U9)(BOUNDS.lines, "line")} of diff in ${(0,words/* count */.U9)(BOUNDS.files, "file")}`;
    return html `<p class="bounds">The page has room for ${bounds}, and for every finding. That does not limit the review.
${unshown.length > 0 && html `Not shown: ${pathList(unshown)}`}</p>`;
}


/***/ })

};
