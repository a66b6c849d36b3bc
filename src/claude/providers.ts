import type { Settings } from "../core/settings/schema.js";
import type { Connection, Messages, Provider } from "./connection.js";
import { allowMissingUsage } from "./missing-usage.js";
import { thinkingFor } from "./model-profiles.js";
import type { Request } from "./request.js";

/** Bedrock's ids that are not the plain one. */
const BEDROCK_IDS: ReadonlyMap<string, string> = new Map([
  ["claude-opus-4-6", "claude-opus-4-6-v1"],
  ["claude-haiku-4-5", "claude-haiku-4-5-20251001-v1:0"],
  ["claude-haiku-4-5-20251001", "claude-haiku-4-5-20251001-v1:0"],
]);

/** Loads the chosen provider's SDK, and no other. */
export async function openMessages(connection: Connection): Promise<Messages> {
  const { provider } = connection;
  // The SDKs would wait out any Retry-After, and never try a broken stream again, so retries are made by the caller.
  const options = { maxRetries: 0, logLevel: "off", openTelemetry: false, middleware: [allowMissingUsage] } as const;
  if (provider === "anthropic") return (await import("./anthropic-client.js")).openDirect(options, connection);
  return (await import("./cloud-clients.js")).openCloud(provider, options, connection);
}

/** A request as this provider and this model take it. */
export function bodyFor(request: Request, provider: Provider, effort: Settings["effort"]): Request {
  return { ...request, ...thinkingFor(request.model, effort, provider), model: modelIdFor(provider, request.model) };
}

/** Bedrock wants an inference profile. A plain id gets the global one, so that one setting serves every provider. */
function modelIdFor(provider: Provider, model: string): string {
  if (provider !== "bedrock" || !model.startsWith("claude-")) return model;
  return `global.anthropic.${BEDROCK_IDS.get(model) ?? model}`;
}
