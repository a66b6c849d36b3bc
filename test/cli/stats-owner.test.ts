import { describe, expect, it, onTestFinished } from "vitest";
import type { Stats } from "../../src/pull/stats/stats.js";
import { timelineOf } from "../../src/pull/stats/timeline.js";
import { writeMarker } from "../../src/review/history/markers.js";
import { type Entry, FIRST_STATE } from "../../src/review/history/state.js";
import type { Standing } from "../../src/review/history/thread.js";
import type { Pull } from "../support/organisation/repository.js";
import { Organisation } from "../support/organisation/server.js";

async function start(): Promise<Organisation> {
  const acme = await Organisation.start();
  onTestFinished(() => acme.close());
  return acme;
}

function reviewed(daysAgo: number, standings: readonly Standing[], lens = "security"): Partial<Pull> {
  const usual = { path: "a.ts", title: "A bug", severity: "high", lens, reopened: false } as const;
  const ledger = standings.map((standing, i): Entry => ({ ...usual, id: String(i), standing }));
  return {
    updatedAt: new Date(Date.now() - daysAgo * 86_400_000).toISOString(),
    comments: [writeMarker("summary", { ...FIRST_STATE, costUsd: 0.5, ledger })],
  };
}

describe("stats of an owner", () => {
  it("counts each repository once, and names one that it cannot read", async () => {
    const acme = await start();
    acme.add("api").addPull(reviewed(3, ["fixed"]));
    acme.add("secret", { isForbidden: true });
    acme.add("empty", { files: null });
    acme.add("web", { isArchived: true }).addPull(reviewed(1, ["fixed", "open"]));
    const run = await acme.command(["stats", "acme", "ACME/api", "--format", "json"]);
    expect(run).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/^acme\/secret was not read\. .*\n$/) });
    const stats: Stats = JSON.parse(run.stdout);
    expect(stats.repositories).toEqual(["acme/api", "acme/empty", "acme/web"]);
    expect(stats.over_time.periods.filter(({ reviewed }) => reviewed > 0)).toMatchObject([
      { raised: 1, fixed: 1, cost_usd: 0.5 },
      { raised: 2, fixed: 1, cost_usd: 0.5 },
    ]);
    expect((await acme.command(["stats", "acme"])).stdout).toMatch(
      /By repository.*\nacme\/web +2 +1 .*\nacme\/api +1 +1 /,
    );
  });

  it("asks no more once the rate limit is spent, and shows what it has", async () => {
    const acme = await start();
    for (const name of ["api", "docs", "web"]) acme.add(name).addPull(reviewed(1, ["fixed"]));
    acme.fail(/Recent/, { kind: "rate-limit", resetIn: 1800 }, { skip: 1 });
    const { stdout, stderr, requests } = await acme.command(["stats", "acme"]);
    expect(stdout).toContain("acme/api: 1 reviewed");
    expect(stderr).toMatch(/^acme\/docs, acme\/web were not read\. .*rate limit/);
    expect(requests).toHaveLength(3);
  });

  it("says that there is no such owner", async () => {
    const run = await (await start()).command(["stats", "shop"]);
    expect(run).toMatchObject({ exitCode: 2, stdout: "", stderr: expect.stringContaining("no organisation or user") });
  });
});

describe("stats --format html", () => {
  const page = async (acme: Organisation) => (await acme.command(["stats", "acme", "--format", "html"])).stdout;

  it("draws findings, the share that were fixed and cost, loads nothing, and keeps a marker's text as text", async () => {
    const acme = await start();
    acme.add("api").addPull(reviewed(1, ["fixed", "fixed", "fixed", "declined"], "<script src=x>"));
    acme.add("secret", { isForbidden: true });
    const text = await page(acme);
    expect(text.match(/<svg /g)).toHaveLength(3);
    expect(text).toMatch(/3 fixed, 1 declined.*3 of 4 fixed.*\$0\.50 for 1 pull request/s);
    expect(text).toMatch(/Not read: .*acme\/secret.*<dd>75%<\/dd>.*&#60;script/s);
    expect(text).not.toMatch(/<script|<link|https?:|url\(|NaN/);
  });

  it("says that there is nothing to draw, and draws reviews that found nothing", async () => {
    const acme = await start();
    const api = acme.add("api");
    expect(await page(acme)).toContain("nothing to draw");
    api.addPull(reviewed(1, []));
    expect(await page(acme)).toMatch(/^(?!.*(NaN|Infinity)).*<svg /s);
  });
});

it.each([
  ["2026-03-09T18:00Z", "2026-03-10T01:00Z", "day", ["2026-03-09", "2026-03-10"], 2],
  ["1970-01-01", "2026-03-10T01:00Z", "day", ["2026-03-04", "2026-03-10"], 7],
  ["1970-01-01", "2026-01-04T23:00Z", "week", ["2025-12-29", "2026-03-09"], 11],
  ["1970-01-01", "2024-12-31T23:00Z", "month", ["2024-12-01", "2026-03-01"], 16],
])("cuts the time since %s, with a first review at %s, by %s", (since, first, wanted, ends, length) => {
  const { interval, starts } = timelineOf(new Date(since), new Date("2026-03-10T06:00Z"), [new Date(first)]);
  expect([interval, [starts[0], starts.at(-1)], starts.length]).toEqual([wanted, ends, length]);
});
