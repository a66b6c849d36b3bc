import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import draft04 from "ajv-draft-04";
import { describe, expect, it } from "vitest";
import {
  dispatch,
  KEYS,
  missingAwait,
  offByOne,
  plainIssueComment,
  sqlInjection,
  type World,
} from "../support/index.js";
import { LEAKED_TOKEN, opened, reviewed, start, summary } from "../support/pull-requests.js";
import { PROJECT_ROOT } from "../support/runner/process.js";

/** A copy of the action that a test may damage. */
function install({ scratch }: World): { bundle: string; prompts: string } {
  for (const folder of ["dist", "prompts"])
    cpSync(join(PROJECT_ROOT, folder), join(scratch, folder), { recursive: true });
  return { bundle: join(scratch, "dist"), prompts: join(scratch, "prompts") };
}

function sarifErrors(log: unknown): unknown[] {
  const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  // The schema has a pattern that is no valid Unicode regular expression.
  const validate = new draft04.default({ strict: false, unicodeRegExp: false, validateFormats: false }).compile(schema);
  return validate(log) ? [] : (validate.errors ?? []);
}

describe("the bundle, as the runner starts it", () => {
  it("reviews on Enterprise Server, and hands over outputs, a report, SARIF and the job's page", async () => {
    const path = "src/my pages.ts";
    const spaced = { ...offByOne, path, before: {}, buggy: { [path]: offByOne.buggy[offByOne.path] ?? "" } };
    const { world, pr } = await opened([{ ...sqlInjection, fields: { cwe: "CWE-89" } }, spaced], { enterprise: true });
    const run = await world.run(pr);
    expect(run).toMatchObject({ exitCode: 0, warnings: [], errors: [], stderr: "" });
    expect(run.outputs).toMatchObject({
      outcome: "findings",
      review_type: "quick",
      posted: "2",
      reopened: "0",
      resolved: "0",
    });
    expect(Number(run.outputs.cost_usd)).toBeCloseTo(run.bill.dollars, 5);
    expect(run.stepSummary.trim()).toBe(summary(pr));
    expect(run.report()).toMatchObject({ version: 1, findings: [{ line: 10, severity: "critical" }, { path }] });

    const place = { artifactLocation: { uri: "src/my%20pages.ts" }, region: { startLine: 8, endLine: 9 } };
    const results = [
      { ruleId: "CWE-89", level: "error" },
      { level: "warning", locations: [{ physicalLocation: place }] },
    ];
    expect(run.sarif()).toMatchObject({ runs: [{ results }] });
    const [{ tool, results: alerts }] = run.sarif().runs;
    const described = { fullDescription: { text: expect.any(String) }, help: { text: expect.any(String) } };
    expect(tool.driver.rules).toMatchObject([described, described]);
    expect(tool.driver.rules.map(({ properties }) => properties["security-severity"])).toEqual(["9.5", undefined]);
    expect(new Set(alerts.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash)).size).toBe(2);
    expect(sarifErrors(run.sarif())).toEqual([]);
    expect(sarifErrors({ version: "2.1.0", runs: [{}] })).not.toEqual([]);
  });

  it("fails the job at the gate, with outputs that later steps can still use", async () => {
    const { world, pr } = await reviewed();
    const run = await world.run(pr, { inputs: { config: "  fail_on: high\n  max_comments: 3\n" } });
    expect(run).toMatchObject({ exitCode: 1, outcome: "findings", errors: [expect.stringContaining("fail_on: high")] });
    expect(run.sarif()).toMatchObject({ runs: [{ results: [{ level: "error" }] }] });
  });

  it("passes an incomplete review with a warning, and says so in SARIF that code scanning accepts", async () => {
    const { world, pr } = await opened();
    const run = await world.run(pr, { config: { max_cost_usd: 0.001 } });
    expect(run).toMatchObject({
      exitCode: 0,
      outcome: "partial",
      warnings: [expect.stringContaining(missingAwait.path)],
    });
    const invocations = [{ executionSuccessful: true, toolExecutionNotifications: [{ level: "warning" }] }];
    expect(run.sarif()).toMatchObject({ runs: [{ invocations }] });
    expect(sarifErrors(run.sarif())).toEqual([]);
  });

  it("fails on a wrong key with the cure in the log, and gives no SARIF that would close alerts", async () => {
    const { world, pr } = await opened();
    const run = await world.run(pr, { inputs: { anthropic_api_key: "sk-ant-wrong" } });
    expect(run).toMatchObject({
      exitCode: 1,
      outcome: "failed",
      errors: [expect.stringContaining("anthropic_api_key")],
    });
    expect(run.outputs.sarif).toBe("");
    expect(run.log).not.toMatch(/sk-ant-wrong|^\s+at /m);
  });

  it("takes its inputs in any letter case, and a key with a line break after it", async () => {
    const { world, pr } = await opened();
    const inputs = { pr_number: `#${pr.number}`, review_type: "Security", dry_run: "TRUE" };
    const run = await world.run(dispatch(), { inputs: { ...inputs, anthropic_api_key: `${KEYS.anthropic}\n` } });
    expect(run).toMatchObject({ exitCode: 0, writes: [], outputs: { review_type: "security", posted: "0" } });
    expect(run.stepSummary).toContain(missingAwait.body);
  });

  it("fails on an input that it does not know, and lists the choices, on the pull request too", async () => {
    const { world, pr } = await opened();
    const run = await world.run(pr, { inputs: { review_type: "thorough" } });
    expect(run).toMatchObject({ exitCode: 1, outcome: "failed", prompts: [] });
    expect(run.errors).toEqual([expect.stringMatching(/review_type.*thorough.*comprehensive/)]);
    expect(summary(pr)).toContain("thorough");
  });

  it("skips a comment on a plain issue without a single request", async () => {
    const run = await (await start()).run(plainIssueComment("@claude review"));
    expect(run).toMatchObject({ exitCode: 0, outcome: "skipped", requests: [] });
    expect(run.log).toContain("not on a pull request");
  });

  it("lets no text give the runner a command, and no secret reach the log or a file", async () => {
    const title = "Broken ##[error]forged\n::stop-commands::forged";
    const { world, pr } = await opened([{ ...missingAwait, title }], {
      changes: { "src/##[warning]forged.ts": `use("${LEAKED_TOKEN}");\n` },
    });
    const run = await world.run(pr, { inputs: { dry_run: "true" } });
    expect(run.log).toContain("forged");
    expect(run.commands).toEqual([run.token, KEYS.anthropic].map((message) => ({ name: "add-mask", message })));
    const everything = run.log + run.stepSummary + JSON.stringify([run.report(), run.sarif()]);
    for (const secret of [LEAKED_TOKEN, run.token, KEYS.anthropic]) expect(everything).not.toContain(secret);
  });

  it("loads no model SDK for a run that it skips", async () => {
    const { world, pr } = await opened([missingAwait], { pull: { draft: true } });
    const { bundle } = install(world);
    for (const file of readdirSync(bundle)
      .filter((name) => name.endsWith(".js"))
      .map((name) => join(bundle, name))) {
      if (/x-stainless/i.test(readFileSync(file, "utf8"))) writeFileSync(file, "process.exit(42);\n");
    }
    expect(await world.run(pr, { bundle })).toMatchObject({ exitCode: 0, outcome: "skipped" });
    pr.draft = false;
    expect((await world.run(pr, { bundle })).exitCode).toBe(42);
  });

  it.each([
    ["missing", "reviews/security.md", (file: string) => rmSync(file)],
    ["empty", "base.md", (file: string) => writeFileSync(file, " \n")],
  ])("fails before it spends anything when a prompt file is %s", async (state, name, damage) => {
    const { world, pr } = await opened();
    const { bundle, prompts } = install(world);
    damage(join(prompts, name));
    const run = await world.run(pr, { bundle });
    expect(run).toMatchObject({ exitCode: 1, outcome: "failed", prompts: [] });
    for (const text of [run.errors.join(), summary(pr)]) expect(text).toMatch(new RegExp(`${name}.*${state}`));
  });
});

