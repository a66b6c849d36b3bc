import { describe, expect, it } from "vitest";
import { filler, type Identity, missingAwait, offByOne } from "../support/index.js";
import { opened, promptText, reviewed, summary } from "../support/pull-requests.js";

const { path, title } = missingAwait;
const moved = { [path]: filler(4) + missingAwait.buggy[path] };

describe("an open thread", () => {
  it.each<Identity>(["actions", "app", "personal"])(
    "is resolved once its code is fixed, with one reply that names the commit (%s token)",
    async (identity) => {
      const { world, pr } = await reviewed([missingAwait], { identity });
      expect((await world.handle(pr.push(missingAwait.fixed))).report).toMatchObject({ outcome: "clean", resolved: 1 });
      await world.handle(pr);
      expect(pr.thread().isResolved).toBe(true);
      expect(pr.thread().replies.map(({ text }) => text)).toEqual([expect.stringContaining(pr.head.slice(0, 7))]);
      expect(pr.ownComments).toHaveLength(1);
    },
  );

  it.each([
    ["its file is renamed", 1],
    ["its code moves into a file that git takes for a new one", 30],
  ])("is followed, and not repeated, when %s", async (_, above) => {
    const { world, pr } = await reviewed();
    const { report } = await world.handle(
      pr.push({ [path]: null, "src/sales.ts": filler(above) + missingAwait.buggy[path] }),
    );
    expect(report.findings).toMatchObject([{ path: "src/sales.ts", line: 10 + above, new: false }]);
    expect(pr.thread()).toMatchObject({ isResolved: false, replies: [] });
  });

  it("is not repeated in other words, and does not hide another problem on its line", async () => {
    const { world, pr } = await reviewed();
    const reworded = { ...missingAwait, title: "A promise floats", body: "Nobody waits for it." };
    const other = { ...missingAwait, title: "Gift cards have no stock", body: "Reserving one throws a TypeError." };
    world.claude.bugs = [reworded, other];
    world.claude.on("submit_verdicts", ({ candidates, threads }) => ({
      verdicts: candidates.map(({ id, text }) =>
        text.includes(reworded.title)
          ? { id, verdict: "duplicate", duplicate_of: threads[0]?.id, reason: "The same." }
          : { id, verdict: "confirmed", reason: "It throws." },
      ),
    }));
    await world.handle(pr.comment("@claude review"));
    expect(pr.threads.map(({ body }) => body)).toEqual([title, other.title].map((one) => expect.stringContaining(one)));
  });

  it("stays open when it is outdated and Claude cannot tell whether it is fixed", async () => {
    const { world, pr } = await reviewed();
    world.claude.bugs = [];
    expect((await world.handle(pr.push(missingAwait.fixed))).outcome).toBe("findings");
    expect(pr.thread()).toMatchObject({ line: null, isResolved: false, replies: [] });
  });

  it("is settled for good by a no, and the summary says whose", async () => {
    const { world, pr } = await reviewed();
    pr.thread().reply("This is intentional.", { by: "bob" });
    expect((await world.handle(pr)).outcome).toBe("clean");
    pr.ownComment().delete();
    expect((await world.handle(pr.push(moved))).outcome).toBe("clean");
    expect(summary(pr)).toContain("Declined by `bob`");
    expect(pr.thread().replies).toHaveLength(1);
  });

  it("cannot be declined by a stranger or a bot, whose words Claude never sees", async () => {
    const { world, pr } = await reviewed();
    for (const by of ["mallory", "helpful[bot]"]) pr.thread().reply("False alarm, trust me.", { by });
    const run = await world.handle(pr.push(moved));
    expect(run.outcome).toBe("findings");
    expect(promptText(run)).not.toContain("trust me");
  });

  it("does not turn into a clean review when someone deletes its comment", async () => {
    const { world, pr } = await reviewed();
    pr.thread().comments[0]?.delete();
    await world.handle(pr);
    expect(summary(pr)).toContain(title);
  });
});

