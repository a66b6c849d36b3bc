import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { filler, missingAwait, offByOne, sqlInjection } from "../support/index.js";
import { NO_KEY, promptText, SECRET, testRepository, titles } from "../support/test-repository.js";

describe("steering a review", () => {
  it("takes the kind of review, the model and the provider that I name", async () => {
    const { checkout, run } = await testRepository();
    checkout.write(sqlInjection.buggy);
    const review = await run([
      "--type",
      "security",
      "--model",
      "claude-sonnet-5-5",
      "--provider",
      "foundry",
      "--verbose",
    ]);
    expect(review.stdout).toContain("Security review of the working tree");
    expect(new Set(review.prompts.map(({ provider, model }) => `${provider} ${model}`))).toEqual(
      new Set(["foundry claude-sonnet-5-5"]),
    );
    expect(review.stderr).toContain("Verifying 1 candidate");
  });

  it("keeps from Claude what --exclude and the organisation's --config leave out", async () => {
    const { checkout, run } = await testRepository();
    checkout.write({
      ...sqlInjection.buggy,
      ...missingAwait.buggy,
      ...offByOne.buggy,
      "x.ts": "const withheld = 1;\n",
    });
    checkout.write({ ".git/org.yml": "ignore: [pages.ts]\n" });
    const review = await run([
      "--exclude",
      "orders.ts",
      "--exclude",
      "x.*",
      "--config",
      ".git/org.yml",
      "--format",
      "json",
    ]);
    expect(titles(review)).toEqual([sqlInjection.title]);
    expect(promptText(review)).not.toMatch(/confirmOrder|pageOf|withheld/);
  });

  it("reads --config once, since a pipe has nothing to give a second time", async () => {
    const { checkout, run } = await testRepository();
    checkout.write({ ...sqlInjection.buggy, ...offByOne.buggy });
    const pipe = join(checkout.directory, ".git/org.yml");
    spawnSync("mkfifo", [pipe]);
    const writer = spawn("sh", ["-c", 'echo "ignore: [pages.ts]" > "$0"', pipe]);
    onTestFinished(() => void writer.kill());
    expect(titles(await run(["--config", pipe, "--format", "json"]))).toEqual([sqlInjection.title]);
  });

  it.each([
    ["an argument", `Mind the refunds, ${SECRET}`, undefined],
    ["standard input", "-", `Mind the refunds, ${SECRET}`],
  ])("passes on --context from %s, without its secrets", async (_, value, stdin) => {
    const { checkout, run } = await testRepository();
    checkout.write(offByOne.fixed);
    const text = promptText(await run(["--context", value], { stdin }));
    expect(text).toContain("Mind the refunds");
    expect(text).not.toContain(SECRET);
  });

  it("tries a rule and a setting before they are committed, even on an older commit", async () => {
    const { checkout, run } = await testRepository();
    checkout.commit({ ...offByOne.buggy, ...missingAwait.buggy });
    checkout.write({ "REVIEW.md": "Count pages from one.\n", ".github/claude-review.yml": "min_severity: high\n" });
    const review = await run(["HEAD", "--format", "json"]);
    expect(promptText(review)).toContain("Count pages from one.");
    expect(titles(review)).toEqual([missingAwait.title]);
  });

  it("tells Claude of the files that usually change with mine and did not", async () => {
    const { checkout, run } = await testRepository();
    checkout.commit({ "api.ts": filler(1), "once.ts": filler(1) });
    for (const n of [2, 3, 4]) checkout.commit({ "api.ts": filler(n), "client/schema.json": `${n}\n` });
    checkout.write({ "api.ts": filler(5) });
    const text = promptText(await run());
    expect(text).toContain("client/schema.json");
    expect(text).not.toContain("once.ts");
  });

  it("shows the files, routing, lenses, rules and cost with --plan, and calls no model", async () => {
    const { checkout, run } = await testRepository({ ...sqlInjection.before, "REVIEW.md": "Bind every parameter.\n" });
    checkout.write({ ...sqlInjection.buggy, "yarn.lock": "lock\n" });
    const { stdout, prompts, exitCode } = await run(["--plan"]);
    expect(stdout).toMatch(/^Review +quick with claude-\S+: .+\nFiles +src\/customers\.ts \(modified, 6 lines\)\n/);
    expect(stdout).toMatch(/Left out +yarn\.lock \(lock file\)\nLenses +\w+.*Rules +REVIEW\.md\n/s);
    expect(stdout).toMatch(/\nCalls +about \d+, for 1 finder, verification and lookups\nCost +about .*\$/);
    expect({ prompts, exitCode }).toEqual({ prompts: [], exitCode: 0 });
  });
});

describe("--fix", () => {
  it("applies a suggestion, keeps the file's line ends, and stages nothing", async () => {
    const crlf = (files: Readonly<Record<string, string>>): string =>
      (files[offByOne.path] ?? "").replaceAll("\n", "\r\n");
    const { checkout, run } = await testRepository({ [offByOne.path]: crlf(offByOne.before) });
    checkout.write({ [offByOne.path]: crlf(offByOne.buggy) });
    expect((await run(["--fix"])).stderr).toBe(
      `Applied ${offByOne.path}:8 ${offByOne.title}\nChanged ${offByOne.path}. No tests were run.\n`,
    );
    expect(checkout.read(offByOne.path)).toBe(crlf(offByOne.fixed));
    expect(checkout.git("diff", "--staged")).toBe("");
  });

  it("leaves what I changed in mid-review, and says so", async () => {
    const { checkout, claude, run } = await testRepository();
    checkout.write({ ...sqlInjection.buggy, ...missingAwait.buggy, ...offByOne.buggy });
    claude.on("submit_verdicts", (_, verdicts) => {
      checkout.write({ [sqlInjection.path]: "// Rewritten\n", [missingAwait.path]: null });
      return verdicts;
    });
    const { stderr } = await run(["--fix"]);
    expect(stderr).toContain(`${sqlInjection.title} (its lines have changed)`);
    expect(stderr).toContain(`${missingAwait.title} (its file is gone)`);
    expect(checkout.read(sqlInjection.path)).toBe("// Rewritten\n");
    expect(checkout.read(offByOne.path)).toBe(offByOne.fixed[offByOne.path]);
  });

  it("does not write through a link that leads out of the repository", async () => {
    const [{ checkout, claude, run }, outside] = [await testRepository(), await testRepository(sqlInjection.buggy)];
    checkout.commit(sqlInjection.buggy);
    checkout.write({ [sqlInjection.path]: { symlink: `${outside.checkout.directory}/${sqlInjection.path}` } });
    claude.head = outside.checkout.directory;
    expect((await run(["HEAD", "--fix"])).stderr).toContain(`Left ${sqlInjection.path}`);
    expect(outside.checkout.git("status", "--short")).toBe("");
  });

  it("leaves a committed secret to me", async () => {
    const { checkout, run } = await testRepository();
    checkout.write({ "token.ts": `export const token = "${SECRET}";\n` });
    expect((await run(["--fix"], NO_KEY)).stderr).toMatch(
      /^Left token\.ts:1 .*\(its lines hold a secret, which only a person can replace\)\n$/,
    );
  });
});
