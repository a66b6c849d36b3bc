import { describe, expect, it } from "vitest";
import { tokensOf } from "../support/claude/models.js";
import { filler, fillerFiles, missingAwait, offByOne, queryInLoop, sqlInjection } from "../support/index.js";
import { calls, opened, promptText, reviewed, summary, written } from "../support/pull-requests.js";

const GATE = { config: { fail_on: "low" } };
const THOROUGH = { config: { depth: "thorough" } };
const LARGER = { changes: { "src/rates.ts": filler(60) } };

describe("verification", () => {
  it("drops what it refutes, asks what it cannot settle, and neither trips the gate", async () => {
    const { world, pr } = await opened([
      { ...missingAwait, verdict: "rejected" },
      { ...sqlInjection, verdict: "unsure" },
    ]);
    expect(await world.handle(pr, GATE)).toMatchObject({ outcome: "clean", gate: undefined });
    expect(pr.threads).toEqual([]);
    expect(summary(pr)).toMatch(new RegExp(`Questions.*${sqlInjection.title}`, "s"));
    expect(written(pr)).not.toContain(missingAwait.title);
  });

  it("keeps a problem from before the change out of the diff and the gate", async () => {
    const { world, pr } = await opened([sqlInjection]);
    world.claude.on("submit_verdicts", (_, { verdicts }) => ({
      verdicts: verdicts.map((verdict) => ({ ...verdict, preexisting: true })),
    }));
    expect(await world.handle(pr, GATE)).toMatchObject({ outcome: "clean", gate: undefined });
    expect(pr.threads).toEqual([]);
    expect(summary(pr)).toContain("1 problem from before this change");
  });

  it("is given every candidate, however unsure its finder was", async () => {
    const { pr } = await reviewed([
      { ...sqlInjection, confidence: 5 },
      { ...missingAwait, confidence: 64 },
      { ...offByOne, confidence: 75 },
      { ...queryInLoop, severity: "low", confidence: 100 },
    ]);
    expect(pr.threads.map(({ path }) => path)).toEqual([sqlInjection.path, missingAwait.path, offByOne.path]);
    expect(summary(pr)).toContain(queryInLoop.title);
  });

  it("can withhold a suggestion and keep the finding", async () => {
    const { world, pr } = await opened();
    world.claude.on("submit_verdicts", (_, { verdicts }) => ({
      verdicts: verdicts.map((verdict) => ({ ...verdict, bad_suggestion: true })),
    }));
    await world.handle(pr);
    expect(pr.thread().body).not.toContain("```suggestion");
  });

  it("loses no finding when it calls two candidates duplicates of each other", async () => {
    const { world, pr } = await opened([missingAwait, offByOne]);
    world.claude.on("submit_verdicts", (_, { verdicts }) => ({
      verdicts: verdicts.map((one, i) => ({ ...one, verdict: "duplicate", duplicate_of: verdicts[1 - i]?.id })),
    }));
    const { report } = await world.handle(pr);
    expect([...report.findings, ...report.questions]).toHaveLength(1);
  });
});

describe("a thorough review", () => {
  it("pays for its context once, and verifies once what every lens found", async () => {
    const { world, pr } = await opened([missingAwait], LARGER);
    const run = await world.handle(pr, THOROUGH);
    const [first, ...others] = run.prompts;
    expect(calls(run, "submit_findings").length).toBeGreaterThanOrEqual(3);
    // Only its own task is new to each later call.
    const context = (first?.bill?.tokens.written ?? 0) - tokensOf(Buffer.byteLength(first?.task ?? ""));
    expect(context).toBeGreaterThan(1000);
    for (const { bill } of others) expect(bill?.tokens.read).toBeGreaterThanOrEqual(context - 1);
    expect(calls(run, "submit_verdicts").flatMap(({ candidates }) => candidates)).toHaveLength(1);
    expect(run.report.cost_usd).toBeCloseTo(run.bill.dollars, 5);
  });

  it("posts the other lenses' findings when one fails, and finishes next time without repeating them", async () => {
    const { world, pr } = await opened([missingAwait], LARGER);
    world.claude.fail("refusal", { times: 2, on: ({ task }) => task.includes("Lens: security") });
    expect((await world.handle(pr, THOROUGH)).report).toMatchObject({ outcome: "partial", posted: 1 });
    expect(summary(pr)).toMatch(/Incomplete.*The security finder failed/s);
    expect((await world.handle(pr, THOROUGH)).report).toMatchObject({ outcome: "findings", posted: 0, not_read: [] });
  });
});

