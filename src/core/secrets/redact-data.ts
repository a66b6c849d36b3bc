import { redact } from "./redact.js";

/** Redacts every text in JSON data. */
export async function redactAll(value: unknown): Promise<unknown> {
  if (typeof value === "string") return redact(value);
  if (Array.isArray(value)) return Promise.all(value.map(redactAll));
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).map(async ([key, inner]) => [key, await redactAll(inner)]);
  return Object.fromEntries(await Promise.all(entries));
}
