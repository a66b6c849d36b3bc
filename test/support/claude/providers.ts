import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { credentialOf, type Incoming, type Reply } from "../http.js";
import { eventStreamFrame } from "./event-stream.js";
import type { StreamEvent } from "./message.js";
import { type ApiError, invalid } from "./request.js";

export type Provider = "anthropic" | "bedrock" | "vertex" | "foundry";

export const KEYS = {
  anthropic: "sk-ant-dummy-key-for-tests",
  bedrock: "dummy-bedrock-key",
  vertex: "dummy-vertex-token",
  foundry: "dummy-foundry-key",
} as const satisfies Record<Provider, string>;

/** The access key id that Bedrock accepts in a signed request. The signature itself is not checked. */
export const AWS_ACCESS_KEY_ID = "dummy-access-key";

export const ENTRA_TOKEN = "dummy-entra-token";

export const GOOGLE_TOKEN_PATH = "/vertex/token";

const BEDROCK_IDS: Readonly<Record<string, string>> = {
  "claude-opus-4-6-v1": "claude-opus-4-6",
  "claude-haiku-4-5-20251001-v1:0": "claude-haiku-4-5",
};

const ENDPOINTS: readonly (readonly [Provider, RegExp])[] = [
  ["anthropic", /^\/v1\/messages$/],
  ["foundry", /^\/foundry\/anthropic\/v1\/messages$/],
  ["bedrock", /^\/bedrock\/model\/(.+)\/(invoke|invoke-with-response-stream)$/],
  [
    "vertex",
    /^\/vertex\/v1\/projects\/[^/]+\/locations\/[^/]+\/publishers\/anthropic\/models\/(.+):(rawPredict|streamRawPredict)$/,
  ],
];

export function providerOf({ method, url }: Incoming): Provider {
  const [provider] = ENDPOINTS.find(([, pattern]) => pattern.test(url.pathname)) ?? [];
  if (method !== "POST" || !provider) throw new Error("This endpoint is not modelled.");
  return provider;
}

export function isAuthorised(provider: Provider, { headers }: Incoming): boolean {
  const credential = headers["x-api-key"] ?? credentialOf(headers);
  if (provider === "bedrock" && credential?.includes(`Credential=${AWS_ACCESS_KEY_ID}/`)) return true;
  if (provider === "foundry" && credentialOf(headers) === ENTRA_TOKEN) return true;
  return credential === KEYS[provider];
}

/** The request as Anthropic's own API would get it. Bedrock and Vertex move the model and the version elsewhere. */
export function plainBody(provider: Provider, { url, text }: Incoming): unknown {
  const sent: Record<string, unknown> = JSON.parse(text);
  const [, model, action = ""] = ENDPOINTS.find(([name]) => name === provider)?.[1].exec(url.pathname) ?? [];
  if (!model) return sent;
  const { anthropic_version, anthropic_beta: _, ...body } = sent;
  if (!anthropic_version) throw invalid("anthropic_version: Field required");
  return { ...body, model: decodeURIComponent(model), stream: action.includes("stream") };
}

/** The id that prices go by. Bedrock knows a model only under a prefix, and the others only without. */
export function plainModel(provider: Provider, id: string): string | undefined {
  if (provider !== "bedrock") return id;
  const [, name = ""] = /^(?:global|us|eu|apac)\.anthropic\.(.+)$/.exec(id) ?? [];
  return BEDROCK_IDS[name] ?? (Object.values(BEDROCK_IDS).includes(name) ? undefined : name);
}

export function errorReply(provider: Provider, { status, type, message, extra }: ApiError): Reply {
  const { headers, code } = extra;
  if (provider === "bedrock") return { status: { 401: 403, 529: 503 }[status] ?? status, headers, body: { message } };
  const error = { type, message, details: code && { error_code: code } };
  return { status, headers, body: { type: "error", error, request_id: "req_dummy" } };
}

export function streamType(provider: Provider): string {
  return provider === "bedrock" ? "application/vnd.amazon.eventstream" : "text/event-stream; charset=utf-8";
}

export function encodeEvent(provider: Provider, event: StreamEvent): Buffer {
  const json = JSON.stringify(event);
  if (provider !== "bedrock") return Buffer.from(`event: ${event.type}\ndata: ${json}\n\n`);
  const headers = { ":message-type": "event", ":event-type": "chunk", ":content-type": "application/json" };
  return eventStreamFrame(headers, { bytes: Buffer.from(json).toString("base64") });
}

/** A rate limit that strikes in mid-stream. Bedrock has a kind of frame for it. */
export function encodeThrottling(provider: Provider): Buffer {
  const message = "Too many tokens, please wait before trying again.";
  if (provider !== "bedrock")
    return encodeEvent(provider, { type: "error", error: { type: "rate_limit_error", message } });
  const headers = {
    ":message-type": "exception",
    ":exception-type": "throttlingException",
    ":content-type": "application/json",
  };
  return eventStreamFrame(headers, { message });
}

/**
 * Points the cloud SDKs at `url` with dummy credentials, so that they never search for real ones at metadata addresses.
 * Google's SDK takes no fixed token, so it gets a file that names a token server on loopback.
 */
export function cloudEnvironment(url: string, directory: string): Record<string, string> {
  const [subjectFile, credentialsFile] = [join(directory, "subject-token"), join(directory, "google.json")];
  const credentials = {
    type: "external_account",
    audience: "dummy-audience",
    subject_token_type: "urn:ietf:params:oauth:token-type:jwt",
    token_url: url + GOOGLE_TOKEN_PATH,
    credential_source: { file: subjectFile },
  };
  writeFileSync(subjectFile, "dummy-subject-token");
  writeFileSync(credentialsFile, JSON.stringify(credentials));
  return {
    ANTHROPIC_BEDROCK_BASE_URL: `${url}/bedrock`,
    AWS_BEARER_TOKEN_BEDROCK: KEYS.bedrock,
    AWS_REGION: "us-east-1",
    ANTHROPIC_VERTEX_BASE_URL: `${url}/vertex/v1`,
    ANTHROPIC_VERTEX_PROJECT_ID: "dummy-project",
    CLOUD_ML_REGION: "global",
    GOOGLE_APPLICATION_CREDENTIALS: credentialsFile,
    GOOGLE_CLOUD_PROJECT: "dummy-project",
    ANTHROPIC_FOUNDRY_BASE_URL: `${url}/foundry/anthropic`,
    ANTHROPIC_FOUNDRY_API_KEY: KEYS.foundry,
    AZURE_AUTHORITY_HOST: `${url}/entra`,
  };
}
