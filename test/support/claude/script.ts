import { type Element, type Prompt, shows } from "./prompt.js";

export type Fields = Readonly<Record<string, unknown>>;

/** A bug that Claude knows when it sees it. */
export interface Bug {
  readonly path: string;
  readonly quote: string;
  readonly title: string;
  readonly body: string;
  readonly severity?: "critical" | "high" | "medium" | "low";
  readonly category?: string;
  readonly confidence?: number;
  readonly suggestion?: string;
  /** The line to claim. Unless given, it is where the quote stands at head. */
  readonly line?: number;
  /** The quote is code that the change wrongly removed, so the bug lasts for as long as the quote is gone. */
  readonly removed?: boolean;
  readonly verdict?: "confirmed" | "rejected" | "unsure";
  /** Laid over the finding, such as `cwe`, `rule`, `preexisting`, or a `quote` that Claude gets wrong. */
  readonly fields?: Fields;
}

export type Finding = Fields & { readonly path: string; readonly line: number; readonly title: string };
export type Verdict = Fields & { readonly id: string; readonly verdict: string };
export type ThreadState = Fields & { readonly id: string; readonly state: string };

export interface Answers {
  submit_findings: { summary: string; findings: Finding[] };
  submit_verdicts: { verdicts: Verdict[] };
  submit_thread_states: { threads: ThreadState[] };
  submit_answer: { answer: string };
}

export interface Knowledge {
  readonly bugs: readonly Bug[];
  /** Every file at head, by path. */
  readonly head: () => ReadonlyMap<string, Buffer>;
}

export const SCRIPTED_SUMMARY = "The change extends the shop.";
export const SCRIPTED_ANSWER = "It matters because the value comes straight from the request.";

const DECLINED = /won['’]?t fix|intentional|on purpose|by design|false (alarm|positive)/i;
const CLAIMED_FIXED = /(?<!not |n['’]t )\b(fixed|done|addressed)\b/i;

export function scriptedAnswer(prompt: Prompt, knowledge: Knowledge): Answers[keyof Answers] | undefined {
  switch (prompt.tool) {
    case "submit_findings":
      return { summary: SCRIPTED_SUMMARY, findings: findings(prompt, knowledge) };
    case "submit_verdicts":
      return { verdicts: prompt.candidates.map((candidate) => verdict(candidate, prompt, knowledge)) };
    case "submit_thread_states":
      return { threads: prompt.threads.map((thread) => threadState(thread, knowledge)) };
    case "submit_answer":
      return { answer: SCRIPTED_ANSWER };
    default:
      return undefined;
  }
}

function findings(prompt: Prompt, { bugs, head }: Knowledge): Finding[] {
  // Line by line, because a prompt puts numbers and signs between the lines of a quote.
  const seen = bugs.filter(({ quote }) => quote.split("\n").every((line) => shows(prompt.text, line.trim())));
  const files = seen.length > 0 ? head() : new Map<string, Buffer>();
  return seen.flatMap((bug) => {
    const place = locate(bug, files);
    if (!place) return [];
    const { quote, title, body, suggestion, severity = "high", category = "correctness", confidence = 90 } = bug;
    const line = bug.line ?? place.line;
    const height = quote.split("\n").length;
    const end_line = height > 1 ? line + height - 1 : undefined;
    const finding = {
      path: place.path,
      line,
      end_line,
      quote,
      severity,
      confidence,
      category,
      title,
      body,
      suggestion,
    };
    return [{ ...finding, ...bug.fields }];
  });
}

function verdict(candidate: Element, { threads }: Prompt, { bugs }: Knowledge): Verdict {
  const { id } = candidate;
  const bug = bugOf(candidate, bugs);
  if (bug?.verdict) return { id, verdict: bug.verdict, reason: `The code around it leaves this ${bug.verdict}.` };
  const twin = bug && threads.find((thread) => bugOf(thread, bugs)?.title === bug.title);
  if (twin) return { id, verdict: "duplicate", duplicate_of: twin.id, reason: "A thread already says this." };
  return { id, verdict: "confirmed", reason: "Nothing in the code prevents it." };
}

function threadState(thread: Element, { bugs, head }: Knowledge): ThreadState {
  const bug = bugOf(thread, bugs);
  const replies = repliesOf(thread, bug);
  const answer = (state: string, reason: string) => ({
    id: thread.id,
    state,
    claimed_fixed: CLAIMED_FIXED.test(replies),
    reason,
  });
  if (DECLINED.test(replies)) return answer("declined", "A reply says that it will stay as it is.");
  if (!bug) return answer("unsure", "The code does not settle it.");
  return locate(bug, head())
    ? answer("unfixed", "The faulty code is still there.")
    : answer("fixed", "The faulty code is gone.");
}

/** Where the bug stands, if it still does. It is followed into another file once its own is gone. */
function locate(bug: Bug, files: ReadonlyMap<string, Buffer>): { path: string; line: number } | undefined {
  const lineIn = (path: string): number | undefined => {
    const text = files.get(path)?.toString().replaceAll("\r\n", "\n") ?? "";
    const index = text.indexOf(bug.quote.trim());
    return index < 0 ? undefined : text.slice(0, index).split("\n").length;
  };
  if (bug.removed) return lineIn(bug.path) ? undefined : { path: bug.path, line: 1 };
  for (const path of files.has(bug.path) ? [bug.path] : files.keys()) {
    const line = lineIn(path);
    if (line) return { path, line };
  }
  return undefined;
}

/** The longest title wins, so that "Leak 1" is not mistaken for "Leak 12". */
function bugOf({ text }: Element, bugs: readonly Bug[]): Bug | undefined {
  const named = bugs.filter(({ title }) => shows(text, title));
  return named.sort((one, other) => other.title.length - one.title.length)[0];
}

function repliesOf({ text }: Element, bug: Bug | undefined): string {
  const tagged = text.match(/<remark\b.*?<\/remark>/gs);
  const replies = tagged?.join("\n") ?? text.replace(bug?.title ?? "", "").replace(bug?.body ?? "", "");
  return replies.replace(/<[^>]*>/g, " ");
}
