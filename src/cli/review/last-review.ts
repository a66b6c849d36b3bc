import * as z from "zod";
import type { Finding } from "../../core/finding.js";
import { SEVERITIES } from "../../core/severity.js";
import type { LocalRepository } from "../../git/git.js";
import { type Store, store } from "../../git/state-files.js";
import type { Report } from "../../report/report.js";
import type { ReviewTarget } from "../open-target.js";

const MAX_FINDINGS = 50;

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

export function lastReviewIn(repository: LocalRepository): Store<LastReview> {
  return store(repository, "last-review.json", schema);
}

export function rememberReview(
  repository: LocalRepository,
  folder: string,
  subject: ReviewTarget,
  { findings, questions, notes }: Report,
  ignore: readonly string[] = [],
): void {
  const kept = [...findings, ...questions, ...notes].slice(0, MAX_FINDINGS);
  lastReviewIn(repository).write(schema.parse({ version: 1, folder, subject, ignore, findings: kept }));
}

export function findingsOf({ findings }: LastReview): Finding[] {
  const unknown = { id: "", commentable: false, confidence: 0, category: "", lens: "" };
  return findings.map((finding) => ({ ...unknown, ...finding, endLine: finding.line }));
}
