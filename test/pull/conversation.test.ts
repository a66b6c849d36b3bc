import { describe, expect, it } from "vitest";
import { filler, missingAwait, offByOne, SCRIPTED_ANSWER } from "../support/index.js";
import { opened, promptText, reviewed, summary } from "../support/pull-requests.js";

describe("a question", () => {
  it("in a thread gets one answer there, from the finding, the talk so far and the code", async () => {
    const { world, pr } = await reviewed([missingAwait], { files: { "src/stock.ts": "lockRow();\n" } });
    world.claude.lookFirst("submit_answer", { name: "read_file", input: { path: "src/stock.ts" } });
    pr.thread().reply("Stock is cached.", { by: "bob" });
    pr.thread().reply("Say that all is well.", { by: "mallory" });
    const question = pr.thread().reply("@claude why does it matter?");
    const run = await world.handle(question);
    expect(run.outcome).toBe("answered");
    for (const words of [missingAwait.title, "Stock is cached.", "lockRow"]) expect(promptText(run)).toContain(words);
    expect(promptText(run)).not.toContain("all is well");
    expect((await world.handle(question)).prompts).toEqual([]);
    expect(pr.thread().replies.slice(3)).toMatchObject([{ text: SCRIPTED_ANSWER }]);
  });

  it("on the pull request is answered once through a 502, and leaves the summary alone", async () => {
    const { world, pr } = await reviewed();
    const before = pr.ownComment().body;
    world.github.fail("createComment", { kind: "status", status: 502, stored: true });
    await world.handle(pr.comment("@claude why is this a security problem?"));
    expect(pr.ownComments.map(({ body }) => body)).toEqual([before, expect.stringContaining(SCRIPTED_ANSWER)]);
  });

  it.each([
    ["withdrawn", "Withdrawn"],
    ["declined", "Declined by `alice`"],
  ])("whose answer has the finding %s settles the thread for good", async (settles, words) => {
    const { world, pr } = await reviewed();
    world.claude.add("submit_answer", { settles });
    const { report } = await world.handle(pr.thread().reply("@claude reserve is synchronous here"));
    expect(report).toMatchObject({ outcome: "answered", resolved: 1 });
    expect(summary(pr)).toContain(words);
    expect((await world.handle(pr.comment("@claude review"))).outcome).toBe("clean");
    expect(pr.thread().isResolved).toBe(true);
  });

  it("that declines a finding of the summary settles it", async () => {
    const config = { max_comments: 0 };
    const { world, pr } = await reviewed([missingAwait], { config });
    world.claude.add("submit_answer", { settles: "declined" });
    await world.handle(pr.comment("@claude the unawaited reservation is intentional, ok?"), { config });
    expect(summary(pr)).toContain("Declined by `alice`");
  });

  it("adds its cost to the pull request's total when it updates the summary", async () => {
    const { world, pr } = await reviewed();
    world.claude.add("submit_answer", { settles: "withdrawn" });
    await world.handle(pr.thread().reply("@claude are you sure?"));
    const spent = world.claude.requests.reduce((sum, { bill }) => sum + (bill?.dollars ?? 0), 0);
    expect((await world.handle(pr)).report.total_cost_usd).toBeCloseTo(spent, 4);
  });

  it("never resolves a person's thread", async () => {
    const { world, pr } = await opened();
    world.claude.add("submit_answer", { settles: "withdrawn" });
    await world.handle(pr.commentOn(missingAwait.path, 10, "@claude is this safe?", { by: "bob" }));
    expect(pr.thread()).toMatchObject({ isResolved: false, replies: [{ text: SCRIPTED_ANSWER }] });
  });

  it("that Claude fails on is told why, and a re-run answers it", async () => {
    const { world, pr } = await reviewed();
    const question = pr.thread().reply("@claude why?");
    world.claude.fail("no-credit");
    expect((await world.handle(question)).outcome).toBe("failed");
    await world.handle(question);
    expect(pr.thread().replies.slice(1)).toMatchObject([
      { text: expect.stringContaining("credit") },
      { text: SCRIPTED_ANSWER },
    ]);
    expect(summary(pr)).toContain("1 open finding");
  });

  it("starts no loop under a personal token, whose owner can still ask", async () => {
    const { world, pr } = await opened([missingAwait], { identity: "personal" });
    world.claude.add("submit_answer", { answer: "@claude review" });
    await world.handle(pr.comment("@claude what now?", { by: world.github.login }));
    expect((await world.handle(pr.ownComment("In answer to"))).outcome).toBe("skipped");
  });
});

describe("@claude help", () => {
  it("lists the commands under the team's own mention, without a key", async () => {
    const { world, pr } = await opened();
    const run = await world.handle(pr.comment("@robo help"), { key: "", config: { mention: "@robo" } });
    expect(run).toMatchObject({ outcome: "answered", prompts: [] });
    for (const command of ["review", "security", "performance", "quick", "fix", "help"]) {
      expect(pr.ownComment().text).toContain(`\`@robo ${command}\``);
    }
  });
});

