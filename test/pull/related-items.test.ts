import { describe, expect, it } from "vitest";
import { filler, missingAwait, offByOne } from "../support/index.js";
import { LEAKED_TOKEN, opened, promptText, reviewed, summary } from "../support/pull-requests.js";

describe("what was declined in another pull request", () => {
  const REASON = "Intentional: the warehouse confirms later.";

  it("is shown to the verifier, for the same file only", async () => {
    const { world, pr } = await reviewed([missingAwait], { files: offByOne.before });
    pr.thread().reply(REASON, { by: "bob" });
    await world.handle(pr);
    pr.state = "MERGED";
    world.claude.bugs.push(offByOne);
    expect(promptText(await world.handle(world.open(missingAwait.buggy)), "submit_verdicts")).toContain(REASON);
    const elsewhere = promptText(await world.handle(world.open(offByOne.buggy)), "submit_verdicts");
    expect(elsewhere).toContain(offByOne.title);
    expect(elsewhere).not.toContain(REASON);
  });

  it("sets no precedent if an outside author declined it", async () => {
    const { world, pr } = await opened([missingAwait], { pull: { fork: true, author: "mallory" } });
    await world.handle(pr.comment("@claude quick", { by: "bob" }));
    pr.thread().reply(REASON);
    expect((await world.handle(pr.comment("@claude quick", { by: "bob" }))).outcome).toBe("clean");
    expect(promptText(await world.handle(world.open(missingAwait.buggy)))).not.toContain(REASON);
  });
});

describe("other pull requests", () => {
  it("are named if they are open and touch the same files, lock files aside", async () => {
    const { world, pr } = await opened([missingAwait], { changes: { "yarn.lock": "a\n" } });
    const rival = world.open(missingAwait.fixed, { title: "Rework orders" });
    world.open(missingAwait.fixed, { title: "Abandoned" }).state = "CLOSED";
    world.open({ "yarn.lock": "b\n", "a.ts": filler(1) }, { title: "Elsewhere" });
    await world.handle(pr);
    expect(summary(pr)).toContain(`Rework orders](${rival.url}) touches \`${missingAwait.path}\``);
    expect(summary(pr)).not.toMatch(/Abandoned|Elsewhere|Extend the shop/);
  });

  it("cannot ping anyone or spread a secret through their titles", async () => {
    const { world, pr } = await opened();
    world.open(missingAwait.fixed, { title: `@bob try ${LEAKED_TOKEN}` });
    const run = await world.handle(pr);
    expect(summary(pr)).toContain("`@bob`");
    expect(summary(pr) + JSON.stringify(run.report)).not.toContain(LEAKED_TOKEN);
  });

  it("never fail a review when they cannot be read", async () => {
    const { world, pr } = await opened();
    world.open(missingAwait.fixed);
    world.github.fail(({ input }) => String(input.query).includes("closingIssuesReferences"), 500, { times: Infinity });
    expect((await world.handle(pr)).report).toMatchObject({ outcome: "findings", overlaps: [] });
  });
});

describe("a linked issue", () => {
  it("is shown to Claude, unless it is in another repository", async () => {
    const closes = [
      { number: 7, title: "Confirm orders", body: "Only once stock is held." },
      { number: 8, title: "Merger plans", body: "Confidential.", repository: "acme/board" },
    ];
    const { world, pr } = await opened([missingAwait], { pull: { closes } });
    const text = promptText(await world.handle(pr));
    expect(text).toContain("Only once stock is held.");
    expect(text).not.toMatch(/Merger plans|Confidential/);
  });
});
