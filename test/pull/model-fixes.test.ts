import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { replaceText } from "../../src/core/diff/replace-text.js";
import { filesOf, missingAwait, offByOne } from "../support/index.js";
import { calls, reviewed, SETTINGS, summary } from "../support/pull-requests.js";
import { testRepository } from "../support/test-repository.js";

const ALLOWED = { config: { allow_fix: true, ignore: ["private/"] } };
const BARE = { ...missingAwait, suggestion: undefined as never };
const { path } = missingAwait;
const EDIT = { path, old: missingAwait.quote, new: missingAwait.suggestion };
const NEW_TEST = { path: "test/orders.test.ts", old: "", new: "it.todo('reserves');\n" };

describe("@claude fix", () => {
  it("commits the model's edits and the other findings' suggestions together, and resolves nothing", async () => {
    const { world, pr } = await reviewed([BARE, offByOne]);
    world.claude.on("submit_edits", () => ({ summary: "Awaits it, @bob.", edits: [EDIT, NEW_TEST] }));
    const run = await world.handle(pr.comment("@claude fix and add a test for it"), ALLOWED);
    expect(calls(run, "submit_edits")[0]?.task).toContain("add a test for it");
    expect([path, offByOne.path, NEW_TEST.path].map((one) => pr.read(one))).toEqual([
      missingAwait.fixed[path],
      offByOne.fixed[offByOne.path],
      NEW_TEST.new,
    ]);
    expect(pr.commits.map(({ headline }) => headline).at(1)).toBe("Fix 2 review findings");
    expect(pr.ownComment("Applied").body).toMatch(/`@bob`.*orders\.test\.ts.*No tests were run/s);
    expect(pr.threads.map((thread) => thread.isResolved)).toEqual([false, false]);
  });

  it("in a thread shows the model that finding alone, and says what it left", async () => {
    const { world, pr } = await reviewed([BARE, offByOne]);
    world.claude.on("submit_edits", () => ({
      summary: "Nothing.",
      edits: [],
      left: [{ id: "t1", reason: "it needs a decision" }],
    }));
    const run = await world.handle(pr.thread(missingAwait.title).reply("@claude fix"), ALLOWED);
    expect(calls(run, "submit_edits")[0]?.threads).toHaveLength(1);
    expect(pr.commits).toHaveLength(1);
    expect(pr.thread(missingAwait.title).comments.at(-1)?.body).toMatch(/Nothing was committed.*it needs a decision/s);
  });

  it.each([
    [".github/workflows/ci.yml", "workflows"],
    [".GitHub/Workflows/ci.yml", "workflows"],
    [SETTINGS, "settings and rules"],
    ["web/claude.md", "settings and rules"],
    ["docs/style.md", "settings and rules"],
    [".env", "credentials"],
    ["private/notes.ts", "ignored"],
    ["src/../../outside.ts", "no plain path"],
    ["README.md", "exists already"],
    ["README.md/more.ts", "exists already"],
  ])("commits nothing where one edit is to %s", async (target, reason) => {
    const { world, pr } = await reviewed([BARE], {
      files: { "CLAUDE.md": "See @docs/style.md\n", "docs/style.md": "Be brief.\n" },
    });
    world.claude.on("submit_edits", () => ({ summary: "Done.", edits: [EDIT, { path: target, old: "", new: "x\n" }] }));
    expect((await world.handle(pr.comment("@claude fix"), ALLOWED)).outcome).toBe("answered");
    expect(pr.commits).toHaveLength(1);
    expect(pr.ownComment("Nothing was committed").body).toContain(reason);
  });

  it.each([
    ["whose text is not unique", { old: "order" }],
    ["that makes up a password", { new: 'connect("mongodb://app:hunter22@db");' }],
  ])("lets the model correct an edit %s", async (_, slip) => {
    const { world, pr } = await reviewed([BARE]);
    world.claude.on("submit_edits", ({ turn }) => ({
      summary: "Done.",
      edits: [turn === 0 ? { ...EDIT, ...slip } : EDIT],
    }));
    await world.handle(pr.comment("@claude fix"), ALLOWED);
    expect(pr.read(path)).toBe(missingAwait.fixed[path]);
  });

  it("does not also apply a suggestion to the twin of lines that the model has fixed", async () => {
    const twin = `function wipe(order) {\n${missingAwait.quote}\n}\n`;
    const changes = { [path]: missingAwait.buggy[path] + twin };
    const { world, pr } = await reviewed([missingAwait], { changes });
    const next = changes[path].split(missingAwait.quote)[1]?.slice(0, 15);
    const edit = { path, old: missingAwait.quote + next, new: missingAwait.suggestion + next };
    world.claude.on("submit_edits", () => ({ summary: "Done.", edits: [edit] }));
    await world.handle(pr.comment("@claude fix and keep it short"), ALLOWED);
    expect(pr.read(path)).toBe(missingAwait.fixed[path] + twin);
  });

  it("does not call a finding fixed whose file it has not touched", async () => {
    const { world, pr } = await reviewed([BARE]);
    world.claude.on("submit_edits", () => ({ summary: "Done.", edits: [{ path: "src/new.ts", old: "", new: "x\n" }] }));
    await world.handle(pr.comment("@claude fix"), ALLOWED);
    expect(pr.ownComments.at(-1)?.text).toContain("edited only other files");
  });

  it("adds nothing a second time", () => {
    const once = Buffer.from("reserve();\ncharge();\n");
    expect(replaceText(once, "reserve();", "reserve();\ncharge();")).toEqual({ bytes: once });
  });

  it("has a twin in the summary: the open findings as one block for a coding agent", async () => {
    const { pr } = await reviewed([BARE, offByOne]);
    const block = /Prompt for a coding agent.*?```text\n(.*?)```/s.exec(pr.ownComment().body)?.[1];
    for (const bug of [missingAwait, offByOne]) expect(block).toContain(bug.body);
    expect(summary(pr)).toContain("2 open findings");
  });
});

describe("--fix", () => {
  it.each([
    ["writes the model's edits", NEW_TEST, missingAwait.fixed, "No tests were run"],
    [
      "writes none where git ignores one of the files",
      { ...NEW_TEST, path: "local/a.ts" },
      missingAwait.buggy,
      "git ignores it",
    ],
  ])("%s", async (_, second, expected, words) => {
    const { checkout, claude, run } = await testRepository({ ...filesOf("before"), ".gitignore": "local/\n" }, [BARE]);
    checkout.write(missingAwait.buggy);
    claude.on("submit_edits", () => ({ summary: "Awaits it.", edits: [EDIT, second] }));
    expect((await run(["--fix"])).stderr).toContain(words);
    expect(readFileSync(join(checkout.directory, path), "utf8")).toBe(expected[path]);
  });
});

describe("an edit", () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
  it.each([
    ["UTF-8 with a mark and CRLF", (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", utf16],
    ["Windows-1252", (text: string) => Buffer.from(text, "latin1")],
  ])("keeps a file in %s", async (_, saved) => {
    const result = replaceText(saved("// Größe\na\nb\nc"), "a\nb", "ä\n\nb");
    expect(result).toEqual({ bytes: saved("// Größe\nä\n\nb\nc") });
  });

  it("is refused where the file's encoding cannot hold it", async () => {
    expect(replaceText(Buffer.from("// Größe\na\n", "latin1"), "a", "日本")).toEqual({
      problem: expect.stringContaining("cannot hold"),
    });
  });
});
