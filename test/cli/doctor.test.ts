import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { NO_KEY, testRepository } from "../support/test-repository.js";

const PATH = ".github/workflows/claude-review.yml";
const SETTINGS = ".github/claude-review.yml";

const example = (name: string): string =>
  readFileSync(join(import.meta.dirname, `../../examples/${name}.yml`), "utf8").replaceAll("your-org", "acme");
const CALLER = example("caller");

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
    const names = ["app-token", "bedrock", "gateway", "merge-gate", "organisation", "sweep"];
    const saved = (name: string): Buffer => Buffer.from(`\ufeff${example(name).replaceAll("\n", "\r\n")}`, "utf16le");
    const files = Object.fromEntries(names.map((name) => [`.github/workflows/${name}.yaml`, saved(name)]));
    const { run } = await testRepository({ ...files, ".github/workflows/ci.yml": "{" });
    const { exitCode, stdout } = await run(["doctor", "--provider", "bedrock"]);
    expect(stdout.match(/^ok +Caller/gm)).toHaveLength(names.length);
    expect(exitCode).toBe(0);
  });

  it("says that the key is missing, refused or out of credit, once", async () => {
    const { claude, run } = await testRepository({ [PATH]: CALLER });
    expect((await run(["doctor"], NO_KEY)).stdout).toMatch(/fail +Key .*Set ANTHROPIC_API_KEY.*1 problem/s);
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
    const { run } = await testRepository({ [PATH]: CALLER, [SETTINGS]: settings });
    expect(await run(["doctor"])).toMatchObject({ exitCode: 2, stdout: expect.stringMatching(line) });
  });

  it.each([
    ["no caller", "", 2, /fail +Caller .*claude-review init/],
    ["broken YAML", `${CALLER}\t[`, 2, /fail +Caller .*not a valid workflow/],
    ["the placeholder", CALLER.replace("acme", "your-org"), 2, /fail +Caller .*Replace it/],
    ["no secret", CALLER.replace(/ +secrets:.*/s, ""), 2, /fail +Secret .*secrets\.ANTHROPIC_API_KEY/],
    ["inherited secrets", CALLER.replace(/secrets:.*/s, "secrets: inherit"), 0, /ok +Secret/],
    ["no pushes", CALLER.replace("synchronize, ", ""), 2, /fail +Triggers .*synchronize/],
    ["no mentions", CALLER.replace(/on:\n( .*\n)+/, "on: pull_request\n"), 0, /warn +Triggers .*issue_comment/],
    ["no permissions", CALLER.replace(/permissions.*\n/, ""), 2, /fail +Permissions .*pull-requests: write/],
    ["a job that narrows them", `${CALLER}    permissions: read-all\n`, 2, /fail +Permissions .*may not post/],
    ["contents: read", CALLER.replace("contents: write", "contents: read"), 0, /warn +Permissions .*resolved/],
  ])("judges a repository with %s", async (_, caller, exitCode, line) => {
    const { run } = await testRepository(caller ? { [PATH]: caller } : undefined);
    expect(await run(["doctor"])).toMatchObject({ exitCode, stdout: expect.stringMatching(line) });
  });

  it("has help", async () => {
    const { run } = await testRepository();
    expect(await run(["doctor", "--help"])).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining("one token"),
    });
  });
});
