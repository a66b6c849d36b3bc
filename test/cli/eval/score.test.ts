import picocolors from "picocolors";
import { describe, expect, it } from "vitest";
import { estimate, estimateDifference } from "../../../src/cli/eval/confidence-intervals.js";
import { isNear } from "../../../src/cli/eval/judge.js";
import { runText } from "../../../src/cli/eval/report.js";
import {
  type Candidate,
  type Run,
  readRun,
  type Scored,
  saveResult,
  startRun,
} from "../../../src/cli/eval/saved-run.js";
import { MEASURES, removalsOf, type Tally, tallyOf } from "../../../src/cli/eval/score.js";
import { compareVersions } from "../../../src/core/diff/patch.js";
import { filler } from "../../support/index.js";
import { emptyFolder } from "../../support/test-repository.js";
import { VERSION_1 } from "./fixtures.js";

function candidate(matches: number[], more: Partial<Candidate> = {}): Candidate {
  const words = { path: "a.go", line: 1, title: "", body: "", reason: "" };
  const claims = [{ severity: more.severity ?? "high", confidence: 90 }];
  return { ...words, claims, severity: "high", verdict: "defect", matches, ...more };
}

function scored(labels: number, candidates: Candidate[], more: Partial<Scored> = {}): Scored {
  return {
    status: "scored",
    id: "one",
    language: "Go",
    type: "quick",
    min_severity: "medium",
    seconds: 10,
    review_usd: 0.1,
    judge_usd: 0.01,
    labels: Array.from({ length: labels }, () => ({ path: "a.go", line: 1, text: "" })),
    candidates,
    ...more,
  };
}

const tally = (found: number, findings: number, labels: number): Tally => ({ right: found, found, findings, labels });

/** Saves the results as version 1 did, with the thresholds that it shipped, and opens them again. */
function fromVersion1(...results: Scored[]): Run {
  const folder = emptyFolder();
  const cases = results.map(({ id }) => ({ id, digest: "" }));
  const confidence_needed = { critical: 50, high: 65, medium: 75, low: 85 };
  startRun(folder, { ...readRun(VERSION_1).setup, confidence_needed, cases });
  for (const result of results) saveResult(folder, result);
  return readRun(folder);
}

const reopened = (result: Scored): Scored => fromVersion1(result).scored[0] ?? expect.unreachable();

describe("the score of a case", () => {
  const unsure = [{ severity: "high", confidence: 64 }] as const;

  it.each<[string, Candidate[], number, number]>([
    ["a label said twice is found once", [candidate([0]), candidate([0])], 1, 2],
    ["one finding earns one label", [candidate([0, 1])], 1, 1],
    ["a finding gives way to one that has no other label", [candidate([0, 1]), candidate([0])], 2, 2],
    ["a question is no finding", [candidate([0], { verdict: "question" })], 0, 0],
    ["a note is a finding", [candidate([0], { verdict: "note", severity: "low" })], 1, 1],
    ["what the settings withheld is none", [candidate([0], { verdict: "withheld" })], 0, 0],
  ])("%s", (_, candidates, matched, findings) => {
    expect(tallyOf(scored(2, candidates))).toEqual(tally(matched, findings, 2));
  });

  it("under graded labels takes a nit for wrong, a fresh true finding for right, and two labels from one finding", () => {
    const labels = (["major", "minor", "minor", "nit"] as const).map((grade) => ({
      path: "a.go",
      line: 1,
      text: "",
      grade,
    }));
    const candidates = [
      candidate([0, 1]),
      candidate([3]),
      candidate([], { grade: "minor" }),
      candidate([], { grade: "old" }),
    ];
    expect(tallyOf(scored(0, candidates, { labels }))).toEqual({ findings: 4, right: 2, labels: 3, found: 2 });
  });

  it.each<[string, Candidate[], number, number]>([
    ["64 is too unsure for a high one", [candidate([0], { claims: [...unsure] })], 0, 0],
    [
      "one sure lens is enough",
      [candidate([0], { claims: [...unsure, { severity: "medium", confidence: 75 }] })],
      1,
      1,
    ],
    ["the verifier's raise comes too late", [candidate([0], { claims: [{ severity: "low", confidence: 99 }] })], 0, 0],
    ["the verifier's cut counts", [{ ...candidate([0]), severity: "low" }], 0, 0],
    [
      "a built-in check passes any threshold",
      [candidate([0], { verdict: "built-in", severity: "low", claims: [] })],
      1,
      1,
    ],
  ])("of version 1: %s", (_, candidates, matched, findings) => {
    expect(tallyOf(reopened(scored(2, candidates)))).toEqual(tally(matched, findings, 2));
  });

  it("blames the verifier once for each label that was lost", () => {
    const rejected = (matches: number[]) => candidate(matches, { verdict: "rejected" });
    // Label 0 is still found, label 1 is lost however often it was proposed, and label 2 never met the thresholds.
    const result = scored(3, [
      candidate([0]),
      rejected([0]),
      rejected([1]),
      rejected([1]),
      rejected([]),
      { ...rejected([2]), claims: [...unsure] },
    ]);
    expect(removalsOf(reopened(result))).toEqual({ removed: 4, wrongly: 1 });
  });
});

