import picocolors from "picocolors";
import { describe, expect, it } from "vitest";
import { runProgram } from "../../src/cli/program.js";
import { wrap } from "../../src/report/formats/terminal.js";
import { missingAwait, offByOne, sqlInjection } from "../support/index.js";
import { NO_KEY, SECRET, type TestRepository, testRepository } from "../support/test-repository.js";

async function withBug(): Promise<TestRepository> {
  const repository = await testRepository();
  repository.checkout.write(sqlInjection.buggy);
  return repository;
}

describe("what is printed", () => {
  it("shows a finding in its code, plainly when piped, and ends with time, tokens and cost", async () => {
    const { stdout, stderr, exitCode } = await (await withBug()).run();
    expect(stdout).toContain(`CRITICAL ${sqlInjection.title}\n  ${sqlInjection.path}:10\n`);
    expect(stdout).toContain(`  > 10 │ ${sqlInjection.quote}\n    11 │   return rows;`);
    expect(stdout).toContain(`  ${sqlInjection.body}\n`);
    expect(stdout).toContain(`+ ${sqlInjection.suggestion}`);
    expect(stdout).toMatch(/ · [\d.]+ s · [\d,]+ tokens in, [\d,]+ out · (under )?\$[\d.]+\n$/);
    expect(stdout).not.toContain("\x1b");
    expect({ stderr, exitCode }).toEqual({ stderr: "", exitCode: 0 });
  });

  it("is a versioned report with --format json", async () => {
    const run = await (await withBug()).run(["--format", "json"]);
    const { path, title, quote, suggestion } = sqlInjection;
    expect(run.report()).toMatchObject({
      version: 1,
      outcome: "findings",
      review_type: "quick",
      findings: [{ path, line: 10, severity: "critical", title, quote, suggestion }],
      usage: { calls: run.prompts.length },
    });
  });

  it("gives a finding in full as Markdown and as SARIF", async () => {
    const { run } = await withBug();
    expect((await run(["--format", "markdown"])).stdout).toContain(sqlInjection.body);
    const physicalLocation = { artifactLocation: { uri: sqlInjection.path }, region: { startLine: 10 } };
    expect(JSON.parse((await run(["--format", "SARIF"])).stdout)).toMatchObject({
      version: "2.1.0",
      runs: [{ results: [{ locations: [{ physicalLocation }] }] }],
    });
  });

  it.each(["text", "json", "markdown"])("lets neither code nor Claude drive the terminal as %s", async (format) => {
    const escapes = "\x1b[2J\x1b]0;title\x07\x9b31m\u202e";
    const bug = { path: `a${escapes}.ts`, quote: "launch();", title: `Title${escapes}`, body: `Body${escapes}` };
    const { checkout, claude, run } = await testRepository(undefined, [bug]);
    claude.add("submit_findings", { summary: `Summary${escapes}` });
    checkout.write({ [bug.path]: `// ${escapes}\nlaunch();\n` });
    const { output } = await run(["--format", format, "--verbose"]);
    expect(output).toContain("Body");
    expect(output).not.toMatch(/(?!\n)\p{Cc}|\u202e/u);
  });

  it("has help and a version", async () => {
    const { run } = await testRepository();
    expect(await run(["help"])).toMatchObject({ exitCode: 0, stdout: expect.stringContaining("--staged") });
    expect(await run(["ask", "--help"])).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining("<question...>"),
    });
    expect((await run(["--version"])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });
});

// A child process cannot be given a terminal without a native module, so these run the program in this one.
describe("in a terminal", () => {
  async function shown(variables: Record<string, string>): Promise<string> {
    const { checkout } = await testRepository();
    checkout.write({ "token.ts": `// ${"A long neighbour. ".repeat(8)}\n"${SECRET}";\n` });
    let text = "";
    const out = { isTTY: true, columns: 50, write: (more: string) => (text += more) };
    const env = { PATH: process.env.PATH, ...variables };
    const idle = () => new Promise<undefined>(() => {});
    await runProgram({
      program: [],
      args: [],
      idle,
      cwd: checkout.directory,
      env,
      stdin: async () => "",
      out,
      err: { write: () => {} },
    });
    return text;
  }

  it("uses colour", async () => {
    expect(await shown({})).toContain("\x1b[33mIncomplete");
  });

  it("obeys NO_COLOR, and keeps to the width", async () => {
    const text = await shown({ NO_COLOR: "1" });
    expect(text).toContain("A long neighbour.");
    expect(text.split("\n").filter((line) => line.length > 50 || line.includes("\x1b"))).toEqual([]);
  });

  it("hangs a list item below its bullet, and leaves fenced code alone", () => {
    const code = "```\n  const total = price * quantity + shipping;\n```";
    const style = { colors: picocolors.createColors(false), width: 24 };
    expect(wrap(`- Bind the term as a parameter\n${code}`, style)).toBe(`- Bind the term as a\n  parameter\n${code}`);
  });
});

describe("without a key", () => {
  it("says that the checks found nothing, that Claude was not asked, and how to change that", async () => {
    const { stdout, exitCode, prompts } = await (await withBug()).run([], NO_KEY);
    expect(stdout).toContain("The built-in checks found nothing.");
    expect(stdout).toMatch(/Incomplete\. Claude was not asked.*Set ANTHROPIC_API_KEY/);
    expect({ exitCode, prompts }).toEqual({ exitCode: 0, prompts: [] });
  });

  it("finds a secret, and does not repeat it", async () => {
    const { checkout, run } = await testRepository();
    checkout.write({ "token.ts": `export const token = "${SECRET}";\n` });
    const { stdout } = await run([], NO_KEY);
    expect(stdout).toContain("token.ts:1");
    expect(stdout).toContain("The built-in checks found 1 problem.");
    expect(stdout).not.toContain(SECRET);
  });

  it("ends partial, which passes no gate", async () => {
    const run = await (await withBug()).run(["--format", "json", "--fail-on", "critical"], NO_KEY);
    expect(run.report().outcome).toBe("partial");
    expect(run).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("ANTHROPIC_API_KEY") });
  });
});

describe("the exit code", () => {
  it("is 1 at or above the gate of the settings, unless --fail-on moves it", async () => {
    const { checkout, run } = await testRepository({
      ...offByOne.before,
      ".github/claude-review.yml": "fail_on: medium\n",
    });
    checkout.write(offByOne.buggy);
    expect(await run()).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("medium") });
    expect((await run(["--fail-on", "high"])).exitCode).toBe(0);
  });

  it("is 2 when the key is refused, and the JSON says why", async () => {
    const { checkout, run } = await testRepository();
    checkout.write(missingAwait.buggy);
    const review = await run(["--format", "json"], { env: { ANTHROPIC_API_KEY: "wrong" } });
    expect(review).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/^.*key.*\n$/) });
    expect(review.report()).toMatchObject({ outcome: "failed", reason: review.stderr.trim() });
  });
});
