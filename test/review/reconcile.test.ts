import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Finding, Found } from "../../src/core/finding.js";
import { SEVERITIES } from "../../src/core/severity.js";
import type { Audit, OwnThread, Toggle } from "../../src/review/history/thread.js";
import { type ReconcileInput, reconcile } from "../../src/review/reconcile/reconcile.js";
import { existingComments } from "../../src/review/verify/existing-comments.js";
import { aFinding, anAudit, aThread } from "../support/thread-fixtures.js";

type Reopen = ReconcileInput["settings"]["reopen"];

const NOTHING: ReconcileInput = {
  found: [],
  notes: [],
  threads: [],
  audits: new Map(),
  settings: { reopen: "unfixed", max_comments: 25, min_severity: "low", notes: true },
  round: 1,
};
const defect = (finding: Finding): Found => ({ kind: "defect", finding });

function about(thread: Partial<OwnThread>, audit: Audit | undefined, more: Partial<ReconcileInput> = {}) {
  return reconcile({ ...NOTHING, threads: [aThread(thread)], audits: new Map(audit && [["T1", audit]]), ...more });
}

describe("the lifecycle table", () => {
  const [unfixed, fixed, unsure] = [anAudit("unfixed"), anAudit("fixed"), anAudit("unsure")];
  const [claimed, declined] = [anAudit("unfixed", { claimed: true }), anAudit("declined")];
  const resolved = { resolved: true, resolvedBy: "ada" };
  const after = (...replies: Toggle[]): Partial<OwnThread> => ({ ...resolved, replies });
  const [wasFixed, wasReopened] = [{ kind: "fixed" }, { kind: "reopened" }] as const;
  const low = { finding: aFinding(1, { severity: "low" }) };
  const seenFixed = { before: { standing: "fixed", resolvedFixed: true } } as const;

  it.each<[string, Partial<OwnThread>, Audit | undefined, string, Reopen?]>([
    ["open and unfixed", {}, unfixed, "open"],
    ["open and only claimed fixed", {}, claimed, "open"],
    ["open and fixed", {}, fixed, "fixed, resolve"],
    ["open and declined", {}, declined, "declined"],
    ["resolved and declined", resolved, declined, "declined"],
    ["resolved and fixed", resolved, fixed, "fixed"],
    ["resolved unfixed", resolved, unfixed, "open, reopen"],
    ["resolved on a false claim", resolved, claimed, "open, reopen"],
    ["resolved unfixed, under `claimed`", resolved, unfixed, "closed", "claimed"],
    ["resolved on a false claim, under `claimed`", resolved, claimed, "open, reopen", "claimed"],
    ["resolved on a false claim, under `never`", resolved, claimed, "closed", "never"],
    ["resolved again after a reopening", after(wasReopened), claimed, "declined"],
    ["low and resolved", { ...resolved, ...low }, claimed, "closed"],
    ["open and unsure", {}, unsure, "open"],
    ["resolved and unsure", resolved, unsure, "closed"],
    ["open and not audited", {}, undefined, "open"],
    ["resolved by the action, and reverted", after(wasFixed), unfixed, "open, reopen"],
    ["resolved by the action, and reverted, under `claimed`", after(wasFixed), unfixed, "open, reopen", "claimed"],
    ["resolved by the action, and reverted, under `never`", after(wasFixed), unfixed, "open", "never"],
    ["low, resolved by the action, and reverted", { ...after(wasFixed), ...low }, unfixed, "open"],
    ["reopened, resolved by the action, and reverted", after(wasReopened, wasFixed), unfixed, "open"],
    ["reopened, resolved with a fix, and reverted", { ...after(wasReopened), ...seenFixed }, unfixed, "open"],
    ["fixed, and unresolved by a person", { replies: [wasFixed] }, fixed, "fixed"],
    ["fixed, where the token could not resolve", { replies: [{ ...wasFixed, stuck: true }] }, fixed, "fixed"],
    ["unfixed, where the token could not reopen", after({ ...wasReopened, stuck: true }), unfixed, "open"],
    ["in the summary alone, and unfixed", { home: "summary" }, unfixed, "open"],
    ["in the summary alone, and fixed", { home: "summary" }, fixed, "fixed"],
    ["in the summary alone, and declined", { home: "summary" }, declined, "declined"],
  ])("rules on a finding that is %s", (...[, thread, audit, expected, reopen = "unfixed"]) => {
    const [threadDecision] = about(thread, audit, { settings: { reopen, max_comments: 25 } }).threadDecisions;
    expect([threadDecision?.standing, threadDecision?.action].filter(Boolean).join(", ")).toBe(expected);
  });

  it("names who resolved a thread for the second time", () => {
    expect(about(after(wasReopened), unfixed).threadDecisions[0]?.decline?.by).toBe("ada");
  });

  it.each([fixed, unsure])(
    "reopens a fixed thread whose finding is made again, though the audit is $state",
    (audit) => {
      const threads = [aThread(after(wasFixed))];
      const earlier = { threads, others: [], notes: [], fresh: [], files: [] };
      expect(existingComments(earlier, new Map([["T1", audit]])).comments).toEqual([]);
      const decision = about(after(wasFixed), audit, { found: [defect(aFinding())] });
      expect(decision).toMatchObject({ comments: [], summaryOnly: [], threadDecisions: [{ action: "reopen" }] });
    },
  );
});

