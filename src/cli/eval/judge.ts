// Which labels a finding describes: by place first, and then by a model.

import { uniq } from "es-toolkit";
import * as z from "zod";
import type { ChangedFile } from "../../core/diff/changed-file.js";
import { type Finding, wordsOf } from "../../core/finding.js";
import { redact } from "../../core/secrets/redact.js";
import { truncate } from "../../core/text/format.js";
import { fence } from "../../review/context/fence.js";
import { discussionContext } from "../../review/discussion-context.js";
import { lookups } from "../../review/lookups/lookups.js";
import type { Prefix, Tool } from "../../review/model/model.js";
import { ask, missingEntries, type Reviewer } from "../../review/reviewer.js";
import { GRADES, type Grade, type Label, type Place } from "./case.js";

export interface Match {
  /** Positions in the case's labels. */
  readonly labels: number[];
  /** Missing where no label was near, so that the judge was not asked. */
  readonly reason?: string;
  /** Given anew, to one that matches none of the graded labels. */
  readonly grade?: Grade;
}

const answer = z.object({
  matches: z.array(
    z.object({ id: z.string(), reason: z.string(), same_as: z.array(z.string()), grade: z.enum(GRADES).optional() }),
  ),
});

export const SUBMIT_MATCHES: Tool<z.output<typeof answer>> = { name: "submit_matches", schema: answer };

const NEAR_LINES = 5;
const LABEL_CHARACTERS = 4000;
const QUOTE_CHARACTERS = 1000;

const labelId = (position: number): string => `r${position + 1}`;

/**
 * Gives a match for each finding, in order. The judge is told nothing of verdicts, severity or confidence, and shares
 * no system prompt with the review, so that an edit to the review's prompts does not move the yardstick.
 */
export async function matchLabels(
  findings: readonly Finding[],
  labels: readonly Label[],
  model: string,
  judge: Reviewer,
): Promise<Match[]> {
  if (labels.some(({ grade }) => grade)) return matchGraded(findings, labels, model, judge);
  const { prompts, change } = judge;
  const entries = findings.map((finding, i) => ({
    id: `c${i + 1}`,
    finding,
    near: labels.flatMap(({ places }, at) => (places.some((place) => isNear(finding, place, change.files)) ? at : [])),
  }));
  const asked = entries.filter(({ near }) => near.length > 0);
  if (asked.length === 0) return entries.map(() => ({ labels: [] }));

  const shown = uniq(asked.flatMap(({ near }) => near));
  const remarks = labels.map(showLabel).filter((_, at) => shown.includes(at));
  const candidates = asked.map(({ id, finding, near }) => showFinding(id, finding, near.map(labelId).join(" ")));
  const prefix: Prefix = {
    model,
    system: prompts.text("tasks/judge"),
    context: await redact(remarks.join("\n")),
    lookups: [],
    answers: [SUBMIT_MATCHES],
    shared: false,
  };
  const ids = asked.map(({ id }) => id);
  const {
    answer: { matches },
  } = await ask(judge, {
    prefix,
    task: [...candidates, prompts.phrase("answer now", { tool: SUBMIT_MATCHES.name })].join("\n"),
    answer: SUBMIT_MATCHES,
    check: (given) => missingEntries(prompts, ids, given.matches),
    share: 1,
  });
  return entries.map(({ id, near }) => {
    const match = matches.find((one) => one.id === id);
    return { labels: near.filter((at) => match?.same_as.includes(labelId(at))), reason: match?.reason };
  });
}

/** Graded labels are matched wherever they stand. They are never complete, so the judge grades what matches none. */
async function matchGraded(
  findings: readonly Finding[],
  labels: readonly Label[],
  model: string,
  judge: Reviewer,
): Promise<Match[]> {
  if (findings.length === 0) return [];
  const { prompts, change, settings } = judge;
  const prefix: Prefix = {
    model,
    system: prompts.phrase("judging"),
    context: await redact(await discussionContext(change, settings, [])),
    lookups: lookups({ change, ignore: settings.ignore, prompts }),
    answers: [SUBMIT_MATCHES],
    shared: false,
  };
  const ids = findings.map((_, i) => `c${i + 1}`);
  const items = [...labels.map(showLabel), ...findings.map((finding, i) => showFinding(`c${i + 1}`, finding))];
  const matchedBy = (same: readonly string[] = []): number[] =>
    labels.flatMap((_, at) => (same.includes(labelId(at)) ? at : []));
  const { answer } = await ask(judge, {
    prefix,
    task: prompts.text("tasks/grade", { items: items.join("\n") }),
    answer: SUBMIT_MATCHES,
    check: ({ matches }) =>
      missingEntries(
        prompts,
        ids,
        matches.filter(({ same_as, grade }) => grade ?? matchedBy(same_as).length),
      ),
    share: 1,
  });
  return ids.map((id) => {
    const { same_as, reason, grade } = answer.matches.find((one) => one.id === id) ?? {};
    const matched = matchedBy(same_as);
    return { labels: matched, reason, grade: matched.length > 0 ? undefined : grade };
  });
}

function showLabel({ places: [{ path, line }], text }: Label, at: number): string {
  return fence("remark", { id: labelId(at), path, line }, truncate(text, LABEL_CHARACTERS));
}

function showFinding(id: string, finding: Finding, near?: string): string {
  const code = fence("quoted_code", {}, truncate(finding.quote, QUOTE_CHARACTERS));
  return fence("candidate", { id, path: finding.path, line: finding.line, near }, wordsOf(finding), code);
}

export function isNear(one: Place, other: Place, files: readonly ChangedFile[]): boolean {
  const [a, b] = [atHead(one, files), atHead(other, files)];
  return a.path === b.path && a.line - b.endLine <= NEAR_LINES && b.line - a.endLine <= NEAR_LINES;
}

/** Removed code counts as standing where it would be now, next to what replaced it. */
function atHead(place: Place, files: readonly ChangedFile[]): Place {
  const file = files.find(({ path, previousPath }) => path === place.path || previousPath === place.path);
  if (place.side === "RIGHT" || !file) return place;
  const old = file.hunks.flat().filter(({ kind }) => kind !== "added");
  const moved = (line: number): number => {
    const before = old.findLast(({ oldLine }) => oldLine <= line);
    return before ? before.newLine + line - before.oldLine : line;
  };
  return { path: file.path, side: "RIGHT", line: moved(place.line), endLine: moved(place.endLine) };
}
