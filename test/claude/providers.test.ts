// Every run here has dummy credentials and loopback addresses for all clouds, so no SDK goes looking for real ones.
import { describe, expect, it, onTestFinished } from "vitest";
import { AWS_ACCESS_KEY_ID, KEYS, type Provider, startProxy } from "../support/index.js";
import { opened, summary } from "../support/pull-requests.js";

const NO_KEY = { anthropic_api_key: "" };

async function proxied() {
  const proxy = await startProxy();
  onTestFinished(() => proxy.close());
  return proxy;
}

describe("a provider", () => {
  it.each<[Provider, string]>([
    ["anthropic", "claude-sonnet-5-5"],
    ["bedrock", "global.anthropic.claude-sonnet-5-5"],
    ["vertex", "claude-sonnet-5-5"],
    ["foundry", "claude-sonnet-5-5"],
  ])("%s reviews with its default model, and every request goes through the proxy", async (provider, model) => {
    const [{ world, pr }, proxy] = await Promise.all([opened(), proxied()]);
    const env = { ...proxy.env, ANTHROPIC_API_KEY: provider === "anthropic" ? KEYS.anthropic : undefined };
    const run = await world.run(pr, { inputs: { ...NO_KEY, provider }, env });
    expect(run).toMatchObject({ exitCode: 0, warnings: [], outputs: { posted: "1" } });
    expect(run.prompts).toMatchObject([1, 2].map(() => ({ provider, model })));
    expect(run.prompts[0]?.body.thinking?.display).toBe(provider === "anthropic" ? undefined : "summarized");
    expect(Number(run.outputs.cost_usd)).toBeCloseTo(run.bill.dollars, 5);
    expect(new Set(proxy.targets)).toEqual(
      new Set([world.github.origin, world.claude.url].map((url) => new URL(url).host)),
    );
  });

  it("bedrock signs with AWS keys, takes a regional model id, and outlasts a broken stream", async () => {
    const { world, pr } = await opened();
    world.claude.fail("broken-stream");
    const env = { AWS_BEARER_TOKEN_BEDROCK: undefined, AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY: "dummy-secret" };
    const model = "eu.anthropic.claude-sonnet-5-5";
    const run = await world.run(pr, { inputs: { provider: "bedrock" }, env, config: { models: { quick: model } } });
    expect(run).toMatchObject({ warnings: [], outputs: { posted: "1" } });
    expect(run.prompts.at(-1)?.model).toBe(model);
  });

  it("bedrock waits out throttling in mid-stream as the rate limit that it is", async () => {
    const { world, pr } = await opened();
    world.claude.fail("throttled-stream");
    const run = await world.run(pr, { inputs: { provider: "bedrock" } });
    expect(run.outputs.posted).toBe("1");
    expect(run.log).toContain("for Claude's rate limit");
    expect(run.log).not.toContain("could not be reached");
  });

  it.each([
    ["claude-opus-4-6", "claude-opus-4-6-v1", { type: "adaptive", display: "summarized" }],
    ["claude-haiku-4-5", "claude-haiku-4-5-20251001-v1:0", undefined],
    ["claude-next", "claude-next", undefined],
  ])("bedrock knows %s as %s, and is asked to show thinking only where there is some", async (quick, id, thinking) => {
    const { world, pr } = await opened();
    world.claude.models[quick] = { input: 1, output: 5, read: 0.1, written: 1.25 };
    const run = await world.run(pr, { inputs: { provider: "bedrock" }, config: { models: { quick } } });
    expect(run.outputs.posted).toBe("1");
    expect([run.prompts[0]?.model, run.prompts[0]?.body.thinking]).toEqual([`global.anthropic.${id}`, thinking]);
  });

  it.each([
    ["bedrock", { AWS_BEARER_TOKEN_BEDROCK: "dummy-expired" }, "AWS credentials"],
    ["vertex", { CLOUD_ML_REGION: undefined }, "CLOUD_ML_REGION"],
    ["foundry", { ANTHROPIC_FOUNDRY_API_KEY: undefined }, "ANTHROPIC_FOUNDRY_API_KEY"],
  ])("%s, when it is set up wrongly, names its own settings", async (provider, env, advice) => {
    const { world, pr } = await opened();
    expect((await world.run(pr, { inputs: { ...NO_KEY, provider }, env })).exitCode).toBe(1);
    expect(summary(pr)).toContain(advice);
  });
});

describe("a gateway", () => {
  it("is reached by its base URL and bearer token, past the proxy if NO_PROXY says so", async () => {
    const [{ world, pr }, proxy] = await Promise.all([opened(), proxied()]);
    const env = { ...proxy.env, NO_PROXY: new URL(world.claude.url).host, ANTHROPIC_AUTH_TOKEN: KEYS.anthropic };
    const run = await world.run(pr, { inputs: NO_KEY, env });
    expect(run.outputs.posted).toBe("1");
    expect(run.commands).toContainEqual({ name: "add-mask", message: KEYS.anthropic });
    expect(new Set(proxy.targets)).toEqual(new Set([new URL(world.github.origin).host]));
  });
});
