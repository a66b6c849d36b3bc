import type { Settings } from "../config/schema.js";
import type { Change } from "../context/change.js";
import { lookups } from "../context/lookups.js";
import type { Prompts } from "../context/prompts.js";
import type { Log } from "../log.js";
import { redact } from "../text/secrets.js";
import type { Answered, Model, Prefix, Question } from "./model.js";

/** What every step that talks to the model needs. */
export interface Reviewer {
  readonly model: Model;
  readonly prompts: Prompts;
  readonly settings: Settings;
  /** With its secrets redacted, and its repository guarded. */
  readonly change: Change;
  readonly log: Log;
}

export async function prefixFor(
  { prompts, settings, change }: Reviewer,
  { context, system, ...rest }: Omit<Prefix, "lookups" | "system"> & { readonly system?: string },
): Promise<Prefix> {
  return {
    ...rest,
    system: [prompts.text("ground-rules", { language: settings.language }), system].filter(Boolean).join("\n\n"),
    context: await redact(context),
    lookups: lookups({ change, ignore: settings.ignore, prompts }),
  };
}

/** The one way to the model. Secrets are redacted in both directions. */
export async function ask<T>(
  { model, prompts }: Reviewer,
  question: Omit<Question<T>, "prompts">,
): Promise<Answered<T>> {
  const answered = await model.ask({ ...question, prompts, task: await redact(question.task) });
  return { ...answered, answer: (await redactAll(answered.answer)) as T };
}

/** A check that an answer has an entry for each id. */
export function lacking(
  prompts: Prompts,
  ids: readonly string[],
  entries: readonly { id: string }[],
): string | undefined {
  const missing = ids.filter((id) => !entries.some((entry) => entry.id === id));
  return missing.length ? prompts.phrase("entries missing", { ids: missing.join(", ") }) : undefined;
}

async function redactAll(value: unknown): Promise<unknown> {
  if (typeof value === "string") return redact(value);
  if (Array.isArray(value)) return Promise.all(value.map(redactAll));
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).map(async ([key, inner]) => [key, await redactAll(inner)]);
  return Object.fromEntries(await Promise.all(entries));
}
