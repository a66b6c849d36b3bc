// HTML in which every text is escaped unless this file made it.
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

/** Entities mean nothing inside a style element, so this is for the project's own CSS alone. */
export function styleElement(css: string): Markup {
  return new Markup(`<style>${css}</style>`);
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
