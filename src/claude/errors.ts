import * as z from "zod";
import { messageOf } from "../core/errors.js";
import { oneLine, truncate } from "../core/text/format.js";
import { ModelFailure } from "../review/model/model.js";
import type { Connection } from "./connection.js";

export interface Diagnosis {
  readonly failure: ModelFailure;
  /**
   * `soon`: the same request may work. `busy`: it may after a longer wait. `throttled`: it will once the quota has room.
   * `never`: no request of this run will.
   */
  readonly retry?: "soon" | "busy" | "throttled" | "never";
  /** The wait that the API asked for. */
  readonly askedMs?: number;
}

// Read by shape, so that the SDK is not loaded for its error classes.
const apiError = z.object({
  status: z.number().optional(),
  type: z.string().nullish(),
  errorCode: z.string().nullish(),
  apiMessage: z.string().nullish(),
  headers: z.custom<Headers>((value) => typeof value === "object" && value !== null && "get" in value).optional(),
});

const signInError = z.object({
  name: z.literal("SignInError"),
  message: z.string(),
  advice: z.string(),
  isTransient: z.boolean(),
});

/** In mid-stream an error has a type and no status. The second of each is Bedrock's. */
const THROTTLED = /^(rate_limit_error|throttlingException)$/i;
const OVERLOADED = /^(overloaded_error|serviceUnavailableException)$/i;

const CREDENTIALS: Readonly<Record<Connection["provider"], string>> = {
  anthropic: "Check `anthropic_api_key`, or locally CLAUDE_REVIEW_API_KEY, which comes before ANTHROPIC_API_KEY.",
  bedrock: "Check the AWS credentials, AWS_REGION, and that the role may invoke the model.",
  vertex: "Check the Google credentials, CLOUD_ML_REGION and ANTHROPIC_VERTEX_PROJECT_ID.",
  foundry: "Check ANTHROPIC_FOUNDRY_API_KEY and ANTHROPIC_FOUNDRY_RESOURCE.",
};

const NETWORK = /\bE(CONN|TIMEDOUT|AI_AGAIN|NOTFOUND|PIPE)|fetch failed|socket hang up/i;

export function diagnose(error: unknown, model: string, connection: Connection): Diagnosis {
  const { status, type, errorCode, apiMessage, headers } = apiError.safeParse(error).data ?? {};
  const message = wordsOf(apiMessage ?? withCause(error), connection);
  const diagnosis = (retry: Diagnosis["retry"], text: string, kind?: ModelFailure["kind"]): Diagnosis => ({
    failure: new ModelFailure(text, kind),
    retry,
    askedMs: waitIn(headers),
  });

  const signIn = causesOf(error).flatMap((cause) => signInError.safeParse(cause).data ?? [])[0];
  if (signIn) {
    const text = `Signing in without a key failed (${wordsOf(signIn.message, connection)}). ${signIn.advice}`;
    return diagnosis(signIn.isTransient ? "soon" : "never", text);
  }
  if (status === 402 || type === "billing_error" || /credit balance/i.test(message)) {
    return diagnosis("never", "The account has no credit left for Claude. Add credit in the provider's console.");
  }
  if (/(spend(ing)?|usage) (limit|cap)/i.test(message) || errorCode?.endsWith("spend_limit_reached")) {
    return diagnosis(
      "never",
      `The account has reached its spending limit (${message}). Raise it in the provider's console.`,
    );
  }
  if (/anthropic-workspace-id|scoped to a workspace/i.test(message) || (status === 404 && /workspace/i.test(message))) {
    const cause = connection.workspaceId
      ? `Claude's API did not accept the workspace (${message}). Check`
      : "The key is not scoped to a workspace, so each request must name one. Give the workspace's id (`wrkspc_…`, from the Claude Console) as";
    return diagnosis("never", `${cause} \`anthropic_workspace_id\`, or ANTHROPIC_WORKSPACE_ID locally.`);
  }
  // A cloud's SDK speaks of credentials also where it only failed to reach the service that hands them out.
  if (
    status === 401 ||
    status === 403 ||
    (status === undefined && /credential/i.test(message) && !NETWORK.test(message))
  ) {
    const advice = adviceOn(connection);
    return diagnosis("never", `Claude's API did not accept the key or credentials (${message}). ${advice}`);
  }
  if (status === 404) {
    const advice = "Check `models` in the settings, and the base URL.";
    return diagnosis(undefined, `The model ${model} was not found (${message}). ${advice}`);
  }
  if (status === 413 || /(prompt|input) is too long|context (window|length)/i.test(message)) {
    const advice = "Choose a model with a larger context under `models`, or `ignore` the file.";
    return diagnosis(undefined, `The prompt is too long for ${model}. ${advice}`, "size");
  }
  if (status === 429 || THROTTLED.test(type ?? "")) {
    const text = `Claude's rate limit was reached, and does not clear in this run's time (${message}). Try again later, or have it raised.`;
    return diagnosis(/per day/i.test(message) ? undefined : "throttled", text);
  }
  if (status === 529 || OVERLOADED.test(type ?? "")) return diagnosis("busy", "Claude is overloaded. Try again soon.");
  if (status === undefined || status >= 500 || status === 408 || status === 409) {
    const advice = "Check the network and the base URL, and try again.";
    return diagnosis("soon", `Claude could not be reached, or its stream broke off (${message}). ${advice}`);
  }
  return diagnosis(undefined, `Claude's API refused the request (${message}). Check that ${model} is a current model.`);
}

