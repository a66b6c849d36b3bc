import { describe, expect, it } from "vitest";
import { filler, missingAwait, type PullRequest, type World } from "../support/index.js";
import { calls, opened, reviewed, summary } from "../support/pull-requests.js";

const GATE = { config: { fail_on: "high" } };
const GATED = { ...GATE, permissions: { statuses: "write" } } as const;

const statesOn = (world: World, sha: string) =>
  world.github.statuses.filter((one) => one.sha === sha).map(({ state }) => state);
const status = (world: World, pr: PullRequest) => statesOn(world, pr.head).at(-1);
const edited = (pr: PullRequest, changes: object) => {
  const event = pr.event("edited");
  return { ...event, payload: { ...event.payload, changes } };
};
const queued = (pr: PullRequest, sha: string) => ({
  name: "merge_group",
  actor: "bob",
  payload: {
    action: "checks_requested",
    merge_group: { head_sha: sha, head_ref: `refs/heads/gh-readonly-queue/main/pr-${pr.number}-${pr.baseOid}` },
  },
});

describe("the gate's status", () => {
  it("is pending, fails on a finding, and passes on its fix", async () => {
    const { world, pr } = await reviewed([missingAwait], GATED);
    expect(world.github.statuses).toMatchObject([
      { state: "pending", context: "claude-review" },
      { state: "failure", description: "1 open finding at or above high to fix or decline" },
    ]);
    await world.handle(pr.push(missingAwait.fixed), GATE);
    expect(statesOn(world, pr.head)).toEqual(["pending", "success"]);
  });

  it("stays pending when the run is killed", async () => {
    const { world, pr } = await opened([missingAwait], GATED);
    await world.run(pr, { ...GATE, killAtWrite: 2 });
    expect(statesOn(world, pr.head)).toEqual(["pending"]);
  });

  it("is an error where the review failed, and a question does not clear that", async () => {
    const { world, pr } = await opened([missingAwait], GATED);
    await world.handle(pr, { ...GATE, key: "" });
    await world.handle(pr.comment("@claude why did it fail?"), GATE);
    expect(status(world, pr)).toBe("error");
  });

  it.each([
    ["passes a pull request that opts out", { labels: ["skip-claude-review"] }, "success"],
    ["passes a bot's pull request", { author: "renovate[bot]" }, "success"],
    ["waits on a draft", { draft: true }, "pending"],
    ["waits on work in progress, which could be merged", { title: "WIP: totals" }, "pending"],
  ])("%s", async (_, pull, state) => {
    const { world, pr } = await opened([missingAwait], { ...GATED, pull });
    expect((await world.handle(pr, GATE)).outcome).toBe("skipped");
    expect(status(world, pr)).toBe(state);
  });

  it.each([
    ["stands", () => {}],
    ["is resolved unfixed", (pr: PullRequest) => pr.thread().resolve()],
    ["is deleted", (pr: PullRequest) => pr.threads.pop()],
  ])("is not cleared by the opt-out label of a finding whose thread %s", async (_, tamper) => {
    const { world, pr } = await reviewed([missingAwait], GATED);
    tamper(pr);
    pr.labels.push("skip-claude-review");
    await world.handle(pr.event("labeled"), GATE);
    expect(status(world, pr)).toBe("failure");
  });

  it("has a fork wait for a general review, which a focused one is not", async () => {
    const { world, pr } = await opened([], { ...GATED, changes: { "src/a.ts": filler(3) }, pull: { fork: true } });
    expect((await world.handle(pr, GATE)).outcome).toBe("skipped");
    await world.handle(pr.comment("@claude performance", { by: "bob" }), GATE);
    expect(status(world, pr)).toBe("pending");
    await world.handle(pr.comment("@claude review", { by: "bob" }), GATE);
    expect(status(world, pr)).toBe("success");
  });

  it("goes by the focused review where that is what the workflow runs", async () => {
    const options = { ...GATED, type: "security" } as const;
    const { world, pr } = await reviewed([missingAwait], options);
    await world.handle(pr.thread().reply("This is intentional."), options);
    expect(status(world, pr)).toBe("success");
    expect(summary(pr)).not.toContain("Incomplete");
  });

  it("reads again after a change of base, and reads nothing after an edit of the description", async () => {
    const { world } = await opened([missingAwait], GATED);
    world.commit(missingAwait.buggy, { branch: "release" });
    const pr = world.open({ "src/a.ts": filler(3) }, { base: "release" });
    await world.handle(pr, GATE);
    expect(status(world, pr)).toBe("success");
    expect((await world.handle(edited(pr, { body: { from: "" } }), GATE)).prompts).toEqual([]);
    pr.base = "main";
    await world.handle(edited(pr, { base: { ref: { from: "release" } } }), GATE);
    expect(status(world, pr)).toBe("failure");
  });

  it("gives a merge queue the pull request's own result, and never a green that it does not have", async () => {
    const { world, pr } = await opened([missingAwait], GATED);
    const [first = "", second = "", third = ""] = ["a", "b", "c"].map((digit) => digit.repeat(40));
    await world.handle(queued(pr, first), GATE);
    await world.handle(pr, GATE);
    await world.handle(queued(pr, second), GATE);
    await world.handle(pr.push(missingAwait.fixed), GATE);
    expect(await world.handle(queued(pr, third), GATE)).toMatchObject({ outcome: "skipped", prompts: [] });
    expect([first, second, third].flatMap((sha) => statesOn(world, sha))).toEqual(["error", "failure", "success"]);
  });

  it("gives a merge queue no green that the commit got against another base", async () => {
    const { world } = await opened([missingAwait], GATED);
    world.commit(missingAwait.buggy, { branch: "release" });
    const pr = world.open({ "src/a.ts": filler(3) }, { base: "release" });
    await world.handle(pr, GATE);
    pr.base = "main";
    await world.handle(queued(pr, "a".repeat(40)), GATE);
    expect([status(world, pr), statesOn(world, "a".repeat(40))]).toEqual(["success", ["error"]]);
  });

  it("is not turned green by an edit of the description while a page with code is unread", async () => {
    const { world, pr } = await opened([], { ...GATED, changes: { "docs/a.md": "<script>\npay()\n</script>\n" } });
    await world.handle(edited(pr, { body: { from: "" } }), GATE);
    expect(status(world, pr)).toBe("pending");
  });

  it("gives a caller without the permission one hint, and the same result as before", async () => {
    const { world, pr } = await opened();
    const run = await world.handle(pr, GATE);
    expect(run).toMatchObject({ outcome: "findings", warnings: [], gate: expect.stringContaining("1 open finding") });
    expect(run.log.match(/statuses: write/g)).toHaveLength(1);
  });

  it.each([[{}], [{ ...GATE, dryRun: true }]])("is not set with %o", async (options) => {
    const { world, pr } = await opened([missingAwait], GATED);
    await world.handle(pr, options);
    expect(world.github.statuses).toEqual([]);
  });

  it("says on the pull request that everything was left out", async () => {
    const { world, pr } = await opened([], { ...GATED, changes: { "yarn.lock": "a\n" } });
    await world.handle(pr, GATE);
    expect(summary(pr)).toMatch(/every changed file was left out.*yarn\.lock/s);
  });
});

