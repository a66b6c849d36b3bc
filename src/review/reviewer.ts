import type { Change } from "../core/change.js";
import type { Log } from "../core/log.js";
import { redact } from "../core/secrets/redact.js";
import { redactAll } from "../core/secrets/redact-data.js";
import type { Settings } from "../core/settings/schema.js";
import { showFailedChecks } from "./context/failed-checks.js";
import { externalLookup } from "./lookups/external-tools.js";
import { lookups } from "./lookups/lookups.js";
import type { Answered, Model, Prefix, Question } from "./model/model.js";
import type { Prompts } from "./prompts/load-prompts.js";

/** What every step that talks to the model needs. */
export interface Reviewer {
  readonly model: Model;
  readonly prompts: Prompts;
  readonly settings: Settings;
  /** With its secrets redacted, and its hidden files withheld. */
  readonly change: Change;
  readonly log: Log;
}

export async function prefixFor(
  { prompts, settings, change }: Reviewer,
  { context, system, ...rest }: Omit<Prefix, "lookups" | "system"> & { readonly system?: string },
): Promise<Prefix> {
  const [tools = [], checks = []] = await Promise.all([change.outside?.tools(), change.failedChecks?.()]);
  const { repositories, ignore } = settings;
  const outside = [
    showFailedChecks(checks, ignore, prompts),
    change.outside && repositories.length > 0 && prompts.phrase("repositories", { names: repositories.join(", ") }),
    tools.length > 0 && prompts.phrase("external tools"),
  ];
  return {
    ...rest,
    system: [prompts.text("ground-rules", { language: settings.language }), system].filter(Boolean).join("\n\n"),
    context: await redact([context, ...outside].filter(Boolean).join("\n\n")),
    lookups: [...lookups({ change, ignore, prompts }), ...tools.map((tool) => externalLookup(tool, prompts))],
  };
}

/** The one way to the model. Secrets are redacted in both directions. */
export async function ask<T>(
  { model, prompts }: Pick<Reviewer, "model" | "prompts">,
  question: Omit<Question<T>, "prompts">,
): Promise<Answered<T>> {
  const redacted = async (answer: T): Promise<T> => (await redactAll(answer)) as T;
  // The answer is checked as it will be used, while the model can still correct it.
  const check = async (answer: T): Promise<string | undefined> => question.check?.(await redacted(answer));
  const answered = await model.ask({ ...question, prompts, check, task: await redact(question.task) });
  return { ...answered, answer: await redacted(answered.answer) };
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
