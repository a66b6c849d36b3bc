import { describeChange, otherFiles, showSlices } from "../context/briefing.js";
import { fence } from "../context/fence.js";
import { ignoreRule } from "../diff/ignore.js";
import { wholeSlice } from "../diff/pieces.js";
import { SUBMIT_ANSWER } from "../review/answers.js";
import { pack } from "../review/batches.js";
import type { Finding } from "../review/finding.js";
import { ask, prefixFor, type Reviewer } from "../review/reviewer.js";
import { clip } from "../text/words.js";
import { showCode, showRemarks, showThread } from "../threads/exhibit.js";
import type { Remark } from "../threads/thread.js";

export interface Inquiry {
  readonly question: string;
  /** The finding in whose thread it was asked, or else all that stand open. */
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
}

/** How much of the diff is shown. The model looks up the rest. */
const DIFF_CHARACTERS = 50_000;
const QUESTION_CHARACTERS = 8000;
const ANSWER_CHARACTERS = 8000;
const MOST_FINDINGS = 15;

export async function answer({ question, findings, place, remarks }: Inquiry, reviewer: Reviewer): Promise<Answer> {
  const { change, prompts, settings } = reviewer;
  const isIgnored = ignoreRule(settings.ignore);
  const files = change.files.filter(({ path }) => !isIgnored(path) && (!place || path === place.path));
  const [slices = []] = pack(files.map(wholeSlice), DIFF_CHARACTERS);
  const diff = (await showSlices(slices, change.head)).map(({ text }) => text);
  const shown = new Set(slices.map(({ file }) => file.path));
  const about = findings.filter(({ path }) => !isIgnored(path)).slice(0, MOST_FINDINGS);
  const code = await showCode(
    about.filter(({ path }) => !shown.has(path)),
    change,
  );

  const prefix = await prefixFor(reviewer, {
    model: settings.models.standard,
    context: [describeChange(change), otherFiles(change, shown), ...diff, ...code].filter(Boolean).join("\n\n"),
    answers: [SUBMIT_ANSWER],
    shared: false,
  });
  const items = [
    ...about.map((finding, i) => showThread(`t${i + 1}`, { finding, remarks: [] })),
    ...showRemarks(remarks),
    fence("asked", { path: place?.path, line: place?.line }, clip(question, QUESTION_CHARACTERS)),
  ];
  const task = prompts.text("tasks/answer", { items: items.join("\n") });
  const { answer: given } = await ask(reviewer, { prefix, task, answer: SUBMIT_ANSWER, share: 1 });
  return { text: clip(given.answer, ANSWER_CHARACTERS), settles: given.settles };
}
