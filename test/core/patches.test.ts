import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Hunk, linesBefore, sideOf } from "../../src/core/diff/changed-file.js";
import { compareVersions, MAX_PATCH_BYTES, readPatch } from "../../src/core/diff/patch.js";
import { changedLines, idsOf, markRead, patchMark, unreadOf, wholeSlice } from "../../src/core/diff/slices.js";
import { git } from "../support/git/command.js";
import { changed, numbered, SEEDED } from "../support/in-memory-files.js";
import { makeScratch, removeScratch } from "../support/scratch.js";

const LOOKALIKES = ["@@ -1 +1 @@", "-- a/x", "++ b/x", "diff --git a/x b/x", "\\ No newline at end of file", "-", "+"];
const line = fc.constantFrom(...LOOKALIKES, "", " ", "\ta", "é😀", "a\rb", "a\u2028\\b", "a", "b");

const versions = fc
  .record({
    rows: fc.array(fc.tuple(line, fc.nat(11)), { maxLength: 60, size: "max" }),
    lineBreak: fc.constantFrom("\n", "\r\n"),
    ended: fc.tuple(fc.boolean(), fc.boolean()),
  })
  .map(({ rows, lineBreak, ended }) =>
    ([0, 1] as const).map((side) => {
      const lines = rows.filter(([, missingOn]) => missingOn !== side).map(([text]) => text);
      const end = lines.length > 0 && (ended[side] || lines.at(-1) === "") ? lineBreak : "";
      return { lines, bytes: Buffer.from(lines.join(lineBreak) + end) };
    }),
  );

function expectToTell(hunks: readonly Hunk[], before: readonly string[], after: readonly string[]): void {
  const result = [...before];
  for (const hunk of hunks.toReversed()) {
    const [left, right] = [sideOf(hunk, "LEFT"), sideOf(hunk, "RIGHT")];
    expect(left.map(({ oldLine }) => before[oldLine - 1])).toEqual(left.map(({ text }) => text));
    expect(right.map(({ newLine }) => after[newLine - 1])).toEqual(right.map(({ text }) => text));
    result.splice((hunk[0]?.oldLine ?? 0) - 1, left.length, ...right.map(({ text }) => text));
  }
  expect(result).toEqual(after);
}

describe("a patch", () => {
  it("gives back the old file from the new one", () => {
    const property = fc.property(versions, ([before, after]) => {
      if (!before || !after) return expect.unreachable();
      const file = { path: "a.ts", status: "modified", ...compareVersions(before.bytes, after.bytes) } as const;
      expect(linesBefore(file, after.lines)).toEqual(before.lines);
    });
    fc.assert(property, SEEDED);
  });

  it.each([3, 0])("from git, with %i lines of context, turns the old file into the new one", (context) => {
    const [folder, pairs] = [makeScratch(), fc.sample(versions, { ...SEEDED, numRuns: 80 })];
    try {
      git(folder, ["init", "-q"]);
      mkdirSync(join(folder, "f"));
      for (const side of [0, 1]) {
        for (const [i, pair] of pairs.entries()) writeFileSync(join(folder, "f", `${i}`), pair[side]?.bytes ?? "");
        if (side === 0) git(folder, ["add", "."]);
      }
      const sections = `\n${git(folder, ["diff", `-U${context}`])}`.split("\ndiff --git a/f/").slice(1);
      expect(sections.length).toBeGreaterThan(60);
      for (const section of sections) {
        const [before, after] = pairs[Number.parseInt(section, 10)] ?? [];
        const { hunks } = readPatch(section.slice(section.indexOf("\n@@ ") + 1));
        expectToTell(hunks, before?.lines ?? [], after?.lines ?? []);
      }
    } finally {
      removeScratch(folder);
    }
  });

  it("that is made from two versions does the same", () => {
    const property = fc.property(versions, ([before, after]) => {
      if (before && after) expectToTell(compareVersions(before.bytes, after.bytes).hunks, before.lines, after.lines);
    });
    fc.assert(property, SEEDED);
  });

  it("that is damaged never crashes the run", () => {
    const rows = fc.array(fc.oneof(line, fc.constantFrom("@@ -0,0 +0,0 @@", "@@ -5,9 +1,2 @@", "index 1..2")));
    fc.assert(
      fc.property(rows, (some) => Array.isArray(readPatch(some.join("\n")).hunks)),
      SEEDED,
    );
    expect(() => readPatch("@@ -1 +1 @@\n\\ No newline at end of file")).not.toThrow();
  });

  it("says when a file is binary or too large, and reads one in UTF-16", () => {
    expect(compareVersions(Buffer.of(), Buffer.of(1, 0, 0, 2)).unreadable).toBe("binary");
    expect(readPatch(`@@ -0,0 +1 @@\n+${"a".repeat(MAX_PATCH_BYTES)}`).unreadable).toBe("too large");
    expectToTell(compareVersions(Buffer.of(), Buffer.from("\ufeffé\r\n", "utf16le")).hunks, [], ["é"]);
  });
});

describe("what was read", () => {
  const base = numbered(40);
  const slice = (at: number, lines: readonly string[], above: readonly string[] = []) =>
    wholeSlice(changed([...above, ...base], [...above, ...base.toSpliced(at, 0, ...lines)]));
  const change = fc.record({ at: fc.integer({ min: 1, max: 30 }), size: fc.integer({ min: 1, max: 150 }) });
  const readAll = (one: ReturnType<typeof slice>) => markRead([one], { files: [], pieces: [] }, new Set(idsOf([one])));
  const few = { ...SEEDED, numRuns: 50 };

  it("stays read after a rebase", () => {
    const property = fc.property(change, fc.nat(20), ({ at, size }, shift) => {
      const lines = numbered(size, "added");
      const [first, rebased] = [slice(at, lines), slice(at, lines, numbered(shift, "theirs"))];
      expect(unreadOf([rebased], readAll(first))).toEqual([]);
      expect(patchMark([rebased])).toBe(patchMark([first]));
    });
    fc.assert(property, few);
  });

  it("is due again where a line is edited", () => {
    const property = fc.property(change, fc.nat(), ({ at, size }, index) => {
      const lines = numbered(size, "added");
      const due = unreadOf([slice(at, lines.with(index % size, "edited();"))], readAll(slice(at, lines)));
      expect(due.flatMap(changedLines).map(({ text }) => text)).toContain("edited();");
    });
    fc.assert(property, few);
  });

  it("is due again when it moves", () => {
    const property = fc.property(change, ({ at, size }) => {
      const lines = numbered(size, "added");
      expect(unreadOf([slice(at + 5, lines)], readAll(slice(at, lines)))).not.toEqual([]);
    });
    fc.assert(property, few);
  });

  it("does not cover what a partial run left, even where the lines are the same", () => {
    const same = slice(5, Array(400).fill("same();"));
    const marks = markRead([same], { files: [], pieces: [] }, new Set(idsOf([same]).slice(0, 2)));
    expect(idsOf(unreadOf([same], marks))).toEqual(idsOf([same]).slice(2));
  });

  it("keeps the id that stored markers hold", () => {
    expect(idsOf([slice(5, ["added();"])])).toMatchInlineSnapshot(`
      [
        "C2uv4yX2wY",
      ]
    `);
  });
});
