import { describe, expect, it } from "vitest";
import { dispatch, filler, missingAwait, type PullRequestOptions } from "../support/index.js";
import { LEAKED_TOKEN, opened, promptText, reviewed, start, summary } from "../support/pull-requests.js";

const [SONNET, OPUS] = ["claude-sonnet-5-5", "claude-opus-5-5"];

describe("a push", () => {
  it.each([
    ["49 lines", { "src/a.ts": filler(49) }, "quick", SONNET],
    ["50 lines", { "src/a.ts": filler(50) }, "comprehensive", SONNET],
    ["1,001 lines", { "src/a.ts": filler(1001) }, "comprehensive", OPUS],
    ["one line of login code", { "src/auth/login.ts": filler(1) }, "comprehensive", SONNET],
    ["one line beside a huge lock file", { "src/a.ts": filler(1), "yarn.lock": filler(1500) }, "quick", SONNET],
  ])("of %s gets the review and the model that suit it", async (_, changes, type, model) => {
    const { world, pr } = await opened([], { changes });
    const run = await world.handle(pr);
    expect(run.report).toMatchObject({ outcome: "clean", review_type: type });
    expect(new Set(run.prompts.map((prompt) => prompt.model))).toEqual(new Set([model]));
  });

  it("of documentation alone passes in silence, unless it leaks a secret", async () => {
    const { world, pr } = await opened([], { changes: { "docs/guide.md": "# Guide\n" } });
    expect(await world.handle(pr)).toMatchObject({ outcome: "skipped", prompts: [], writes: [] });
    pr.push({ "docs/guide.md": `# Guide\n\nLog in with ${LEAKED_TOKEN}\n` });
    expect(await world.handle(pr)).toMatchObject({ outcome: "findings", prompts: [] });
    expect(pr.thread().path).toBe("docs/guide.md");
  });

  it.each<[string, PullRequestOptions]>([
    ["label", { labels: ["Skip-Claude-Review"] }],
    ["draft", { draft: true }],
    ["bot", { author: "renovate[bot]" }],
    ["WIP", { title: "[WIP] Confirm orders" }],
  ])("is skipped by the %s rule, which a mention overrides", async (word, pull) => {
    const { world, pr } = await opened([missingAwait], { pull });
    const run = await world.handle(pr);
    expect(run).toMatchObject({ outcome: "skipped", prompts: [], writes: [] });
    expect(run.report.reason).toContain(word);
    expect((await world.handle(pr.comment("@claude quick", { by: "bob" }))).outcome).toBe("findings");
  });

  it("goes by the label and the draft state of now, not of when it was queued", async () => {
    const { world, pr } = await opened([missingAwait], { pull: { draft: true } });
    const queued = pr.event();
    Object.assign(pr, { draft: false, labels: ["skip-claude-review"] });
    expect((await world.handle(queued)).outcome).toBe("skipped");
    pr.labels = [];
    expect((await world.handle(queued)).outcome).toBe("findings");
  });

  it("from a fork is skipped with a hint, and a maintainer's comment then has it reviewed", async () => {
    const { world, pr } = await opened([missingAwait], { pull: { fork: true, author: "mallory" } });
    const run = await world.handle(pr);
    expect(run).toMatchObject({ outcome: "skipped", writes: [] });
    expect(run.report.reason).toContain("@claude review");
    await world.handle(pr.comment("@claude review", { by: "bob" }));
    expect(pr.thread().body).toContain(missingAwait.title);
  });

  it("by Dependabot is skipped for want of a key, even where bots are reviewed", async () => {
    const { world, pr } = await opened([missingAwait], { pull: { author: "dependabot[bot]" } });
    expect((await world.handle(pr, { config: { skip: { bots: false } } })).outcome).toBe("skipped");
  });

  it("fails without a key, and says on the pull request where to put one", async () => {
    const { world, pr } = await opened();
    expect((await world.handle(pr, { key: "" })).outcome).toBe("failed");
    expect(summary(pr)).toMatch(/Failed.*ANTHROPIC_API_KEY/s);
  });
});

