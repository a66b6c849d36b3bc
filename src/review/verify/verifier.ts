import { uniq } from "es-toolkit";
import { chunks, groupBy } from "../../core/collections.js";
import {
  BODY_CHARACTERS,
  type Finding,
  type FindingKind,
  sameFinding,
  samePlace,
  TITLE_CHARACTERS,
  type Verified,
  wordsOf,
} from "../../core/finding.js";
import { oneLine, truncate } from "../../core/text/format.js";
import { fence } from "../context/fence.js";
import { showQuote, showSuggestion } from "../context/thread-prompt.js";
import type { Submission } from "../find/find-candidates.js";
import type { RaisedBy } from "../history/thread.js";
import { SUBMIT_VERDICTS, type Verdict } from "../model/submit-tools.js";
import { ask, missingEntries, type Reviewer } from "../reviewer.js";
import type { ExistingComment, PriorContext } from "./existing-comments.js";

export interface VerifiedCandidate extends Omit<Verified, "kind"> {
  readonly verdict: FindingKind | "rejected" | "duplicate";
  readonly reason: string;
  /** Set for a duplicate of a thread that is not the reviewer's own. */
  readonly raisedBy?: RaisedBy;
}

const CANDIDATES_PER_CALL = 40;
/** For each candidate. */
const THREAD_CHARACTERS = 24_000;
const TAG_CHARACTERS = 60;
const MAX_EARLIER_DECLINES = 15;
const LISTED_CHARACTERS = 300;
const REASON_CHARACTERS = 500;

/** Has the model check each candidate, set its severity, and tell it apart from what has been said already. */
export async function verify(
  submission: Submission,
  prior: PriorContext,
  reviewer: Reviewer,
): Promise<VerifiedCandidate[]> {
  const isRepeat = (candidate: Finding): boolean =>
    prior.comments.some(({ finding }) => finding && sameFinding(candidate, finding));
  const repeats = submission.candidates.filter(isRepeat);
  const open = submission.candidates
    .filter((one) => !repeats.includes(one))
    .sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path) || a.line - b.line);
  // Candidates that could repeat each other must meet in one call.
  const byFile = [...groupBy(open, ({ path }) => path).values()].flatMap((some) => chunks(some, CANDIDATES_PER_CALL));
  const judged = chunks(byFile, CANDIDATES_PER_CALL, ({ length }) => length).map((files) =>
    judge({ ...submission, candidates: files.flat() }, prior, reviewer),
  );
  const reason = "It has been raised in the same place.";
  return [
    ...repeats.map((finding) => ({ finding, verdict: "duplicate" as const, reason })),
    ...(await Promise.all(judged)).flat(),
  ];
}

async function judge(
  { candidates, evidence, prefix }: Submission,
  prior: PriorContext,
  reviewer: Reviewer,
): Promise<VerifiedCandidate[]> {
  const { prompts } = reviewer;
  const isInTheirFiles = ({ path }: { readonly path: string }): boolean => candidates.some((one) => one.path === path);
  const numbered = <T>(letter: string, items: readonly T[]): Map<string, T> =>
    new Map(items.map((item, i) => [`${letter}${i + 1}`, item]));
  const asked = numbered("c", candidates);
  const threads = numbered("t", uniq(candidates.flatMap((candidate) => nearest(candidate, prior.comments))));
  const listed = numbered("n", [
    ...prior.listed.filter(isInTheirFiles),
    ...prior.fixed.filter((finding) => candidates.some((candidate) => samePlace(candidate, finding))),
  ]);
  const items = [
    ...evidence,
    ...[...threads].map(([id, { path, line, text }]) => fence("thread", { id, path, line }, text)),
    ...[...listed].map(([id, one]) =>
      fence("listed", { id, path: one.path, line: one.line }, truncate(wordsOf(one), LISTED_CHARACTERS)),
    ),
    ...prior.earlierDeclines
      .filter(isInTheirFiles)
      .slice(0, MAX_EARLIER_DECLINES)
      .map(({ path, title, reason }) => fence("declined_before", { path }, `${title}\n${reason}`)),
    ...[...asked].map(([id, candidate]) => describe(candidate, id)),
  ];
  const { answer } = await ask(reviewer, {
    prefix,
    task: prompts.text("tasks/verify", { items: items.join("\n") }),
    answer: SUBMIT_VERDICTS,
    check: ({ verdicts }) => missingEntries(prompts, [...asked.keys()], verdicts),
    explores: true,
    share: 1,
  });
  const byId = new Map(answer.verdicts.map((verdict) => [verdict.id, verdict]));
  const originals = [...threads.keys(), ...listed.keys()];
  return [...asked].flatMap(([id, candidate]) => {
    const verdict = byId.get(id);
    if (!verdict) return [];
    const holds = verdict.verdict !== "duplicate" || hasOriginal(verdict, byId, originals);
    const original = verdict.duplicate_of ?? "";
    const raisedBy = verdict.verdict === "duplicate" ? threads.get(original)?.raisedBy : undefined;
    return [{ ...apply(candidate, verdict, holds), repeats: listed.get(original)?.id, raisedBy }];
  });
}

