import { closest } from "fastest-levenshtein";
import * as z from "zod";
import { truncate } from "../text/format.js";

export type Values = Record<string, unknown>;
type Warn = (text: string) => void;

const BOOLEANS = new Map([
  ...["true", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "no", "off"].map((word) => [word, false] as const),
]);

const KINDS: Readonly<Record<string, string>> = {
  boolean: "true or false",
  number: "a number",
  int: "a whole number",
  string: "text",
  object: "a map of keys",
  record: "a map of keys",
};

export function isMap(value: unknown): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * Keeps every part of a value that its schema accepts, and warns of each part that it does not, so that one bad value
 * falls back alone. Defaults are not filled in: a later layer must be able to tell what was set.
 */
export function parseLeniently(wrapped: z.core.$ZodType, value: unknown, key: string, warn: Warn): unknown {
  if (value === null || value === undefined) return undefined;
  const schema = unwrap(wrapped);
  const kept = keptParts(schema, value, key, warn);
  if (kept === undefined) return undefined;
  const issue = z.safeParse(schema, kept).error?.issues[0];
  if (!issue) return kept;
  const problem = expectation(issue);
  const where = issue.path.length ? ` for \`${issue.path.join(".")}\`` : "";
  warn(`\`${key}\` cannot be ${truncate(JSON.stringify(value), 60)}: ${problem}${where}. This value is not used.`);
  return undefined;
}

function expectation(issue: z.core.$ZodIssue): string {
  if (issue.code === "invalid_value") return `expected one of ${issue.values.join(", ")}`;
  const kind = issue.code === "invalid_type" ? KINDS[issue.expected] : undefined;
  return kind ? `expected ${kind}` : issue.message.replace(/^Invalid input: |, received \w+$/g, "").toLowerCase();
}

function unwrap(schema: z.core.$ZodType): z.core.$ZodType {
  const wraps = schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault || schema instanceof z.ZodOptional;
  return wraps ? unwrap(schema.unwrap()) : schema;
}

function keptParts(schema: z.core.$ZodType, value: unknown, key: string, warn: Warn): unknown {
  if (schema instanceof z.ZodArray) {
    const items: unknown[] = Array.isArray(value) ? value : [value];
    const kept = items.flatMap((item, i) => parseLeniently(schema.element, item, `${key}[${i}]`, warn) ?? []);
    // A list of nothing but bad values falls back. It was not meant to be empty.
    return kept.length === 0 && items.length > 0 ? undefined : kept;
  }
  if (schema instanceof z.ZodRecord && isMap(value)) {
    return definedOnly(
      Object.entries(value).map(([name, item]) => [
        name,
        parseLeniently(schema.valueType, item, `${key}.${name}`, warn),
      ]),
    );
  }
  if (schema instanceof z.ZodObject) {
    // A rule may be written as its text alone.
    const fields = typeof value === "string" && "text" in schema.shape ? { text: value } : value;
    return isMap(fields) ? keptFields(schema, fields, key, warn) : fields;
  }
  return normalize(schema, value);
}

function keptFields(schema: z.ZodObject, fields: Values, parent: string, warn: Warn): Values {
  const known = new Map<string, z.core.$ZodType>(Object.entries(schema.shape));
  const within = (name: string): string => (parent ? `${parent}.${name}` : name);
  return definedOnly(
    Object.entries(fields).map(([written, value]) => {
      const name = normalizeKey(written);
      const field = known.get(name);
      if (field) return [name, parseLeniently(field, value, within(name), warn)];
      warn(unknownKey(within(written), [...known.keys()].map(within)));
      return [name, undefined];
    }),
  );
}

export function normalizeKey(written: string): string {
  return written.trim().toLowerCase().replaceAll("-", "_");
}

export function unknownKey(key: string, known: readonly string[]): string {
  const shown = truncate(key, 60);
  return `\`${shown}\` is not a setting, and is not used. Did you mean \`${closest(shown, known)}\`?`;
}

/** Reads `High`, `yes` and `"25"` as their writer meant them. */
function normalize(schema: z.core.$ZodType, value: unknown): unknown {
  if (schema instanceof z.ZodString && typeof value === "number") return String(value);
  if (typeof value !== "string") return value;
  const word = value.trim().toLowerCase();
  if (schema instanceof z.ZodEnum) return word;
  if (schema instanceof z.ZodBoolean) return BOOLEANS.get(word) ?? value;
  if (schema instanceof z.ZodNumber && /^\d+(\.\d+)?$/.test(word)) return Number(word);
  return value;
}

function definedOnly(entries: readonly (readonly [string, unknown])[]): Values {
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
