import { sumBy } from "es-toolkit";
import { CHARACTERS_PER_TOKEN, costOf, type Price } from "../../core/cost/prices.js";
import type { Slice } from "../../core/diff/slices.js";
import { sizeOf } from "./batches.js";

export interface Estimate {
  readonly calls: number;
  readonly usd: number;
}

/** In characters: the prompts and related code around a diff, and the results of one turn of lookups. */
const OVERHEAD = 18_000;
const LOOKUP_RESULTS = 12_000;
/** In tokens, thinking included. */
const LOOKUP_OUTPUT = 800;
const ANSWER_OUTPUT = 4000;
const FINDER_LOOKUP_TURNS = 2;
const VERIFIER_LOOKUP_TURNS = 1;

/** What a batch is likely to take, with the lookups of its finders and its verifier. */
export function estimateBatch(
  slices: readonly Slice[],
  texts: readonly { readonly text: string }[],
  finders: number,
  price: Price,
): Estimate {
  const prefix = (OVERHEAD + sumBy(slices, sizeOf) + sumBy(texts, ({ text }) => text.length)) / CHARACTERS_PER_TOKEN;
  const results = LOOKUP_RESULTS / CHARACTERS_PER_TOKEN;
  // Each call reads from the cache what came before it, and writes what is new.
  const question = (lookupTurns: number): number[] =>
    Array.from({ length: lookupTurns + 1 }, (_, turn) =>
      costOf(price, {
        cacheRead: prefix + Math.max(turn - 1, 0) * results,
        cacheWrite: turn > 0 ? results : 0,
        output: turn < lookupTurns ? LOOKUP_OUTPUT : ANSWER_OUTPUT,
      }),
    );
  const calls = [...Array<number>(finders).fill(FINDER_LOOKUP_TURNS), VERIFIER_LOOKUP_TURNS].flatMap(question);
  return { calls: calls.length, usd: costOf(price, { cacheWrite: prefix }) + sumBy(calls, (usd) => usd) };
}