describe("new findings", () => {
  const found = SEVERITIES.map((severity, i) => defect(aFinding(i + 1, { severity }))).reverse();
  const inline = (more: Partial<ReconcileInput>): string[] =>
    reconcile({ ...NOTHING, found, ...more }).comments.map(({ severity }) => severity);

  it("go inline most severe first, up to `max_comments`", () => {
    expect(inline({ settings: { ...NOTHING.settings, max_comments: 3 } })).toEqual(["critical", "high", "medium"]);
  });

  it("go inline from the fourth automatic round on only if they are severe", () => {
    expect([3, 4, undefined].map((round) => inline({ round }).length)).toEqual([4, 2, 4]);
  });

  it("are posted on a thread's line if they are about another problem", () => {
    const other = aFinding(1, { id: "other", title: "Prices are floats", body: "Cents get rounded away." });
    expect(about({}, undefined, { found: [defect(aFinding()), defect(other)] }).comments).toEqual([other]);
  });

  it("take the place of the question that they answer", () => {
    const decision = about({ home: "summary", kind: "question" }, undefined, { found: [defect(aFinding())] });
    expect(decision).toMatchObject({ comments: [aFinding()], summaryOnly: [], notes: [], threadDecisions: [] });
  });
});

describe("in any situation", () => {
  const oneOf = fc.constantFrom;
  // All have the same words, so two findings are one exactly where they share a line.
  const finding = fc
    .record({ line: fc.integer({ min: 1, max: 12 }), severity: oneOf(...SEVERITIES), commentable: fc.boolean() })
    .map(({ line, ...more }) => aFinding(line, more));
  const toggle = fc.record({ kind: oneOf("fixed", "reopened"), stuck: fc.boolean() });
  const thread = fc
    .record({
      finding,
      home: oneOf("thread", "thread", "summary"),
      resolved: fc.boolean(),
      replies: fc.array(toggle, { maxLength: 2 }),
      before: fc.option(
        fc.record({ standing: oneOf("open", "fixed", "declined", "closed"), resolvedFixed: fc.boolean() }),
        { nil: undefined },
      ),
    })
    .map((one) =>
      aThread({ ...one, id: one.finding.id, ...(one.home === "summary" && { resolved: false, replies: [] }) }),
    );
  const audit = fc
    .tuple(oneOf("fixed", "unfixed", "declined", "unsure"), fc.boolean())
    .map(([state, claimed]) => anAudit(state, { claimed }));
  const situation: fc.Arbitrary<ReconcileInput> = fc.record({
    found: fc.array(fc.record({ kind: oneOf("defect", "defect", "question", "preexisting"), finding })),
    threads: fc.uniqueArray(thread, { selector: ({ id }) => id, maxLength: 6 }),
    audits: fc
      .array(fc.tuple(finding, audit), { minLength: 10 })
      .map((all) => new Map(all.map(([{ id }, one]) => [id, one]))),
    settings: fc.record({
      reopen: oneOf("unfixed", "claimed", "never"),
      max_comments: fc.nat(5),
      min_severity: oneOf("low"),
      notes: fc.boolean(),
    }),
    notes: fc.constant([]),
    round: fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined }),
  });
  const always = (check: (given: ReconcileInput) => void) => () =>
    fc.assert(fc.property(situation, check), { seed: 1, numRuns: 500 });

  it(
    "has each defect in exactly one place",
    always((given) => {
      const { comments, summaryOnly, notes, threadDecisions } = reconcile(given);
      const lines = [
        ...comments,
        ...notes,
        ...[...summaryOnly, ...threadDecisions.map(({ thread }) => thread)].map((one) => one.finding),
      ].map(({ line }) => line);
      expect(new Set(lines).size).toBe(lines.length);
      for (const one of [...given.found, ...given.threads]) {
        if (one.kind === "defect") expect(lines).toContain(one.finding.line);
      }
    }),
  );

  it(
    "comments only on defects that have an anchor, within the cap",
    always((given) => {
      const { comments } = reconcile(given);
      expect(comments.length).toBeLessThanOrEqual(given.settings.max_comments);
      for (const one of comments) expect(given.found).toContainEqual(defect({ ...one, commentable: true }));
    }),
  );

  it(
    "never calls fixed what an audited run found again",
    always((given) => {
      for (const { thread, standing, audit } of reconcile(given).threadDecisions) {
        const again = given.found.some(({ kind, finding }) => kind === "defect" && finding.id === thread.id);
        if (again && audit) expect(standing).not.toBe("fixed");
      }
    }),
  );

  it(
    "touches a thread only on a clear audit, and never reopens twice",
    always((given) => {
      for (const { thread, action, audit } of reconcile(given).threadDecisions.filter((one) => one.action)) {
        const reopens = action === "reopen";
        expect(thread).toMatchObject({ home: "thread", resolved: reopens });
        expect(audit?.state).toBe(reopens ? "unfixed" : "fixed");
        if (reopens) expect(thread.replies.map(({ kind }) => kind)).not.toContain("reopened");
        if (reopens) expect(given.settings.reopen).not.toBe("never");
      }
    }),
  );

  it.each([false, true])("has nothing left to do once its decision is carried out (stuck: %s)", (stuck) =>
    always((given) => {
      const { threadDecisions, comments, summaryOnly } = reconcile(given);
      const done = threadDecisions.map(({ thread, action }): OwnThread => {
        if (!action) return thread;
        const act: Toggle = { kind: action === "resolve" ? "fixed" : "reopened", stuck };
        return { ...thread, resolved: stuck ? thread.resolved : !thread.resolved, replies: [...thread.replies, act] };
      });
      const raised = [...comments.map(defect), ...summaryOnly].map((one) => aThread({ ...one, id: "new" }));
      const audits = new Map(threadDecisions.flatMap(({ thread, audit }) => (audit ? [[thread.id, audit]] : [])));
      const again = reconcile({ ...given, audits, threads: [...done, ...raised] });
      expect(again.comments).toEqual([]);
      expect(again.threadDecisions.filter(({ action }) => action)).toEqual([]);
      expect(again.threadDecisions.slice(0, done.length).map((one) => one.standing)).toEqual(
        threadDecisions.map((one) => one.standing),
      );
    })(),
  );
});
