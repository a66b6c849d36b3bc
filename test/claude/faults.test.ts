import { describe, expect, it } from "vitest";
import { type ClaudeFault, filler, missingAwait, offByOne } from "../support/index.js";
import { calls, opened, reviewed, summary } from "../support/pull-requests.js";

const ALWAYS = { times: Infinity };

describe("a fault of Claude's", () => {
  it.each<ClaudeFault>([
    "overloaded",
    "rate-limit",
    "broken-stream",
    "overloaded-stream",
    "throttled-stream",
    "stalled-stream",
    "max-tokens",
    "prose",
    "malformed",
  ])("that passes (%s) costs no finding, and is counted in the cost", async (fault) => {
    const { world, pr } = await opened();
    world.claude.fail(fault);
    const run = await world.handle(pr, { timeoutMs: fault === "stalled-stream" ? 500 : undefined });
    expect(run.report).toMatchObject({ outcome: "findings", posted: 1 });
    // The output of a stream that breaks is never counted for the client, which estimates it.
    const estimated = fault.endsWith("-stream") ? 0.005 : 0;
    expect(run.report.cost_usd).toBeGreaterThanOrEqual(run.bill.dollars - 1e-6);
    expect(run.report.cost_usd).toBeLessThanOrEqual(run.bill.dollars + estimated + 1e-6);
    expect(world.claude.rejections).toEqual([]);
  });

  it.each<[ClaudeFault, RegExp, number]>([
    ["overloaded", /overloaded.*again/, 4],
    ["broken-stream", /broke off.*again/, 4],
    ["bad-key", /anthropic_api_key/, 1],
    ["no-credit", /Add credit/, 1],
    ["spending-cap", /spending limit.*Raise/, 1],
    ["refusal", /refused.*another model/, 2],
    ["prompt-too-long", /too long.*ignore/, 1],
    ["max-tokens", /cut off/, 2],
    ["malformed", /no usable answer/, 2],
  ])("that stays (%s) fails the run with its cause and cure", async (fault, words, tries) => {
    const { world, pr } = await opened();
    world.claude.fail(fault, ALWAYS);
    const run = await world.handle(pr);
    expect(run.outcome).toBe("failed");
    expect(run.prompts).toHaveLength(tries);
    expect(summary(pr)).toMatch(words);
    expect(summary(pr)).toContain("was not reviewed");
  });

  it("leaves the change unread, so the next run reviews it and replaces the notice", async () => {
    const { world, pr } = await opened();
    world.claude.fail("no-credit");
    await world.handle(pr);
    expect((await world.handle(pr)).report.posted).toBe(1);
    expect(pr.ownComment().text).not.toMatch(/Failed|credit/);
  });

  it("that is the rate limit is waited out however often it comes", async () => {
    const { world, pr } = await opened();
    world.claude.fail("rate-limit", { times: 9 });
    const run = await world.handle(pr);
    expect(run.report).toMatchObject({ outcome: "findings", posted: 1 });
    expect(run.log).toContain("for Claude's rate limit");
  });

  it("that is the rate limit ends the run where the server only ever asks for a moment's wait", async () => {
    const { world, pr } = await opened();
    world.claude.fail("rate-limit", ALWAYS);
    expect((await world.handle(pr)).outcome).toBe("failed");
    expect(summary(pr)).toMatch(/rate limit.*have it raised/);
  });

  it("is not waited out for an hour", async () => {
    const { world, pr } = await opened();
    world.claude.fail("rate-limit", { retryAfter: 3600 });
    expect((await world.handle(pr)).report).toMatchObject({ outcome: "failed", reason: expect.stringMatching(/rate/) });
  });

  it("in verification posts nothing unverified, looks incomplete, and is made up for next time", async () => {
    const { world, pr } = await opened();
    world.claude.fail("refusal", { on: "submit_verdicts", times: 2 });
    expect((await world.handle(pr)).report).toMatchObject({ outcome: "partial", posted: 0 });
    expect(summary(pr)).toContain("Verification failed");
    expect((await world.handle(pr)).report.posted).toBe(1);
  });

  it("that leaves a candidate without a verdict does not pass for clean", async () => {
    const { world, pr } = await opened();
    world.claude.on("submit_verdicts", () => ({ verdicts: [] }));
    expect((await world.handle(pr)).outcome).toBe("partial");
  });

  it("in the audit leaves the thread alone until the next run", async () => {
    const { world, pr } = await reviewed();
    world.claude.fail("refusal", { on: "submit_thread_states", times: 2 });
    expect((await world.handle(pr.push(missingAwait.fixed))).outcome).toBe("partial");
    expect(pr.thread().isResolved).toBe(false);
    expect((await world.handle(pr)).report).toMatchObject({ outcome: "clean", resolved: 1 });
  });

  it("in a later round keeps the earlier findings in sight", async () => {
    const { world, pr } = await reviewed();
    world.claude.fail("bad-key", ALWAYS);
    expect((await world.handle(pr.push({ "a.ts": filler(2) }))).outcome).toBe("failed");
    expect(summary(pr)).toContain(missingAwait.title);
  });
});

