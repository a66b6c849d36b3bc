// What the model hands back. prompts/tools.md describes the fields.
import * as z from "zod";
import { REVIEW_TYPES } from "../../core/review-types.js";
import { SEVERITIES } from "../../core/severity.js";
import { ASPECTS, CALLOUT_KINDS } from "../overview.js";
import type { Tool } from "./model.js";

const CATEGORIES = ["correctness", "security", "contracts", "tests", "performance", "rules"] as const;

const candidate = z.object({
  path: z.string(),
  line: z.number(),
  end_line: z.number().optional(),
  quote: z.string(),
  severity: z.enum(SEVERITIES),
  confidence: z.number().min(0).max(100),
  category: z.enum(CATEGORIES).catch("correctness"),
  title: z.string().trim().min(1),
  body: z.string(),
  evidence: z.array(z.string()).optional().catch(undefined),
  suggestion: z.string().optional(),
  cwe: z.string().optional(),
  rule: z.string().optional(),
  lens: z.string().optional(),
});

const findings = z.object({
  findings: z.array(candidate),
  summary: z.string(),
  checked: z.string().optional(),
  // A slip in these is not worth the findings beside them.
  callouts: z
    .array(z.object({ kind: z.enum(CALLOUT_KINDS), text: z.string() }))
    .optional()
    .catch(undefined),
  scores: z
    .array(z.object({ aspect: z.enum(ASPECTS), score: z.number().min(1).max(10) }))
    .optional()
    .catch(undefined),
});

// The reason comes before the verdict, so that the verdict follows from the evidence.
const verdict = z.object({
  id: z.string(),
  reason: z.string(),
  verdict: z.enum(["confirmed", "rejected", "duplicate", "unsure"]),
  duplicate_of: z.string().optional(),
  preexisting: z.boolean().optional(),
  severity: z.enum(SEVERITIES).optional(),
  title: z.string().optional(),
  body: z.string().optional(),
  bad_suggestion: z.boolean().optional(),
});

const threadState = z.object({
  id: z.string(),
  reason: z.string(),
  state: z.enum(["fixed", "unfixed", "declined", "unsure"]),
  claimed_fixed: z.boolean(),
  declined_by: z.string().optional(),
});

const answer = z.object({
  answer: z.string().trim().min(1),
  settles: z.enum(["withdrawn", "declined"]).optional(),
  review: z.enum(REVIEW_TYPES).optional(),
});

const edits = z.object({
  edits: z.array(z.object({ path: z.string(), old: z.string(), new: z.string() })).max(200),
  left: z.array(z.object({ id: z.string(), reason: z.string() })).optional(),
  summary: z.string(),
});

export type EditsAnswer = z.output<typeof edits>;
export type RawCandidate = z.output<typeof candidate>;
export type FinderAnswer = z.output<typeof findings>;
export type Verdict = z.output<typeof verdict>;
export type ThreadState = z.output<typeof threadState>;

export const SUBMIT_FINDINGS: Tool<FinderAnswer> = { name: "submit_findings", schema: findings };

export const SUBMIT_VERDICTS: Tool<{ verdicts: Verdict[] }> = {
  name: "submit_verdicts",
  schema: z.object({ verdicts: z.array(verdict) }),
};

export const SUBMIT_THREAD_STATES: Tool<{ threads: ThreadState[] }> = {
  name: "submit_thread_states",
  schema: z.object({ threads: z.array(threadState) }),
};

export const SUBMIT_ANSWER: Tool<z.output<typeof answer>> = {
  name: "submit_answer",
  schema: answer,
};

export const SUBMIT_EDITS: Tool<EditsAnswer> = { name: "submit_edits", schema: edits };
