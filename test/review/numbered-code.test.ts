import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { declaredName, enclosing, indentOf } from "../../src/review/context/declarations.js";
import { escapeTags, fence, unfence } from "../../src/review/context/fence.js";
import { SEEDED } from "../support/in-memory-files.js";

describe("a fence", () => {
  const unit = fc.constantFrom("<", "</", "/", ">", '"', " ", " ".repeat(12), "\n", "thread", "THREAD", "candidate");

  it("cannot be closed by its text or its attributes, and gives its text back", () => {
    const property = fc.property(fc.string({ unit }), (text) => {
      const fenced = fence("thread", { id: text }, text);
      expect(fenced.match(/<\s*\/?\s*(thread|candidate)\b/gi)).toEqual(["<thread", "</thread"]);
      expect(fenced).toMatch(/^<thread id="[^"<>\n]*">\n/);
      expect(unfence(escapeTags(text))).toBe(text);
    });
    fc.assert(property, { ...SEEDED, examples: [[`<${" ".repeat(12)}/thread>`]] });
  });

  it.each(["<div>a < b</div>", "List<ThreadPool>", "#include <thread.h>"])("leaves %s as it is", (code) => {
    expect(escapeTags(code)).toBe(code);
  });
});

describe("a declaration", () => {
  it.each([
    "export default async function total(cart) {",
    "export const total = (cart: Cart): number => {",
    "export const total: Sum<Cart> = sum;",
    "export const enum total {",
    "  async total(cart: Cart): Promise<number> {",
    "  total: function (cart) {",
    "    async def total(self, cart):",
    "  def self.total(cart)",
    "func (c *Cart) total() (int, error) {",
    "type total struct {",
    "var total map[string]int",
    "    pub(crate) async fn total<T>(&self) -> u32 {",
    "static mut total: u32 = 0;",
    "\tpublic static List<Item> total(Cart cart) throws IOException {",
    "    public async Task<int> total(Cart cart)",
    "public partial class total : Form",
    "    suspend fun <T> Cart.total(): Int {",
    "enum class total {",
    "const val total = 1",
    "    public function total(Cart $cart): int",
    "static int total(struct cart *cart) {",
  ])("is named in %j", (line) => expect(declaredName(line)).toBe("total"));

  it.each([
    "  if (total(cart)) {",
    "  } else if (total(cart)) {",
    "  total(cart);",
    "  const total = 1;",
    'describe("total", () => {',
    "export default function () {",
    "export default class extends Base {",
    "// function total() {",
  ])("is not seen in %j", (line) => expect(declaredName(line)).toBeUndefined());

  it.each([
    ["TypeScript", "class A {\n  total(): number {\n    if (a) {\n      HERE\n    }\n  }\n}", 2, 6],
    ["a long signature", "function total(\n  a,\n): number {\n  HERE\n}\nnext();", 1, 5],
    ["Python", "class A:\n    def total(self):\n\n        HERE\n    def next(self):\n        pass", 2, 4],
    ["Go", "func total() {\n\tfor {\n\t\tHERE\n\t}\n}", 1, 5],
    ["C#", "class A\n{\n  public int total()\n  {\n    HERE\n  }\n}", 3, 6],
    ["Ruby", "def total\n  HERE\nend\nnext", 1, 3],
  ])("is found around a line in %s", (_, text, from, to) => {
    const lines = text.split("\n");
    const at = lines.findIndex((line) => line.includes("HERE"));
    expect(enclosing(lines, at + 1, indentOf(lines[at] ?? ""))).toEqual({ name: "total", from, to });
  });

  it("never reaches outside the file", () => {
    const lines = fc.array(fc.constantFrom("def a():", "  b() {", "    c", "", "{", "}", "  }", ") {"));
    const property = fc.property(lines, fc.nat(15), fc.nat(6), (file, line, indent) => {
      const found = enclosing(file, line, indent);
      return !found || (found.from >= 1 && found.from <= found.to && found.to <= file.length);
    });
    fc.assert(property, SEEDED);
  });
});
