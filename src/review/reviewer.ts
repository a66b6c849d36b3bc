import type { Change } from "../core/change.js";
import type { Log } from "../core/log.js";
import { redact } from "../core/secrets/redact.js";
import type { Settings } from "../core/settings/schema.js";
import { lookups } from "./lookups/lookups.js";
import type { Answered, Model, Prefix, Question } from "./model/model.js";
import type { Prompts } from "./prompts/load-prompts.js";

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
export function missingEntries(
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