describe("a reply without a mention", () => {
  it("that declines a finding clears the summary and the status, with one audit and no word", async () => {
    const { world, pr } = await reviewed([missingAwait], GATED);
    const run = await world.handle(pr.thread().reply("This is intentional."), GATE);
    expect(run).toMatchObject({ outcome: "answered", gate: undefined });
    expect(run.prompts).toEqual(calls(run, "submit_thread_states"));
    expect([status(world, pr), pr.thread().comments.length]).toEqual(["success", 2]);
    expect(summary(pr)).toContain("Declined by");
  });

  it("does not pass a push that has not been read yet", async () => {
    const { world, pr } = await reviewed([missingAwait], GATED);
    pr.push({ "src/a.ts": filler(3) });
    await world.handle(pr.thread().reply("This is intentional."), GATE);
    expect(status(world, pr)).toBe("pending");
  });

  it("costs nothing from a stranger, or in a person's thread", async () => {
    const { world, pr } = await reviewed([missingAwait], GATED);
    const replies = [
      pr.thread().reply("This is intentional.", { by: "eve" }),
      pr.commentOn(missingAwait.path, 8, "Why?", { by: "bob" }),
    ];
    for (const reply of replies)
      expect(await world.handle(reply, GATE)).toMatchObject({ outcome: "skipped", prompts: [], writes: [] });
  });
});