describe("a large change", () => {
  it("is read to its last page of files", async () => {
    const { world, pr } = await opened([missingAwait], { changes: fillerFiles(120, 1, "lib") });
    const run = await world.handle(pr);
    expect(run.report).toMatchObject({ posted: 1, files: { changed: 121, read: 121 } });
  });

  it("is read in batches, with tests beside their code and one more look where batches meet", async () => {
    const changes = {
      ...fillerFiles(12, 150, "src/m"),
      "src/a/price.ts": "export function netPrice(gross) {\n  return gross / 1.2;\n}\n",
      "src/z/till.ts": "export const due = netPrice(basket, country);\n",
      "test/price.test.ts": 'it("takes the tax off", () => {});\n',
    };
    const { world, pr } = await opened([], { changes });
    const run = await world.handle(pr);
    const seams = run.prompts.filter(({ task }) => task.includes("Lens: seams"));
    expect(seams.map(({ context }) => context)).toEqual([expect.stringMatching(/gross \/ 1\.2.*basket, country/s)]);
    expect(run.prompts[0]?.context).toMatch(/gross \/ 1\.2.*takes the tax off/s);
    expect(run.report).toMatchObject({ outcome: "clean", files: { read: 15 } });
  });

  it("stays under the cost cap, starts with the riskiest file, and goes on until all is read", async () => {
    const changes = { ...fillerFiles(10, 90), "web/payments/charge.ts": filler(5, "charge") };
    const { world, pr } = await opened([], { changes });
    const config = { max_cost_usd: 0.25 };
    const runs = [await world.handle(pr, { config })];
    expect(runs[0]?.prompts[0]?.context).toContain("chargeStep1");
    expect(summary(pr)).toMatch(/Incomplete.*Not read.*src\/modules.*max_cost_usd/s);
    while (runs.at(-1)?.outcome === "partial" && runs.length < 12) runs.push(await world.handle(pr, { config }));
    expect(runs.at(-1)?.outcome).toBe("clean");
    for (const { bill } of runs) expect(bill.dollars).toBeLessThanOrEqual(0.25);
    const everything = runs.map((run) => promptText(run)).join();
    for (let i = 1; i <= 10; i++) expect(everything).toContain(`module${i}Step90`);
  });

  it("spends nothing and claims nothing under a cap that no call fits", async () => {
    const { world, pr } = await opened();
    const run = await world.handle(pr, { config: { max_cost_usd: 0.001 } });
    expect(run).toMatchObject({ outcome: "partial", prompts: [] });
    expect(summary(pr)).toContain(missingAwait.path);
  });

  it("is read even where GitHub leaves out the patch, against the merge base", async () => {
    const { world, pr } = await opened([missingAwait], { patchLineLimit: 2 });
    world.commit({ [missingAwait.path]: filler(3, "newerBase") });
    const run = await world.handle(pr);
    expect(run.report.findings).toMatchObject([{ title: missingAwait.title, line: 10 }]);
    expect(promptText(run)).not.toContain("newerBase");
  });

  it("names a file of more than 1 MB as not read, on every run", async () => {
    const { world, pr } = await opened([missingAwait], { changes: { "src/huge.ts": filler(18_000) } });
    for (const _ of ["first", "again"]) {
      expect((await world.handle(pr)).outcome).toBe("partial");
      expect(summary(pr)).toMatch(/src\/huge\.ts.*1 MB/);
    }
  });

  it("is not held up by binaries, empty files, links and plain renames", async () => {
    const changes = {
      "logo.dat": Buffer.from([0, 1, 2, 255]),
      "src/empty.ts": "",
      "src/link.ts": { symlink: "orders.ts" },
      "src/from.ts": null,
      "src/to.ts": filler(9),
    };
    const { world, pr } = await opened([missingAwait], { files: { "src/from.ts": filler(9) }, changes });
    expect((await world.handle(pr)).report).toMatchObject({ outcome: "findings", not_read: [] });
    expect((await world.handle(pr)).prompts).toEqual([]);
  });
});
