import { describe, expect, it } from "vitest";
import { playHistory, run } from "./histories/play.js";
import { Random } from "./histories/random.js";
import { AUTHOR, Site } from "./histories/site.js";

const HISTORIES = Number(process.env.HISTORIES ?? 200);
const SEED = Number(process.env.SEED ?? 1);
const A_TEST = 100;

describe("random histories lose no finding, repeat nothing, reopen once and are never wrongly green", () => {
  for (let from = SEED; from < SEED + HISTORIES; from += A_TEST) {
    const to = Math.min(from + A_TEST, SEED + HISTORIES) - 1;
    it(`seeds ${from} to ${to}`, async () => {
      for (let seed = from; seed <= to; seed++) await playHistory(seed);
    });
  }
});

it("keeps a reverted fix open in a thread that GitHub never let it reopen", () => playHistory(3175));

describe("a thread that was reopened, then fixed and resolved by its author", () => {
  it("is open when the fix is reverted, and is not touched", async () => {
    const dice = new Random(1);
    const site = new Site({ reopen: "unfixed", maxComments: 25, token: "full" }, dice);
    await run(site, dice);
    const thread = site.threads.find(({ posts }) => !posts[0]?.body.includes("Low:")) ?? expect.unreachable();
    thread.resolvedBy = AUTHOR;
    await run(site, dice);
    site.branch.fix(thread.bug);
    thread.resolvedBy = AUTHOR;
    await run(site, dice);

    site.branch.revert();
    await run(site, dice, { kind: "push" }, { writes: [], unanchored: new Set(), calls: [0, 1], push: false });
    for (const { report, host } of [await run(site, dice), await run(site, dice)]) {
      expect(report.findings.map(({ title }) => title)).toContainEqual(expect.stringContaining(thread.bug));
      expect(host.writes.filter((write) => write.thread)).toEqual([]);
    }
    expect(thread.reopenings).toBe(1);
  });
});
