import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { type CommandRun, filesOf, missingAwait, offByOne, type SampleBug } from "../support/index.js";
import { NO_KEY, testRepository } from "../support/test-repository.js";
import { figures, fileWith } from "./eval/fixtures.js";

interface Task {
  readonly id: string;
  readonly tool: string;
  readonly prompt: string;
}

const REVIEW = ["--delegate", "--format", "json"];
const VERSION_1 = join(import.meta.dirname, "../samples/delegate-task-v1");

const read = (path: string) => ({ name: "read_file", input: { path } });
const promptOf = ({ prompt }: Task): string => readFileSync(prompt, "utf8");

function found(...bugs: SampleBug[]) {
  const findings = bugs.map(({ path, quote, title, body, severity, category }) => {
    return { path, line: 1, quote, title, body, severity, category, confidence: 90 };
  });
  return { name: "submit_findings", input: { summary: "It confirms orders.", findings } };
}

function confirmed(...severities: string[]) {
  const verdicts = severities.map((severity, i) => ({
    id: `c${i + 1}`,
    verdict: "confirmed",
    severity,
    reason: "So.",
  }));
  return { name: "submit_verdicts", input: { verdicts } };
}

/** An uncommitted bug, and an agent without a key. */
async function openAgent() {
  const repository = await testRepository({ ...filesOf("before"), "lib/a.ts": "alpha();\n", "lib/b.ts": "beta();\n" });
  repository.checkout.write(missingAwait.buggy);
  const run = async (args: readonly string[], stdin?: string): Promise<CommandRun> => {
    const done = await repository.run(args, { ...NO_KEY, stdin });
    expect(done.prompts).toEqual([]);
    return done;
  };
  const reply = (id: string, ...turn: object[]) => run(["reply", id], JSON.stringify(turn));
  const due = async (args: readonly string[] = REVIEW): Promise<[Task, ...Task[]]> => {
    const done = await run(args);
    expect(done).toMatchObject({ exitCode: 3 });
    return JSON.parse(done.stdout).tasks;
  };
  return { checkout: repository.checkout, run, reply, due };
}

