import { describe, expect, it } from "vitest";
import { filler, fillerFiles, missingAwait } from "../support/index.js";
import { calls, opened, summary } from "../support/pull-requests.js";

const LARGE = { changes: fillerFiles(40, 100) };

/** A lookup whose turn is billed as this many tokens of output, as thinking would be. */
const lookup = (tokens: number) => ({
  name: "read_file",
  input: { path: "README.md", thoughts: "abcd ".repeat(tokens / 2) },
});

describe("the cost cap", () => {
  it("lets every finder of a large change look things up while there is money", async () => {
    const { world, pr } = await opened([], LARGE);
    world.claude.lookFirst("submit_findings", lookup(2), lookup(2), lookup(2));
    const run = await world.handle(pr);
    expect(run.outcome).toBe("clean");
    expect(run.prompts.filter(({ text }) => text.includes("now, once, with what you have"))).toEqual([]);
  });

  it.each([
    [7, 9000],
    [4, 18_000],
  ])("finishes some batches, and not half of each, after %i lookups of %i tokens", async (length, tokens) => {
    const { world, pr } = await opened([], LARGE);
    world.claude.stopsLookingAt = "now, once, with what you have";
    world.claude.lookFirst("submit_findings", ...Array.from({ length }, () => lookup(tokens)));
    const run = await world.handle(pr);
    expect(run.outcome).toBe("partial");
    expect(run.bill.dollars).toBeLessThanOrEqual(5);
    expect(run.report.files.read).toBeGreaterThanOrEqual(10);
  });

  it("says so when it is too low for anything", async () => {
    const { world, pr } = await opened();
    const run = await world.handle(pr, { config: { max_cost_usd: 0.001 } });
    expect([run.outcome, run.prompts]).toEqual(["partial", []]);
    expect(summary(pr)).toContain("too low for a single call");
  });

  it("counts what a stream had written when it broke", async () => {
    const { world, pr } = await opened([{ ...missingAwait, body: "A long story. ".repeat(4000) }]);
    world.claude.fail("overloaded-stream", { times: Infinity });
    const run = await world.handle(pr);
    expect(run.report.usage.output_tokens).toBeGreaterThan(10_000);
  });
});

describe("an answer with a slip", () => {
  it("counts when its list comes as text, and when its category, scores or call-outs are unknown", async () => {
    const { world, pr } = await opened([{ ...missingAwait, category: "essentials" }], {
      changes: { "src/rates.ts": filler(2) },
    });
    world.claude.on("submit_findings", (_, { summary, findings }) => ({
      summary,
      findings: JSON.stringify(findings),
      callouts: [{ kind: "weather", text: "Rain." }],
      scores: [{ aspect: "tests", score: 70 }],
    }));
    const run = await world.handle(pr);
    expect(run.report).toMatchObject({ outcome: "findings", posted: 1 });
    expect(calls(run, "submit_findings")).toHaveLength(1);
  });
});
