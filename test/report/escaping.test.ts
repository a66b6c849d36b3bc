import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { describe, expect, it } from "vitest";
import { code, fenced, inline, link, prose } from "../../src/report/escape-markdown.js";
import { plainText, withoutCommands } from "../../src/report/plain-text.js";
import { SEEDED } from "../support/in-memory-files.js";

const options = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] };
const render = (markdown: string): string => micromark(markdown, options);
const shown = (html: string): string =>
  html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&quot;", '"')
    .replaceAll("&amp;", "&");

const WORDS = [
  ..."`\\*_~[]()!#$|<>&:=-+.@/\"' \t\n\r\0aé1\u202e",
  ...[
    "``",
    "```",
    "~~~",
    "\n\n",
    "\n- ",
    "\n1. ",
    "\n    ",
    "---",
    "\n:-",
    "[ ] ",
    "[^1]",
    "&#64;",
    "&amp;",
    "suggestion",
  ],
  ...[
    "@bob",
    "@org/team",
    "#12",
    "GH-3",
    "me@a.co",
    "mailto:",
    "https://",
    "ftp://",
    "www.",
    "a.co",
    "![a](b)",
    "[a]: b",
  ],
  ...["<!-- claude-review:summary:1: -->", "<img src=a>", "</details>"],
];
const hostile = fc.string({ unit: fc.constantFrom(...WORDS), maxLength: 14, size: "max" });
const many = { ...SEEDED, numRuns: 1000 };

function expectInert(html: string, allowed: RegExp): void {
  const outsideCode = html.replace(/<code[^>]*>[^<]*<\/code>/g, " ").replace(allowed, " ");
  expect(outsideCode).not.toContain("<");
  expect(shown(outsideCode)).not.toMatch(/(?<![A-Za-z0-9])@[A-Za-z0-9]|(#|\bGH-)\d+\b|(https?|ftp):\/\//);
  expect(html).not.toContain("language-suggestion");
}

describe("text from the model", () => {
  it("makes no link, image, tag, comment or mention", () => {
    const property = fc.property(hostile, (text) => {
      expectInert(render(prose(text)), /<\/?(p|ul|ol|li|pre)>|<ol start="\d+">/g);
      expectInert(render(`Title: ${inline(text)}`), /<\/?p>/g);
    });
    fc.assert(property, { ...many, examples: [["#1@bob"], ["a\n:-"], ["- ---"], ["a\n\0 ---"], ["_www.a.co"]] });
  });

  it("reads the same, but for spaces and backticks", () => {
    const bare = (text: string): string => text.replace(/[\s`\0\u202e]/g, "");
    const property = fc.property(hostile, (text) => {
      expect(bare(shown(render(`Title: ${inline(text)}`)))).toBe(bare(`Title: ${text}`));
      if (/```|~~~/.test(bare(text)) || text.includes("``")) return;
      const unlisted = (some: string): string => bare(some).replace(/[-+*\d.)]/g, "");
      expect(unlisted(shown(render(prose(text))))).toBe(unlisted(text));
    });
    fc.assert(property, many);
  });

  it("stays inside its code span, its fenced block and its link", () => {
    const property = fc.property(hostile, (text) => {
      expect(render(`a ${code(text)}`)).toMatch(/^<p>a <code>[^<]*<\/code><\/p>$/);
      expect(render(fenced(text, ""))).toMatch(/^<pre><code>[^<]*<\/code><\/pre>$/);
      expect(render(link(inline(text), `https://a.co/${text}`))).toMatch(
        /^<p><a href="[^"]*">([^<]|<\/?code>)*<\/a><\/p>$/,
      );
    });
    fc.assert(property, SEEDED);
  });

  it.each([
    "`total` is undefined when the cart is empty (see `sum_items`), so checkout throws.",
    "It costs 2.5% more: max_retries isn't reset, and I/O blocks!",
    "Two callers break:\n\n- `pay()` passes null\n- `refund()` passes a string",
    "1. Lock the row.\n2. Then read it.",
    "* one\n* two",
    "Use this:\n\n```ts\nif (a < b && c) {\n  run();\n}\n```",
  ])("that is ordinary, like %j, is posted as it was written", (text) => expect(prose(text)).toBe(text));

  it.each([
    ["If a < b && *p > $5, __init__ fails.", "If a &lt; b &amp;&amp; *p &gt; $5, __init__ fails."],
    ["Ask @bob, or me@a.co.", "Ask <code>@bob</code>, or <code>me@a.co</code>."],
    ["Pin react@18.2.0 (see https://a.co/b).", "Pin <code>react@18.2.0</code> (see <code>https://a.co/b</code>)."],
    ["-1 is returned, as in #12.", "-1 is returned, as in <code>#12</code>."],
  ])("%j looks natural", (text, html) => expect(render(prose(text))).toBe(`<p>${html}</p>`));

  it("loses the indentation of a fenced block in a list", () => {
    expect(prose("1. Do:\n   ```\n   a\n     b\n   ```")).toBe("1. Do:\n```\na\n  b\n```");
  });

  it("cannot drive a terminal or the runner", () => {
    const unit = fc.constantFrom(":", "::", "#", "##[", " ", "\u00a0", "\n", "\r", "\u2028", "\x1b", "\x9b", "error");
    const property = fc.property(fc.string({ unit }), (text) => {
      expect(withoutCommands(text)).not.toMatch(/^\s*::|##\[/m);
      expect(plainText(text)).not.toMatch(/(?!\n)\p{Cc}/u);
    });
    fc.assert(property, SEEDED);
  });
});
