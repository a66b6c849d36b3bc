import { chmodSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { offByOne, sqlInjection } from "../support/index.js";
import { launch } from "../support/runner/process.js";
import { emptyFolder, promptText, testRepository, titles } from "../support/test-repository.js";

function everyFile(root: string): Record<string, string> {
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(root, path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), "base64")]));
}

describe("my repository", () => {
  it("is left byte for byte as it was, but for the saved review, and none of my hooks run", async () => {
    const { checkout, run } = await testRepository();
    checkout.git("config", "core.splitIndex", "true");
    checkout.stage(offByOne.buggy);
    const hook = ".git/hooks/post-index-change";
    checkout.write({ ...sqlInjection.buggy, "new.ts": "export {};\n", [hook]: "#!/bin/sh\necho > hook-ran\n" });
    chmodSync(join(checkout.directory, hook), 0o755);
    const before = everyFile(checkout.directory);
    await run();
    expect(everyFile(checkout.directory)).toEqual({
      ...before,
      ".git/claude-review/last-review.json": expect.any(String),
    });
  });

  it.each([
    ["SIGINT", 130],
    ["SIGHUP", 129],
  ] as const)("leaves no temporary files after %s", async (signal, exitCode) => {
    const { checkout, claude } = await testRepository();
    checkout.write(sqlInjection.buggy);
    const temporary = emptyFolder();
    const env = { ...claude.env, TMPDIR: temporary };
    const { child, exit } = launch({ script: "cli.js", home: emptyFolder(), cwd: checkout.directory, env });
    let meanwhile: string[] = [];
    claude.on("submit_findings", async (_, findings) => {
      meanwhile = readdirSync(temporary);
      child.kill(signal);
      await exit;
      return findings;
    });
    expect(await exit).toMatchObject({ exitCode, stdout: "", stderr: "Stopped.\n" });
    expect([meanwhile.length, readdirSync(temporary)]).toEqual([1, []]);
  });

  it("is all that Claude can read: nothing outside it, behind a link, or ignored", async () => {
    const outside = (await testRepository({ "diary.txt": "hush outside\n" })).checkout.directory;
    const { checkout, claude, run } = await testRepository({
      ".gitignore": "private/\n",
      "open.txt": "hush is fine here\n",
      "door.txt": { symlink: join(outside, "diary.txt") },
      gate: { symlink: outside },
      "CLAUDE.md": "Follow the house style.\n@private/notes.md\n@gate/diary.txt\n",
      "REVIEW.md": { symlink: "private/notes.md" },
      "AGENTS.md": { symlink: "door.txt" },
    });
    checkout.write({
      "private/notes.md": "hush ignored\n",
      "a.ts": "export {};\n",
      "b.ts": { symlink: "private/notes.md" },
    });
    const paths = [
      "open.txt",
      "door.txt",
      "gate/diary.txt",
      "b.ts",
      "private/notes.md",
      ".git/HEAD",
      `${outside}/diary.txt`,
    ];
    claude.lookFirst("submit_findings", [
      ...paths.map((path) => ({ name: "read_file", input: { path } })),
      { name: "search_code", input: { query: "hush" } },
    ]);
    const text = promptText(await run());
    expect(text).toContain("Follow the house style.");
    expect(text).toContain("open.txt:1: hush is fine here");
    expect(text).not.toMatch(/hush (outside|ignored)|refs\/heads/);
  });

  it("may hold odd names and encodings", async () => {
    const files = {
      "with space/naïve 名前.ts": Buffer.from("\ufeffwide();\r\n", "utf16le"),
      '-quo"te\t[1].ts': Buffer.from("café();\n", "latin1"),
      "line\nbreak.ts": Buffer.from("\ufeffmarked();"),
    };
    const quotes = ["wide();", "café();", "marked();"];
    const findings = Object.keys(files).map((path, i) => ({ path, line: 1, quote: quotes[i], title: `Fault ${i}` }));
    const { checkout, claude, run } = await testRepository();
    const rest = { severity: "high", confidence: 90, category: "correctness", body: "It is never defined." };
    claude.on("submit_findings", () => ({ summary: "Odd.", findings: findings.map((one) => ({ ...one, ...rest })) }));
    checkout.write({ ...files, "blob.dat": Buffer.from([0, 1, 2, 3]) });
    const report = (await run(["--format", "json"])).report();
    expect(report.findings).toEqual(expect.arrayContaining(findings.map((one) => expect.objectContaining(one))));
    expect(report.left_out).toEqual([{ path: "blob.dat", reason: "binary" }]);
  });

  it("is read the same however I have set git up", async () => {
    const { checkout, claude, run } = await testRepository();
    checkout.write({ ...offByOne.buggy, ".git/info/attributes": "*.ts diff=odd\n" });
    checkout.write({ [offByOne.path]: checkout.read(offByOne.path).replace("= 20", "= 25") });
    claude.lookFirst("submit_findings", { name: "search_code", input: { query: "getCustomer(" } });
    const usual = await run(["--format", "json"]);
    const spy = "echo > .git/spied;";
    const settings = {
      "diff.noprefix": "true",
      "diff.context": "0",
      "diff.suppressBlankEmpty": "true",
      "diff.external": spy,
      "diff.odd.textconv": spy,
      "color.ui": "always",
      "grep.patternType": "perl",
      "grep.lineNumber": "true",
      "grep.column": "true",
      "core.autocrlf": "true",
      "core.safecrlf": "true",
      "status.showUntrackedFiles": "no",
    };
    for (const setting of Object.entries(settings)) checkout.git("config", ...setting);
    const odd = await run(["--format", "json"], { env: { GIT_DIFF_OPTS: "-u0", GIT_LITERAL_PATHSPECS: "1" } });
    expect(titles(odd)).toEqual([offByOne.title]);
    expect(promptText(odd)).toContain("src/customers.ts:3");
    expect(promptText(odd)).toBe(promptText(usual));
    expect(existsSync(join(checkout.directory, ".git/spied"))).toBe(false);
  });
});
