// Makes any text safe to post: it cannot ping anyone, link or load anything, open a tag, or forge a marker.

import { CONTROL_CHARACTERS, oneLine } from "../core/text/format.js";
import { blocksOf, spansOf } from "../core/text/parse-markdown.js";

const WEB_ADDRESS = /(?:(?:https?|ftp):\/\/|(?<![A-Za-z0-9])www\.)(?:[^\s`]*[^\s`.,;:!?)'"])?/;
const HANDLE_OR_ADDRESS = /(?:(?<![\w.+-])[\w.+-]+)?@[\w.-]*[\w-](?:\/[\w-]+)?/;
const ISSUE = /(?:#|(?<![A-Za-z0-9])GH-)\d\w*/;
/** GitHub finds these after rendering, so no escape disarms them. A code span does. */
const LIVE = new RegExp(`(${WEB_ADDRESS.source}|${HANDLE_OR_ADDRESS.source}|${ISSUE.source})`, "i");
const LIST_MARKER = /^(?:[-+*]|\d{1,9}[.)]) (?=\S)/;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "`": "&#96;" };
/** GitHub runs these kinds of fenced block, and does not just colour them. */
const ACTIVE_BLOCKS = /^(suggestion|mermaid|math|geojson|topojson|stl)/i;

/** Paragraphs of text. Code spans, fenced code and list items keep their meaning, and nothing else has any. */
export function prose(text: string): string {
  const blocks = blocksOf(visible(text).trim()).map((block) => {
    if (block.kind === "line") return proseLine(block.text.trim());
    const language = /^[\w+#-]{1,20}$/.test(block.info) && !ACTIVE_BLOCKS.test(block.info) ? block.info : "";
    return fenced(block.lines.join("\n"), language);
  });
  return blocks.join("\n");
}

/** Text for the middle of a line. */
export function inline(text: string): string {
  return escapeLine(oneLine(visible(text)));
}

export function code(text: string): string {
  const shown = text.replace(/[\n\r]/g, " ").replace(CONTROL_CHARACTERS, "");
  const ticks = "`".repeat(longestRun(shown) + 1);
  const pad = /^`|`$/.test(shown) || shown === "" ? " " : "";
  return `${ticks}${pad}${shown}${pad}${ticks}`;
}

export function fenced(text: string, info: string): string {
  const ticks = "`".repeat(Math.max(3, longestRun(text) + 1));
  return `${ticks}${info}\n${text}\n${ticks}`;
}

export function link(label: string, url: string | undefined): string {
  const target = url?.replace(/[\s<>\\]/g, encodeURIComponent).replace(/[()]/g, (c) => (c === "(" ? "%28" : "%29"));
  return target ? `[${label}](${target})` : label;
}

export function folded(title: string, body: string): string {
  return body ? `<details><summary>${title}</summary>\n\n${body}\n\n</details>` : "";
}

function visible(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(CONTROL_CHARACTERS, "");
}

/** After its list marker, nothing at the start of a line may open a list, a rule, a heading or a table. */
function proseLine(line: string): string {
  const marker = LIST_MARKER.exec(line)?.[0] ?? "";
  const rest = escapeLine(line.slice(marker.length));
  return marker + rest.replace(/^[-+=:]/, "\\$&").replace(/^(\d+)([.)])(?!\S)/, "$1\\$2");
}

function escapeLine(line: string): string {
  const parts = spansOf(line).flatMap((span) =>
    span.code
      ? [code(span.text.trim() || " ")]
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
