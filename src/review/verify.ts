import { chunks, unique } from "../collections.js";
import { fence } from "../context/fence.js";
import { clip } from "../text/words.js";
import { showQuote } from "../threads/exhibit.js";
import type { Precedent } from "../threads/history.js";
import { similarity } from "../threads/match.js";
import type { Said } from "../threads/said.js";
import { SUBMIT_VERDICTS, type Verdict } from "./answers.js";
import { type Finding, type FindingKind, wordsOf } from "./finding.js";
import type { Prefix } from "./model.js";
import { ask, lacking, type Reviewer } from "./reviewer.js";

export interface Judged {
  readonly finding: Finding;
  readonly verdict: FindingKind | "rejected" | "duplicate";
  readonly reason: string;
}

/** What a candidate could repeat. */
export interface Known {
  readonly said: readonly Said[];
  readonly precedents: readonly Precedent[];
}

const CANDIDATES_A_CALL = 20;
const THREADS_A_CANDIDATE = 25;
const MOST_PRECEDENTS = 15;
const REASON_CHARACTERS = 500;

/** Has the model try to refute each candidate, and tell it apart from what has been said already. */
export async function verify(
  candidates: readonly Finding[],
  known: Known,
  prefix: Prefix,
  reviewer: Reviewer,
): Promise<Judged[]> {
  const isRepeat = (finding: Finding): boolean => known.said.some((said) => said.surelyRepeatedBy(finding));
  const repeats = candidates.filter(isRepeat);
  // Candidates that could repeat each other must meet in one call.
  const open = candidates
    .filter((one) => !repeats.includes(one))
    .sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path) || a.line - b.line);
  const judged = await Promise.all(chunks(open, CANDIDATES_A_CALL).map((some) => judge(some, known, prefix, reviewer)));
  const reason = "It has been raised in the same place.";
  return [...repeats.map((finding) => ({ finding, verdict: "duplicate" as const, reason })), ...judged.flat()];
}

async function judge(
  candidates: readonly Finding[],
  known: Known,
  prefix: Prefix,
  reviewer: Reviewer,
): Promise<Judged[]> {
  const { prompts } = reviewer;
  const ids = candidates.map((_, i) => `c${i + 1}`);
  const threads = unique(candidates.flatMap((finding) => closest(finding, known.said)));
  const precedents = known.precedents.filter(({ path }) => candidates.some((finding) => finding.path === path));
  const items = [
    ...threads.map(({ path, line, text }, i) => fence("thread", { id: `t${i + 1}`, path, line }, text)),
    ...precedents
      .slice(0, MOST_PRECEDENTS)
      .map(({ path, title, reason }) => fence("declined_before", { path }, `${title}\n${reason}`)),
    ...candidates.map((finding, i) => describe(finding, ids[i])),
  ];
  const { verdicts } = await ask(reviewer, {
    prefix,
    task: prompts.text("tasks/verify", { items: items.join("\n") }),
    answer: SUBMIT_VERDICTS,
    check: (answer) => lacking(prompts, ids, answer.verdicts),
    share: 1,
  });
  const byId = new Map(verdicts.map((verdict) => [verdict.id, verdict]));
  const threadIds = threads.map((_, i) => `t${i + 1}`);
  return candidates.flatMap((finding, i) => {
    const verdict = byId.get(ids[i] ?? "");
    return verdict
      ? [apply(finding, verdict, verdict.verdict !== "duplicate" || hasOriginal(verdict, byId, threadIds))]
      : [];
  });
}

function closest(finding: Finding, said: readonly Said[]): Said[] {
  return said
    .filter(({ path, adrift }) => adrift || path === finding.path)
    .map((one) => ({ one, score: similarity(wordsOf(finding), one.text) + Number(one.own) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, THREADS_A_CANDIDATE)
    .map(({ one }) => one);
}

function describe(finding: Finding, id: string | undefined): string {
  const { path, line, severity, suggestion } = finding;
  const fix = suggestion === undefined ? [] : [fence("quoted_code", { suggested: "true" }, suggestion)];
  return fence("candidate", { id, path, line, severity }, wordsOf(finding), showQuote(finding), ...fix);
}

/** Two candidates that each name the other as the original would otherwise both be lost. */
function hasOriginal(verdict: Verdict, byId: ReadonlyMap<string, Verdict>, threadIds: readonly string[]): boolean {
  const seen: string[] = [];
  let at: Verdict | undefined = verdict;
  while (at?.verdict === "duplicate" && !seen.includes(at.id)) {
    seen.push(at.id);
    if (threadIds.includes(at.duplicate_of ?? "")) return true;
    at = byId.get(at.duplicate_of ?? "");
  }
  if (!at) return false;
  // Of a ring, the first stands for the rest.
  return at.verdict !== "duplicate" || verdict.id !== seen.slice(seen.indexOf(at.id)).sort()[0];
}

function apply(candidate: Finding, verdict: Verdict, holds: boolean): Judged {
  const finding = {
    ...candidate,
    severity: verdict.severity ?? candidate.severity,
    suggestion: verdict.bad_suggestion ? undefined : candidate.suggestion,
  };
  const reason = clip(verdict.reason, REASON_CHARACTERS);
  if (verdict.verdict === "rejected" || (verdict.verdict === "duplicate" && holds)) {
    return { finding, verdict: verdict.verdict, reason };
  }
  if (verdict.preexisting) return { finding, verdict: "preexisting", reason };
  // A duplicate of nothing has not been confirmed, and must not vanish either.
  return { finding, verdict: verdict.verdict === "confirmed" ? "defect" : "question", reason };
}
