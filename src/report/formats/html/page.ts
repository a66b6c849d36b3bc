// A review as one page. It has no script and loads nothing: the filter and the themes are form controls and CSS.
import type { ChangedFile } from "../../../core/diff/changed-file.js";
import { capitalised, count } from "../../../core/text/format.js";
import { headline } from "../../headline.js";
import type { Report } from "../../report.js";
import { cardView } from "./card.js";
import { fileDiffView } from "./file-diff.js";
import { BOUNDS, type Layout, layOut } from "./layout.js";
import { type Content, html, standalonePage } from "./markup.js";
import { appendixView, calloutsView, gapsView, indexView, pathList, section, verdictView } from "./overview.js";
import { STYLES } from "./styles.js";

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
  const body = html`<header><span>Claude review</span><fieldset class="themes"><legend>Theme</legend>${THEMES}</fieldset></header>
<main>
${verdictView(report)}
${gapsView(report)}${indexView(layout.cards)}${calloutsView(report)}
${section("The change", [boundsNote(layout), ...diffs])}
${section("Outside the diff", outside)}
${appendixView(report)}
</main>`;
  return standalonePage(`Claude review: ${headline(report)}`, STYLES, body);
}

function boundsNote({ diffs, unshown }: Layout): Content {
  if (unshown.length === 0 && diffs.every(({ cut }) => cut === 0)) return false;
  const bounds = `${count(BOUNDS.lines, "line")} of diff in ${count(BOUNDS.files, "file")}`;
  return html`<p class="bounds">The page has room for ${bounds}, and for every finding. That does not limit the review.
${unshown.length > 0 && html`Not shown: ${pathList(unshown)}`}</p>`;
}
