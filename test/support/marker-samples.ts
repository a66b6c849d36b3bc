// What the markers in test/samples/markers-v1 hold. Pull requests keep such markers for good: never write them anew.
import type { ChangedFile } from "../../src/core/diff/changed-file.js";
import { readPatch } from "../../src/core/diff/patch.js";
import type { Finding } from "../../src/core/finding.js";
import type { Remark } from "../../src/review/history/thread.js";

export const SAMPLE_FINDING: Finding = {
  id: "Qm3xTz0aLw",
  path: "src/cart.ts",
  line: 3,
  endLine: 3,
  side: "RIGHT",
  commentable: true,
  quote: "  const total = price * count;",
  severity: "high",
  confidence: 90,
  category: "security",
  lens: "security",
  title: "The total overflows",
  body: "A count of 2³¹ makes the total negative.",
  suggestion: "  const total = price * Math.min(count, 1000);",
  cwe: "CWE-190",
  rule: "CLAUDE.md",
};

export const SAMPLE_REMARK: Remark = { author: "ada", maintainer: false, body: "Fixed it." };

const TABLE = Array.from({ length: 70 }, (_, i) => `+export const rate${i} = ${i * 7};`);
const SAME_TWICE = ["@@ -1,2 +1,3 @@", " a", "+b", " c", "@@ -20,2 +21,3 @@", " a", "+b", " c"];
const CART = [
  "@@ -1,4 +1,4 @@",
  " export function totalOf(price, count) {",
  "   check(price);",
  "-  const total = price;",
  "+  const total = price * count;",
  "   return total;",
];

/** One of each shape that read marks tell apart: one piece, many, two that are alike, and none. */
export const SAMPLE_FILES: readonly ChangedFile[] = [
  { path: "src/cart.ts", status: "modified", ...readPatch(CART.join("\n")) },
  { path: "src/rates.ts", status: "added", ...readPatch(["@@ -0,0 +1,70 @@", ...TABLE].join("\n")) },
  { path: "src/twice.ts", status: "modified", ...readPatch(SAME_TWICE.join("\n")) },
  { path: "src/new.ts", previousPath: "src/old.ts", status: "renamed", hunks: [] },
];
