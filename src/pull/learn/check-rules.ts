// Which of the model's proposals are put to people.
import { uniq, uniqBy } from "es-toolkit";
import { globMatcher } from "../../core/paths/globs.js";
import { CONTROL_CHARACTERS, oneLine, truncate } from "../../core/text/format.js";
import { inline } from "../../report/escape-markdown.js";
import { unfence } from "../../review/context/fence.js";
import type { Evidence } from "./evidence.js";

export const MIN_PULLS = 2;
export const MAX_RULES = 5;
export const RULE_CHARACTERS = 400;
const MAX_PATHS = 5;
const GLOB_CHARACTERS = 100;
/** Each one multiplies the time that a match can take. */
const MAX_WILDCARDS = 4;

/** As the model wrote it. */
export interface Proposal {
  readonly text: string;
  readonly paths: readonly string[];
  readonly reason: string;
  readonly evidence: readonly string[];
}

export interface LearnedRule extends Omit<Proposal, "evidence"> {
  readonly evidence: readonly Evidence[];
}

export interface CheckedRules {
  readonly rules: readonly LearnedRule[];
  readonly dropped: readonly { readonly text: string; readonly reason: string }[];
}

export function checkRules(
  proposals: readonly Proposal[],
  shown: ReadonlyMap<string, Evidence>,
  stated: readonly string[],
): CheckedRules {
  const rules: LearnedRule[] = [];
  const dropped: CheckedRules["dropped"][number][] = [];
  for (const { text, paths, reason, evidence } of proposals) {
    const rule = {
      text: asLine(text),
      paths: uniq(paths.map(asLine).filter(Boolean)),
      reason: truncate(asLine(reason), RULE_CHARACTERS),
      evidence: uniq(evidence).flatMap((id) => shown.get(id) ?? []),
    };
    const problem =
      problemOf(rule, [...stated, ...rules.map((kept) => kept.text)]) ??
      (rules.length < MAX_RULES ? undefined : `${MAX_RULES} rules are the limit for one run`);
    if (problem) dropped.push({ text: truncate(rule.text, RULE_CHARACTERS), reason: problem });
    else rules.push(rule);
  }
  return { rules, dropped };
}

/** The first item of each pull request. */
export function onePerPull(evidence: readonly Evidence[]): Evidence[] {
  return uniqBy(evidence, ({ pull }) => pull);
}

function problemOf({ text, paths, evidence }: LearnedRule, stated: readonly string[]): string | undefined {
  if (!text) return "it is empty";
  if (text.length > RULE_CHARACTERS) return `it is longer than ${RULE_CHARACTERS} characters`;
  if (onePerPull(evidence).length < MIN_PULLS) return `its evidence is from fewer than ${MIN_PULLS} pull requests`;
  if (paths.length > MAX_PATHS || !paths.every(isPlainGlob)) return "its paths are too many or too intricate";
  const files = evidence.flatMap(({ path }) => path ?? []);
  if (files.length > 0 && !files.some(globMatcher(paths))) return "its paths cover none of its evidence";
  const isStated = stated.some((other) => other.includes(text) || other.includes(inline(text)));
  return isStated ? "it is a rule already" : undefined;
}

function isPlainGlob(glob: string): boolean {
  return glob.length <= GLOB_CHARACTERS && (glob.match(/\*+/g) ?? []).length <= MAX_WILDCARDS;
}

function asLine(text: string): string {
  // Whoever approves a rule must see all that the reviewer will read, so invisible characters go too.
  return oneLine(
    oneLine(unfence(text))
      .replace(CONTROL_CHARACTERS, "")
      .replace(/\p{Cf}/gu, ""),
  ).toWellFormed();
}