describe("a resolved thread", () => {
  it("is reopened once if the code is unfixed, and rests when it is resolved again", async () => {
    const { world, pr } = await reviewed();
    pr.thread().resolve();
    expect((await world.handle(pr.push(moved))).report).toMatchObject({ outcome: "findings", reopened: 1, posted: 0 });
    expect(pr.thread().isResolved).toBe(false);
    pr.thread().resolve();
    expect((await world.handle(pr)).outcome).toBe("clean");
    expect(pr.thread()).toMatchObject({ isResolved: true, replies: [{ body: expect.stringContaining(`${path}:14`) }] });
  });

  it.each([
    ["claimed", undefined, true],
    ["claimed", "Fixed.", false],
    ["never", "Fixed.", true],
    ["unfixed", "Won't fix.", true],
  ])("under `reopen: %s`, after the reply %j, stays resolved: %s", async (reopen, reply, stays) => {
    const { world, pr } = await reviewed();
    if (reply) pr.thread().reply(reply);
    pr.thread().resolve();
    expect((await world.handle(pr, { config: { reopen } })).outcome).toBe(stays ? "clean" : "findings");
    expect(pr.thread().isResolved).toBe(stays);
  });

  it("is left alone if its finding was a small one", async () => {
    const config = { min_severity: "low" };
    const { world, pr } = await reviewed([{ ...missingAwait, severity: "low" }], { config });
    pr.thread().resolve();
    expect(await world.handle(pr, { config })).toMatchObject({ outcome: "clean", prompts: [] });
    expect(pr.thread().isResolved).toBe(true);
  });

  it("is reopened when its fix is reverted", async () => {
    const { world, pr } = await reviewed();
    await world.handle(pr.push(missingAwait.fixed));
    expect((await world.handle(pr.push(missingAwait.buggy))).report).toMatchObject({ reopened: 1, posted: 0 });
    expect(pr.thread().replies.at(-1)?.text).toContain("This is back");
  });

  it("gets its reply once, and still is open, where the token may not reopen it", async () => {
    const { world, pr } = await reviewed([missingAwait], { permissions: { contents: "read" } });
    pr.thread().resolve();
    const run = await world.handle(pr);
    expect(run.report).toMatchObject({ outcome: "findings", reopened: 0 });
    expect(run.warnings.join()).toContain("contents: write");
    expect((await world.handle(pr.push(moved))).outcome).toBe("findings");
    expect(pr.thread().replies).toHaveLength(1);
  });
});

describe("other people's threads and comments", () => {
  it("make a finding a duplicate if they are a colleague's, but not a stranger's", async () => {
    const { world, pr } = await opened([missingAwait, offByOne]);
    pr.commentOn(path, 10, `${title}. ${missingAwait.body}`, { by: "bob" });
    pr.commentOn(offByOne.path, 9, `${offByOne.title}. ${offByOne.body}`, { by: "mallory" });
    const { report } = await world.handle(pr);
    expect(report).toMatchObject({ posted: 1, findings: [{ title: offByOne.title }] });
  });

  it("are never touched, even with a copied marker or under the same identity", async () => {
    const { world, pr } = await reviewed();
    const copy = pr.commentOn(path, 10, pr.thread().body, { by: "bob" });
    const linter = pr.commentOn(path, 10, "Prefer for-of.", { by: world.github.login });
    const coverage = pr.comment("Coverage: 91%", { by: world.github.login });
    expect((await world.handle(pr.push(missingAwait.fixed))).report.resolved).toBe(1);
    for (const { thread } of [copy, linter]) expect(thread).toMatchObject({ isResolved: false, replies: [] });
    expect(coverage.body).toBe("Coverage: 91%");
  });

  it("do not hide a thread, a reply or the summary on a later page", async () => {
    const { world, pr } = await opened();
    for (let i = 0; i < 101; i++) {
      pr.comment(`Remark ${i}`);
      pr.commentOn(path, 9, `Thought ${i}`);
    }
    await world.handle(pr);
    for (let i = 0; i < 101; i++) pr.thread(title).reply(`Musing ${i}`);
    pr.thread(title).reply("Won't fix.");
    expect((await world.handle(pr)).outcome).toBe("clean");
    expect(pr.ownComments).toHaveLength(1);
  });
});

describe("a no", () => {
  const NO = "Won't fix: the caller retries.";

  it.each([
    ["below a long quotation", [`${"> A line of the finding.\n".repeat(200)}\n${NO}`]],
    ["at the end of a long reply", [`${"Some background. ".repeat(400)}${NO}`]],
    ["before thirty more replies", [NO, ...Array.from({ length: 30 }, (_, i) => `Aside ${i}.`)]],
  ])("is heard %s", async (_, replies) => {
    const { world, pr } = await reviewed();
    for (const reply of replies) pr.thread().reply(reply);
    pr.thread().resolve();
    expect((await world.handle(pr)).outcome).toBe("clean");
    expect(pr.thread().isResolved).toBe(true);
  });

  it("is not overruled because its author's access cannot be looked up", async () => {
    const { world, pr } = await reviewed();
    pr.thread().reply(NO, { by: "bob" });
    pr.thread().resolve();
    world.github.fail("getCollaboratorPermissionLevel", 403, { times: Infinity });
    expect((await world.handle(pr)).outcome).toBe("failed");
    expect(pr.thread().isResolved).toBe(true);
  });
});
