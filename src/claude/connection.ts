import type Anthropic from "@anthropic-ai/sdk";
import { Failure } from "../core/errors.js";
import { fileIdentity, githubIdentity, type IdentityToken } from "./identity-token.js";

export const PROVIDERS = ["anthropic", "bedrock", "vertex", "foundry"] as const;
export type Provider = (typeof PROVIDERS)[number];

/** How Claude is reached. A cloud's SDK reads the rest, such as its region and credentials, by itself. */
export interface Connection {
  readonly provider: Provider;
  readonly apiKey?: string;
  /** A bearer token: a gateway's, or Entra's for Foundry. */
  readonly authToken?: string;
  readonly federation?: Federation;
  readonly entra?: Entra;
  readonly workspaceId?: string;
  readonly baseUrl?: string;
  /** Is told of each token that signing in brings, before it is used. */
  readonly mask?: (secret: string) => void;
}

/** Trades an identity token for a short-lived token of Anthropic's. */
export interface Federation {
  readonly identityToken: IdentityToken;
  readonly federationRuleId: string;
  readonly organizationId: string;
  readonly serviceAccountId?: string;
}

/** The same with Microsoft Entra, for Foundry. */
export interface Entra {
  readonly identityToken: IdentityToken;
  readonly tenantId: string;
  readonly clientId: string;
  readonly authorityHost: string;
}

export interface SignIn {
  /** Missing where the provider needs credentials and has none. */
  readonly connection?: Connection;
  /** What is missing, where signing in without a key is set up in part. */
  readonly failure?: Failure;
}

export type Messages = Pick<Anthropic["messages"], "stream">;

type Environment = Readonly<Record<string, string | undefined>>;
type Read = (name: string) => string | undefined;

/** What the SDKs' own variables describe. A key comes before every other way, as it does in the SDKs. */
export function readSignIn(provider: Provider, env: Environment, givenKey = ""): SignIn {
  const read: Read = (name) => env[name]?.trim() || undefined;
  if (provider === "bedrock" || provider === "vertex") return { connection: { provider } };
  return provider === "foundry" ? toFoundry(read, givenKey) : toAnthropic(read, givenKey);
}

export function connectionFrom(provider: Provider, env: Environment): Connection | undefined {
  return readSignIn(provider, env).connection;
}

export function credentialsOf({ apiKey, authToken, federation, entra }: Connection): string {
  if (federation) return "an OIDC token";
  if (entra) return "an OIDC token, through Entra";
  return apiKey ? "a key" : authToken ? "a bearer token" : "the cloud's credentials";
}

function toAnthropic(read: Read, givenKey: string): SignIn {
  const [baseUrl, workspaceId] = [read("ANTHROPIC_BASE_URL"), read("ANTHROPIC_WORKSPACE_ID")];
  const shared = { provider: "anthropic", baseUrl, workspaceId } as const;
  // Claude Code bills all its own work to an ANTHROPIC_API_KEY in its environment, so the reviewer has its own variable.
  const apiKey = givenKey || read("CLAUDE_REVIEW_API_KEY") || read("ANTHROPIC_API_KEY");
  if (apiKey) return { connection: { ...shared, apiKey } };
  const authToken = read("ANTHROPIC_AUTH_TOKEN");
  if (authToken) return { connection: { ...shared, authToken } };

  const federationRuleId = read("ANTHROPIC_FEDERATION_RULE_ID");
  const organizationId = read("ANTHROPIC_ORGANIZATION_ID");
  const serviceAccountId = read("ANTHROPIC_SERVICE_ACCOUNT_ID");
  if (!federationRuleId && !organizationId && !serviceAccountId) return {};
  if (!federationRuleId || !organizationId) {
    return halfGiven("Anthropic", {
      "`anthropic_federation_rule_id` (ANTHROPIC_FEDERATION_RULE_ID)": federationRuleId,
      "`anthropic_organization_id` (ANTHROPIC_ORGANIZATION_ID)": organizationId,
    });
  }
  const identityToken = givenIdentity(read) ?? jobIdentity(read, "https://api.anthropic.com");
  if (!identityToken) return noIdentity(read, "ANTHROPIC_IDENTITY_TOKEN_FILE, or a key in CLAUDE_REVIEW_API_KEY");
  const federation = { identityToken, federationRuleId, organizationId, serviceAccountId };
  return { connection: { ...shared, federation } };
}

function toFoundry(read: Read, givenKey: string): SignIn {
  const provider = "foundry";
  const apiKey = read("ANTHROPIC_FOUNDRY_API_KEY") ?? givenKey;
  if (apiKey) return { connection: { provider, apiKey } };
  const authToken = read("ANTHROPIC_FOUNDRY_AUTH_TOKEN");
  if (authToken) return { connection: { provider, authToken } };

  const [tenantId, clientId] = [read("AZURE_TENANT_ID"), read("AZURE_CLIENT_ID")];
  if (!tenantId && !clientId) return {};
  if (!tenantId || !clientId) return halfGiven("Foundry", { AZURE_TENANT_ID: tenantId, AZURE_CLIENT_ID: clientId });
  const identityToken = jobIdentity(read, "api://AzureADTokenExchange");
  if (!identityToken) return noIdentity(read, "ANTHROPIC_FOUNDRY_AUTH_TOKEN or ANTHROPIC_FOUNDRY_API_KEY");
  const authorityHost = read("AZURE_AUTHORITY_HOST") ?? "https://login.microsoftonline.com";
  return { connection: { provider, entra: { identityToken, tenantId, clientId, authorityHost } } };
}

function givenIdentity(read: Read): IdentityToken | undefined {
  const [path, token] = [read("ANTHROPIC_IDENTITY_TOKEN_FILE"), read("ANTHROPIC_IDENTITY_TOKEN")];
  if (path) return fileIdentity(path);
  return token ? async () => token : undefined;
}

/** The runner sets these only under `id-token: write`, which a fork's run never has. */
function jobIdentity(read: Read, audience: string): IdentityToken | undefined {
  const [url, bearer] = [read("ACTIONS_ID_TOKEN_REQUEST_URL"), read("ACTIONS_ID_TOKEN_REQUEST_TOKEN")];
  return url && bearer ? githubIdentity(url, bearer, audience) : undefined;
}

function halfGiven(service: string, needed: Readonly<Record<string, string | undefined>>): SignIn {
  const missing = Object.keys(needed).filter((name) => !needed[name]);
  const text = `There is no key, and signing in to ${service} without one is only half set up. Also give ${missing.join(" and ")}.`;
  return { failure: new Failure(text) };
}

function noIdentity(read: Read, locally: string): SignIn {
  const text = read("GITHUB_ACTIONS")
    ? "GitHub gave this job no OIDC token to sign in with. Add `id-token: write` to the job's `permissions`, and to those of any job that calls its workflow."
    : `Only a job on GitHub gets an OIDC token to sign in with. Locally, set ${locally}.`;
  return { failure: new Failure(text) };
}
