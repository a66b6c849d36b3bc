import { omit } from "es-toolkit";
import { describe, expect, it } from "vitest";
import { priceOf } from "../../src/core/cost/prices.js";
import { DEFAULT_SETTINGS } from "../../src/core/settings/schema.js";
import type { Claude } from "../support/index.js";
import { opened } from "../support/pull-requests.js";

/** Puts these in the place of `usage` at a stream's start and at its end. */
function counting(start: unknown, end: unknown): Claude["gateway"] {
  return (event) => {
    if (event.type === "message_start") return { ...event, message: { ...(event.message as object), usage: start } };
    return event.type === "message_delta" ? { ...event, usage: end } : event;
  };
}

const ZEROS = { input_tokens: 0, output_tokens: 0 };

describe("a gateway", () => {
  it.each<[string, Claude["gateway"]]>([
    ["leaves out all usage", counting(undefined, undefined)],
    ["leaves out the usage at the end", (event) => ({ ...omit(event, ["usage"]), type: event.type })],
    ["sends null for usage", counting(null, null)],
    ["sends zeros for usage", counting(ZEROS, ZEROS)],
  ])("that %s gets its review, at an estimate that is not too low, with one warning", async (_, gateway) => {
    const { world, pr } = await opened();
    world.claude.gateway = gateway;
    const run = await world.handle(pr);
    expect(run.report).toMatchObject({ outcome: "findings", posted: 1 });
    expect(run.report.cost_usd).toBeGreaterThanOrEqual(run.bill.dollars);
    expect(run.warnings).toEqual([expect.stringContaining("does not report `usage`")]);
  });

  it("that counts only at a stream's end is believed", async () => {
    const { world, pr } = await opened();
    world.claude.gateway = counting(undefined, { input_tokens: 1000, output_tokens: 100 });
    const run = await world.handle(pr);
    expect(run.report.cost_usd).toBeCloseTo(run.prompts.length * 0.003, 6);
    expect(run.warnings).toEqual([]);
  });

  it("that leaves out usage does not get past the cost cap", async () => {
    const { world, pr } = await opened();
    world.claude.gateway = counting(undefined, undefined);
    world.claude.fail("max-tokens", { times: Infinity });
    const run = await world.handle(pr, { config: { max_cost_usd: 0.5 } });
    expect(run.bill.dollars).toBeGreaterThan(0.25);
    expect(run.bill.dollars).toBeLessThanOrEqual(0.5);
  });
});

describe("a price", () => {
  it("that is not known is no lower than that of the most expensive model, in one region", async () => {
    const { world, pr } = await opened();
    world.claude.models["claude-fable-5"] = { input: 11, output: 55, read: 1.1, written: 13.75 };
    const run = await world.handle(pr, { config: { models: { quick: "claude-fable-5" } } });
    expect(run.report.cost_usd).toBeCloseTo(run.bill.dollars, 5);
  });

  it.each([
    ["global.anthropic.claude-sonnet-5-5", 10],
    ["eu.anthropic.claude-sonnet-5-5", 11],
  ])("of %s is $%d for a million tokens of output", (model, usd) => {
    expect(priceOf(model, DEFAULT_SETTINGS).output).toBeCloseTo(usd);
  });
});
