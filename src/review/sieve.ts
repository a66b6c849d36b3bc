import { count } from "../text/words.js";
import { saidIn } from "../threads/said.js";
import { merge } from "./candidates.js";
import type { Finding } from "./finding.js";
import type { Prefix } from "./model.js";
import type { Reviewer } from "./reviewer.js";
import { type Judged, type Known, verify } from "./verify.js";

/** Takes the candidates of one batch, and gives a verdict on those that are worth one. */
export type Sieve = (candidates: readonly Finding[], prefix: Prefix) => Promise<Judged[]>;

/**
 * The sieve for all batches of a run. Two batches can show the same lines, as a seam does, so one whose candidates
 * share a file with an earlier one's waits for it, and takes what that one confirmed as said already.
 */
export function sieve(known: Promise<Known>, isWorthIt: (candidate: Finding) => boolean, reviewer: Reviewer): Sieve {
  const begun: { readonly paths: ReadonlySet<string>; readonly judged: Promise<Judged[]> }[] = [];

  const judge = async (candidates: Finding[], prefix: Prefix, before: Promise<Judged[]>[]): Promise<Judged[]> => {
    const confirmed = (await Promise.all(before)).flat().filter(({ verdict }) => verdict === "defect");
    const { said, precedents } = await known;
    const all = [...said, ...confirmed.map(({ finding }) => saidIn(finding, false))];
    if (candidates.length > 0) reviewer.log.info(`Verifying ${count(candidates.length, "candidate")}`);
    return verify(candidates, { said: all, precedents }, prefix, reviewer);
  };

  return (reported, prefix) => {
    const candidates = merge(reported.filter(isWorthIt));
    const overlapping = begun.filter(({ paths }) => candidates.some(({ path }) => paths.has(path)));
    const before = overlapping.map((earlier) => earlier.judged);
    const judged = judge(candidates, prefix, before);
    // Its own batch reports a failure.
    begun.push({ paths: new Set(candidates.map(({ path }) => path)), judged: judged.catch(() => []) });
    return judged;
  };
}
