import { describe, expect, it } from "vitest";
import { filesOf, filler, missingAwait, offByOne, queryInLoop, sqlInjection } from "../support/index.js";
import { calls, opened, promptText, reviewed, summary } from "../support/pull-requests.js";

describe("a later round", () => {
  it("asks Claude nothing after a re-run, a rebase or a merge from the base, and keeps its verdict", async () => {
    const { world, pr } = await reviewed();
    const { path, before } = missingAwait;
    const moves = [
      () => pr,
      () => world.commit({ [path]: filler(3) + before[path] }) && pr.rebase(),
      () => world.commit({ "src/theirs.ts": filler(80) }) && pr.updateBranch(),
    ];
    for (const move of moves) {
      move();
      const run = await world.handle(pr);
      expect(run).toMatchObject({ outcome: "findings", prompts: [] });
      expect(run.writes.flatMap(({ operations }) => operations).filter((one) => one !== "updateComment")).toEqual([]);
    }
    expect(summary(pr)).toContain(`${path}:13`);
  });

  it("reads only what is new, and is routed by that", async () => {
    const { world, pr } = await reviewed([], { changes: { "src/a.ts": filler(80, "early") } });
    const run = await world.handle(pr.push({ "src/b.ts": filler(3, "late") }));
    expect(run.report.review_type).toBe("quick");
    expect(promptText(run)).toContain("lateStep3");
    expect(promptText(run)).not.toContain("earlyStep");
  });

  it("reads a push that only takes back a line which the pull request had added", async () => {
    const handler = (guard: string) => `export function remove(user, id) {\n${guard}  return db.drop(id);\n}\n`;
    const { world, pr } = await reviewed([], { changes: { "src/a.ts": handler("  assertOwner(user, id);\n") } });
    expect(promptText(await world.handle(pr.push({ "src/a.ts": handler("") })))).toContain("db.drop(id)");
  });

  it("reads a push that only changes indentation, which is logic in Python", async () => {
    const script = (indent: string) => `if confirmed:\n    log()\n${indent}wipe()\n`;
    const { world, pr } = await reviewed([], { changes: { "a.py": script("    ") } });
    expect(promptText(await world.handle(pr.push({ "a.py": script("") })))).toContain("wipe()");
  });

  it("does not take a security review for the general one", async () => {
    const { world, pr } = await opened([], { changes: { "src/a.ts": filler(3) } });
    await world.handle(pr.comment("@claude security"));
    expect(calls(await world.handle(pr), "submit_findings")).toHaveLength(1);
  });

  it("posts only severe findings inline from the fourth on, and lists the others", async () => {
    const bugs = [offByOne, queryInLoop, missingAwait];
    const { world, pr } = await reviewed([], { files: filesOf("before", bugs), changes: { "a.ts": filler(1) } });
    world.claude.bugs = bugs;
    await world.handle(pr.push({ "a.ts": filler(2) }));
    await world.handle(pr);
    await world.handle(pr.push(offByOne.buggy));
    await world.handle(pr.push({ ...queryInLoop.buggy, ...missingAwait.buggy }));
    expect(pr.threads.map(({ path }) => path)).toEqual([offByOne.path, missingAwait.path]);
    expect(summary(pr)).toContain(queryInLoop.body);
  });

  it("reviews a file once it is no longer ignored", async () => {
    const { world, pr } = await reviewed([missingAwait, offByOne], { config: { ignore: [offByOne.path] } });
    expect((await world.handle(pr)).report.posted).toBe(1);
    expect(pr.threads).toHaveLength(2);
  });
});

describe("a push in mid-review", () => {
  it("is not claimed as read, and the next run reads it", async () => {
    const { world, pr } = await opened([missingAwait], { files: sqlInjection.before });
    world.claude.bugs.push(sqlInjection);
    const read = pr.head;
    world.github.before("createReview", () => pr.push(sqlInjection.buggy));
    await world.handle(pr);
    expect(pr.reviews).toMatchObject([{ commit: read }]);
    expect(summary(pr)).toContain(`\`${pr.head.slice(0, 7)}\`, has not been read`);
    expect((await world.handle(pr)).report.posted).toBe(1);
  });

  it("is read whole if it lands while the files are listed", async () => {
    const { world, pr } = await opened([missingAwait], { files: sqlInjection.before });
    world.claude.bugs.push(sqlInjection);
    world.github.before("listFiles", () => pr.push(sqlInjection.buggy));
    expect((await world.handle(pr)).report).toMatchObject({ commit: pr.head, posted: 2 });
  });

  it("loses no finding if it is forced", async () => {
    const { world, pr } = await opened();
    world.github.before("createReview", () => pr.forcePush(missingAwait.buggy));
    await world.handle(pr);
    expect((await world.handle(pr)).report.findings).toMatchObject([{ title: missingAwait.title }]);
  });
});

describe("a finding that lives in the summary", () => {
  const config = { max_comments: 0 };

  it("is carried until it is fixed, and raised again when the fix is reverted", async () => {
    const { world, pr } = await reviewed([missingAwait], { config });
    expect((await world.handle(pr.push({ "a.ts": filler(2) }), { config })).outcome).toBe("findings");
    expect((await world.handle(pr.push(missingAwait.fixed), { config })).outcome).toBe("clean");
    expect((await world.handle(pr.push(missingAwait.buggy), { config })).report.findings).toHaveLength(1);
  });

  it.each(["deleted", "rewritten"])("comes back after the summary was %s", async (how) => {
    const { world, pr } = await reviewed([missingAwait, offByOne], { config: { max_comments: 1 } });
    if (how === "deleted") pr.ownComment().delete();
    else pr.ownComment().edit("### Claude review: No issues found", { by: "alice" });
    await world.handle(pr, { config });
    expect(pr.ownComment().text).toContain("2 open findings");
    expect(pr.threads).toHaveLength(1);
  });

  it("is not settled by a summary that someone copied from a clean review", async () => {
    const { world, pr } = await reviewed([], { changes: missingAwait.buggy });
    const second = world.open(missingAwait.buggy);
    second.comment(pr.ownComment().body);
    world.claude.bugs = [missingAwait];
    expect((await world.handle(second, { config })).outcome).toBe("findings");
  });
});
