import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findAnchor } from "../../src/core/diff/anchor.js";
import { applyEdits } from "../../src/core/diff/apply-suggestions.js";
import { fitSuggestion } from "../../src/core/diff/suggestion.js";
import { changed, numbered, SEEDED, textFrom } from "../support/in-memory-files.js";

describe("a quote", () => {
  const before = ["save(cart);", "checkOwner(cart);", ...numbered(20)];
  const after = ["save(cart);", "  total += price;", "save(cart);", ...numbered(20)];
  const place = (quote: string, near = 1) => findAnchor(quote, near, changed(before, after), textFrom(after));

  it.each([
    ["outranks a miscounted line", "total += price;", { line: 2, side: "RIGHT", inDiff: true }],
    ["prefers an added line to a nearer old one", "save(cart);", { line: 3 }],
    ["of removed code goes on the left", "checkOwner(cart);", { line: 2, side: "LEFT" }],
    ["may carry the diff's sign and number", "  2 +   total += price;", { line: 2 }],
    ["may be a part of a line", "+= price", { line: 2 }],
    ["may skip lines", "total += price;\n// ...\nstep(2);", { line: 2, whole: false }],
    ["may have CRLF", "total += price;\r\nsave(cart);\r\n", { line: 2, whole: true }],
    ["outside the diff is marked so", "step(15);", { line: 18, inDiff: false }],
  ])("%s", (_, quote, anchor) => expect(place(quote)).toMatchObject(anchor));

  it.each(["invented();", "", " \n", "total += price;\ninvented();"])("%j is nowhere", (quote) => {
    expect(place(quote)).toBeUndefined();
  });

  it("gets an anchor that GitHub accepts: in one hunk, and on the left only on removed lines", () => {
    const text = fc.constantFrom("", "}", "return total;", "- item", ...numbered(12));
    const rows = fc.array(fc.tuple(text, fc.nat(9)), { minLength: 1, maxLength: 50, size: "max" });
    const property = fc.property(rows, fc.nat(50), fc.nat(8), fc.nat(2), (all, from, length, quoted) => {
      const version = (side: number) => all.filter(([, missingOn]) => missingOn !== side).map(([line]) => line);
      const file = changed(version(0), version(1));
      const quote = textFrom(version(quoted).slice(from % all.length, (from % all.length) + length + 1));
      const anchor = findAnchor(quote, from, file, textFrom(version(1)));
      if (quoted === 1 && quote.trim()) expect(anchor).toBeDefined();
      if (!anchor?.inDiff) return;
      const takesIt = file.hunks.some((hunk) =>
        anchor.lines.every((wanted, i) =>
          hunk.some(({ kind, text, oldLine, newLine }) => {
            const [allowed, number] =
              anchor.side === "LEFT" ? [kind === "removed", oldLine] : [kind !== "removed", newLine];
            return allowed && number === anchor.line + i && text === wanted;
          }),
        ),
      );
      expect(takesIt && anchor.lines.length > 0).toBe(true);
    });
    fc.assert(property, SEEDED);
  });
});

describe("a suggestion", () => {
  const fit = (lines: readonly string[], quote: string, suggestion: string) => {
    const anchor = findAnchor(quote, 1, changed([], lines), undefined);
    return anchor && fitSuggestion(suggestion, quote, anchor);
  };

  it.each([
    ["gets back its indentation", "    pay(a)", "pay(a)", "pay(b)", "    pay(b)"],
    ["gets back tabs", "\t\tpay(a)", "pay(a)", "check(a)\npay(a)", "\t\tcheck(a)\n\t\tpay(a)"],
    ["may open a block", "    pay(a)", "pay(a)", "if a:\n    pay(a)", "    if a:\n        pay(a)"],
    [
      "may lack the first indentation alone",
      "    pay(a)",
      "pay(a)",
      "check(a)\n    pay(a)",
      "    check(a)\n    pay(a)",
    ],
    ["may dedent on purpose", "    pay(a)", "    pay(a)", "  pay(a)", "  pay(a)"],
    ["may replace a part of a line", "  if (i <= size) {", "i <= size", "i < size", "  if (i < size) {"],
    ["is dropped if it may mean the whole line", "if (i <= size) {", "i <= size", "if (i < size) {", undefined],
    ["is dropped if it changes nothing", "  pay(a)", "pay(a)", "pay(a)", undefined],
    ["is dropped if it reorders text", "pay(a)", "pay(a)", "pay(\u202eb)", undefined],
    ["is dropped if it would commit a redaction", "pay(a)", "pay(a)", "pay([redacted secret])", undefined],
  ])("%s", (_, line, quote, suggestion, fitted) => expect(fit([line], quote, suggestion)).toBe(fitted));

  it("is dropped if only the start of a very long quote is anchored", () => {
    expect(fit(numbered(120), textFrom(numbered(120)), textFrom(numbered(120, "next")))).toBeUndefined();
  });
});

describe("applying suggestions", () => {
  it("keeps every other byte, whatever the encoding and the line ends", () => {
    const other = fc.array(fc.constantFrom("a", " ", "\r", "\n", "\r\n", "\xe9", "\xff", "\0")).map((s) => s.join(""));
    const mark = fc.constantFrom("", "\xef\xbb\xbf");
    const property = fc.property(mark, other, other, fc.constantFrom("\n", "\r\n"), (bom, above, below, end) => {
      const file = (...lines: string[]) =>
        Buffer.from(bom + (above && above + end) + lines.join(end) + (below || !above ? end + below : ""), "latin1");
      const edit = { line: 1, quote: "old();", suggestion: "first($&);\nsecond();" };
      fc.pre(!above.endsWith("\r"));
      expect(applyEdits(file("old();"), [edit]).bytes).toEqual(file("first($&);", "second();"));
    });
    fc.assert(property, SEEDED);
  });

  it("applies several, though the first adds lines", () => {
    const edits = [
      { line: 1, quote: "a", suggestion: "é\né" },
      { line: 3, quote: "b", suggestion: "c" },
    ];
    expect(`${applyEdits(Buffer.from("a\nb\nb"), edits).bytes}`).toBe("é\né\nb\nc");
  });

  it.each([
    ["its lines have changed", "gone", "x"],
    ["its lines stand more than once", "twice", "x"],
    ["it overlaps another suggestion", "a\nb", "x"],
    ["the file is not UTF-8", "b", "é"],
  ])("leaves one where %s", (reason, quote, suggestion) => {
    const file = Buffer.from("a\nb\ntwice\ntwice\n\xe9", "latin1");
    const edit = { line: 1, quote, suggestion };
    const { bytes, left } = applyEdits(file, [{ line: 1, quote: "a", suggestion: "a" }, edit]);
    expect({ bytes, left }).toEqual({ bytes: file, left: [{ edit, reason }] });
  });
});
