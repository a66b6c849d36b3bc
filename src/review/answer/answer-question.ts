import type { Finding } from "../../core/finding.js";
import { ignoreRule } from "../../core/paths/ignore.js";
import type { ReviewType } from "../../core/review-types.js";
import { truncate } from "../../core/text/format.js";
import { fence } from "../context/fence.js";
import { showRemarks, showThread } from "../context/thread-prompt.js";
import { discussionContext } from "../discussion-context.js";
import type { Remark } from "../history/thread.js";
import { SUBMIT_ANSWER } from "../model/submit-tools.js";
import { ask, prefixFor, type Reviewer } from "../reviewer.js";

export interface UserQuestion {
  readonly question: string;
  /** The finding in whose thread it was asked, or else all that are open. */
  readonly findings: readonly Finding[];
  /** The file that the thread is on. */
  readonly place?: { readonly path: string; readonly line: number | undefined };
  /** What was said before, oldest first. */
  readonly remarks: readonly Pick<Remark, "author" | "body">[];
}

export interface Answer {
  readonly text: string;
  /** Set where the answer takes the finding back, or the question was really a refusal. */
  readonly settles?: "withdrawn" | "declined";
  /** Set where the words were really a request for this review. */
  readonly review?: ReviewType;
}

const QUESTION_CHARACTERS = 8000;
const ANSWER_CHARACTERS = 8000;
const MAX_FINDINGS = 15;

export async function answer(
  { question, findings, place, remarks }: UserQuestion,
  reviewer: Reviewer,
): Promise<Answer> {
  const { change, prompts, settings } = reviewer;
  const isIgnored = ignoreRule(settings.ignore);
  const about = findings.filter(({ path }) => !isIgnored(path)).slice(0, MAX_FINDINGS);

  const prefix = await prefixFor(reviewer, {
    model: settings.models.standard,
    context: await discussionContext(change, settings, about, place?.path),
    answers: [SUBMIT_ANSWER],
    shared: false,
  });
  const items = [
    ...about.map((finding, i) => showThread(`t${i + 1}`, { finding, remarks: [] })),
    ...showRemarks(remarks),
    fence("asked", { path: place?.path, line: place?.line }, truncate(question, QUESTION_CHARACTERS)),
  ];
  const task = prompts.text("tasks/answer", { items: items.join("\n") });
  const { answer: given } = await ask(reviewer, { prefix, task, answer: SUBMIT_ANSWER, share: 1 });
  return { text: truncate(given.answer, ANSWER_CHARACTERS), settles: given.settles, review: given.review };
}
