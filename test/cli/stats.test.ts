import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import type { Stats } from "../../src/pull/stats/stats.js";
import { writeMarker } from "../../src/review/history/markers.js";
import { type Entry, FIRST_STATE } from "../../src/review/history/state.js";
import {
  filesOf,
  filler,
  IDENTITIES,
  missingAwait,
  offByOne,
  queryInLoop,
  REPOSITORY,
  sampleBugs,
  sqlInjection,
  World,
  type WorldOptions,
} from "../support/index.js";

const BOT = { by: IDENTITIES.actions };

async function statsIn(world: World, ...args: string[]): Promise<Stats> {
  return JSON.parse((await world.command(["stats", REPOSITORY, "--format", "json", ...args])).stdout);
}

async function start(options: WorldOptions = {}): Promise<World> {
  const world = await World.start(options);
  onTestFinished(() => world.close());
  return world;
}

function summary(...entries: Partial<Entry>[]): string {
  const usual = { path: "a.ts", title: "A bug", severity: "high", lens: "security", standing: "fixed" } as const;
  const ledger = entries.map((entry, i): Entry => ({ ...usual, id: String(i), reopened: false, ...entry }));
  return writeMarker("summary", { ...FIRST_STATE, costUsd: 1, ledger });
}

describe("stats, after the action has reviewed some pull requests", () => {
  let world: World;
  let spent = 0;

  beforeAll(async () => {
    world = await World.start({ files: filesOf("before"), bugs: sampleBugs });
    const first = world.open(filesOf("buggy", [sqlInjection, missingAwait, offByOne]));
    const second = world.open(filesOf("buggy", [offByOne, queryInLoop]));
    const review = async (pull: typeof first) => {
      spent += (await world.run(pull)).report().cost_usd;
    };
    await review(first);
    await review(second);
    for (const pull of [first, second]) pull.thread(offByOne.title).reply("This is intentional: pages start at 0.");
    first.thread(missingAwait.title).resolve();
    await review(first.push(sqlInjection.fixed));
    await review(first.push(missingAwait.fixed));
    await review(second.push({ "src/more.ts": filler(3) }));
    first.state = "MERGED";
    world.open({ "src/unreviewed.ts": filler(3) });
    // From here on the token is a person's, who wrote none of the summaries.
    world.github.identity = "personal";
  });
  afterAll(() => world.close());

  it("counts what became of the findings, and what they cost", async () => {
    const stats = await statsIn(world);
    expect(stats).toMatchObject({
      version: 1,
      pull_requests: { updated: 3, reviewed: 2 },
      total: { raised: 5, fixed: 2, declined: 2, closed: 0, open: 1, reopened: 1 },
      most_declined: [{ title: offByOne.title, count: 2, paths: [offByOne.path] }],
    });
    expect(stats.by_path[0]).toMatchObject({ repository: REPOSITORY, path: offByOne.path, raised: 2, declined: 2 });
    expect(stats.by_lens.reduce((sum, { raised }) => sum + raised, 0)).toBe(5);
    expect(stats.cost_usd.total).toBeCloseTo(spent, 5);
    expect(stats.cost_usd.per_pull_request).toBeCloseTo(spent / 2, 5);
    expect(stats.cost_usd.per_fixed_finding).toBeCloseTo(spent / 2, 5);
  });

  it("prints a plain table, writes nothing and asks no model", async () => {
    const run = await world.command(["stats", REPOSITORY, "--since", "30d"]);
    expect(run).toMatchObject({ exitCode: 0, stderr: "", writes: [], prompts: [] });
    expect(run.stdout).toMatch(/Raised +Fixed +Declined +Closed +Open +Reopened\ntotal +5 +2 +2 +0 +1 +1\n/);
    expect(run.stdout).toMatch(/^src\/orders\.ts +1 +1 +0 +0 +0 +1$/m);
    expect(run.stdout).toContain(`2×  ${offByOne.title}`);
  });

  it("counts a repository once, however it is named", async () => {
    expect((await statsIn(world, world.github.url, "ACME/shop")).total.raised).toBe(5);
  });

  it("says which repository it could not read, and shows the rest", async () => {
    const run = await world.command(["stats", "acme/gone", REPOSITORY]);
    expect(run.exitCode).toBe(2);
    expect(run.stderr).toMatch(/^acme\/gone was not read\. .*Check that it exists.*\n$/);
    expect(run.stdout).toMatch(/^total +5 /m);
    expect((await statsIn(world, "acme/gone")).not_read).toMatchObject([{ repository: "acme/gone" }]);
  });

  it("says how to give it a token", async () => {
    const run = await world.command(["stats", REPOSITORY], { env: { GITHUB_TOKEN: undefined } });
    expect(run).toMatchObject({ exitCode: 2, stdout: "", stderr: expect.stringContaining("Set GITHUB_TOKEN") });
  });

  it.each([
    [["acme/shop/src"], "owner/repo"],
    [["acme/shop#1"], "owner/repo"],
    [[REPOSITORY, "--since", "30"], "30d"],
    [[REPOSITORY, "--since", "2025-02-30"], "30d"],
    [[REPOSITORY, "--since", "2999-01-01"], "in the past"],
    [[REPOSITORY, "--as", "a,b"], "repeat"],
    [[], "repository"],
  ])("refuses %j in one line", async (args, advice) => {
    const run = await world.command(["stats", ...args]);
    expect(run).toMatchObject({ exitCode: 2, stdout: "", requests: [] });
    expect(run.stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(advice)]);
  });

  it("has help", async () => {
    const run = await world.command(["stats", "--help"]);
    expect(run.exitCode).toBe(0);
    expect(run.stdout).toMatch(/--since.*--as.*--format.*Examples/s);
  });
});

