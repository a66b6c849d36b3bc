import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { patchMark, unreadOf, wholeSlice } from "../../src/core/diff/slices.js";
import { auditThreads } from "../../src/review/audit/audit-threads.js";
import { stateIn } from "../../src/review/history/history.js";
import {
  type MarkerKind,
  markerKind,
  readMarker,
  withoutMarker,
  writeMarker,
} from "../../src/review/history/markers.js";
import type { Post } from "../../src/review/history/pull-request.js";
import {
  type Entry,
  FIRST_STATE,
  NOTHING_READ,
  type State,
  type SummaryFinding,
} from "../../src/review/history/state.js";
import type { OwnThread } from "../../src/review/history/thread.js";
import { stateMarker } from "../../src/review/reconcile/next-state.js";
import { SAMPLE_FILES, SAMPLE_FINDING, SAMPLE_REMARK } from "../support/marker-samples.js";
import { aFinding, aThread } from "../support/thread-fixtures.js";

const KINDS = ["finding", "reply", "review", "summary"] as const;
const SEEDED = { seed: 1, numRuns: 300 };

function sample(name: string): { marker: string; payload: unknown } {
  return JSON.parse(readFileSync(new URL(`../samples/markers-v1/${name}.json`, import.meta.url), "utf8"));
}