/** As many as fit. The reviewer's own come first, since to repeat one of those is the worse mistake, then open ones. */
function nearest(candidate: Finding, comments: readonly ExistingComment[]): ExistingComment[] {
  const rank = ({ finding, resolved }: ExistingComment): number => (finding ? 0 : resolved ? 2 : 1);
  const distance = ({ line = candidate.line }: ExistingComment): number => Math.abs(line - candidate.line);
  const ranked = comments
    .filter(({ path, leftDiff }) => leftDiff || path === candidate.path)
    .sort((a, b) => rank(a) - rank(b) || distance(a) - distance(b));
  return chunks(ranked, THREAD_CHARACTERS, ({ text }) => text.length + TAG_CHARACTERS)[0] ?? [];
}

/** The finder's severity and confidence are left out, so that the verifier's are its own. */
function describe(finding: Finding, id: string): string {
  const { path, line } = finding;
  return fence("candidate", { id, path, line }, wordsOf(finding), showQuote(finding), ...showSuggestion(finding));
}

/** A duplicate must lead to something that is shown. Two that name each other would otherwise both be lost. */
function hasOriginal(verdict: Verdict, byId: ReadonlyMap<string, Verdict>, originals: readonly string[]): boolean {
  const seen: string[] = [];
  let at: Verdict | undefined = verdict;
  while (at?.verdict === "duplicate" && !seen.includes(at.id)) {
    seen.push(at.id);
    if (originals.includes(at.duplicate_of ?? "")) return true;
    at = byId.get(at.duplicate_of ?? "");
  }
  if (!at) return false;
  // Of a ring, the first stands for the rest.
  return at.verdict !== "duplicate" || verdict.id !== seen.slice(seen.indexOf(at.id)).sort()[0];
}

function apply(candidate: Finding, verdict: Verdict, holds: boolean): VerifiedCandidate {
  const finding = {
    ...candidate,
    title: truncate(oneLine(verdict.title ?? ""), TITLE_CHARACTERS) || candidate.title,
    body: truncate(verdict.body?.trim() ?? "", BODY_CHARACTERS) || candidate.body,
    severity: verdict.severity ?? candidate.severity,
    suggestion: verdict.bad_suggestion ? undefined : candidate.suggestion,
  };
  const reason = truncate(verdict.reason, REASON_CHARACTERS);
  if (verdict.verdict === "rejected" || (verdict.verdict === "duplicate" && holds)) {
    return { finding, verdict: verdict.verdict, reason };
  }
  if (verdict.preexisting) return { finding, verdict: "preexisting", reason };
  // A duplicate of nothing has not been confirmed, and must not vanish either.
  return { finding, verdict: verdict.verdict === "confirmed" ? "defect" : "question", reason };
}
