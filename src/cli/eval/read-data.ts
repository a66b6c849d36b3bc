// Reads the files of cases and of saved runs, and says what is wrong with one.
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import type * as z from "zod";
import { Failure, messageOf } from "../../core/errors.js";
import { decodeText } from "../../core/text/decode.js";
import { listed, oneLine, truncate } from "../../core/text/format.js";

const MAX_ISSUES = 3;

export function readData(file: string, format: "JSON" | "YAML"): unknown {
  const text = readText(file);
  try {
    return format === "JSON" ? JSON.parse(text) : parse(text, { logLevel: "error" });
  } catch (error) {
    const [cause = ""] = messageOf(error).split(/:?\n/);
    throw new Failure(`It is not valid ${format}: ${truncate(cause, 200)}.`);
  }
}

function readText(file: string): string {
  const text = decodeText(readFileSync(file));
  if (text === undefined) throw new Failure("It is not text in UTF-8 or UTF-16.");
  if (text.trim() === "") throw new Failure("It is empty.");
  return text.replaceAll("\r", "\n");
}

export function parseAs<T>(schema: z.ZodType<T>, data: unknown): T {
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const issues = parsed.error.issues.map(({ path, message }) => {
    const key = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`)).join("");
    return `\`${key.replace(/^\./, "") || "top level"}\` (${truncate(oneLine(message), 200)})`;
  });
  throw new Failure(`It does not fit the format at ${listed(issues, MAX_ISSUES)}.`);
}

/** An error's message as a sentence. The system's own end without a full stop. */
export function causeOf(error: unknown): string {
  return messageOf(error).replace(/\.?$/, ".");
}
