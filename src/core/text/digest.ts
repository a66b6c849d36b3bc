import { createHash } from "node:crypto";

/** Markers hold thousands of these, so they are short: 60 bits, which is still too many to search for a collision with a given one. */
const LENGTH = 10;

/** A short name for content. Markers store these, so the recipe must never change. */
export function digest(...parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64url").slice(0, LENGTH);
}
