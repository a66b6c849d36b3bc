import { sumBy } from "es-toolkit";
import * as z from "zod";
import { messageOf } from "../../core/errors.js";
import { linesAt } from "../../core/repository.js";
import { takeFitting, truncate } from "../../core/text/format.js";
import { withinTimeLimit } from "../../core/text/patterns.js";
import { unfence } from "../context/fence.js";
import { listLines } from "../context/numbered-code.js";
import { globInput, likeliestFirst, matching, repositoryInput, type Scope, withLimits } from "./scope.js";

const SEARCH = { files: 40, characters: 12_000, hits: 150, leastHitsAFile: 5, context: 80, lead: 3, line: 200 };

export const searchInput = z.object({
  query: z
    .string()
    .max(1000)
    .refine((text) => text.trim() !== "", "expected some text"),
  regex: z.boolean().optional(),
  glob: globInput,
  context: z.number().optional(),
  repository: repositoryInput,
});
export async function searchCode(input: z.output<typeof searchInput>, scope: Scope): Promise<string> {
  const { change, prompts } = scope;
  const query = unfence(input.query);
  let pattern: RegExp | undefined;
  try {
    pattern = input.regex ? new RegExp(query, "m") : undefined;
  } catch (error) {
    return prompts.phrase("bad pattern", { problem: messageOf(error) });
  }
  if (matching(input.glob, await change.head.paths()).length === 0)
    return withLimits([prompts.phrase("no such path")], {}, scope);
  const paths = likeliestFirst(matching(input.glob, await change.head.filesWith(pattern ?? [query])));
  // Lines come from the redacted text, so a search cannot spell out a secret.
  const files = await Promise.all(
    paths.slice(0, SEARCH.files).map(async (path) => ({ path, lines: await linesAt(change.head, path) })),
  );
  const isHit = (text: string): boolean => (pattern ? pattern.test(text) : text.includes(query));
  const found = withinTimeLimit(() =>
    files.map((file) => ({ ...file, hits: file.lines.flatMap((text, i) => (isHit(text) ? [i + 1] : [])) })),
  ).filter(({ hits }) => hits.length > 0);

  const context = Math.min(Math.floor(input.context ?? 0), SEARCH.context);
  const hitsAFile = fairShare(found.map(({ hits }) => hits.length));
  const rows = found.flatMap(({ path, lines, hits }) => {
    const shown = hits.slice(0, hitsAFile);
    const ranges = shown.map((line) => ({
      from: Math.max(1, line - Math.min(context, SEARCH.lead)),
      to: line + context,
    }));
    const text =
      context > 0
        ? [`${path}:`, ...listLines(lines, ranges).split("\n")]
        : shown.map((line) => `${path}:${line}: ${nearHit(lines[line - 1] ?? "", query)}`);
    const more = hits.length - shown.length;
    return more > 0 ? [...text, prompts.phrase("more", { count: more, unit: "hits in this file" })] : text;
  });
  const shown = takeFitting(rows, SEARCH.characters);
  const unopened = Math.max(0, paths.length - SEARCH.files);
  return withLimits(shown, { lines: rows.length - shown.length, files: unopened }, scope);
}

/** The most hits a file that keeps all of them together within bounds, so that one file does not crowd out the rest. */
function fairShare(counts: readonly number[]): number {
  let share = SEARCH.hits;
  while (share > SEARCH.leastHitsAFile && sumBy(counts, (count) => Math.min(count, share)) > SEARCH.hits) share--;
  return share;
}

/** A generated file can hold everything in one line. */
function nearHit(line: string, query: string): string {
  const start = line.indexOf(query) - SEARCH.line / 4;
  return truncate(line.length > SEARCH.line && start > 0 ? `…${line.slice(start)}` : line.trim(), SEARCH.line);
}
