import { BaseAnthropic, type ClientOptions } from "@anthropic-ai/sdk/client";
import { Messages } from "@anthropic-ai/sdk/resources/messages/messages";
import type { Connection } from "./connection.js";

/** The SDK's client with the Messages API alone. The whole of it is several times the code to load. */
export function openDirect(options: ClientOptions, { apiKey, authToken, baseUrl }: Connection): Messages {
  return new Messages(
    new BaseAnthropic({ ...options, ...(apiKey ? { apiKey } : { authToken }), baseURL: baseUrl ?? null }),
  );
}
