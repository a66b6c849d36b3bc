import { type Terms, termsOf } from "./terms.js";

/** The similarity from which two findings are one. `test/bench/matcher.ts` measures it. */
export const THRESHOLD = 0.31;
/** Other languages keep their function words, which makes any two texts more alike. */
const THRESHOLD_OUTSIDE_ENGLISH = 0.45;
/** Counted into the length of each text, because a few shared words say little about two short ones. */
const PADDING = 5;
/** Long texts about the same code share many words by chance, so their padding grows with them. */
const PADDING_SHARE = 0.2;
/** Fewer stems than this can be a stock phrase, such as "missing null check". */
const MIN_SHARED = 4;
const SHORT_TEXT = 10;
const SAME_WORDING = 0.8;

/** How alike the texts of two findings are, from 0 to 1: the cosine of their sets of stems, damped by the padding. */
export function similarity(a: string, b: string): number {
  return a === b ? 1 : score(termsOf(a), termsOf(b));
}

/** Whether two findings describe one problem. A wrong yes hides a finding, so doubt means no. */
export function surelySame(a: string, b: string, threshold: number = thresholdFor(a, b)): boolean {
  if (a === b) return true;
  const [left, right] = [termsOf(a), termsOf(b)];
  if (differInSubject(left, right)) return false;
  const shared = countShared(left.stems, right.stems);
  if (shared > 0 && shared === left.stems.size && shared === right.stems.size) return true;
  return shared >= MIN_SHARED && score(left, right) >= threshold;
}

function thresholdFor(a: string, b: string): number {
  return [a, b].every((text) => /(?![A-Za-z])\p{L}/u.test(text)) ? THRESHOLD_OUTSIDE_ENGLISH : THRESHOLD;
}

function score({ stems: a }: Terms, { stems: b }: Terms): number {
  return countShared(a, b) / Math.sqrt(padded(a.size) * padded(b.size));
}

function padded(size: number): number {
  return size + Math.max(PADDING, size * PADDING_SHARE);
}

/** The same sentence about two things, such as one mistake made in two functions. */
function differInSubject(a: Terms, b: Terms): boolean {
  const shared = countShared(a.prose, b.prose);
  const longer = Math.max(a.prose.size, b.prose.size);
  const sharedNames = countShared(a.names, b.names);
  if (sharedNames < Math.min(a.names.size, b.names.size)) return shared >= SAME_WORDING * longer;
  // A name need not look like an identifier, so in a short text any one word that is swapped may be the subject.
  return longer <= SHORT_TEXT && a.prose.size === b.prose.size && shared === longer - 1;
}

function countShared(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return [...a].filter((item) => b.has(item)).length;
}