describe("a delegated review", () => {
  it("hands out finding and then verifying, and ends with the usual report", async () => {
    const { run, reply, due, checkout } = await openAgent();
    const [finder] = await due();
    expect(promptOf(finder)).toContain(`reply ${finder.id}`);
    expect(promptOf(finder)).toContain(missingAwait.quote.trim());
    expect(await due()).toEqual([finder]);

    expect((await reply(finder.id, read("lib/a.ts"))).stdout).toContain("alpha()");
    expect((await reply(finder.id, found(missingAwait))).stdout).toContain("accepted");
    const [verifier] = await due();
    expect(verifier.tool).toBe("submit_verdicts");
    expect(promptOf(verifier)).toContain("alpha()");
    await reply(verifier.id, confirmed("critical"));

    const done = await run([...REVIEW, "--fail-on", "critical"]);
    expect(done.exitCode).toBe(1);
    expect(done.report()).toMatchObject({ cost_usd: 0, findings: [{ title: missingAwait.title, line: 10 }] });
    expect(checkout.git("status", "--porcelain")).toBe(` M ${missingAwait.path}`);
  });

  it("says what is wrong with a reply, keeps the task due, and takes one answer only", async () => {
    const { run, reply, due } = await openAgent();
    const [task] = await due();
    const refused = async (stdin: string): Promise<string> => {
      const { exitCode, stdout, stderr } = await run(["reply", task.id], stdin);
      expect(exitCode).toBe(2);
      return stdout + stderr;
    };
    expect(await refused("It looks fine.")).toContain("is not JSON");
    expect(await refused("[]")).toContain("holds no tool calls");
    expect(await refused(JSON.stringify([confirmed("high")]))).toContain("submit_findings");
    expect(await refused('[{"name": "submit_findings", "input": {"findings": 3}}]')).toContain("could not be used");
    expect(await due()).toEqual([task]);
    expect((await reply(task.id, found())).exitCode).toBe(0);
    expect(await refused(JSON.stringify([found(missingAwait)]))).toContain("answered already");
    expect((await run(REVIEW)).report().outcome).toBe("clean");
  });

  it("takes the turns of different tasks side by side", async () => {
    const { reply, due } = await openAgent();
    const args = [...REVIEW, "--type", "comprehensive", "--config", fileWith("deep.yml", "depth: thorough\n")];
    const tasks = await due(args);
    expect(tasks.length).toBeGreaterThan(2);
    await Promise.all(tasks.slice(0, 2).map(({ id }, i) => reply(id, read(i === 0 ? "lib/a.ts" : "lib/b.ts"))));
    const answers = await Promise.all(tasks.map(({ id }) => reply(id, found(missingAwait))));
    expect(answers.map(({ exitCode }) => exitCode)).toEqual(tasks.map(() => 0));
    const [verifier, ...others] = await due(args);
    expect(others).toEqual([]);
    expect(promptOf(verifier)).toContain("alpha()");
    expect(promptOf(verifier)).toContain("beta()");
  });

  it("shows a task the code as it was, and takes no answer for code that has changed since", async () => {
    const { run, reply, due, checkout } = await openAgent();
    const [task] = await due();
    checkout.write(missingAwait.fixed);
    expect((await reply(task.id, read(missingAwait.path))).stdout).toContain(missingAwait.quote.trim());
    await reply(task.id, found(missingAwait));

    const again = await run(REVIEW);
    expect(again).toMatchObject({ exitCode: 3, stderr: expect.stringContaining("no longer what it was") });
    const [next]: [Task] = JSON.parse(again.stdout).tasks;
    expect(next.tool).toBe("submit_findings");
    expect(promptOf(next)).toContain(missingAwait.suggestion.trim());
  });

  it("turns down an id that is unknown, stale or from a later release", async () => {
    const { reply, due } = await openAgent();
    const settings = fileWith("settings.yml", "rules: [Money is in cents.]\n");
    const [task] = await due([...REVIEW, "--config", settings]);
    const refuses = async (id: string, cause: string) =>
      expect(await reply(id, found())).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(cause) });
    await refuses("findings-0123456789", "is not a task");
    await refuses(`../tasks/${task.id}`, "is not a task");
    writeFileSync(settings, "rules: [Money is in euros.]\n");
    await refuses(task.id, "no longer due");
    writeFileSync(join(dirname(task.prompt), "task.json"), '{"version": 2}');
    await refuses(task.id, "later release");
  });

  it("goes on from a task that version 1 stored", async () => {
    const { reply, due } = await openAgent();
    const [task] = await due();
    // A task is named after its prompt, which changes from release to release.
    cpSync(VERSION_1, dirname(task.prompt), { recursive: true });
    expect((await reply(task.id, found())).stderr).toContain("answered already");
    const [verifier] = await due();
    expect(promptOf(verifier)).toContain(missingAwait.title);
    expect(promptOf(verifier)).toContain("alpha()");
  });
});

describe("a delegated evaluation", () => {
  it("has the review and the judge answered, and scores by graded labels", async () => {
    const { run, reply, checkout } = await openAgent();
    checkout.commit(offByOne.buggy);
    const label = (path: string, grade: string) => ({ path, line: 1, grade, text: `A ${grade} remark.` });
    const entry = {
      id: "orders",
      repository: checkout.directory,
      base: "HEAD~",
      head: "HEAD",
      labels: [label(missingAwait.path, "major"), label(missingAwait.path, "minor")],
      other: [label(offByOne.path, "false")],
    };
    const args = ["eval", fileWith("cases.json", JSON.stringify([entry])), "--delegate", "--run", "run"];
    const answer = async (call: object): Promise<string> => {
      const { exitCode, stdout } = await run(args);
      const [, id = "", prompt = ""] = /^ {2}(\S+) \(orders\)\n +(.+)$/m.exec(stdout) ?? [];
      expect(exitCode).toBe(3);
      expect(await reply(id, call)).toMatchObject({ exitCode: 0 });
      return readFileSync(prompt, "utf8");
    };
    expect(await answer(found(missingAwait, offByOne))).not.toContain("A major remark.");
    expect(await answer(confirmed("high", "low"))).not.toContain("A major remark.");
    const matches = ["r1", "r3"].map((same, i) => ({ id: `c${i + 1}`, reason: "Alike.", same_as: [same] }));
    expect(await answer({ name: "submit_matches", input: { matches } })).toContain("A major remark.");

    const done = await run(args);
    expect(done.exitCode).toBe(0);
    expect(figures(done)).toContain("All 1 50 50 50");
    expect(done.stdout).toContain("Without notes: 1 of 1 finding right");
    expect(done.stdout).toContain("Major problems: 1 of 1 get a comment, and 1 are rated high");
    expect(done.stdout).toMatch(/2\.0 calls, 2\.0 in a row, [1-9]\d* KB of billed input/);
  });
});
