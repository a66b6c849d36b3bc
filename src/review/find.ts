import { fence, unfence } from "../context/fence.js";
import type { Guide } from "../context/prompts.js";
import { FINDING_SHARE } from "../cost/budget.js";
import { findAnchor } from "../diff/anchor.js";
import { fitSuggestion } from "../diff/suggestion.js";
import { digest } from "../text/digest.js";
import { clip, oneLine } from "../text/words.js";
import type { ReviewType } from "../vocabulary.js";
import { type LensAnswer, type RawCandidate, SUBMIT_FINDINGS } from "./answers.js";
import type { Finding } from "./finding.js";
import type { Prefix } from "./model.js";
import type { Batch } from "./plan.js";
import { ask, type Reviewer } from "./reviewer.js";

/** What one call reported. */
export interface LensReport extends Omit<LensAnswer, "findings"> {
  readonly lenses: readonly string[];
  readonly candidates: readonly Finding[];
}

export interface Search {
  readonly type: ReviewType;
  readonly focus: string | undefined;
  readonly batch: Batch;
  readonly prefix: Prefix;
}

const TITLE_CHARACTERS = 150;
const BODY_CHARACTERS = 2000;
const QUOTE_CHARACTERS = 4000;
const FOCUS_CHARACTERS = 8000;

/** Has the model look at a batch through some lenses, and anchors what it reports. */
export async function find(search: Search, lenses: readonly Guide[], reviewer: Reviewer): Promise<LensReport> {
  const { prompts } = reviewer;
  const asked = search.focus && fence("asked", {}, clip(search.focus, FOCUS_CHARACTERS));
  const task = prompts.text("tasks/find", {
    review: prompts.reviews[search.type].text,
    lenses: lenses.map((lens) => lens.text).join("\n\n"),
    focus: asked ? prompts.phrase("focus", { asked }) : "",
  });
  const question = { prefix: search.prefix, task, answer: SUBMIT_FINDINGS, share: FINDING_SHARE };
  const { findings, ...rest } = await ask(reviewer, question);
  const names = lenses.map((lens) => lens.name);
  const candidates = await Promise.all(findings.map((raw) => anchored(raw, names, search.batch, reviewer)));
  return { ...rest, lenses: names, candidates: candidates.flat() };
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
