import type Anthropic from "@anthropic-ai/sdk";

export const PROVIDERS = ["anthropic", "bedrock", "vertex", "foundry"] as const;
export type Provider = (typeof PROVIDERS)[number];

/** How Claude is reached. A cloud's SDK reads the rest, such as its region and credentials, by itself. */
export interface Connection {
  readonly provider: Provider;
  readonly apiKey?: string;
  /** A gateway's bearer token. */
  readonly authToken?: string;
  readonly baseUrl?: string;
}

export type Messages = Pick<Anthropic["messages"], "stream">;

type Environment = Readonly<Record<string, string | undefined>>;

/** The connection that the SDKs' own variables describe, or undefined where the provider needs a key and has none. */
export function connectionFrom(provider: Provider, env: Environment, givenKey = ""): Connection | undefined {
  const read = (name: string): string | undefined => env[name]?.trim() || undefined;
  if (provider === "bedrock" || provider === "vertex") return { provider };
  if (provider === "foundry") {
    const apiKey = read("ANTHROPIC_FOUNDRY_API_KEY") ?? givenKey;
    return apiKey ? { provider, apiKey } : undefined;
  }
  const apiKey = givenKey || read("ANTHROPIC_API_KEY");
  const authToken = apiKey ? undefined : read("ANTHROPIC_AUTH_TOKEN");
  return apiKey || authToken ? { provider, apiKey, authToken, baseUrl: read("ANTHROPIC_BASE_URL") } : undefined;
}