describe("a marker", () => {
  const text = fc
    .array(fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("-->", "<!--", "\r\n", "\ud800", "@claude")))
    .map((parts) => parts.join(""));
  const finding = fc
    .record({ path: text, quote: text, title: text, body: text, suggestion: fc.option(text, { nil: undefined }) })
    .map((words) => aFinding(1, words));
  const decline = fc.record({ by: text, maintainer: fc.boolean(), reason: text });

  function roundTrips<Kind extends MarkerKind>(
    kind: Kind,
    payloads: fc.Arbitrary<Parameters<typeof writeMarker<Kind>>[1]>,
  ) {
    it(`gives back any ${kind}, and shows none of it`, () => {
      const property = fc.property(payloads, text, (payload, rest) => {
        const marker = writeMarker(kind, payload);
        const body = `${marker}\nText${rest}`;
        expect(marker).toMatch(/^<!-- claude-review:[a-z]+:1:[\w-]+ -->$/);
        expect(KINDS.map((one) => readMarker(one, body))).toEqual(
          KINDS.map((one) => (one === kind ? payload : undefined)),
        );
        expect([markerKind(body), withoutMarker(body)]).toEqual([kind, `Text${rest}`]);
      });
      fc.assert(property, SEEDED);
    });
  }

  roundTrips("finding", fc.record({ finding, patch: text }));
  roundTrips("review", fc.record({ commit: text }));
  roundTrips(
    "reply",
    fc.oneof(
      fc.record({ kind: fc.constantFrom("fixed", "reopened"), stuck: fc.boolean() }),
      fc.record({ kind: fc.constantFrom("answered", "failed"), to: text, decline }),
    ),
  );
  roundTrips(
    "summary",
    fc
      .array(fc.record({ kind: fc.constantFrom("defect", "question"), finding, patch: text, since: text }), {
        maxLength: 3,
      })
      .chain((summaryOnly) =>
        fc.array(finding, { maxLength: 2 }).map((notes) => ({ ...FIRST_STATE, summaryOnly, notes })),
      ),
  );

  it("never throws, wherever it is damaged", () => {
    const { marker } = sample("summary");
    const property = fc.property(fc.nat(marker.length), fc.nat(20), fc.string(), (at, cut, put) => {
      const state = readMarker("summary", marker.slice(0, at) + put + marker.slice(at + cut));
      if (state) expect(readMarker("summary", writeMarker("summary", state))).toEqual(state);
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });

  it("is nothing if it holds other bytes or other JSON", () => {
    const bytes = fc.oneof(
      fc.uint8Array(),
      fc.json().map((json) => deflateRawSync(json)),
    );
    const property = fc.property(fc.constantFrom(...KINDS), bytes, (kind, payload) => {
      const body = `<!-- claude-review:${kind}:1:${Buffer.from(payload).toString("base64url")} -->`;
      expect(readMarker(kind, body)).toBeUndefined();
    });
    fc.assert(property, SEEDED);
  });

  it.each([
    ["quoted", `> ${sample("review").marker}`],
    ["further down", `See:\n${sample("review").marker}`],
    ["of a later version", sample("review").marker.replace(":1:", ":2:")],
    ["larger than 4 MB inside", writeMarker("review", { commit: "a".repeat(5_000_000) })],
  ])("is nothing if it is %s", (_, body) => {
    expect(readMarker("review", body)).toBeUndefined();
  });

  it("counts only as the action wrote it", () => {
    const author = { login: "github-actions", isBot: true };
    const post: Post = { id: "1", url: "", body: sample("summary").marker, author, own: true, editedByOther: false };
    expect(stateIn([{ ...post, own: false }])).toEqual(FIRST_STATE);
    expect(stateIn([{ ...post, editedByOther: true }])).toMatchObject({ read: NOTHING_READ, ledger: [] });
  });
});

describe("a state that is too large", () => {
  const noise = (seed: unknown, length: number): string =>
    createHash("shake256", { outputLength: length }).update(String(seed)).digest("base64url").slice(0, length);
  const many = <T>(length: number, make: (i: number) => T): T[] => Array.from({ length }, (_, i) => make(i));
  const stateOf = (files: number, pieces: number, listed: number, entries: number): State => ({
    ...FIRST_STATE,
    read: { files: many(files, (i) => noise(`f${i}`, 10)), pieces: many(pieces, (i) => noise(`p${i}`, 10)) },
    summaryOnly: many(listed, (i): SummaryFinding => {
      const finding = aFinding(i, { body: noise(`b${i}`, 2000), quote: noise(`q${i}`, 1000) });
      return { kind: "defect", finding, patch: "patch", since: "0" };
    }),
    ledger: many(entries, (i): Entry => {
      const { id, path, severity, lens } = aFinding(i);
      return { id, path, severity, lens, title: noise(i, 100), standing: i % 9 ? "open" : "declined", reopened: false };
    }),
  });
  const stored = (state: State): State => {
    const marker = stateMarker(state);
    expect(marker.length).toBeLessThanOrEqual(44_000);
    return readMarker("summary", marker) ?? expect.unreachable();
  };

  it("fits a comment, and calls nothing read once it drops a finding", () => {
    const property = fc.property(fc.nat(3000), fc.nat(9000), fc.nat(200), fc.nat(900), (...sizes) => {
      const state = stateOf(...sizes);
      const kept = stored(state);
      if (kept.summaryOnly.length < state.summaryOnly.length) expect(kept.read).toEqual(NOTHING_READ);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it("still knows that 3,000 files were read", () => {
    expect(stored(stateOf(3000, 9000, 5, 25)).read.files).toHaveLength(3000);
  });

  it("keeps the declines when it gives up the audits", () => {
    expect(stored(stateOf(10, 0, 0, 900)).ledger.map(({ standing }) => standing)).toEqual(many(100, () => "declined"));
  });

  it("fits even if its overview alone does not", () => {
    stored({ ...FIRST_STATE, overview: { summary: noise(0, 50_000), callouts: [], scores: [], checked: [] } });
  });
});

describe("what version 1 left in pull requests", () => {
  const state = readMarker("summary", sample("summary").marker) ?? FIRST_STATE;
  const slices = SAMPLE_FILES.map(wholeSlice);
  const patch = patchMark(slices);
  const auditOf = async (thread: Partial<OwnThread>) => {
    const threads = [aThread({ finding: SAMPLE_FINDING, ...thread })];
    const { audits } = await auditThreads({ threads, files: SAMPLE_FILES, firing: new Set() }, patch, undefined);
    return audits.get("T1");
  };

  it.each([
    ["finding", "finding"],
    ["reply-toggle", "reply"],
    ["reply-answer", "reply"],
    ["review", "review"],
  ] as const)("opens whole: %s", (name, kind) => {
    const { marker, payload } = sample(name);
    expect(readMarker(kind, marker)).toEqual(payload);
  });

  it.each([
    ["summary", 0],
    ["summary-notes", 1],
  ])("opens whole: %s", (name, count) => {
    const { marker, payload } = sample(name);
    const { notes: summaryOnly, minor: notes = [], ...rest } = payload as Record<string, unknown>;
    expect(readMarker("summary", marker)).toEqual({ ...rest, summaryOnly, notes });
    expect(notes).toHaveLength(count);
  });

  it("has read the same patch, by its files and by their pieces", () => {
    expect(state.patch).toBe(patch);
    expect(unreadOf(slices, { ...state.read, pieces: [] })).toEqual([]);
    const pieced = slices.filter(({ pieces }) => pieces.length > 1);
    expect(pieced).toHaveLength(2);
    expect(unreadOf(pieced, { ...state.read, files: [] })).toEqual([]);
  });

  it("needs no new audit for the same patch and remarks", async () => {
    const [before] = state.ledger;
    expect(await auditOf({ before, resolved: true, remarks: [SAMPLE_REMARK] })).toEqual(before?.audit ?? "an audit");
    expect(await auditOf({ before, resolved: true, remarks: [] })).toBeUndefined();
    expect(await auditOf({ ...readMarker("finding", sample("finding").marker) })).toMatchObject({ state: "unfixed" });
  });
});
