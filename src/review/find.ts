import { fence, unfence } from "../context/fence.js";
import { FINDING_SHARE } from "../cost/budget.js";
import { findAnchor } from "../diff/anchor.js";
import { fitSuggestion } from "../diff/suggestion.js";
import { digest } from "../text/digest.js";
import { clip, oneLine } from "../text/words.js";
import { type FinderAnswer, type RawCandidate, SUBMIT_FINDINGS } from "./answers.js";
import { citedIn, type Evidence, lookedUpIn } from "./evidence.js";
import { BODY_CHARACTERS, type Finding, TITLE_CHARACTERS } from "./finding.js";
import type { Finder } from "./lenses.js";
import type { Prefix } from "./model.js";
import type { Batch } from "./plan.js";
import { ask, type Reviewer } from "./reviewer.js";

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
  const asked = search.focus && fence("asked", {}, clip(search.focus, FOCUS_CHARACTERS));
  const task = prompts.text("tasks/find", {
    review: brief,
    lenses: lenses.map((lens) => lens.text).join("\n\n"),
    focus: asked ? prompts.phrase("focus", { asked }) : "",
  });
  const question = { prefix: search.prefix, task, answer: SUBMIT_FINDINGS, explores: true, share: FINDING_SHARE };
  const { answer, turns } = await ask(reviewer, question);
  const { findings, ...rest } = answer;
  const names = lenses.map((lens) => lens.name);
  const candidates = await Promise.all(findings.map((raw) => anchored(raw, names, search.batch, reviewer)));
  const cited = findings.flatMap(({ evidence = [] }) => citedIn(evidence));
  // A finder that does not say what it relied on may have relied on all that it read.
  const lookups = findings.every(({ evidence }) => evidence === undefined) ? lookedUpIn(turns) : [];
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
    log.detail(`Dropped "${clip(raw.title, TITLE_CHARACTERS)}": the code that it quotes is not in ${clip(path, 200)}.`);
    return [];
  }

  const lines = anchor.lines.join("\n");
  const fits = raw.suggestion && lines.length <= QUOTE_CHARACTERS;
  const title = clip(oneLine(raw.title), TITLE_CHARACTERS);
  const cwe = raw.cwe?.match(/\d{1,5}/)?.[0];
  return [
    {
      id: digest(change.commit, path, anchor.line, title),
      path,
      line: anchor.line,
      endLine: anchor.line + anchor.lines.length - 1,
      side: anchor.side,
      commentable: anchor.inDiff && !file?.rebuilt,
      quote: clip(lines, QUOTE_CHARACTERS),
      severity: raw.severity,
      confidence: Math.round(raw.confidence),
      category: raw.category,
      lens: lenses.find((name) => name === raw.lens) ?? lenses.find((name) => name === raw.category) ?? lenses[0] ?? "",
      title,
      body: clip(raw.body.trim(), BODY_CHARACTERS),
      suggestion: fits ? fitSuggestion(unfence(raw.suggestion ?? ""), quote, anchor) : undefined,
      cwe: cwe && `CWE-${cwe}`,
      rule: batch.rules.find(({ source }) => source !== undefined && source === raw.rule)?.source,
    },
  ];
}
