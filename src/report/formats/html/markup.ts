// HTML in which every text is escaped unless this file made it.
import { createHash } from "node:crypto";
import { blocksOf, spansOf } from "../../../core/text/parse-markdown.js";
import { plainText } from "../../plain-text.js";

class Markup {
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  toString(): string {
    return this.#source;
  }
}

export type { Markup };

/** `false` and `undefined` give nothing, so that a part can depend on a condition. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template whose values are escaped, for an element's content or a quoted attribute. */
export function html(template: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(template.map((literal, i) => literal + sourceOf(values[i])).join(""));
}

/**
 * A whole page, whose policy lets it run no script and load nothing. Entities mean nothing inside a style element, so
 * `css` is not escaped, and must be the project's own.
 */
export function standalonePage(title: string, css: string, body: Markup): string {
  const hash = createHash("sha256").update(css).digest("base64");
  const policy = `default-src 'none'; style-src 'sha256-${hash}'; base-uri 'none'; form-action 'none'`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(css)}</style>
</head>
<body>
${body}
</body>
</html>`.toString();
}

/** Paragraphs of text. Code spans and fenced code keep their meaning, and nothing else has any. */
export function prose(text: string): Content {
  return blocksOf(text).map((block) =>
    block.kind === "fenced"
      ? html`<pre><code>${block.lines.join("\n")}</code></pre>`
      : block.text.trim() && html`<p>${inline(block.text)}</p>`,
  );
}

export function inline(text: string): Content {
  return spansOf(text).map((span) => (span.code ? html`<code>${span.text}</code>` : span.text));
}

/** Nothing, unless the address is one of the web. */
export function link(label: string, url: string | undefined): Content {
  return url !== undefined && /^https?:\/\//.test(url) && html`<a href="${url}" rel="noreferrer">${label}</a>`;
}

function sourceOf(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Markup) return content.toString();
  if (typeof content === "object") return content.map(sourceOf).join("");
  return plainText(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
