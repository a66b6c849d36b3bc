import { attempt, uniq } from "es-toolkit";
import { credentialsOf, type Provider, type SignIn } from "../../claude/connection.js";
import { probe } from "../../claude/probe.js";
import { NO_USAGE_REPORTED } from "../../claude/usage-meter.js";
import { knownPrice } from "../../core/cost/prices.js";
import type { Settings } from "../../core/settings/schema.js";
import { loadPrompts } from "../../review/prompts/load-prompts.js";
import { type Check, checksOn } from "./check.js";
import { isKeyless } from "./sign-in-checks.js";
import type { Caller, Workflows } from "./workflows.js";

const key = checksOn("Key");
const model = checksOn("Model");

/** The credentials, and each model that the settings name. */
export async function checkModels(
  provider: Provider,
  { connection, failure }: SignIn,
  settings: Settings,
  { callers }: Workflows,
): Promise<Check[]> {
  const ids = idsIn(settings);
  const unasked = ids.map((id) => model("skip", `${id} needs a key that works.`));
  if (failure) return [key("fail", failure.message), ...unasked];
  if (!connection) return [missingKey(provider, callers), ...unasked];
  // The check of the prompts says what is wrong with them.
  const [, prompts] = attempt(() => loadPrompts());
  if (!prompts) return [key("skip", "No request can be made without the prompts.")];

  const probes = await probe(connection, ids, settings.effort, prompts);
  // A cloud may refuse the same credentials for one model, and take them for another.
  const first = probes[0]?.fault;
  if (first && probes.every(({ fault }) => fault?.retry === "never"))
    return [key("fail", first.failure.message), ...unasked];
  return [
    probes.some(({ fault }) => !fault)
      ? key("ok", `Signed in to ${provider} with ${credentialsOf(connection)}.`)
      : key("skip", "It is set, but no model has answered."),
    ...probes.map(({ model: id, fault }) =>
      fault ? model("fail", `${id}: ${fault.failure.message}`) : model("ok", `${id} answers.`),
    ),
    ...(probes.some(({ lacksUsage }) => lacksUsage) ? [checksOn("Usage")("warn", NO_USAGE_REPORTED)] : []),
  ];
}

function missingKey(provider: Provider, callers: readonly Caller[]): Check {
  const variables =
    provider === "foundry"
      ? "ANTHROPIC_FOUNDRY_API_KEY, or an Entra token in ANTHROPIC_FOUNDRY_AUTH_TOKEN"
      : "CLAUDE_REVIEW_API_KEY or ANTHROPIC_API_KEY";
  return isKeyless(callers)
    ? key(
        "skip",
        `The job signs in with GitHub's OIDC token, and needs none. To check the models from here, set ${variables}.`,
      )
    : key("fail", `There is no key in this shell. Set ${variables}, or choose another \`--provider\`.`);
}

export function checkPrices(settings: Settings): Check {
  const check = checksOn("Prices");
  const unknown = idsIn(settings).filter((id) => !knownPrice(id, settings));
  return unknown.length
    ? check(
        "warn",
        `Not known for ${unknown.join(", ")}, so the cost cap assumes the most expensive. State them under \`prices\`.`,
      )
    : check("ok", "Known for every model.");
}

function idsIn({ models }: Settings): string[] {
  return uniq(Object.values(models));
}
