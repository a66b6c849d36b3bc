// Makes any text safe to post: it cannot ping anyone, link or load anything, open a tag, or forge a marker.
import { blocksOf, spansOf } from "../text/prose.js";
import { oneLine } from "../text/words.js";

/** GitHub finds these after rendering, so no escape disarms them. A code span does. */
const LIVE = /((?<![A-Za-z0-9])@[\w-]+(?:\/[\w-]+)?|\b(?:https?:\/\/|www\.)[^\s`]*[^\s`.,;:!?)]|(?:#|\bGH-)\d+\b)/i;
const UNSEEN = /(?![\t\n])\p{Cc}|[\u202a-\u202e\u2066-\u2069]/gu;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "`": "&#96;" };
/** GitHub runs these kinds of fenced block, and does not just colour them. */
const ACTIVE_BLOCKS = /^(suggestion|mermaid|math|geojson|topojson|stl)/i;

/** Paragraphs of text. Code spans, fenced code and list items keep their meaning, and nothing else has any. */
export function prose(text: string): string {
  const blocks = blocksOf(text.trim()).map((block) => {
    if (block.kind === "line") return escapeLine(block.text.trim()).replace(/^(?:=|[-+](?! \S))/, "\\$&");
    const language = /^[\w+#-]{1,20}$/.test(block.info) && !ACTIVE_BLOCKS.test(block.info) ? block.info : "";
    return fenced(block.lines.join("\n").replace(UNSEEN, ""), language);
  });
  return blocks.join("\n");
}

/** Text for the middle of a line. */
export function inline(text: string): string {
  return escapeLine(oneLine(text));
}

export function code(text: string): string {
  const shown = text.replace(/[\n\r]/g, " ").replace(UNSEEN, "");
  const ticks = "`".repeat(longestRun(shown) + 1);
  const pad = /^`|`$/.test(shown) || shown === "" ? " " : "";
  return `${ticks}${pad}${shown}${pad}${ticks}`;
}

export function fenced(text: string, info: string): string {
  const ticks = "`".repeat(Math.max(3, longestRun(text) + 1));
  return `${ticks}${info}\n${text}\n${ticks}`;
}

export function link(label: string, url: string | undefined): string {
  return url
    ? `[${label}](${url.replace(/[()\s<>]/g, (c) => `%${c.charCodeAt(0).toString(16).padStart(2, "0")}`)})`
    : label;
}

export function folded(title: string, body: string): string {
  return body ? `<details><summary>${title}</summary>\n\n${body}\n\n</details>` : "";
}

function escapeLine(line: string): string {
  const parts = spansOf(line.replace(UNSEEN, "")).flatMap((span) =>
    span.code
      ? [code(span.text.trim())]
      : span.text.split(LIVE).map((part, i) => (i % 2 ? code(part) : escapeText(part))),
  );
  // Two code spans that touch would be read as one, with other ends.
  return parts
    .filter(Boolean)
    .map((part, i, all) => (part.startsWith("`") && all[i - 1]?.endsWith("`") ? ` ${part}` : part))
    .join("");
}

function escapeText(text: string): string {
  return text
    .replace(/[\\*~[\]|#$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/g, "\\$&")
    .replace(/[&<>`]/g, (character) => ENTITIES[character] ?? character);
}

function longestRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