describe("the report", () => {
  it("gives the figures that were worked out beforehand for version 1", () => {
    const results = [
      scored(2, [candidate([0]), candidate([1], { severity: "low" })]),
      scored(2, [candidate([0]), candidate([1], { verdict: "rejected" })], { id: "two", type: "security" }),
      scored(1, [candidate([0])], { id: "three", language: "Rust\x1b[2J", review_usd: 0.5, seconds: 30 }),
      scored(0, [candidate([], { claims: [{ severity: "high", confidence: 70 }] })], { id: "clean" }),
    ];
    const run = fromVersion1(...results);
    const text = runText(run, { colors: picocolors.createColors(false), width: undefined });
    const figures = text.replace(/ \[.*?\]/g, "").replace(/ +/g, " ");

    // 3 of 4 findings match, and 3 of 5 labels: F1 is 6/9.
    expect(figures).toContain("All 4 75 60 67 $0.200 15.0 s");
    expect(figures).toContain("security 1 100 50 67");
    expect(figures).toContain("Go 3 67 50 57");
    expect(figures).toContain("Rust\ufffd[2J 1 100 100 100 $0.500 30.0 s");
    expect(figures).toContain("False alarms: 1, on 1 of 1 clean case (clean).");
    expect(figures).toContain("removed 1 candidate, 0 rightly and 1 wrongly (two).");
    expect(figures).toContain("$0.800 for the reviews, and $0.040 for the judge");
  });
});

describe("an interval", () => {
  const halfFound = Array.from({ length: 100 }, (_, i) => tally(i % 2, i % 2, 1));

  it("is the binomial's where each case has one label, and the same every time", () => {
    const { value, interval } = estimate(halfFound, MEASURES.Recall) ?? {};
    // 0.5 ± 1.96 × √(0.25 / 100)
    expect(value).toBe(0.5);
    expect(Math.abs((interval?.[0] ?? 0) - 0.402)).toBeLessThan(0.01);
    expect(Math.abs((interval?.[1] ?? 0) - 0.598)).toBeLessThan(0.01);
    expect(estimate(halfFound, MEASURES.Recall)?.interval).toEqual(interval);
  });

  it("draws cases and not labels", () => {
    // A quarter of all draws take the first case twice, and a quarter the second.
    expect(estimate([tally(50, 50, 50), tally(0, 0, 50)], MEASURES.Recall)).toEqual({ value: 0.5, interval: [0, 1] });
  });

  it("is missing for one case, as the score is where nothing can be divided", () => {
    expect(estimate([tally(1, 2, 1)], MEASURES.Precision)).toEqual({ value: 0.5 });
    expect(estimate([tally(0, 0, 1), tally(0, 0, 1)], MEASURES.Precision)).toBeUndefined();
  });

  it("is paired for a difference, so that hard and easy cases cancel out", () => {
    const pairs = [0, 1, 2, 3].map((found) => ({ before: tally(found, 4, 4), after: tally(found + 1, 4, 4) }));
    expect(estimateDifference(pairs, MEASURES.Recall)).toEqual({ value: 0.25, interval: [0.25, 0.25] });
  });
});

describe("a place", () => {
  const at = (line: number, more = {}) => ({ path: "a.ts", side: "RIGHT" as const, line, endLine: line, ...more });

  it("is near within five lines of the same file", () => {
    const others = [at(15), at(16), at(5), at(4), at(1, { endLine: 5 }), at(10, { path: "b.ts" })];
    expect(others.map((other) => isNear(at(10), other, []))).toEqual([true, false, true, false, true, false]);
  });

  it("of removed code is where that code would now be, also after a rename", () => {
    const content = compareVersions(Buffer.from("first\nguard\nlast\n"), Buffer.from(`${filler(40)}first\nlast\n`));
    const files = [{ path: "a.ts", previousPath: "old.ts", status: "renamed" as const, ...content }];
    const guard = at(2, { path: "old.ts", side: "LEFT" });
    expect([isNear(guard, at(42), files), isNear(guard, at(2), files)]).toEqual([true, false]);
  });
});
