import { omit } from "es-toolkit";
import { describe, expect, it } from "vitest";
import { type ClaudeRequest, ENTRA, FEDERATION, KEYS, missingAwait } from "../support/index.js";
import { NO_KEY, testRepository } from "../support/test-repository.js";

const FEDERATED = {
  ...NO_KEY.env,
  ANTHROPIC_FEDERATION_RULE_ID: FEDERATION.anthropic_federation_rule_id,
  ANTHROPIC_ORGANIZATION_ID: FEDERATION.anthropic_organization_id,
};
const AUDIENCE = "https://api.anthropic.com";

async function withChange() {
  const repository = await testRepository(missingAwait.before);
  repository.checkout.write(missingAwait.buggy);
  return repository;
}

describe("the command", () => {
  it.each([undefined, "dummy-wrong"])("takes CLAUDE_REVIEW_API_KEY where ANTHROPIC_API_KEY is %s", async (other) => {
    const { run } = await withChange();
    const done = await run([], { env: { CLAUDE_REVIEW_API_KEY: KEYS.anthropic, ANTHROPIC_API_KEY: other } });
    expect(done.exitCode).toBe(0);
    expect(done.prompts).not.toEqual([]);
  });

  it("signs in with an identity token in a file, however it is saved", async () => {
    const { checkout, claude, run } = await withChange();
    checkout.write({ ".git/token": Buffer.from(`\ufeff${claude.signIn.issue(AUDIENCE)}\r\n`, "utf16le") });
    const done = await run([], { env: { ...FEDERATED, ANTHROPIC_IDENTITY_TOKEN_FILE: ".git/token" } });
    expect(done.exitCode).toBe(0);
    expect(done.prompts).not.toEqual([]);
  });

  it("says what a federation rule lacks", async () => {
    const { run } = await withChange();
    expect((await run([], { env: FEDERATED })).stderr).toContain("ANTHROPIC_IDENTITY_TOKEN_FILE");
  });
});

describe("doctor", () => {
  it.each(["anthropic", "bedrock"])(
    "sends %s what a review sends, but for the text and its length",
    async (provider) => {
      const { run } = await withChange();
      const options = { env: { ANTHROPIC_WORKSPACE_ID: "wrkspc_dummy" } };
      const shape = ({ body, headers }: ClaudeRequest) => ({
        ...omit(body, ["max_tokens", "system", "messages"]),
        cached: body.system[0]?.cache_control,
        headers: omit(headers, ["content-length", "x-stainless-timeout"]),
      });
      const review = await run(["--provider", provider], options);
      const doctor = await run(["doctor", "--provider", provider], options);
      expect(doctor.prompts.map(shape)).toContainEqual(review.prompts.map(shape)[0]);
    },
  );

  it("asks every model with an identity token that works once", async () => {
    const { claude, run } = await testRepository();
    const env = { ...FEDERATED, ANTHROPIC_IDENTITY_TOKEN: claude.signIn.issue(AUDIENCE) };
    expect((await run(["doctor"], { env })).stdout).toMatch(/^ok +Key .*an OIDC token\.\n(ok +Model .*\n){2}/);
  });

  it("signs in to Foundry through Entra in a job, and says what to set elsewhere", async () => {
    const { claude, run } = await testRepository();
    const env = { ...ENTRA, ANTHROPIC_FOUNDRY_API_KEY: undefined };
    const doctor = ["doctor", "--provider", "foundry"];
    expect((await run(doctor, { env: { ...env, ...claude.signIn.jobEnv } })).stdout).toMatch(/^ok +Key .*Entra/);
    expect((await run(doctor, { env })).stdout).toMatch(/^fail +Key .*ANTHROPIC_FOUNDRY_AUTH_TOKEN/);
  });

  it("says once that the key needs a workspace", async () => {
    const { claude, run } = await testRepository();
    claude.workspace = "wrkspc_dummy";
    expect((await run(["doctor"])).stdout).toMatch(/^fail +Key .*ANTHROPIC_WORKSPACE_ID.*\nskip +Model/);
  });

  it("warns of a gateway that leaves out usage", async () => {
    const { claude, run } = await testRepository();
    claude.gateway = (event) => (event.message ? { ...event, message: { ...event.message, usage: undefined } } : event);
    expect((await run(["doctor"])).stdout).toMatch(/^warn +Usage /m);
  });
});
