import { uniq } from "es-toolkit";
import type { Connection, Provider } from "../../claude/connection.js";
import { probe } from "../../claude/probe.js";
import { knownPrice } from "../../core/cost/prices.js";
import type { Settings } from "../../core/settings/schema.js";
import { type Check, checksOn } from "./check.js";

const key = checksOn("Key");
const model = checksOn("Model");

/** The key, and each model that the settings name. */
export async function checkModels(
  provider: Provider,
  connection: Connection | undefined,
  settings: Settings,
): Promise<Check[]> {
  const ids = idsIn(settings);
  const unasked = ids.map((id) => model("skip", `${id} needs a key that works.`));
  if (!connection) {
    const variable = provider === "foundry" ? "ANTHROPIC_FOUNDRY_API_KEY" : "ANTHROPIC_API_KEY";
    return [
      key("fail", `There is no key in this shell. Set ${variable}, or choose another \`--provider\`.`),
      ...unasked,
    ];
  }
  const faults = await Promise.all(ids.map((id) => probe(connection, id)));
  // A cloud may refuse the same credentials for one model, and take them for another.
  const [first] = faults;
  if (first && faults.every((fault) => fault?.retry === "never"))
    return [key("fail", first.failure.message), ...unasked];
  return [
    faults.includes(undefined)
      ? key("ok", `The ${provider} provider accepts it.`)
      : key("skip", "It is set, but no model has answered."),
    ...ids.map((id, i) =>
      faults[i] ? model("fail", `${id}: ${faults[i].failure.message}`) : model("ok", `${id} answers.`),
    ),
  ];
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
