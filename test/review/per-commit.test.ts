import { describe, expect, it } from "vitest";
import { filesOf, filler, missingAwait, offByOne, sqlInjection } from "../support/index.js";
import { calls, promptText, start, summary } from "../support/pull-requests.js";
import { testRepository } from "../support/test-repository.js";

const PER_COMMIT = { config: { per_commit: true } };
const BUGS = [sqlInjection, missingAwait, offByOne];

async function twoCommits() {
  const world = await start({ bugs: BUGS, files: filesOf("before", BUGS) });
  const pr = world.open(sqlInjection.buggy);
  const first = pr.head;
  pr.push(missingAwait.buggy, "Confirm orders at once");
  return { world, pr, first };
}

describe("commit by commit, on a pull request", () => {
  it("reads each commit with its own message and tree, and names it", async () => {
    const { world, pr, first } = await twoCommits();
    world.claude.lookFirst("submit_findings", { name: "search_code", input: { query: "stock.reserve" } });
    const run = await world.handle(pr, PER_COMMIT);
    expect(run.report.findings).toMatchObject([
      { title: sqlInjection.title, commit: first, inline: true },
      { title: missingAwait.title, commit: pr.head, inline: true },
    ]);
    expect(pr.thread(sqlInjection.title).body).toContain(first.slice(0, 7));
    const ofFirst = calls(run, "submit_findings").filter(({ text }) => text.includes("searchCustomers"));
    expect(ofFirst.map(({ text }) => text).join()).not.toMatch(/Confirm orders at once|stock\.reserve\(item/);
    expect(promptText(run, "submit_findings")).toContain("Confirm orders at once");
  });

  it("makes a note of what a later commit fixes", async () => {
    const { world, pr, first } = await twoCommits();
    pr.push(sqlInjection.fixed);
    // The script confirms only what it finds at head, so it is told of the earlier commit.
    world.claude.on("submit_findings", ({ text }, found) =>
      text.includes(`+${sqlInjection.quote}`) || text.includes(`+ ${sqlInjection.quote}`)
        ? { ...found, findings: [{ ...sqlInjection, line: 10, confidence: 90 }] }
        : found,
    );
    world.claude.on("submit_verdicts", (_, { verdicts }) => ({
      verdicts: verdicts.map((one) => ({ ...one, verdict: "confirmed", severity: "high" })),
    }));
    const run = await world.handle(pr, { config: { per_commit: true, fail_on: "critical" } });
    expect(run.report.findings.map(({ title }) => title)).toEqual([missingAwait.title]);
    expect(run.report.notes).toMatchObject([{ title: sqlInjection.title, commit: first, fixed_later: true }]);
    expect([pr.threads.length, run.gate]).toEqual([1, undefined]);
    expect(summary(pr)).toContain(sqlInjection.title);

    const dropped = await world.handle(pr.forcePush(sqlInjection.buggy), PER_COMMIT);
    expect(dropped.report.findings.map(({ title }) => title)).toEqual([sqlInjection.title]);
  });

  it("reads a commit that is applied again after its revert", async () => {
    const { world, pr } = await twoCommits();
    await world.handle(pr.push(sqlInjection.before), PER_COMMIT);
    const { report } = await world.handle(pr.push(sqlInjection.buggy), PER_COMMIT);
    expect(report.findings.map(({ title }) => title)).toContain(sqlInjection.title);
  });

  it("posts nothing that it could not check at head, and tries again", async () => {
    const { world, pr } = await twoCommits();
    world.claude.fail("overloaded", { on: "submit_thread_states", times: 4 });
    expect((await world.handle(pr, PER_COMMIT)).report).toMatchObject({ outcome: "partial", posted: 1 });
    expect((await world.handle(pr, PER_COMMIT)).report).toMatchObject({ outcome: "findings", posted: 1 });
  });

  it("after a rebase reads only the commit whose patch is new", async () => {
    const { world, pr } = await twoCommits();
    await world.handle(pr, PER_COMMIT);
    world.commit({ "src/other.ts": filler(3) });
    pr.rebase();
    const run = await world.handle(pr.push(offByOne.buggy), PER_COMMIT);
    expect(calls(run, "submit_findings")).toHaveLength(1);
    expect(run.report).toMatchObject({ posted: 1, outcome: "findings" });
    expect(pr.threads).toHaveLength(3);
  });

  it("reads more than 50 commits as one change, and says so", async () => {
    const { world, pr } = await twoCommits();
    for (let i = 0; i < 49; i++) pr.push({ "src/count.ts": filler(i + 1) });
    const run = await world.handle(pr, PER_COMMIT);
    expect(run.warnings.join()).toContain("takes 50 commits at most");
    expect(run.report.posted).toBe(2);
  });
});

describe("--per-commit", () => {
  it("reads a file from which the working tree has taken a line of a commit", async () => {
    const { checkout, run } = await testRepository();
    const source = (guard: string) => ({
      "src/remove.ts": `export function remove(id) {\n${guard}  db.remove(id);\n}\n`,
    });
    checkout.git("switch", "--quiet", "--create", "feature");
    checkout.commit(source("  assertMine(id);\n"));
    checkout.write(source(""));
    const finders = calls(await run(["--per-commit"]), "submit_findings");
    expect(finders.map(({ text }) => text.includes("assertMine")).sort()).toEqual([false, true]);
  });

  it("names each finding's commit, and reads uncommitted work too", async () => {
    const { checkout, run } = await testRepository();
    checkout.git("switch", "--quiet", "--create", "feature");
    const commits = [sqlInjection, missingAwait].map((bug) => {
      checkout.commit(bug.buggy);
      return checkout.git("rev-parse", "HEAD");
    });
    checkout.write(offByOne.buggy);
    const { findings } = (await run(["--per-commit", "--format", "json"])).report();
    expect(findings.map(({ title, commit }) => [title, commit])).toEqual([
      [sqlInjection.title, commits[0]],
      [missingAwait.title, commits[1]],
      [offByOne.title, undefined],
    ]);
    expect((await run(["--per-commit"])).stdout).toContain(commits[0]?.slice(0, 7));
  });
});
