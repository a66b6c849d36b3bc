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
    ["refusal", /refused.*another model/, 1],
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

  it("is not waited out for an hour", async () => {
    const { world, pr } = await opened();
    world.claude.fail("rate-limit", { retryAfter: 3600 });
    expect((await world.handle(pr)).report).toMatchObject({ outcome: "failed", reason: expect.stringMatching(/rate/) });
  });

  it("in verification posts nothing unverified, looks incomplete, and is made up for next time", async () => {
    const { world, pr } = await opened();
    world.claude.fail("refusal", { on: "submit_verdicts" });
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
    world.claude.fail("refusal", { on: "submit_thread_states" });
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
