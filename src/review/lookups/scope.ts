// What the lookups may see, and how they narrow and rank its paths.
import * as z from "zod";
import type { Change } from "../../core/change.js";
import { isTest } from "../../core/paths/file-kinds.js";
import { globMatcher } from "../../core/paths/globs.js";
import { ignoreRule } from "../../core/paths/ignore.js";
import { mayBeVendored } from "../../core/paths/vendored-folders.js";
import { withinTimeLimit } from "../../core/text/patterns.js";
import type { Prompts } from "../prompts/load-prompts.js";

export interface Scope {
  readonly change: Pick<Change, "files" | "head" | "outside">;
  readonly ignore: readonly string[];
  readonly prompts: Prompts;
}

export const repositoryInput = z.string().optional();
export const globInput = z.string().max(300).optional();

/** The model takes an empty result as proof that something does not exist, so each says what it left out. */
export async function withLimits(rows: readonly string[], more: Record<string, number>, scope: Scope): Promise<string> {
  const { change, prompts } = scope;
  const cut = Object.entries(more).flatMap(([unit, count]) =>
    count > 0 ? prompts.phrase("more", { count, unit }) : [],
  );
  return [
    ...(rows.length + cut.length > 0 ? [...rows, ...cut] : [prompts.phrase("nothing found")]),
    ...((await change.head.isPartial?.()) ? [prompts.phrase("partial search")] : []),
  ].join("\n");
}

export function matching(pattern: string | undefined, paths: readonly string[]): readonly string[] {
  return pattern?.trim() ? withinTimeLimit(() => paths.filter(orItself(pattern.trim()))) : paths;
}

/** A path such as `app/[id]/page.tsx` is also a glob, and as one does not match itself. */
function orItself(pattern: string): (path: string) => boolean {
  const matches = globMatcher([pattern]);
  return (path) => path === pattern || matches(path);
}

const isLeftOutByDefault = ignoreRule([]);

/** Source comes first, then tests, then generated, vendored and lock files. */
export function likeliestFirst(paths: readonly string[]): string[] {
  return paths
    .map((path) => ({ path, rank: isLeftOutByDefault(path) || mayBeVendored(path) ? 2 : Number(isTest(path)) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ path }) => path);
}
