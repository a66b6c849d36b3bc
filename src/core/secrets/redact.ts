import { findPrivateKeys } from "./private-keys.js";
import type { Secret, Span } from "./span.js";
import { findTokens } from "./tokens.js";

export { holdsSecrets } from "./secret-files.js";
export type { Secret } from "./span.js";

export const REDACTED = "[redacted secret]";
export const PRIVATE_KEY = "private key";

/** Each search is one more pass over the text. */
const MAX_COPY_SEARCHES = 200;

/** The secrets in a text, in order and without overlap. */
export async function findSecrets(text: string, path?: string): Promise<Secret[]> {
  const keys = findPrivateKeys(text).map(({ start, end }) => ({ start, end, kind: PRIVATE_KEY }));
  return merge([...keys, ...(await findTokens(text, path))]);
}

/** Replaces each secret, and each copy of it. Every line keeps its number. */
export async function redact(text: string, path?: string): Promise<string> {
  const tokens = await findTokens(text, path);
  // A key goes piece by piece, so that code between two markers cannot be hidden from the review.
  const pieces = findPrivateKeys(text).flatMap((key) => key.pieces);
  let result = "";
  let position = 0;
  for (const { start, end } of merge([...tokens, ...findCopies(text, tokens), ...pieces])) {
    result += text.slice(position, start) + REDACTED;
    position = end;
  }
  return result + text.slice(position);
}

function findCopies(text: string, secrets: readonly Span[]): Span[] {
  const values = new Set(secrets.map(({ start, end }) => text.slice(start, end)).filter(isDistinctive));
  const copies: Span[] = [];
  for (const value of [...values].slice(0, MAX_COPY_SEARCHES)) {
    for (let start = text.indexOf(value); start >= 0; start = text.indexOf(value, start + value.length)) {
      copies.push({ start, end: start + value.length });
    }
  }
  return copies;
}

/** The password "postgres" must not take every mention of the database with it. */
function isDistinctive(value: string): boolean {
  return value.length >= (/^(?:[a-z_-]+|\d+)$/i.test(value) ? 12 : 6);
}

function merge<T extends Span>(spans: readonly T[]): T[] {
  const merged: T[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const last = merged.at(-1);
    if (last && span.start < last.end) merged[merged.length - 1] = { ...last, end: Math.max(last.end, span.end) };
    else merged.push(span);
  }
  return merged;
}
