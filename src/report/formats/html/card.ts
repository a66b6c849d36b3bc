// One finding: in full, and as a row of the list that leads to it.
import { capitalised, truncate } from "../../../core/text/format.js";
import { commitText } from "../../headline.js";
import { BOUNDS, type Card } from "./layout.js";
import { type Content, html, inline, link, type Markup, prose } from "./markup.js";

/** How much code a card shows: `quote` where no diff stands above it, and `none` for a file that was left out. */
export type CodeShown = "suggestion" | "quote" | "none";

/** The class that colours a card, and that the filter goes by. Only a defect goes by its severity. */
export function toneOf({ kind, finding }: Card): string {
  return kind === "defect" ? finding.severity : "aside";
}

export function cardView(card: Card, shown: CodeShown): Markup {
  const { title, body, quote, suggestion, category, cwe, rule, url } = card.finding;
  const facts = [
    placeOf(card),
    commitText(card.finding),
    category,
    cwe,
    rule && `Rule: ${rule}`,
    link("On GitHub", url),
  ].filter(Boolean);
  return html`<article class="card ${toneOf(card)}" id="${card.anchor}" tabindex="-1">
<h4>${badge(card)} <span>${inline(title)}</span></h4>
${shown === "quote" && codeBlock(quote)}${prose(body)}
${shown !== "none" && suggestion !== undefined && suggestionView(suggestion)}
<p class="facts">${facts.map((fact) => html`<span>${fact}</span> `)}</p>
</article>`;
}

export function indexRow(card: Card): Markup {
  return html`<li class="${toneOf(card)}"><a href="#${card.anchor}">${badge(card)}
<span>${inline(card.finding.title)}</span> <span class="place">${placeOf(card)}</span></a></li>`;
}

function badge({ kind, finding }: Card): Markup {
  const label = { defect: capitalised(finding.severity), note: "Note", question: "Question", preexisting: "Existing" }[
    kind
  ];
  return html`<span class="badge">${label}</span>`;
}

function placeOf({ finding: { path, line, end_line, side } }: Card): string {
  return `${path}:${line}${end_line > line ? `–${end_line}` : ""}${side === "LEFT" ? " (removed)" : ""}`;
}

function suggestionView(suggestion: string): Content {
  return suggestion === ""
    ? html`<p>Suggestion: remove these lines.</p>`
    : html`<figure><figcaption>Suggestion</figcaption>${codeBlock(suggestion)}</figure>`;
}

function codeBlock(text: string): Markup {
  const lines = text.split("\n").map((line) => truncate(line, BOUNDS.lineLength));
  return html`<pre><code>${lines.join("\n")}</code></pre>`;
}
