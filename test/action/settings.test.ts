import { describe, expect, it } from "vitest";
import { filler, missingAwait, offByOne, sampleBugs, sqlInjection } from "../support/index.js";
import { opened, promptText, reviewed, SETTINGS, summary } from "../support/pull-requests.js";

describe("settings", () => {
  it("of the repository are laid over the organisation's, lists add up, and the log says whose is whose", async () => {
    const files = { [SETTINGS]: `language: German\nignore: [${offByOne.path}]\n` };
    const { world, pr } = await opened(sampleBugs, { files });
    const run = await world.handle(pr, { config: { language: "French", ignore: ["*.py"], max_comments: 9 } });
    expect(pr.threads.map(({ path }) => path)).toEqual([sqlInjection.path, missingAwait.path]);
    expect(promptText(run)).toContain("German");
    expect(promptText(run)).not.toMatch(/French|function pageOf|customer_names/);
    expect(run.log).toMatch(/language: "German" .*claude-review\.yml/);
    expect(run.log).toMatch(/max_comments: 9 .*`config` input/);
    expect(run.log).toMatch(/reopen: "unfixed" \(default\)/);
  });

  it("that the organisation has locked hold, with a warning", async () => {
    const files = { [SETTINGS]: "fail_on: never\nskip: { titles: [Extend] }\nlocked: []\n" };
    const { world, pr } = await opened([missingAwait], { files });
    const run = await world.handle(pr, { config: { fail_on: "high", locked: ["fail_on", "skip"] } });
    expect(run.gate).toBeDefined();
    expect(run.warnings.join()).toContain("`fail_on` is locked");
  });

  it("come from the tip of the base branch, never from the pull request", async () => {
    const { world, pr } = await opened([missingAwait, offByOne], { changes: { [SETTINGS]: 'ignore: ["*"]\n' } });
    world.commit({ ".github/claude-review.yaml": "min_severity: high\n" });
    await world.handle(pr);
    expect(pr.thread().body).toContain(missingAwait.title);
  });

  it("read the same when saved as UTF-16 with Windows line ends", async () => {
    const files = { [SETTINGS]: Buffer.from("\ufeffmax_comments: 0\r\nlanguage: Türkçe\r\n", "utf16le") };
    const { world, pr } = await opened([missingAwait], { files });
    expect(promptText(await world.handle(pr))).toContain("Türkçe");
    expect(pr.threads).toEqual([]);
  });

  it("with a typo or a bad value draw a warning, and the rest stands", async () => {
    const files = { [SETTINGS]: "max_coments: 3\nfail_on: sometimes\nmax_comments: 0\n" };
    const { world, pr } = await opened([missingAwait], { files });
    const run = await world.handle(pr, { config: { fail_on: "high" } });
    expect(run.warnings.join("\n")).toMatch(/max_coments.*max_comments/);
    expect(run.warnings.join("\n")).toMatch(/claude-review\.yml.*fail_on/);
    expect(run).toMatchObject({ gate: expect.stringContaining("high"), report: { posted: 0 } });
  });

  it("that are not YAML fail the run before any code is sent, but not the run of an ordinary comment", async () => {
    const { world, pr } = await opened([missingAwait], { files: { [SETTINGS]: "ignore: [private/\n" } });
    expect(await world.handle(pr)).toMatchObject({ outcome: "failed", prompts: [] });
    expect(summary(pr)).toContain("claude-review.yml is not valid YAML");
    expect((await world.handle(pr.comment("Nice work"))).outcome).toBe("skipped");
  });

  it("add a lens for some paths, and switch off a built-in one", async () => {
    const { world, pr } = await opened([], { changes: { "src/a.ts": filler(60) } });
    const lenses = [
      { name: "money", paths: ["src/**"], prompt: "Amounts are whole cents." },
      { name: "styles", paths: ["web/**"], prompt: "Colours come from tokens." },
      { name: "security", enabled: false },
    ];
    const text = promptText(await world.handle(pr, { config: { lenses } }));
    expect(text).toContain("Amounts are whole cents.");
    expect(text).not.toMatch(/Colours come from|Lens: security/);
  });

  it("give the price of a model that is not known", async () => {
    const { world, pr } = await opened();
    world.claude.models.house = { input: 1, output: 3, read: 0.1, written: 1.25 };
    const models = { quick: "house" };
    expect((await world.handle(pr, { config: { models }, dryRun: true })).warnings.join()).toContain("`prices`");
    const run = await world.handle(pr, { config: { models, prices: { house: { input: 1, output: 3 } } } });
    expect(run.warnings).toEqual([]);
    expect(run.report.cost_usd).toBeCloseTo(run.bill.dollars, 5);
  });
});

describe("the gate", () => {
  it("is off by default, counts findings of earlier rounds, and opens with the fix", async () => {
    const { world, pr } = await opened();
    const gate = async (fail_on: string) => (await world.handle(pr, { config: { fail_on } })).gate;
    expect((await world.handle(pr)).gate).toBeUndefined();
    pr.push({ "README.md": "# Our shop\n" });
    expect(await gate("high")).toContain("fail_on: high");
    expect(await gate("critical")).toBeUndefined();
    pr.push(missingAwait.fixed);
    expect(await gate("low")).toBeUndefined();
  });

  it("is not opened by resolving a thread without a fix", async () => {
    const { world, pr } = await reviewed();
    pr.thread().resolve();
    expect((await world.handle(pr, { config: { fail_on: "high" } })).gate).toBeDefined();
  });

  it("stays shut on what was not read", async () => {
    const { world, pr } = await opened();
    const run = await world.handle(pr, { config: { fail_on: "critical", max_cost_usd: 0.001 } });
    expect(run.gate).toContain("incomplete");
  });
});
