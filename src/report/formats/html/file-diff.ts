// One file's diff, with its findings set in it.
import { uniq } from "es-toolkit";
import { type ChangedFile, type DiffLine, describeFile, linesIn } from "../../../core/diff/changed-file.js";
import { count, truncate } from "../../../core/text/format.js";
import { cardView, toneOf } from "./card.js";
import { BOUNDS, type FileDiff, type Row } from "./layout.js";
import { html, type Markup } from "./markup.js";

const UNREADABLE: Readonly<Record<NonNullable<ChangedFile["unreadable"]>, string>> = {
  binary: "The file is binary.",
  "too large": "The patch is too large to show.",
  unavailable: "The patch is not available.",
};

export function fileDiffView({ file, runs, cut }: FileDiff, wasRead: boolean): Markup {
  const { path, previousPath, status, hunks, unreadable } = file;
  const origin = previousPath === undefined ? status !== "modified" && status : `renamed from ${previousPath}`;
  const note = unreadable
    ? UNREADABLE[unreadable]
    : describeFile(file) || (hunks.length === 0 && "No lines have changed.");
  return html`<details class="file" open>
<summary><h3>${path}</h3> ${origin && html`<span>${origin}</span>`} ${!wasRead && html`<strong>not read</strong>`}
<span class="size"><ins>+${linesIn(file, "added").length}</ins> <del>−${linesIn(file, "removed").length}</del></span></summary>
${runs.map((rows) => html`<div class="run">${rows.map(rowView)}</div>`)}
${note && html`<p class="note">${note}</p>`}
${cut > 0 && html`<p class="note">Only the lines around findings fit. Not shown: ${count(cut, "line")}.</p>`}
</details>`;
}

/** The numbers are attributes, so that copying the code does not take them along. */
function rowView({ line, marks, cards }: Row): Markup {
  const { kind, oldLine, newLine } = line;
  const classes = ["line", kind, ...uniq(marks.map((card) => `on-${toneOf(card)}`))].join(" ");
  const [before, after] = [kind !== "added" && oldLine, kind !== "removed" && newLine];
  return html`<div class="${classes}" data-old="${before}" data-new="${after}">${codeOf(line)}</div>
${cards.map((card) => cardView(card, "suggestion"))}`;
}

function codeOf({ kind, text }: DiffLine): Markup {
  const code = html`<code>${truncate(text, BOUNDS.lineLength)}</code>`;
  if (kind === "context") return html`<span>${code}</span>`;
  return kind === "added" ? html`<ins>${code}</ins>` : html`<del>${code}</del>`;
}