function adviceOn({ provider, apiKey, authToken, federation, entra }: Connection): string {
  if (federation) return "Check that the federation rule's service account may use the workspace.";
  if (entra) return "Check ANTHROPIC_FOUNDRY_RESOURCE, and that the app has a role on it that may call models.";
  if (apiKey || !authToken) return CREDENTIALS[provider];
  return provider === "foundry"
    ? "Check ANTHROPIC_FOUNDRY_RESOURCE, and that ANTHROPIC_FOUNDRY_AUTH_TOKEN has not expired."
    : "Check ANTHROPIC_AUTH_TOKEN and ANTHROPIC_BASE_URL.";
}

/** The error, and those that it wraps. */
function causesOf(error: unknown, depth = 5): unknown[] {
  return depth > 0 && error instanceof Error && error.cause ? [error, ...causesOf(error.cause, depth - 1)] : [error];
}

/** "Connection error" alone does not tell a wrong address from a wrong certificate. */
function withCause(error: unknown): string {
  const root = causesOf(error).at(-1);
  return root === error ? messageOf(error) : `${messageOf(error).replace(/\.$/, "")}: ${messageOf(root)}`;
}

export function cannotConnect(error: unknown, connection: Connection): ModelFailure {
  const message = wordsOf(messageOf(error), connection);
  return new ModelFailure(`The ${connection.provider} provider is not set up (${message}). ${adviceOn(connection)}`);
}

/** These words are posted. A gateway may repeat the key or a token in them, and AWS names the account and the role. */
function wordsOf(message: string, { apiKey, authToken }: Connection): string {
  const secret = apiKey ?? authToken;
  const masked = (secret ? message.replaceAll(secret, "***") : message)
    .replace(/\b(sk-ant-|eyJ)[\w.-]{16,}/g, "***")
    .replace(/\barn:aws\S+/g, "arn:***");
  return truncate(oneLine(masked), 320).replace(/\.$/, "");
}

function waitIn(headers: Headers | undefined): number | undefined {
  const waits = [
    Number(headers?.get("retry-after-ms") ?? Number.NaN),
    Number(headers?.get("retry-after") ?? Number.NaN) * 1000,
  ];
  return waits.find((wait) => wait >= 0);
}
