import { FINDING_SHARE } from "../../core/cost/budget.js";
import { findAnchor } from "../../core/diff/anchor.js";
import { fitSuggestion } from "../../core/diff/suggestion.js";
import { BODY_CHARACTERS, type Finding, TITLE_CHARACTERS } from "../../core/finding.js";
import { digest } from "../../core/text/digest.js";
import { oneLine, truncate } from "../../core/text/format.js";
import { fence, unfence } from "../context/fence.js";
import type { Prefix } from "../model/model.js";
import { type FinderAnswer, type RawCandidate, SUBMIT_FINDINGS } from "../model/submit-tools.js";
import type { Finder } from "../plan/finders.js";
import type { Batch } from "../plan/plan-review.js";
import { ask, type Reviewer } from "../reviewer.js";
import { citedIn, type Evidence, isOutside, lookedUpIn } from "./evidence.js";

/** What one finder reported. */
export interface FinderReport extends Omit<FinderAnswer, "findings"> {
  readonly lenses: readonly string[];
  readonly candidates: readonly Finding[];
  readonly evidence: Evidence;
}

export interface Search {
  readonly focus: string | undefined;
  readonly batch: Batch;
  readonly prefix: Prefix;
}

const QUOTE_CHARACTERS = 4000;
const FOCUS_CHARACTERS = 8000;

/** Has one finder look at a batch, and anchors what it reports. */
export async function find(search: Search, { brief, lenses }: Finder, reviewer: Reviewer): Promise<FinderReport> {
  const { prompts } = reviewer;
  const asked = search.focus && fence("asked", {}, truncate(search.focus, FOCUS_CHARACTERS));
  const task = prompts.text("tasks/find", {
    review: brief,
    lenses: lenses.map((lens) => lens.text).join("\n\n"),
    commit: search.batch.commit ? prompts.phrase("one commit") : "",
    focus: asked ? prompts.phrase("focus", { asked }) : "",
  });
  const question = { prefix: search.prefix, task, answer: SUBMIT_FINDINGS, explores: true, share: FINDING_SHARE };
  const { answer, turns } = await ask(reviewer, question);
  const { findings, ...rest } = answer;
  const names = lenses.map((lens) => lens.name);
  const candidates = await Promise.all(findings.map((raw) => anchored(raw, names, search.batch, reviewer)));
  const cited = findings.flatMap(({ evidence = [] }) => citedIn(evidence));
  // A finder that does not say what it relied on may have relied on all that it read.
  const isSilent = findings.every(({ evidence }) => evidence === undefined);
  const lookups = lookedUpIn(turns.flat().filter((call) => isSilent || isOutside(call)));
  return { ...rest, lenses: names, candidates: candidates.flat(), evidence: { cited, lookups } };
}

async function anchored(
  raw: RawCandidate,
  lenses: readonly string[],
  batch: Batch,
  reviewer: Reviewer,
): Promise<Finding[]> {
  const { change, log } = reviewer;
  const spellings = [
    raw.path,
    raw.path.replace(/%(22|3C|3E|0A|0D)/g, decodeURIComponent),
    raw.path.replace(/^[ab.]?\//, ""),
  ];
  const [file] = spellings.flatMap(
    (path) =>
      change.files.find((one) => one.path === path) ?? change.files.find((one) => one.previousPath === path) ?? [],
  );
  const path = file?.path ?? raw.path.replace(/^\.?\//, "");
  const quote = unfence(raw.quote);
  const inDiff = findAnchor(quote, raw.line, file, undefined);
  const anchor = inDiff?.whole ? inDiff : findAnchor(quote, raw.line, file, await change.head.read(path));
  if (!anchor) {
    log.detail(
      `Dropped "${truncate(raw.title, TITLE_CHARACTERS)}": the code that it quotes is not in ${truncate(path, 200)}.`,
    );
    return [];
  }

  const lines = anchor.lines.join("\n");
  const fits = raw.suggestion && lines.length <= QUOTE_CHARACTERS;
  const title = truncate(oneLine(raw.title), TITLE_CHARACTERS);
  const cwe = raw.cwe?.match(/\d{1,5}/)?.[0];
  return [
    {
      id: digest(change.commit, path, anchor.line, title),
      path,
      line: anchor.line,
      endLine: anchor.line + anchor.lines.length - 1,
      side: anchor.side,
      commentable: anchor.inDiff && !file?.rebuilt,
      quote: truncate(lines, QUOTE_CHARACTERS),
      severity: raw.severity,
      confidence: Math.round(raw.confidence),
      category: raw.category,
      lens: lenses.find((name) => name === raw.lens) ?? lenses.find((name) => name === raw.category) ?? lenses[0] ?? "",
      title,
      body: truncate(raw.body.trim(), BODY_CHARACTERS),
      suggestion: fits ? fitSuggestion(unfence(raw.suggestion ?? ""), quote, anchor) : undefined,
      commit: batch.commit?.change.commit,
      cwe: cwe && `CWE-${cwe}`,
      rule: batch.rules.find(({ source }) => source !== undefined && source === raw.rule)?.source,
    },
  ];
}
