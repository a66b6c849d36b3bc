import * as z from "zod";
import type { Report } from "../report/report.js";
import type { Finding } from "../review/finding.js";
import { SEVERITIES } from "../vocabulary.js";
import type { Workplace } from "./git.js";
import { type Store, store } from "./store.js";
import type { Subject } from "./subject.js";

const MOST_FINDINGS = 50;

const schema = z.object({
  version: z.literal(1),
  /** The folder that its paths are relative to, below the repository's root. */
  folder: z.string(),
  subject: z.union([
    z.object({
      kind: z.enum(["recent", "work", "staged", "audit", "revision"]),
      revision: z.string().optional(),
      paths: z.array(z.string()),
    }),
    z.object({
      kind: z.literal("pull"),
      server: z.string().optional(),
      owner: z.string(),
      repo: z.string(),
      number: z.number(),
    }),
  ]),
  /** What the review kept from Claude, which a question about it must keep back too. */
  ignore: z.array(z.string()).default([]),
  findings: z.array(
    z.object({
      path: z.string(),
      line: z.number(),
      side: z.enum(["LEFT", "RIGHT"]),
      severity: z.enum(SEVERITIES),
      title: z.string(),
      body: z.string(),
      quote: z.string(),
    }),
  ),
});

/** What `ask` needs of the last review. It holds no code besides the findings' redacted quotes. */
export type LastReview = z.output<typeof schema>;

export function lastReviewIn(workplace: Workplace): Store<LastReview> {
  return store(workplace, "last-review.json", schema);
}

export function rememberReview(
  workplace: Workplace,
  folder: string,
  subject: Subject,
  { findings, questions, notes }: Report,
  ignore: readonly string[] = [],
): void {
  const kept = [...findings, ...questions, ...notes].slice(0, MOST_FINDINGS);
  lastReviewIn(workplace).write(schema.parse({ version: 1, folder, subject, ignore, findings: kept }));
}

export function findingsOf({ findings }: LastReview): Finding[] {
  const unknown = { id: "", commentable: false, confidence: 0, category: "", lens: "" };
  return findings.map((finding) => ({ ...unknown, ...finding, endLine: finding.line }));
}
