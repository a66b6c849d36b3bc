import { describe, expect, it } from "vitest";
import { CALLER_PATH, exampleWorkflow, FIRST_CALLER } from "../support/callers.js";
import { NO_KEY, testRepository } from "../support/test-repository.js";

const SETTINGS = ".github/claude-review.yml";

const CALLER = exampleWorkflow("caller");

const signingIn = (inputs: string): string => CALLER.replace(/secrets:.*/s, `with: { ${inputs} }\n`);
const withIdToken = (caller: string): string => caller.replace("issues: read", "issues: read, id-token: write");
const FEDERATED = signingIn("anthropic_federation_rule_id: fdrl_1, anthropic_organization_id: org-1");
const FOUNDRY = FIRST_CALLER.replace(
  /uses:.*/s,
  "steps: [{ uses: acme/claude-review@v1, with: { provider: foundry } }]\n",
);
const ENTRA = `${FOUNDRY}    env: { AZURE_TENANT_ID: tenant, AZURE_CLIENT_ID: client }\n`;

describe("doctor", () => {
  it("passes what init wrote, at one token for each model", async () => {
    const { checkout, claude, run } = await testRepository();
    checkout.git("remote", "add", "origin", "git@github.com:acme/shop.git");
    await run(["init"]);
    const { exitCode, stdout } = await run(["doctor"]);
    expect(stdout).toMatch(/^(ok .*\n){10}\nNo problems found\.\n$/);
    expect(exitCode).toBe(0);
    expect(claude.requests.map(({ body }) => body.max_tokens)).toEqual([1, 1]);
  });

  it("passes each example, however it is saved, and reads no other workflow", async () => {
    const names = ["app-token", "bedrock", "gateway", "foundry", "organisation", "sweep"];
    const saved = (name: string): Buffer =>
      Buffer.from(`\ufeff${exampleWorkflow(name).replaceAll("\n", "\r\n")}`, "utf16le");
    const files = Object.fromEntries(names.map((name) => [`.github/workflows/${name}.yaml`, saved(name)]));
    const { run } = await testRepository({ ...files, ".github/workflows/ci.yml": "{" });
    const { exitCode, stdout } = await run(["doctor", "--provider", "bedrock"]);
    expect(stdout.match(/^ok +Caller/gm)).toHaveLength(names.length);
    expect(exitCode).toBe(0);
  });

  it("says that the key is missing, refused or out of credit, once", async () => {
    const { claude, run } = await testRepository({ [CALLER_PATH]: CALLER });
    expect((await run(["doctor"], NO_KEY)).stdout).toMatch(
      /fail +Key .*Set CLAUDE_REVIEW_API_KEY or ANTHROPIC_API_KEY.*1 problem/s,
    );
    const refused = await run(["doctor"], { env: { ANTHROPIC_API_KEY: "dummy-wrong" } });
    expect(refused).toMatchObject({
      exitCode: 2,
      stdout: expect.stringMatching(/fail +Key .*did not accept.*1 problem/s),
    });
    claude.fail("no-credit", { times: 2 });
    expect((await run(["doctor"])).stdout).toMatch(/fail +Key .*Add credit/);
  });

  it.each([
    ["models: { deep: claude-nope }", /fail +Model +claude-nope.*Check `models`.*\nwarn +Prices .*`prices`/],
    ["min_severty: high", /fail +Settings .*min_severity/],
    ["mention: @claude", /fail +Settings .*not valid YAML/],
    ['lenses: [{ name: "a\\e[2J" }]', /fail +Prompts .*a\ufffd\[2j.*no `prompt`/],
  ])("finds the fault in %s", async (settings, line) => {
    const { run } = await testRepository({ [CALLER_PATH]: CALLER, [SETTINGS]: settings });
    expect(await run(["doctor"])).toMatchObject({ exitCode: 2, stdout: expect.stringMatching(line) });
  });

  it.each([
    ["no caller", "", 2, /fail +Caller .*claude-review init/],
    ["broken YAML", `${CALLER}\t[`, 2, /fail +Caller .*not a valid workflow/],
    ["the placeholder", CALLER.replace("acme", "your-org"), 2, /fail +Caller .*Replace it/],
    ["no secret", CALLER.replace(/ +secrets:.*/s, ""), 2, /fail +Secret .*secrets\.ANTHROPIC_API_KEY/],
    ["inherited secrets", CALLER.replace(/secrets:.*/s, "secrets: inherit"), 0, /ok +Secret/],
    ["a misspelt policy", `${CALLER}    with: { config: "fail_on: hgih" }\n`, 2, /fail +Settings .*fail_on/],
    ["a gate that cannot trip", `${CALLER}    with: { config: "fail_on: low" }\n`, 0, /warn +Gate .*min_severity/],
    ["no end of a draft", CALLER.replace("ready_for_review, ", ""), 0, /warn +Gate .*ready_for_review/],
    ["a path filter", CALLER.replace("unlabeled]", "unlabeled], paths: [src]"), 0, /warn +Gate .*no status/],
    ["no pushes", CALLER.replace("synchronize, ", ""), 2, /fail +Triggers .*synchronize/],
    ["no mentions", CALLER.replace(/on:\n( .*\n)+/, "on: pull_request\n"), 0, /warn +Triggers .*issue_comment/],
    ["no permissions", CALLER.replace(/permissions.*\n/, ""), 2, /fail +Permissions .*pull-requests: write/],
    ["a job that narrows them", `${CALLER}    permissions: read-all\n`, 2, /fail +Permissions .*may not post/],
    ["contents: read", CALLER.replace("contents: write", "contents: read"), 0, /warn +Permissions .*resolved/],
    ["statuses: read", CALLER.replace("statuses: write", "statuses: read"), 0, /warn +Permissions .*Raise `statuses`/],
    ["federation", withIdToken(FEDERATED), 0, /ok +Secret .*OIDC/],
    ["federation and no ID token", FEDERATED, 2, /fail +Secret .*id-token: write/],
    [
      "half of federation",
      withIdToken(signingIn("anthropic_federation_rule_id: a")),
      2,
      /fail +Secret .*organization_id/,
    ],
    ["Entra", withIdToken(ENTRA), 0, /ok +Secret .*Entra/],
    ["Entra and no ID token", ENTRA, 2, /fail +Secret .*id-token: write/],
    ["Foundry and no sign-in", FOUNDRY, 0, /warn +Secret .*AZURE_TENANT_ID/],
    ["a Foundry key", `${FOUNDRY}    env: { ANTHROPIC_FOUNDRY_API_KEY: dummy }\n`, 0, /ok +Secret .*passes a key/],
  ])("judges a repository with %s", async (_, caller, exitCode, line) => {
    const { run } = await testRepository(caller ? { [CALLER_PATH]: caller } : undefined);
    expect(await run(["doctor"])).toMatchObject({ exitCode, stdout: expect.stringMatching(line) });
  });

  it("tells a caller of the first release what it is missing, and passes it", async () => {
    const { run } = await testRepository({ [CALLER_PATH]: FIRST_CALLER });
    const { exitCode, stdout } = await run(["doctor"]);
    expect(stdout.match(/(?<=^warn +Update +Add `)[^`]+/gm)).toEqual([
      "edited",
      "labeled",
      "pull_request_review: { types: [submitted] }",
      "merge_group:",
      "statuses: write",
      "checks: read",
    ]);
    expect(stdout).toContain("No problems found, 6 warnings.");
    expect(exitCode).toBe(0);
  });

  it("asks for no key in the shell where the job needs none", async () => {
    const { run } = await testRepository({ [CALLER_PATH]: withIdToken(FEDERATED) });
    expect(await run(["doctor"], NO_KEY)).toMatchObject({
      exitCode: 0,
      stdout: expect.stringMatching(/skip +Key .*needs none/),
    });
  });

  it("has help", async () => {
    const { run } = await testRepository();
    expect(await run(["doctor", "--help"])).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining("one token"),
    });
  });
});