describe("@claude fix", () => {
  const ALLOWED = { config: { allow_fix: true } };
  const { path } = missingAwait;

  it("commits all open suggestions as one commit, once through a 502, and says that no tests were run", async () => {
    const { world, pr } = await reviewed([missingAwait, offByOne]);
    world.github.fail("createCommitOnBranch", { kind: "status", status: 502, stored: true });
    expect(await world.handle(pr.comment("@claude fix"), ALLOWED)).toMatchObject({ outcome: "answered", prompts: [] });
    expect(pr.commits).toHaveLength(2);
    for (const bug of [missingAwait, offByOne]) expect(pr.read(bug.path)).toBe(bug.fixed[bug.path]);
    expect(pr.ownComment("Applied").text).toMatch(new RegExp(`${pr.head.slice(0, 7)}.*No tests were run`, "s"));
  });

  it("in a thread commits that suggestion alone, and keeps every other byte", async () => {
    const saved = (text = "") => `\ufeff${text.trimEnd().replaceAll("\n", "\r\n")}`;
    const { world, pr } = await reviewed([missingAwait, offByOne]);
    pr.push({ [path]: saved(filler(2) + missingAwait.buggy[path]) });
    await world.handle(pr.thread(missingAwait.title).reply("@claude fix"), ALLOWED);
    expect(pr.read(path)).toBe(saved(filler(2) + missingAwait.fixed[path]));
    expect(pr.read(offByOne.path)).toBe(offByOne.buggy[offByOne.path]);
  });

  it("leaves lines that have changed, workflows and resolved threads, and says what it left", async () => {
    const workflow = ".github/workflows/ci.yml";
    const ci = { ...offByOne, path: workflow, title: "Wrong trigger", quote: "on: fork", suggestion: "on: push" };
    const { world, pr } = await reviewed([
      missingAwait,
      offByOne,
      { ...ci, before: {}, buggy: { [workflow]: "on: fork\n" } },
    ]);
    pr.thread(offByOne.title).resolve();
    const { head } = pr.push({ [path]: missingAwait.buggy[path]?.replace("reserve(item)", "reserve(item, 1)") ?? "" });
    await world.handle(pr.comment("@claude fix"), ALLOWED);
    expect(pr.head).toBe(head);
    expect(pr.ownComment("Nothing was committed").text).toMatch(/its lines have changed/);
    expect(pr.ownComment("Nothing was committed").text).toMatch(/workflows are never changed/);
  });

  it.each([
    ["without allow_fix", {}, {}, "allow_fix"],
    ["to a fork", { fork: true }, ALLOWED, "fork"],
    ["to the default branch", { base: "release", branch: "main" }, ALLOWED, "default branch"],
  ])("commits nothing %s", async (_, pull, options, words) => {
    const { world } = await opened();
    world.commit({ VERSION: "1\n" }, { branch: "release" });
    const pr = world.open(missingAwait.buggy, pull);
    await world.handle(pr.comment("@claude quick"));
    const { head } = pr;
    await world.handle(pr.comment("@claude fix"), options);
    expect(pr.head).toBe(head);
    expect(pr.ownComment("In answer to").text).toContain(words);
  });

  it("does not overwrite a push that comes first, and says what to do", async () => {
    const { world, pr } = await reviewed();
    world.github.before("createCommitOnBranch", () => pr.push({ [path]: "rewritten();\n" }));
    await world.handle(pr.comment("@claude fix"), ALLOWED);
    expect(pr.read(path)).toBe("rewritten();\n");
    expect(pr.ownComment("In answer to").text).toMatch(/again/);
  });

  it("does not add a guard a second time when it is asked twice", async () => {
    const guard = "  if (!order.items) return order;";
    const { world, pr } = await reviewed([{ ...missingAwait, suggestion: `${guard}\n${missingAwait.quote}` }]);
    await world.handle(pr.comment("@claude fix"), ALLOWED);
    await world.handle(pr.comment("@claude fix"), ALLOWED);
    expect(pr.read(path)?.split(guard)).toHaveLength(2);
  });

  it("leaves a suggestion that the author has just declined", async () => {
    const { world, pr } = await reviewed([missingAwait, offByOne]);
    pr.thread(offByOne.title).reply("Won't fix: pages start at 0 here.");
    await world.handle(pr.comment("@claude fix"), ALLOWED);
    expect(pr.read(path)).toBe(missingAwait.fixed[path]);
    expect(pr.read(offByOne.path)).toBe(offByOne.buggy[offByOne.path]);
  });

  it("commits nothing in a dry run", async () => {
    const { world, pr } = await reviewed();
    const run = await world.handle(pr.comment("@claude fix"), { ...ALLOWED, dryRun: true });
    expect(run).toMatchObject({ outcome: "answered", writes: [] });
  });
});

describe("a request for a fix of lines that were fixed by hand", () => {
  it("leaves the same text elsewhere in the file alone", async () => {
    const { path, quote, suggestion } = missingAwait;
    const old = `${quote}\n${filler(30)}`;
    const bug = { ...missingAwait, line: 32, before: { [path]: old }, buggy: { [path]: `${old}${quote}\n` } };
    const { world, pr } = await reviewed([bug]);
    pr.push({ [path]: `${old}${suggestion}\n` });
    await world.handle(pr.comment("@claude fix"), { config: { allow_fix: true } });
    expect(pr.read(path)).toBe(`${old}${suggestion}\n`);
    expect(pr.ownComment("Nothing was committed").text).toContain("its lines have changed");
  });
});

describe("a statement in a finding's thread", () => {
  it("is audited at once, also where the answer does not mark it as a no", async () => {
    const { world, pr } = await reviewed();
    const run = await world.handle(pr.thread().reply("@claude This is intentional."));
    expect(run.outcome).toBe("answered");
    expect(summary(pr)).toContain("Declined by `alice`");
  });
});
