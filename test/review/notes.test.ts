import { describe, expect, it } from "vitest";
import { filler, missingAwait, offByOne } from "../support/index.js";
import { calls, opened, reviewed, summary, written } from "../support/pull-requests.js";
import { testRepository } from "../support/test-repository.js";

const small = { ...missingAwait, severity: "low" } as const;
const FOLDED = new RegExp(`<summary>1 note</summary>.*${small.title}`, "s");

describe("a confirmed finding of low severity", () => {
  it("is a note, folded in the summary, with no thread and no gate", async () => {
    const { world, pr } = await opened([small]);
    const run = await world.handle(pr, { config: { fail_on: "low" } });
    expect(run).toMatchObject({ outcome: "clean", gate: undefined });
    expect(run.report).toMatchObject({ findings: [], notes: [{ title: small.title, line: 10 }] });
    expect(pr.threads).toEqual([]);
    expect(summary(pr)).toMatch(FOLDED);
  });

  it.each([{ notes: false }, { min_severity: "high" }])("is not shown under %j", async (config) => {
    const { pr } = await reviewed([small], { config });
    expect(written(pr)).not.toContain(small.title);
  });

  it("gets a thread, and no note, under `min_severity: low`", async () => {
    const { world, pr } = await opened([small]);
    expect((await world.handle(pr, { config: { min_severity: "low" } })).report).toMatchObject({
      posted: 1,
      notes: [],
    });
  });
});

describe("a note", () => {
  it("follows its code through later pushes, and is never audited", async () => {
    const { world, pr } = await reviewed([small]);
    world.claude.bugs = [];
    const elsewhere = await world.handle(pr.push({ "src/rates.ts": filler(2) }));
    const moved = await world.handle(pr.push({ [small.path]: `// One.\n// Two.\n${small.buggy[small.path]}` }));
    expect(elsewhere.report.notes).toMatchObject([{ line: 10 }]);
    expect(moved.report.notes).toMatchObject([{ line: 12 }]);
    expect(summary(pr)).toMatch(FOLDED);
    expect([elsewhere, moved].flatMap((run) => calls(run, "submit_thread_states"))).toEqual([]);
  });

  it("is listed once when it is found again", async () => {
    const { world, pr } = await reviewed([small]);
    const run = await world.handle(pr.comment("@claude review"));
    expect(calls(run, "submit_findings")).not.toEqual([]);
    expect(run.report.notes).toHaveLength(1);
  });

  it.each([
    ["corrected", small.fixed],
    ["taken out of the change", small.before],
  ])("goes without a word when its code is %s", async (_, files) => {
    const { world, pr } = await reviewed([small], { changes: { "src/rates.ts": filler(2) } });
    const run = await world.handle(pr.push(files));
    expect(run.report).toMatchObject({ notes: [], resolved: 0 });
    expect(calls(run, "submit_thread_states")).toEqual([]);
    expect(summary(pr)).not.toContain(small.title);
  });

  it("gives way to a thread once it is confirmed as more severe", async () => {
    const { world, pr } = await reviewed([small]);
    world.claude.bugs = [missingAwait];
    expect((await world.handle(pr.comment("@claude review"))).report).toMatchObject({ posted: 1, notes: [] });
    expect(pr.thread().body).toContain(small.title);
  });

  it("shows in every format of the command, and leaves its exit code alone", async () => {
    const { checkout, run } = await testRepository({ ...small.before, ...offByOne.before }, [small]);
    checkout.write(small.buggy);
    const shown = async (format: string): Promise<string> => {
      const { exitCode, stdout } = await run(["--format", format, "--fail-on", "low"]);
      expect(exitCode).toBe(0);
      return stdout;
    };
    expect(await shown("text")).toMatch(new RegExp(`Notes.*src/orders.ts:10 ${small.title}`, "s"));
    expect(await shown("markdown")).toMatch(FOLDED);
    expect(await shown("html")).toMatch(new RegExp(`Notes.*${small.title}`, "s"));
    expect(JSON.parse(await shown("json"))).toMatchObject({ findings: [], notes: [{ title: small.title }] });
    expect(JSON.parse(await shown("sarif")).runs[0].results).toMatchObject([{ level: "note" }]);
  });
});
