import type { Connection, Messages, Provider } from "./connection.js";

/** Loads the chosen provider's SDK, and no other. */
export async function openMessages(connection: Connection): Promise<Messages> {
  // The SDKs would wait out any Retry-After, and never try a broken stream again, so retries are made by the caller.
  const options = { maxRetries: 0, logLevel: "off", openTelemetry: false } as const;
  if (connection.provider === "anthropic")
    return (await import("./anthropic-client.js")).openDirect(options, connection);
  return (await import("./cloud-clients.js")).CLOUDS[connection.provider](options, connection);
}

/** Bedrock wants an inference profile. A plain id gets the global one, so that one setting serves every provider. */
export function modelIdFor(provider: Provider, model: string): string {
  return provider === "bedrock" && model.startsWith("claude-") ? `global.anthropic.${model}` : model;
}
