import type { Finding } from "../../src/core/finding.js";
import type { Audit, OwnThread } from "../../src/review/history/thread.js";

export function aFinding(line = 1, more: Partial<Finding> = {}): Finding {
  return {
    id: `f${line}`,
    path: "src/cart.ts",
    line,
    endLine: line,
    side: "RIGHT",
    commentable: true,
    quote: "const total = price * count;",
    severity: "high",
    confidence: 90,
    category: "correctness",
    lens: "correctness",
    title: "The total overflows",
    body: "Nothing bounds the count.",
    ...more,
  };
}

export function aThread(more: Partial<OwnThread> = {}): OwnThread {
  return {
    id: "T1",
    home: "thread",
    kind: "defect",
    finding: aFinding(),
    patch: "patch",
    resolved: false,
    mayToggle: true,
    remarks: [],
    replies: [],
    ...more,
  };
}

export function anAudit(state: Audit["state"], more: Partial<Audit> = {}): Audit {
  return { key: "key", resolved: false, state, claimed: false, reason: "", ...more };
}
