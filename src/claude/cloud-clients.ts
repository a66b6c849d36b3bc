import type { ClientOptions } from "@anthropic-ai/sdk/client";
import { fetch, getGlobalDispatcher } from "undici";
import type { Connection, Messages, Provider } from "./connection.js";
import { entraToken } from "./entra.js";

type Cloud = Exclude<Provider, "anthropic">;
type Options = Pick<
  ClientOptions,
  "maxRetries" | "logLevel" | "openTelemetry" | "middleware" | "fetch" | "fetchOptions"
>;
type Open = (options: Options, connection: Connection) => Promise<Messages>;

/** Each loads its own SDK, and no other. */
const CLOUDS: Readonly<Record<Cloud, Open>> = {
  bedrock: async (options) => new (await import("@anthropic-ai/bedrock-sdk")).AnthropicBedrock(options).messages,
  vertex: async (options) => new (await import("@anthropic-ai/vertex-sdk")).AnthropicVertex(options).messages,
  foundry: async (options, { apiKey, authToken = "", entra, mask }) => {
    const { AnthropicFoundry } = await import("@anthropic-ai/foundry-sdk");
    const azureADTokenProvider = entra ? entraToken(entra, mask) : async () => authToken;
    return new AnthropicFoundry({ ...options, ...(apiKey ? { apiKey } : { azureADTokenProvider }) }).messages;
  },
};

export function openCloud(cloud: Cloud, options: Options, connection: Connection): Promise<Messages> {
  // Node's `fetch` ends any response that is silent for five minutes, and a model may think for longer than that.
  const dispatcher = getGlobalDispatcher().compose(
    (dispatch) => (request, handler) => dispatch({ ...request, headersTimeout: 0, bodyTimeout: 0 }, handler),
  );
  // The built-in `fetch` of Node 26 takes no dispatcher of this undici.
  return CLOUDS[cloud]({ ...options, fetch: fetch as Options["fetch"], fetchOptions: { dispatcher } }, connection);
}
