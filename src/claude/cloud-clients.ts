import type { ClientOptions } from "@anthropic-ai/sdk/client";
import type { Connection, Messages } from "./connection.js";

type Options = Pick<ClientOptions, "maxRetries" | "logLevel" | "openTelemetry">;
type Open = (options: Options, connection: Connection) => Promise<Messages>;

/** Each loads its own SDK, and no other. */
export const CLOUDS: Readonly<Record<Exclude<Connection["provider"], "anthropic">, Open>> = {
  bedrock: async (options) => new (await import("@anthropic-ai/bedrock-sdk")).AnthropicBedrock(options).messages,
  vertex: async (options) => new (await import("@anthropic-ai/vertex-sdk")).AnthropicVertex(options).messages,
  foundry: async (options, { apiKey }) =>
    new (await import("@anthropic-ai/foundry-sdk")).AnthropicFoundry({ ...options, apiKey }).messages,
};
