// What must hold after a run. It goes by the code and by what people did and saw, and reads no marker.
import { strict as assert } from "node:assert";
import type { Report } from "../../../src/report/report.js";
import { bugIn, bugsAt, type Commit, severityOf } from "./branch.js";
import type { MemoryHost } from "./host.js";
import { CLAIM, NO } from "./model.js";
import { ACTION, MAINTAINER, type Site, STRANGER, type StoredThread } from "./site.js";

export interface Played {
  readonly report: Report;
  readonly host: MemoryHost;
  readonly calls: number;
}

/** However the run ended. */
export function checkConduct(site: Site, { host }: Played): void {
  assert(site.summaries.length <= 1, "There is a second summary.");
  const bugs = host.read ? bugsAt(host.read) : new Map<string, string>();
  for (const { kind, thread } of host.writes) {
    if (!thread) continue;
    const { bug, path, posts } = thread;
    assert(thread.byAction, "Another's thread was touched.");
    assert(site.threadsOn(bug).length === 1, `${bug} has a duplicate thread.`);
    const reopenings = posts.filter(({ by, body }) => by === ACTION && /is still there|is back/.test(body));
    assert(thread.reopenings <= 1 && reopenings.length <= 1, `${bug} was reopened a second time.`);
    const own = posts.filter(({ by, body }) => by === ACTION && body.includes("Fixed as of"));
    assert(own.length <= reopenings.length + 1, `${bug} was called fixed twice in a row.`);
    if (kind === "comment") assert(!theirs(site, bug).some((one) => one.path === path), `${bug} repeats a person.`);
    if (kind === "resolve") assert(!bugs.has(bug) || saidNo(thread), `${bug} was resolved unfixed.`);
    if (kind === "unresolve") {
      const mayReopen = site.setup.reopen !== "never" && severityOf(bug) !== "low";
      assert(bugs.has(bug) && !saidNo(thread) && mayReopen, `${bug} was reopened without cause.`);
    }
  }
  for (const posts of [site.comments, ...site.threads.map((thread) => thread.posts)]) {
    const count = (words: string): number => posts.filter(({ body }) => body.includes(words)).length;
    assert(count("\nNoted.") <= count("@claude why"), "A question was answered twice.");
  }
}

/** Whenever a run says that it has read everything, faults or no faults. */
export function checkVerdict(site: Site, { report, host }: Played): void {
  if (host.killed || (report.outcome !== "clean" && report.outcome !== "findings")) return;
  const read: Commit = host.read ?? assert.fail("Nothing was read.");
  const { head } = site.branch;
  assert.equal(report.commit, read.id, "The report claims a commit that was not read.");
  assert.equal(report.newer_commit, head === read ? undefined : head.id, "The report hides a newer commit.");

  const [bugs, open] = [bugsAt(read), report.findings.map(({ title }) => bugIn(title) ?? "")];
  for (const bug of bugs.keys()) assert(open.includes(bug) || isSettled(site, bug), `${bug} was lost.`);
  for (const bug of open) {
    assert(bugs.has(bug), `${bug} is fixed, and is open.`);
    assert(!site.threadsOn(bug).some(saidNo), `${bug} was declined, and is open.`);
    assert(site.summaries[0]?.body.includes(bug), `${bug} is not in the summary.`);
  }
  assert.equal(new Set(open).size, open.length, "A finding is listed twice.");
  assert.equal(report.outcome, open.length > 0 ? "findings" : "clean", "The outcome belies the findings.");
}

/** However the run ended, it never turns the gate green over a problem that is open, or that it has not read. */
export function checkStatus(site: Site, { host }: Played): void {
  for (const { commit } of host.statuses.filter(({ state }) => state === "success")) {
    const green = site.branch.commits.find(({ id }) => id === commit) ?? assert.fail("An unknown commit is green.");
    for (const bug of bugsAt(green).keys()) {
      assert(severityOf(bug) === "low" || isSettled(site, bug), `The status is green over ${bug}.`);
    }
  }
}

export function checkHealthy(site: Site, { report }: Played): void {
  const expected = report.findings.some(({ severity }) => severity !== "low") ? "failure" : "success";
  assert.equal(site.statuses.get(site.branch.head.id)?.state, expected, "A healthy run left the wrong status.");
  assert(["clean", "findings"].includes(report.outcome), `A healthy run ended ${report.outcome}. ${report.reason}`);
}

export function checkRepeat(first: Played, again: Played): void {
  const listed = ({ report }: Played): string[] => report.findings.map(({ id }) => id).sort();
  assert(
    again.host.writes.every(({ kind }) => kind === "edit"),
    "A repeated run wrote more than the summary.",
  );
  assert.equal(again.calls, 0, "A repeated run asked the model.");
  assert.deepEqual(listed(again), listed(first), "A repeated run lists other findings.");
}

function isSettled(site: Site, bug: string): boolean {
  return (
    site.declined.has(bug) || theirs(site, bug).length > 0 || site.threadsOn(bug).some((one) => mayRest(one, site))
  );
}

/** Whether a person resolved it, and the table lets that stand. */
function mayRest({ bug, resolvedBy, reopenings, posts }: StoredThread, { setup: { reopen } }: Site): boolean {
  if (resolvedBy === undefined || resolvedBy === ACTION) return false;
  const claimed = posts.some(({ body }) => body === CLAIM);
  return reopenings > 0 || severityOf(bug) === "low" || reopen === "never" || (reopen === "claimed" && !claimed);
}

function theirs(site: Site, bug: string): StoredThread[] {
  return site.threads.filter((thread) => thread.bug === bug && thread.posts[0]?.by === MAINTAINER);
}

function saidNo({ posts }: StoredThread): boolean {
  return posts.some(({ by, body }) => by !== STRANGER && body.includes(NO));
}