describe("a mention", () => {
  it.each([
    ["@claude", "comprehensive", SONNET],
    ["@Claude SECURITY\r\n", "security", OPUS],
    ["(@claude performance)", "performance", SONNET],
    ["@claude quick security check please", "security", OPUS],
  ])("%j gets a reaction first, and then a %s review", async (words, type, model) => {
    const { world, pr } = await opened();
    const comment = pr.comment(words);
    const run = await world.handle(comment);
    expect(run.report).toMatchObject({ review_type: type, model });
    expect(comment.reactions).toHaveLength(1);
    expect(run.writes[0]?.operations).toEqual(["addReaction"]);
  });

  it("counts in the body of a review, and passes its words on as the focus", async () => {
    const { world, pr } = await opened();
    const review = pr.review("@claude security the refund path", { by: "bob" });
    expect(promptText(await world.handle(review), "submit_findings")).toContain("the refund path");
    expect(review.reactions).toHaveLength(1);
  });

  it("reads the whole pull request again, though nothing has changed", async () => {
    const { world, pr } = await reviewed();
    expect(promptText(await world.handle(pr.comment("@claude review")), "submit_findings")).toContain("confirmOrder");
    expect(pr.threads).toHaveLength(1);
  });

  it("counts for nothing when quoted, in code, in a longer handle, or from a bot, a stranger or a triager", async () => {
    const { world, pr } = await opened([missingAwait], { collaborators: { tom: "triage" } });
    const comments = [
      ...["> @claude review", "Type `@claude review`", "@claude-bot review"].map((words) => pr.comment(words)),
      ...["ci[bot]", "mallory", "tom"].map((by) => pr.comment("@claude review", { by })),
    ];
    for (const comment of comments) {
      expect(await world.handle(comment), comment.body).toMatchObject({ outcome: "skipped", prompts: [], writes: [] });
    }
  });

  it("from the author of a fork's pull request spends nothing", async () => {
    const { world, pr } = await opened([missingAwait], { pull: { fork: true, author: "mallory" } });
    expect(await world.handle(pr.comment("@claude review"))).toMatchObject({ outcome: "skipped", prompts: [] });
  });

  it("does nothing once the pull request is merged", async () => {
    const { world, pr } = await opened();
    pr.state = "MERGED";
    expect(await world.handle(pr.comment("@claude review"))).toMatchObject({ outcome: "skipped", writes: [] });
  });

  it("can be changed, after which @claude is left to another app", async () => {
    const { world, pr } = await opened();
    const config = { mention: "/review" };
    expect((await world.handle(pr.comment("@claude quick"), { config })).outcome).toBe("skipped");
    expect((await world.handle(pr.comment("/review quick"), { config })).report.review_type).toBe("quick");
  });

  it("is told when there is nothing to review, and no later push calls that a clean review", async () => {
    const { world, pr } = await opened([], { changes: { "yarn.lock": filler(3) } });
    await world.handle(pr.comment("@claude review"));
    expect(summary(pr)).toContain("Nothing to review");
    expect((await world.handle(pr.push({ "yarn.lock": filler(4) }))).outcome).toBe("skipped");
    expect(summary(pr)).not.toContain("No issues found");
  });
});

describe("a run by hand", () => {
  it("reviews the pull request that it names, and pays nothing when a sweep comes by again", async () => {
    const { world, pr } = await opened();
    expect((await world.handle(dispatch(), { prNumber: pr.number })).report.posted).toBe(1);
    expect(await world.handle(dispatch(), { prNumber: pr.number })).toMatchObject({ outcome: "findings", prompts: [] });
  });

  it("fails on a number that is no pull request, and names it", async () => {
    const world = await start();
    const { report } = await world.handle(dispatch(), { prNumber: 77 });
    expect(report).toMatchObject({ outcome: "failed", reason: expect.stringContaining("pull request 77") });
  });
});