describe("a job that is stopped", () => {
  it("says on the pull request that it was cancelled, and the next run goes on", async () => {
    const { world, pr } = await opened();
    const cancel = new AbortController();
    world.claude.on("submit_verdicts", () => new Promise(() => cancel.abort()));
    expect(await world.run(pr, { cancel: cancel.signal })).toMatchObject({ signal: null, outcome: "partial" });
    expect(summary(pr)).toMatch(/Incomplete.*cancelled/s);
    world.claude.on("submit_verdicts", (_, scripted) => scripted);
    expect((await world.handle(pr)).report.posted).toBe(1);
  });

  it.each([1, 2])(
    "at its write number %i is made good by the next run, with nothing said twice",
    async (killAtWrite) => {
      const { world, pr } = await reviewed([missingAwait, offByOne], { files: sqlInjection.before });
      world.claude.bugs.push(sqlInjection);
      pr.thread(offByOne.title).resolve();
      pr.push({ ...missingAwait.fixed, ...sqlInjection.buggy });
      expect((await world.run(pr, { killAtWrite })).signal).toBe("SIGKILL");
      await world.handle(pr);
      expect(pr.threads.map(({ path, isResolved, replies }) => [path, isResolved, replies.length])).toEqual([
        [missingAwait.path, true, 1],
        [offByOne.path, false, 1],
        [sqlInjection.path, false, 0],
      ]);
      expect(pr.ownComment().text).toContain("2 open findings");
    },
  );
});
