// A review as one page. It has no script and loads nothing: the filter and the themes are form controls and CSS.
import { createHash } from "node:crypto";
import type { ChangedFile } from "../../../core/diff/changed-file.js";
import { capitalised, count } from "../../../core/text/format.js";
import { headline } from "../../headline.js";
import type { Report } from "../../report.js";
import { cardView } from "./card.js";
import { fileDiffView } from "./file-diff.js";
import { BOUNDS, type Layout, layOut } from "./layout.js";
import { type Content, html, styleElement } from "./markup.js";
import { appendixView, calloutsView, gapsView, indexView, pathList, section, verdictView } from "./overview.js";
import { STYLES } from "./styles.js";

const STYLES_HASH = createHash("sha256").update(STYLES).digest("base64");
const POLICY = `default-src 'none'; style-src 'sha256-${STYLES_HASH}'; base-uri 'none'; form-action 'none'`;

const THEMES = ["auto", "light", "dark"].map(
  (theme) => html`<label><input type="radio" name="theme" id="theme-${theme}"${theme === "auto" && " checked"}>
${capitalised(theme)}</label>`,
);

export function htmlPage(report: Report, files: readonly ChangedFile[]): string {
  const layout = layOut(report, files);
  const leftOut = new Set(report.left_out.map(({ path }) => path));
  const unread = new Set(report.not_read.flatMap(({ paths }) => paths));
  const diffs = layout.diffs.map((diff) => fileDiffView(diff, !unread.has(diff.file.path)));
  const outside = layout.outside.map((card) => cardView(card, leftOut.has(card.finding.path) ? "none" : "quote"));
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Claude review: ${headline(report)}</title>
${styleElement(STYLES)}
</head>
<body>
<header><span>Claude review</span><fieldset class="themes"><legend>Theme</legend>${THEMES}</fieldset></header>
<main>
${verdictView(report)}
${gapsView(report)}${indexView(layout.cards)}${calloutsView(report)}
${section("The change", [boundsNote(layout), ...diffs])}
${section("Outside the diff", outside)}
${appendixView(report)}
</main>
</body>
</html>`.toString();
}

function boundsNote({ diffs, unshown }: Layout): Content {
  if (unshown.length === 0 && diffs.every(({ cut }) => cut === 0)) return false;
  const bounds = `${count(BOUNDS.lines, "line")} of diff in ${count(BOUNDS.files, "file")}`;
  return html`<p class="bounds">The page has room for ${bounds}, and for every finding. That does not limit the review.
${unshown.length > 0 && html`Not shown: ${pathList(unshown)}`}</p>`;
}
