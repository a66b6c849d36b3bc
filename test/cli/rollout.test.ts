import { describe, expect, it, onTestFinished } from "vitest";
import type { RolloutReport } from "../../src/cli/rollout/report.js";
import { CALLER_PATH, exampleWorkflow, FIRST_CALLER } from "../support/callers.js";
import { Organisation } from "../support/organisation/server.js";

const BRANCH = "claude-review-rollout";
const APPLY = ["rollout", "acme", "--apply"];
const OLD = { files: { [CALLER_PATH]: FIRST_CALLER } };
const CURRENT = { files: { [CALLER_PATH]: exampleWorkflow("caller") } };

async function start(): Promise<Organisation> {
  const acme = await Organisation.start();
  onTestFinished(() => acme.close());
  return acme;
}

async function rowsOf(acme: Organisation, ...args: string[]): Promise<RolloutReport["repositories"]> {
  return JSON.parse((await acme.command(["rollout", "acme", "--format", "json", ...args])).stdout).repositories;
}

describe("rollout", () => {
  it("gives the policy's own repository a caller, and names a caller that is off the policy", async () => {
    const acme = await start();
    const policy = `acme/workflows/${CALLER_PATH}@main`;
    acme.add("first", CURRENT);
    acme.add("workflows", { files: { [CALLER_PATH]: exampleWorkflow("organisation") } });
    expect(await rowsOf(acme, "--apply", "--uses", policy)).toMatchObject([
      { state: "current", warnings: [expect.stringContaining(`have it call ${policy}`)] },
      { state: "pull_request_open", opened: true, warnings: [] },
    ]);
  });

  it("lists each repository's state, and writes nothing", async () => {
    const acme = await start();
    acme.add("api", OLD);
    acme.add("claude-review", CURRENT).commit("v1", { ".github/workflows/review.yml": "on: workflow_call" });
    acme.add("docs").addPull({ headRefName: BRANCH });
    acme.add("web").addPull({ headRefName: BRANCH, isCrossRepository: true });
    const run = await acme.command(["rollout", "acme"]);
    expect(run).toMatchObject({ exitCode: 0, stderr: "", writes: [] });
    expect(run.stdout.replaceAll(acme.url, "")).toBe(`\
acme/api            out of date        lacks edited, labeled, pull_request_review, merge_group, statuses: write, checks: read
acme/claude-review  current
acme/docs           pull request open  /acme/docs/pull/1
acme/web            no caller

4 repositories: 1 no caller, 1 out of date, 1 pull request open, 1 current.
Nothing was written. Add \`--apply\` to open 2 pull requests. New callers will use acme/claude-review/.github/workflows/review.yml@v1
`);
  });

  it("reads 500 repositories in 56 requests", async () => {
    const acme = await start();
    for (let i = 0; i < 500; i++) acme.add(`service-${i}`, i % 2 ? OLD : CURRENT);
    const run = await acme.command(["rollout", "acme"]);
    expect(run.stdout).toContain("500 repositories: 250 out of date, 250 current.");
    expect(run.requests).toHaveLength(56);
  });

  it("filters by name and topic, in any letter case", async () => {
    const acme = await start();
    for (const name of ["API-pay", "api-old", "web"]) acme.add(name, { topics: name === "API-pay" ? ["go"] : ["js"] });
    const names = async (...args: string[]) => (await rowsOf(acme, ...args)).map(({ repository }) => repository);
    expect(await names("--name", "Api-*", "--name", "!*-old")).toEqual(["acme/API-pay"]);
    expect(await names("--name", "api-*", "--topic", "JS", "--topic", "rust")).toEqual(["acme/api-old"]);
  });

  it("changes a caller of a workflow with another name only once `--uses` names that", async () => {
    const acme = await start();
    const caller = FIRST_CALLER.replace("acme/claude-review", "acme/ci");
    acme.add("api", { files: { ".github/workflows/ai.yml": caller } });
    acme.add("web", { files: { ".github/workflows/ai.yml": caller.replace(/secrets:.*/s, "secrets: inherit") } });
    expect((await rowsOf(acme))[0]?.obstacle?.reason).toContain("name it with `--uses`");
    expect(await rowsOf(acme, "--uses", "acme/ci/.github/workflows/review.yml@main")).toMatchObject(
      Array(2).fill({ state: "out_of_date", obstacle: null }),
    );
  });

  it("says what is wrong with a current caller, and with a `uses` that is not there", async () => {
    const acme = await start();
    acme.add("api", { files: { [CALLER_PATH]: exampleWorkflow("caller").replace(/ +secrets:.*/s, "") } });
    acme.add("web");
    const { stdout, stderr } = await acme.command(["rollout", `${acme.url}/acme`]);
    expect(stdout).toMatch(/by hand\n {2}acme\/api\n {4}The job passes no key/);
    expect(stderr).toMatch(/^Warning: acme\/claude-review\/.* could not be read.*--uses/);
  });

  it.each([
    [["acme/api"], "--name"],
    [["nobody"], "no organisation or user named nobody"],
    [["acme", "--name", "acme/api"], "without the owner"],
    [["acme", "--name", ""], "empty"],
    [["acme", "--uses", "acme/claude-review@v1"], "FILE.yml@REF"],
  ])("refuses %j in one line", async (args, advice) => {
    const acme = await start();
    acme.add("api");
    const run = await acme.command(["rollout", ...args, "--apply"]);
    expect(run).toMatchObject({ exitCode: 2, stdout: "", writes: [] });
    expect(run.stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(advice)]);
  });
});

