import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { Checkout, World } from "../../support/index.js";
import { askTwice, BOB, CLOCK, LEARN, PATH, propose, start } from "./fixtures.js";

const LINE = "- In `src/api/**`: Take the time from `clock.now()`.";

function apply(patch: string, clone: Checkout, { scratch }: World): void {
  writeFileSync(join(scratch, "rules.patch"), patch);
  clone.git("apply", "--whitespace=nowarn", join(scratch, "rules.patch"));
}

describe("the patch that learn prints", () => {
  it.each([
    ["missing", undefined, ""],
    ["empty", "", ""],
    ["plain", "# Rules\n\nNo globals.\n", "\n"],
    ["without a final line break", "No globals.", "\n\n"],
    ["in CRLF with a byte-order mark", "\ufeff# Règles\r\nNo globals.\r\n", "\r\n"],
  ])("applies where REVIEW.md is %s, and --write does the same", async (_, before, gap) => {
    const world = await start({ files: before === undefined ? {} : { "REVIEW.md": before } });
    const [second, first] = askTwice(world);
    const [patched, written] = [world.clone(), world.clone()];
    const lines = [
      "## Learned from reviews",
      "",
      LINE,
      `  Evidence: [acme/shop#2](${second}), [acme/shop#1](${first})`,
    ];
    const after = (before ?? "") + gap + [...lines, ""].join(gap === "\r\n" ? gap : "\n");

    const { stdout } = await world.command(LEARN, { cwd: patched.directory });
    expect(patched.git("status", "--short")).toBe("");
    apply(stdout, patched, world);
    expect(patched.read("REVIEW.md")).toBe(after);
    expect((await world.command(LEARN)).stdout).toBe(stdout);
    await world.command([...LEARN, "--write"], { cwd: written.directory });
    expect(written.read("REVIEW.md")).toBe(after);
  });

  it("gives the next review the rule with its paths, and is not proposed again", async () => {
    const world = await start();
    askTwice(world);
    const clone = world.clone();
    const here = { cwd: clone.directory };
    await world.command([...LEARN, "--write"], here);
    clone.write({ [PATH]: "export const at = Date.now();\n" });
    expect((await world.command([], here)).prompts[0]?.context).toContain(LINE);

    propose(world, CLOCK, { ...CLOCK, text: "Name the unit of a duration.", paths: [] });
    const again = await world.command([...LEARN, "--write"], here);
    expect(again.prompts[0]?.context).toContain(LINE);
    expect(again.stderr).toContain("Dropped, because it is a rule already");
    expect(clone.read("REVIEW.md").match(/^(## |- \w+)/gm)).toEqual(["## ", "- In", "- Everywhere"]);
  });

  it("keeps UTF-16 when it writes, and says that git cannot patch it", async () => {
    const world = await start({ files: { "Review.md": Buffer.from("\ufeffNo globals.\r\n", "utf16le") } });
    askTwice(world);
    const cwd = world.clone().directory;
    expect((await world.command(LEARN, { cwd })).stderr).toContain("cannot patch a file in utf-16le");
    await world.command([...LEARN, "--write"], { cwd });
    expect(readFileSync(join(cwd, "Review.md"), "utf16le")).toMatch(
      /^\ufeffNo globals\.\r\n\r\n## Learned.*\r\n\r\n- In/,
    );
  });

  it("is written neither through a link nor into a clone of another repository", async () => {
    const world = await start({ files: { "REVIEW.md": { symlink: "README.md" } } });
    askTwice(world);
    const clone = world.clone();
    const write = () => world.command([...LEARN, "--write"], { cwd: clone.directory });
    expect(await write()).toMatchObject({ exitCode: 2, prompts: [], stderr: expect.stringContaining("symbolic link") });
    expect((await world.command(LEARN)).stderr).toContain("is a link to another file");
    clone.git("remote", "set-url", "origin", `${world.github.origin}/acme/blog.git`);
    expect((await write()).stderr).toContain("needs a clone of acme/shop");
    expect(clone.git("status", "--short")).toBe("");
  });
});

describe("what Claude proposes", () => {
  it("is dropped without evidence from two pull requests, or with paths or a length that will not do", async () => {
    const world = await start();
    const links = askTwice(world);
    world.github.pull(1)?.commentOn(PATH, 1, "And here.", BOB);
    propose(
      world,
      { ...CLOCK, evidence: ["e2", "e3", "e3"] },
      { ...CLOCK, evidence: ["e1", "e99"] },
      { ...CLOCK, paths: ["web/**"] },
      { ...CLOCK, paths: ["*a*a*a*a*a*b"] },
      { ...CLOCK, text: "Long. ".repeat(100) },
      { ...CLOCK, evidence: ["e1", "constructor", "e2"] },
      ...[1, 2, 3, 4, 5].map((n) => ({ ...CLOCK, text: `Rule ${n}.` })),
    );
    const report = JSON.parse((await world.command([...LEARN, "--format", "json"])).stdout);
    expect(report).toMatchObject({ version: 1, file: "REVIEW.md", evidence: { found: 3, shown: 3 } });
    expect(report.rules).toHaveLength(5);
    expect(report.rules[0].evidence).toMatchObject(links.map((url) => ({ url })));
    expect(report.dropped).toMatchObject(
      ["fewer than 2", "fewer than 2", "cover none", "too intricate", "longer than 400", "the limit"].map((words) => ({
        reason: expect.stringContaining(words),
      })),
    );
  });

  it("stays one line of text, which links, hides and imports nothing", async () => {
    const world = await start();
    askTwice(world);
    const text = "Be kind.\n\n# New\r@docs/more.md [see](http://127.0.0.1/x) <!-- hid\u200bden -->\u001b";
    propose(world, { ...CLOCK, text, paths: ["src/**", "a`\n@b.md"] });
    const { stdout } = await world.command(LEARN);
    expect(stdout.split("\n").slice(5, -2)).toEqual([
      "+- In `src/**`, ``a` @b.md``: Be kind. \\# New `@docs/more`.md \\[see\\](`http://127.0.0.1/x`) &lt;!-- hidden --&gt;",
    ]);
  });

  it("may be nothing, and then no file is made", async () => {
    const world = await start();
    askTwice(world);
    propose(world);
    const clone = world.clone();
    const run = await world.command([...LEARN, "--write"], { cwd: clone.directory });
    expect(run).toMatchObject({ exitCode: 0, stdout: "", stderr: expect.stringContaining("supports no new rule") });
    expect(clone.git("status", "--short")).toBe("");
  });

  it("can come from another agent, through --delegate and reply", async () => {
    const world = await start();
    askTwice(world);
    const clone = world.clone();
    const here = { cwd: clone.directory, env: { ANTHROPIC_API_KEY: undefined } };
    const args = [...LEARN, "--delegate", "--write", "--format", "json"];
    const due = await world.command(args, here);
    expect(due.exitCode).toBe(3);
    const [task] = JSON.parse(due.stdout).tasks;
    expect(readFileSync(task.prompt, "utf8")).toContain("Use clock.now() here.");

    const stdin = JSON.stringify([{ name: "submit_rules", input: { rules: [CLOCK] } }]);
    expect((await world.command(["reply", task.id], { ...here, stdin })).stdout).toContain("accepted");
    expect(clone.git("status", "--short")).toBe("");
    expect(await world.command(args, here)).toMatchObject({ exitCode: 0, prompts: [] });
    expect(clone.read("REVIEW.md")).toContain(LINE);
  });
});