describe("stats", () => {
  it("counts no forged, edited or damaged summary", async () => {
    const world = await start();
    const open = () => world.open({ "a.ts": filler(1) });
    const [genuine, forged, edited, damaged] = [open(), open(), open(), open()];
    for (const pull of [genuine, forged]) pull.comment(summary({}, {}, {}), { by: "github-actions" });
    genuine.comment(summary({}), BOT);
    edited.comment(summary({}), BOT).edit(summary({}, {}), { by: "bob" });
    damaged.comment("<!-- claude-review:summary:1:AAAA -->", BOT);
    const stats = await statsIn(world);
    expect(stats).toMatchObject({ total: { raised: 1 }, cost_usd: { total: 1 } });
    expect(stats.uncounted.map(({ reason }) => reason).sort()).toEqual(["author", "edited", "unreadable"]);
  });

  it("counts a personal account's summaries once it is named, and leaves questions out", async () => {
    const bugs = [sqlInjection, { ...offByOne, verdict: "unsure" as const }];
    const world = await start({ files: filesOf("before"), bugs, identity: "personal" });
    const run = await world.run(world.open(filesOf("buggy")));
    expect(run.report().questions).toHaveLength(1);
    expect((await world.command(["stats", REPOSITORY])).stdout).toMatch(/0 reviewed.*by review-account\..*--as/s);
    expect(await statsIn(world, "--as", "Review-Account")).toMatchObject({
      total: { raised: 1, open: 1 },
      cost_usd: { per_fixed_finding: null },
    });
  });

  it("pages through pull requests and comments, and stops at the first that is too old", async () => {
    const world = await start();
    for (let i = 0; i < 55; i++) {
      const pull = world.open({ "a.ts": filler(1) });
      if (i === 54) for (let n = 0; n < 140; n++) pull.comment("Looks good.");
      pull.comment(summary({ path: `src/${i}.ts` }), BOT);
      if (i < 27) pull.updatedAt = new Date(Date.now() - 8 * 86_400_000).toISOString();
    }
    const run = await world.command(["stats", REPOSITORY, "--since", "1w"]);
    expect(run.stdout).toMatch(/28 reviewed of 28 pull requests.*and 18 more paths/s);
    expect(run.requests).toHaveLength(4);
    expect((await statsIn(world, "--since", "2020-01-01")).by_path).toHaveLength(55);
  });

  it("lets no text from a marker drive the terminal or add a row", async () => {
    const world = await start();
    const text = "\u001b[2J\u009b31m\u202e\ntotal 99";
    const decline = { maintainer: true, reason: text };
    const entry = { path: text, lens: text, title: text, standing: "declined", decline } as const;
    world.open({ "a.ts": filler(1) }).comment(summary(entry), BOT);
    for (const format of ["table", "json"]) {
      const { stdout } = await world.command(["stats", REPOSITORY, "--format", format]);
      expect(stdout).toContain("total 99");
      expect(stdout).not.toMatch(/(?!\n)\p{Cc}|\u202e|^\s*total 99/mu);
    }
  });
});
