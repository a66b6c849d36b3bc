import { chunks, groupBy, unique } from "../collections.js";
import { fence } from "../context/fence.js";
import { clip, oneLine } from "../text/words.js";
import { showQuote } from "../threads/exhibit.js";
import type { Known, Said } from "../threads/said.js";
import { SUBMIT_VERDICTS, type Verdict } from "./answers.js";
import type { Submission } from "./find-candidates.js";
import {
  BODY_CHARACTERS,
  type Finding,
  type FindingKind,
  sameFinding,
  samePlace,
  TITLE_CHARACTERS,
  type Verified,
  wordsOf,
} from "./finding.js";
import { ask, lacking, type Reviewer } from "./reviewer.js";

export interface Judged extends Omit<Verified, "kind"> {
  readonly verdict: FindingKind | "rejected" | "duplicate";
  readonly reason: string;
}

const CANDIDATES_A_CALL = 40;
/** For each candidate. */
const THREAD_CHARACTERS = 24_000;
const TAG_CHARACTERS = 60;
const MOST_PRECEDENTS = 15;
const LISTED_CHARACTERS = 300;
const REASON_CHARACTERS = 500;

/** Has the model check each candidate, set its severity, and tell it apart from what has been said already. */
export async function verify(submission: Submission, known: Known, reviewer: Reviewer): Promise<Judged[]> {
  const isRepeat = (candidate: Finding): boolean =>
    known.said.some(({ finding }) => finding && sameFinding(candidate, finding));
  const repeats = submission.candidates.filter(isRepeat);
  const open = submission.candidates
    .filter((one) => !repeats.includes(one))
    .sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path) || a.line - b.line);
  // Candidates that could repeat each other must meet in one call.
  const byFile = [...groupBy(open, ({ path }) => path).values()].flatMap((some) => chunks(some, CANDIDATES_A_CALL));
  const judged = chunks(byFile, CANDIDATES_A_CALL, ({ length }) => length).map((files) =>
    judge({ ...submission, candidates: files.flat() }, known, reviewer),
  );
  const reason = "It has been raised in the same place.";
  return [
    ...repeats.map((finding) => ({ finding, verdict: "duplicate" as const, reason })),
    ...(await Promise.all(judged)).flat(),
  ];
}

async function judge(
  { candidates, evidence, prefix }: Submission,
  known: Known,
  reviewer: Reviewer,
): Promise<Judged[]> {
  const { prompts } = reviewer;
  const isInTheirFiles = ({ path }: { readonly path: string }): boolean => candidates.some((one) => one.path === path);
  const numbered = <T>(letter: string, items: readonly T[]): Map<string, T> =>
    new Map(items.map((item, i) => [`${letter}${i + 1}`, item]));
  const asked = numbered("c", candidates);
  const threads = numbered("t", unique(candidates.flatMap((candidate) => nearest(candidate, known.said))));
  const listed = numbered("n", [
    ...known.listed.filter(isInTheirFiles),
    ...known.fixed.filter((finding) => candidates.some((candidate) => samePlace(candidate, finding))),
  ]);
  const items = [
    ...evidence,
    ...[...threads].map(([id, { path, line, text }]) => fence("thread", { id, path, line }, text)),
    ...[...listed].map(([id, one]) =>
      fence("listed", { id, path: one.path, line: one.line }, clip(wordsOf(one), LISTED_CHARACTERS)),
    ),
    ...known.precedents
      .filter(isInTheirFiles)
      .slice(0, MOST_PRECEDENTS)
      .map(({ path, title, reason }) => fence("declined_before", { path }, `${title}\n${reason}`)),
    ...[...asked].map(([id, candidate]) => describe(candidate, id)),
  ];
  const { answer } = await ask(reviewer, {
    prefix,
    task: prompts.text("tasks/verify", { items: items.join("\n") }),
    answer: SUBMIT_VERDICTS,
    check: ({ verdicts }) => lacking(prompts, [...asked.keys()], verdicts),
    explores: true,
    share: 1,
  });
  const byId = new Map(answer.verdicts.map((verdict) => [verdict.id, verdict]));
  const originals = [...threads.keys(), ...listed.keys()];
  return [...asked].flatMap(([id, candidate]) => {
    const verdict = byId.get(id);
    if (!verdict) return [];
    const holds = verdict.verdict !== "duplicate" || hasOriginal(verdict, byId, originals);
    return [{ ...apply(candidate, verdict, holds), repeats: listed.get(verdict.duplicate_of ?? "")?.id }];
  });
}

/** As many as fit. The reviewer's own come first, since to repeat one of those is the worse mistake, then open ones. */
function nearest(candidate: Finding, said: readonly Said[]): Said[] {
  const rank = ({ finding, resolved }: Said): number => (finding ? 0 : resolved ? 2 : 1);
  const distance = ({ line = candidate.line }: Said): number => Math.abs(line - candidate.line);
  const ranked = said
    .filter(({ path, adrift }) => adrift || path === candidate.path)
    .sort((a, b) => rank(a) - rank(b) || distance(a) - distance(b));
  return chunks(ranked, THREAD_CHARACTERS, ({ text }) => text.length + TAG_CHARACTERS)[0] ?? [];
}

/** The finder's severity and confidence are left out, so that the verifier's are its own. */
function describe(finding: Finding, id: string): string {
  const { path, line, suggestion } = finding;
  const fix = suggestion === undefined ? [] : [fence("quoted_code", { suggested: "true" }, suggestion)];
  return fence("candidate", { id, path, line }, wordsOf(finding), showQuote(finding), ...fix);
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

function apply(candidate: Finding, verdict: Verdict, holds: boolean): Judged {
  const finding = {
    ...candidate,
    title: clip(oneLine(verdict.title ?? ""), TITLE_CHARACTERS) || candidate.title,
    body: clip(verdict.body?.trim() ?? "", BODY_CHARACTERS) || candidate.body,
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
