import { describe, expect, it } from "vitest";
import { filler, missingAwait } from "../support/index.js";
import { opened, reviewed, SETTINGS, start, summary } from "../support/pull-requests.js";

const GATE = { config: { fail_on: "high" } };
const MORE = { "src/more.ts": filler(3) };

describe("the action's own posts", () => {
  it.each([
    ["actions", "app"],
    ["personal", "actions"],
  ] as const)("are followed through after a change of token from %s to %s", async (before, after) => {
    const { world, pr } = await reviewed([missingAwait], { identity: before });
    world.github.identity = after;
    expect(await world.handle(pr.push(MORE), GATE)).toMatchObject({ outcome: "findings", gate: expect.any(String) });
    expect(pr.threads).toHaveLength(1);
    expect((await world.handle(pr.push(missingAwait.fixed), GATE)).report).toMatchObject({
      outcome: "clean",
      resolved: 1,
    });
  });

  it("are known where GitHub does not say that the viewer wrote them", async () => {
    const { world, pr } = await opened();
    world.github.hidesAuthorship = true;
    await world.handle(pr);
    expect((await world.handle(pr.push(MORE))).outcome).toBe("findings");
    expect([pr.threads.length, pr.ownComments.length]).toEqual([1, 1]);
  });
});

describe("a finding that a person's thread already raises", () => {
  it("is named in the summary for as long as its code stands, and leaves the outcome clean", async () => {
    const { world, pr } = await opened();
    pr.commentOn(missingAwait.path, 8, `${missingAwait.title}, I think.`, { by: "bob" });
    for (const push of [{}, MORE]) {
      expect((await world.handle(pr.push(push), GATE)).outcome).toBe("clean");
      expect(summary(pr)).toMatch(new RegExp(`1 problem raised by others.*${missingAwait.title}.*bob`, "s"));
    }
    await world.handle(pr.push(missingAwait.fixed));
    expect(summary(pr)).toContain("No issues found");
  });
});

describe("a stacked pull request", () => {
  const IGNORE_ALL = { [SETTINGS]: 'ignore: ["**"]\n' };
  const stacked = async (branch: string, below: "open pull" | "no pull" = "open pull") => {
    const world = await start({ bugs: [missingAwait], files: missingAwait.before });
    if (below === "open pull") world.open(IGNORE_ALL, { branch });
    else world.commit(IGNORE_ALL, { branch });
    return { world, pr: world.open(missingAwait.buggy, { base: branch }) };
  };

  it("takes its settings from the trunk, and not from the unmerged branch below", async () => {
    const { world, pr } = await stacked("groundwork");
    expect((await world.handle(pr)).outcome).toBe("findings");
  });

  it("goes by the trunk that GitHub names", async () => {
    const { world, pr } = await stacked("groundwork", "no pull");
    pr.stackTrunk = "main";
    expect((await world.handle(pr)).outcome).toBe("findings");
  });

  it.each([
    ["has no pull request of its own", "lantern", "no pull"],
    ["is being merged back", "release/2.x", "open pull"],
    ["is protected", "guarded", "open pull"],
  ] as const)("keeps the settings of a release branch that %s", async (_, branch, below) => {
    const { world, pr } = await stacked(branch, below);
    world.github.protectedBranches.push("guarded");
    expect((await world.handle(pr)).outcome).toBe("skipped");
  });
});

describe("a reply that would join a leftover draft review", () => {
  it("is posted in the open where the draft is empty", async () => {
    const { world, pr } = await reviewed();
    pr.review("", { by: world.github.login, state: "PENDING" });
    await world.handle(pr.push(missingAwait.fixed));
    expect(pr.draftOf(world.github.login)).toBeUndefined();
    expect(pr.thread().comments.map(({ review }) => review?.state)).toEqual(["COMMENTED", "COMMENTED"]);
  });

  it("leaves someone's draft and the thread as they were, and says why", async () => {
    const { world, pr } = await reviewed([missingAwait], { identity: "personal" });
    const draft = pr.review("My own thoughts so far", { by: world.github.login, state: "PENDING" });
    const { warnings } = await world.handle(pr.push(missingAwait.fixed));
    expect(warnings).toEqual([expect.stringContaining("Submit or discard that review")]);
    expect([draft.comments.length, pr.thread().isResolved]).toEqual([0, false]);
  });
});
