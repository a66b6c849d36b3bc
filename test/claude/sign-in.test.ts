// GitHub's OIDC service, Anthropic's token endpoint and Entra are all on the loopback Claude.
import { describe, expect, it } from "vitest";
import { type ActionOptions, type ActionRun, ENTRA, ENTRA_TOKEN, FEDERATION, KEYS } from "../support/index.js";
import { opened, summary, written } from "../support/pull-requests.js";

const WORKSPACE = "wrkspc_dummy";
const FEDERATED = { anthropic_api_key: "", ...FEDERATION };
const FOUNDRY = { anthropic_api_key: "", provider: "foundry" };
const NO_FOUNDRY_KEY = { ANTHROPIC_FOUNDRY_API_KEY: undefined };

const WAYS: ["anthropic" | "entra", ActionOptions, string][] = [
  ["anthropic", { inputs: FEDERATED }, KEYS.anthropic],
  ["entra", { inputs: FOUNDRY, env: { ...NO_FOUNDRY_KEY, ...ENTRA } }, ENTRA_TOKEN],
];

/** A pull request, and a job with `id-token: write` that reviews it. */
async function permitted() {
  const { world, pr } = await opened();
  const { signIn } = world.claude;
  const run = (options: ActionOptions) => world.run(pr, { ...options, env: { ...signIn.jobEnv, ...options.env } });
  return { pr, signIn, run };
}

const masks = ({ commands }: ActionRun): string[] =>
  commands.filter(({ name }) => name === "add-mask").map(({ message }) => message);

describe("a key that is scoped to no workspace", () => {
  it.each<ActionOptions>([
    { inputs: { anthropic_workspace_id: WORKSPACE }, env: { ANTHROPIC_WORKSPACE_ID: "wrkspc_other" } },
    { env: { ANTHROPIC_WORKSPACE_ID: ` ${WORKSPACE}\n` } },
  ])("works in the one that is given by %j", async (options) => {
    const { world, pr } = await opened();
    world.claude.workspace = WORKSPACE;
    expect((await world.run(pr, options)).outputs.posted).toBe("1");
  });

  it.each([
    ["", /not scoped to a workspace.*`anthropic_workspace_id`, or ANTHROPIC_WORKSPACE_ID/],
    ["wrkspc_other", /did not accept the workspace.*`anthropic_workspace_id`/],
  ])('with the workspace "%s" is told which input to give', async (anthropic_workspace_id, words) => {
    const { world, pr } = await opened();
    world.claude.workspace = WORKSPACE;
    const run = await world.run(pr, { inputs: { anthropic_workspace_id } });
    expect(run.errors).toEqual([expect.stringMatching(words)]);
    expect(world.claude.rejections).toHaveLength(1);
  });
});

describe.each(WAYS)("signing in to %s with the job's OIDC token", (service, options, accessToken) => {
  it("takes one exchange for a review, and masks both tokens", async () => {
    const { signIn, run } = await permitted();
    const done = await run(options);
    expect(done).toMatchObject({ exitCode: 0, warnings: [], outputs: { posted: "1" } });
    expect(signIn.exchanges).toHaveLength(1);
    expect(masks(done)).toEqual(expect.arrayContaining([...signIn.issued, accessToken]));
    expect(done.log).not.toMatch(new RegExp(`eyJ|${accessToken}`));
  });

  it("takes a fresh identity token when the access token runs out", async () => {
    const { signIn, run } = await permitted();
    signIn.lifetime = 1;
    const done = await run(options);
    expect(done.outputs.posted).toBe("1");
    expect(signIn.issued).toHaveLength(done.prompts.length);
  });

  it.each(["github", service] as const)("outlasts a passing fault of %s", async (faulty) => {
    const { signIn, run } = await permitted();
    signIn.faults[faulty].push(503);
    expect((await run(options)).outputs.posted).toBe("1");
  });

  it("names the permission that a job lacks", async () => {
    const { world, pr } = await opened();
    expect((await world.run(pr, options)).exitCode).toBe(1);
    expect(summary(pr)).toMatch(/no OIDC token.*id-token: write/);
  });

  it("skips a fork's run, which gets none, as one without secrets", async () => {
    const { world, pr } = await opened(undefined, { pull: { fork: true } });
    const run = await world.run(pr, options);
    expect(run).toMatchObject({ exitCode: 0, outcome: "skipped", prompts: [] });
    expect(run.log).toContain("no secrets");
  });
});

describe("signing in without a key", () => {
  it("names the workspace in the exchange, and not in each request", async () => {
    const { signIn, run } = await permitted();
    const { prompts } = await run({ inputs: { ...FEDERATED, anthropic_workspace_id: WORKSPACE } });
    expect(signIn.exchanges).toMatchObject([{ service_account_id: "svac_dummy", workspace_id: WORKSPACE }]);
    expect(prompts[0]?.headers).not.toHaveProperty("anthropic-workspace-id");
  });

  it("gives way to a key", async () => {
    const { signIn, run } = await permitted();
    expect((await run({ inputs: FEDERATION })).log).toContain("Signing in to anthropic with a key");
    expect(signIn.issued).toEqual([]);
  });

  it("takes an Entra token from the environment", async () => {
    const { world, pr } = await opened();
    const env = { ...NO_FOUNDRY_KEY, ANTHROPIC_FOUNDRY_AUTH_TOKEN: ENTRA_TOKEN };
    const run = await world.run(pr, { inputs: FOUNDRY, env });
    expect(run.outputs.posted).toBe("1");
    expect(masks(run)).toContain(ENTRA_TOKEN);
  });

  it.each<[ActionOptions, RegExp]>([
    [{ inputs: { ...FEDERATED, anthropic_organization_id: "" } }, /Also give `anthropic_organization_id`/],
    [{ inputs: { ...FEDERATED, anthropic_federation_rule_id: "" } }, /Also give `anthropic_federation_rule_id`/],
    [{ inputs: { ...FEDERATED, anthropic_federation_rule_id: "fdrl_other" } }, /answered 401.*the rule matches/],
    [{ inputs: FEDERATED, env: { ACTIONS_ID_TOKEN_REQUEST_TOKEN: "dummy-wrong" } }, /GitHub answered 401.*id-token/],
    [{ inputs: FOUNDRY, env: { ...NO_FOUNDRY_KEY, ...ENTRA, AZURE_CLIENT_ID: "" } }, /Also give AZURE_CLIENT_ID/],
    [
      { inputs: FOUNDRY, env: { ...NO_FOUNDRY_KEY, ...ENTRA, AZURE_CLIENT_ID: "other" } },
      /Entra answered 401.*federated credential/,
    ],
    [{ inputs: FOUNDRY, env: { ...NO_FOUNDRY_KEY, ...ENTRA, AZURE_AUTHORITY_HOST: "no URL" } }, /AZURE_AUTHORITY_HOST/],
  ])("that is set up wrongly fails with its fix, and posts no token (%#)", async (options, words) => {
    const { pr, signIn, run } = await permitted();
    expect((await run(options)).errors).toEqual([expect.stringMatching(words)]);
    expect(signIn.exchanges.length).toBeLessThanOrEqual(1);
    expect(written(pr)).not.toContain("eyJdummy");
  });
});