describe("a call to Claude", () => {
  const [OPUS, SONNET] = ["claude-opus-5-5", "claude-sonnet-5-5"];

  it.each([
    [SONNET, "auto", "high", undefined],
    [OPUS, "auto", "medium", undefined],
    [OPUS, "low", "low", undefined],
    ["claude-opus-4-8", "auto", "high", "adaptive"],
    ["claude-haiku-4-5", "high", undefined, undefined],
  ])("to %s under `effort: %s` asks for the effort %s and the thinking %s", async (quick, effort, sent, thinking) => {
    const { world, pr } = await opened();
    world.claude.models[quick] ??= { input: 1, output: 5, read: 0.1, written: 1.25 };
    const run = await world.handle(pr, { config: { effort, models: { quick } } });
    expect(run.prompts.map(({ body }) => [body.output_config?.effort, body.thinking?.type])).toEqual([
      [sent, thinking],
      [sent, thinking],
    ]);
  });

  it("that is refused goes to another model, and both are counted in the cost", async () => {
    const { world, pr } = await opened();
    world.claude.fail("refusal");
    const run = await world.handle(pr);
    expect(calls(run, "submit_findings").map(({ model }) => model)).toEqual([SONNET, OPUS]);
    expect(run.report).toMatchObject({ outcome: "findings", posted: 1 });
    expect(run.report.cost_usd).toBeCloseTo(run.bill.dollars, 5);
  });

  it("that is refused is not repeated where the settings name one model only", async () => {
    const { world, pr } = await opened();
    world.claude.fail("refusal");
    const run = await world.handle(pr, { config: { models: { quick: SONNET, standard: SONNET, deep: SONNET } } });
    expect([run.outcome, run.prompts.length]).toEqual(["failed", 1]);
  });

  it("that is cut off is made again with more room", async () => {
    const { world, pr } = await opened();
    world.claude.fail("max-tokens");
    const [first, second] = calls(await world.handle(pr), "submit_findings").map(({ body }) => body.max_tokens);
    expect(second).toBeGreaterThanOrEqual(1.5 * (first ?? Infinity));
  });

  it("that is cut off is not made again where the cap leaves no more room", async () => {
    const { world, pr } = await opened();
    world.claude.fail("max-tokens");
    const run = await world.handle(pr, { config: { max_cost_usd: 1 } });
    expect([run.outcome, run.prompts.length]).toEqual(["failed", 1]);
    expect(summary(pr)).toMatch(/cut off.*max_cost_usd/s);
  });

  it("goes on after progress notes, and may still look things up", async () => {
    const { world, pr } = await opened();
    world.claude.lookFirst("submit_findings", [], [], { name: "read_file", input: { path: "README.md" } });
    const run = await world.handle(pr);
    expect(calls(run, "submit_findings").at(-1)?.toolResults).toMatchObject([
      { text: expect.stringContaining("Shop") },
    ]);
    expect(run.report.posted).toBe(1);
  });

  it("that only ever gives progress notes fails the run", async () => {
    const { world, pr } = await opened();
    world.claude.fail("prose", ALWAYS);
    const run = await world.handle(pr);
    expect([run.outcome, run.prompts.length]).toEqual(["failed", 4]);
  });

  it("is understood when it miscases the name of a tool", async () => {
    const { world, pr } = await opened();
    const answer = { name: "submitFindings", input: { summary: "It was miscased.", findings: [] } };
    world.claude.lookFirst("submit_findings", { name: "Read_File", input: { path: "README.md" } }, answer);
    const { prompts } = await world.handle(pr);
    expect(prompts.map(({ toolResults }) => toolResults)).toEqual([
      [],
      [{ text: expect.stringContaining("Shop"), isError: false }],
    ]);
    expect(summary(pr)).toContain("It was miscased.");
  });
});

describe("a prompt that is too long", () => {
  it("is split and read in parts", async () => {
    const { world, pr } = await opened([missingAwait, offByOne]);
    world.claude.fail("prompt-too-long");
    const run = await world.handle(pr);
    expect(run.report).toMatchObject({ outcome: "findings", posted: 2 });
    expect(calls(run, "submit_findings")).toHaveLength(3);
  });

  it("because of one file names that file alone as not read", async () => {
    const { world, pr } = await opened([missingAwait, offByOne]);
    world.claude.fail("prompt-too-long", { ...ALWAYS, on: ({ context }) => context.includes("function pageOf") });
    const { report } = await world.handle(pr);
    expect(report).toMatchObject({ outcome: "partial", posted: 1 });
    expect(report.not_read.flatMap(({ paths }) => paths)).toEqual([offByOne.path]);
  });
});

describe("a run", () => {
  it("that is out of time says so, and the next one goes on", async () => {
    const { world, pr } = await opened();
    world.claude.fail("stalled-stream", ALWAYS);
    expect((await world.handle(pr, { readingMs: 200 })).outcome).toBe("partial");
    expect(summary(pr)).toContain("15 minutes");
    world.claude.recover();
    expect((await world.handle(pr)).report.posted).toBe(1);
  });

  it("with a model that does not exist names it and the setting", async () => {
    const { world, pr } = await opened();
    await world.handle(pr, { config: { models: { quick: "claude-retired-1" } } });
    expect(summary(pr)).toMatch(/Failed.*claude-retired-1.*`models`/s);
  });
});