describe("rollout --apply", () => {
  it("opens one pull request where one is needed, and no second", async () => {
    const acme = await start();
    const [api, web] = [acme.add("api", OLD), acme.add("web", { defaultBranch: "trunk" }), acme.add("docs", CURRENT)];
    const uses = "acme/ci/.github/workflows/ai.yml@main";
    const run = await acme.command([...APPLY, "--uses", uses]);
    expect(run).toMatchObject({ exitCode: 0, stdout: expect.stringContaining("Opened 2 pull requests.") });
    expect(run.stderr).toContain(`[2/2] web: ${web.pulls[0]?.url}\n`);
    expect(String(web.file(BRANCH, CALLER_PATH))).toContain(`    uses: ${uses}\n`);
    expect(web.file("trunk", CALLER_PATH)).toBeUndefined();
    expect(String(api.file(BRANCH, CALLER_PATH))).toMatch(/merge_group:.*review\.yml@v1/s);
    expect(api.pulls[0]?.body).toContain("- `statuses: write` to `permissions`, so that");

    expect(await acme.command(APPLY)).toMatchObject({ exitCode: 0, writes: [] });
    for (const repository of [api, web]) repository.merge(BRANCH);
    expect(await rowsOf(acme)).toMatchObject(Array(3).fill({ state: "current", warnings: [] }));
  });

  describe.each([/POST .*refs/, /PUT /, /POST .*pulls/])("at %s", (step) => {
    it("goes on from where a killed run stopped", async () => {
      const acme = await start();
      const api = acme.add("api", OLD);
      acme.fail(step, { kind: "kill" });
      expect((await acme.command(APPLY)).signal).toBe("SIGKILL");
      api.commit("main", { "later.txt": "The default branch moves on." });
      expect((await acme.command(APPLY)).exitCode).toBe(0);
      expect(api.pulls).toMatchObject([{ state: "OPEN" }]);
      expect(String(api.file(BRANCH, CALLER_PATH)).match(/merge_group/g)).toHaveLength(1);
    });

    it.each([true, false])("outlasts a 502, stored: %s", async (stored) => {
      const acme = await start();
      const api = acme.add("api");
      acme.fail(step, { kind: "status", status: 502, stored });
      expect(await rowsOf(acme, "--apply")).toMatchObject([{ opened: true, obstacle: null }]);
      expect(api.pulls).toMatchObject([{ state: "OPEN" }]);
    });
  });

  it("starts anew on the branch of a merged pull request, and leaves someone's own commits alone", async () => {
    const acme = await start();
    const [merged, taken] = [acme.add("merged"), acme.add("taken")];
    merged.commit(BRANCH, OLD.files);
    merged.addPull({ headRefName: BRANCH });
    merged.merge(BRANCH);
    const theirs = taken.commit(BRANCH, { "notes.txt": "Mine" });
    expect(await rowsOf(acme, "--apply")).toMatchObject([
      { opened: true },
      { opened: false, obstacle: { reason: expect.stringContaining("someone's own commits") } },
    ]);
    expect(merged.branches.get(BRANCH)?.parent).toBe(merged.branches.get("main"));
    expect(taken.branches.get(BRANCH)).toBe(theirs);
  });

  it("names each repository that it could not change, and why", async () => {
    const acme = await start();
    acme.add("archived", { isArchived: true });
    acme.add("empty", { files: null });
    acme.add("closed").addPull({ headRefName: BRANCH, state: "CLOSED" });
    expect(await acme.command(APPLY)).toMatchObject({ exitCode: 0, writes: [] });

    acme.add("theirs", { permission: "READ" });
    acme.add("secret", { isForbidden: true });
    acme.add("broken", { files: { [CALLER_PATH]: "on: [" } });
    acme.add("taken", { files: { [CALLER_PATH]: "on: push\njobs: { build: { steps: [] } }\n" } });
    acme.add("busy", { files: { [CALLER_PATH]: `${FIRST_CALLER}  deploy: { steps: [{ run: make }] }\n` } });
    acme.add("plain");
    const { exitCode, stdout, writes } = await acme.command(APPLY);
    expect(exitCode).toBe(2);
    expect(writes).toEqual(Array(3).fill(expect.stringContaining("/plain/")));
    const reasons = {
      archived: "is archived",
      empty: "is empty",
      closed: "pull/1 was closed",
      theirs: "no write access",
      secret: "refused to read",
      broken: "not a valid workflow",
      taken: "is another workflow",
      busy: "has other jobs",
    };
    for (const [name, reason] of Object.entries(reasons))
      expect(stdout).toMatch(new RegExp(`  acme/${name}\n.*${reason}`));
  });

  it.each([
    ["classic", 0],
    ["fine-grained", 2],
  ] as const)("stops at once where a %s token may not write workflows", async (kind, writes) => {
    const acme = await start();
    acme.token = { kind, writesWorkflows: false };
    for (const name of ["api", "web"]) acme.add(name);
    const run = await acme.command(APPLY);
    expect(run).toMatchObject({
      exitCode: 2,
      stdout: expect.stringMatching(/acme\/api, acme\/web\n.*`workflow` scope/),
    });
    expect(run.writes).toHaveLength(writes);
    acme.token = { kind, writesWorkflows: true };
    expect((await acme.command(APPLY)).stdout).toContain("Opened 2 pull requests.");
  });

  it("waits out a short rate limit, and stops at a long one", async () => {
    const acme = await start();
    for (const name of ["api", "docs", "web"]) acme.add(name);
    acme.fail(/PUT .*\/api\//, { kind: "rate-limit", retryAfter: 0 });
    acme.fail(/PUT .*\/docs\//, { kind: "rate-limit", resetIn: 1800 });
    const run = await acme.command(APPLY);
    expect(run).toMatchObject({
      exitCode: 2,
      stdout: expect.stringMatching(/acme\/docs, acme\/web\n.*again in 3\d min/),
    });
    expect(run.requests.at(-1)).toMatch(/PUT .*\/docs\//);
    expect(await rowsOf(acme, "--apply")).toMatchObject([{ opened: false }, { opened: true }, { opened: true }]);
  });

  it("keeps the encoding and line ends of a caller", async () => {
    const acme = await start();
    const text = `\ufeff# Café\n${FIRST_CALLER}`.replaceAll("\n", "\r\n");
    const codecs = ["utf8", "utf16le"] as const;
    for (const codec of codecs) acme.add(codec, { files: { ".github/workflows/AI.yaml": Buffer.from(text, codec) } });
    await acme.command(APPLY);
    for (const codec of codecs) {
      const updated = acme.repositories.get(codec)?.file(BRANCH, ".github/workflows/AI.yaml")?.toString(codec);
      expect(updated).toMatch(/^\ufeff# Café\r\n.*\r\n {2}merge_group:\r\n/s);
      expect(updated).not.toMatch(/[^\r]\n/);
    }
  });
});
