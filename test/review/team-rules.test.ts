import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { wholeSlice } from "../../src/core/diff/slices.js";
import { DEFAULT_SETTINGS } from "../../src/core/settings/schema.js";
import { readPage } from "../../src/core/text/front-matter.js";
import { importsIn, loadRules } from "../../src/review/context/team-rules.js";
import { applies } from "../../src/review/prompts/lens-conditions.js";
import { loadPrompts } from "../../src/review/prompts/load-prompts.js";
import { baseBranch, changed, SEEDED } from "../support/in-memory-files.js";

const load = (files: Record<string, string | Buffer>, path = "api/a.ts") =>
  loadRules(baseBranch(files), DEFAULT_SETTINGS, [path]);
const sources = async (...given: Parameters<typeof load>) => (await load(...given)).rules.map(({ source }) => source);

describe("rule files", () => {
  it("count in the folders above a changed file, in any letter case", async () => {
    const files = { "claude.md": "a", "api/AGENTS.md": "b", "web/CLAUDE.md": "c", "REVIEW.md": "d" };
    expect(await sources(files)).toEqual(["REVIEW.md", "claude.md", "api/AGENTS.md"]);
  });

  it.each([
    'paths: ["api/**"]',
    "paths:\n  - api/**",
    "paths:\n\t- api/**",
    "Paths: lib/**, api/*.{ts,js}",
    "paths: **/api/** # the server",
    "paths: [*.go, **/api/*.{ts,js}]",
    "paths:\n  - *.ts\n  - !web/**",
  ])("are scoped by %j", async (yaml) => {
    const files = { ".claude/rules/team/x.md": `---\n${yaml}\n---\nCheck the tenant.` };
    expect((await load(files)).rules).toMatchObject([{ text: "Check the tenant." }]);
    expect(await sources(files, "web/a.ts")).toEqual([]);
  });

  it("keep prose that stands between two horizontal rules", () => {
    expect(readPage("---\nNever log tokens.\n---\nMore.").body).toContain("Never log tokens.");
  });

  it.each([
    ["UTF-8 with a mark", Buffer.from("\ufeff“5 €”\r\nb")],
    ["UTF-16", Buffer.from("\ufeff“5 €”\r\nb", "utf16le")],
    ["Windows-1252", Buffer.from("\x935 \x80\x94\r\nb", "latin1")],
    ["text with CR line ends", Buffer.from("“5 €”\rb")],
  ])("read the same as %s", async (_, bytes) => {
    expect((await load({ "CLAUDE.md": bytes })).rules).toMatchObject([{ text: "“5 €”\nb" }]);
  });

  it("keep their accents beside a stray byte", async () => {
    const bytes = Buffer.concat([Buffer.from("Règles à suivre"), Buffer.of(0xff)]);
    expect((await load({ "CLAUDE.md": bytes })).rules).toMatchObject([{ text: "Règles à suivre\ufffd" }]);
  });

  it("are refused by name past 256 KB, and the others stand", async () => {
    expect(await load({ "CLAUDE.md": "a".repeat(300_000), "AGENTS.md": "b" })).toMatchObject({
      rules: [{ source: "AGENTS.md" }],
      refused: [{ path: "CLAUDE.md", reason: expect.stringContaining("256 KB") }],
    });
  });

  it("never crash the run, whatever their front matter", async () => {
    const unit = fc.constantFrom(..."[]{},*!\n ", "&a ", "*a", "- ", "toString: 1", "paths: ", "---", "@a.md", "a");
    const property = fc.asyncProperty(fc.string({ unit }), async (yaml) => {
      await load({ "CLAUDE.md": `---\npaths: ${yaml}\n---\nText` });
    });
    await fc.assert(property, { ...SEEDED, examples: [["\n  toString: 1"], [`\n  ${"- ".repeat(20_000)}`]] });
  });
});

describe("an import", () => {
  it.each([
    ["See @docs/style.md.", ["api/docs/style.md"]],
    ["(@../style.md) and **@b.md**", ["style.md", "api/b.md"]],
    ["@style.md#naming", ["api/style.md"]],
    ["../AGENTS.md", ["AGENTS.md"]],
    ["`@a.md`\n```\n@b.md\n```\nme@c.md", []],
    ["@../../a.md @/etc/hosts @~/a.md @../.git/config @.env @.env/", []],
  ])("in %j brings in %j", (body, paths) => expect(importsIn("api/CLAUDE.md", body)).toEqual(paths));

  it("is read once in a cycle, and may be missing", async () => {
    expect(await sources({ "CLAUDE.md": "Ask @alice. @a.md", "a.md": "@CLAUDE.md" })).toEqual(["CLAUDE.md", "a.md"]);
  });

  it("is followed five deep, and a hundred times in all", async () => {
    const files = (text: (i: number) => string) =>
      Object.fromEntries(Array.from({ length: 150 }, (_, i) => [`${i}.md`, text(i)]));
    expect(await sources({ "CLAUDE.md": "@0.md", ...files((i) => `@${i + 1}.md`) })).toHaveLength(1 + 5);
    const wide = files(() => "Text");
    expect(await sources({ "CLAUDE.md": `@${Object.keys(wide).join(" @")}`, ...wide })).toHaveLength(1 + 100);
  });
});

describe("the rule packs", () => {
  const { packs } = loadPrompts();

  it("have front matter that is read", () => {
    expect(packs.filter(({ paths }) => !paths?.length)).toEqual([]);
    const pages = readdirSync("prompts", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".md"));
    expect(pages.filter((name) => readPage(readFileSync(`prompts/${name}`, "utf8")).body.startsWith("---"))).toEqual(
      [],
    );
  });

  it.each([
    ["Dockerfile.dev", "FROM node", ["containers"]],
    ["cmd/main.go", 'db.Query("SELECT 1")', ["go", "sql"]],
    ["main.tf", "a = 1", ["infrastructure"]],
    ["A.java", "int a;", ["java"]],
    ["app.js", 'app.get("/", home);', ["node-server", "typescript"]],
    ["shop/migrations/0001.py", "pass", ["orm", "python"]],
    ["Cart.tsx", "<p />", ["react", "typescript"]],
    ["lib.rs", "let a = 1;", ["rust"]],
    [".github/workflows/ci.yml", "on: push", ["workflows"]],
    ["README.md", "SELECT 1", []],
  ])("for %s with %j are %j", (path, line, names) => {
    const slices = [wholeSlice(changed([], [line], path))];
    expect(packs.filter((pack) => applies(pack, slices, false)).map(({ name }) => name)).toEqual(names);
  });
});
