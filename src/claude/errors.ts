import * as z from "zod";
import { messageOf } from "../core/errors.js";
import { oneLine, truncate } from "../core/text/format.js";
import { ModelFailure } from "../review/model/model.js";
import type { Connection } from "./connection.js";

export interface Diagnosis {
  readonly failure: ModelFailure;
  /** `soon`: the same request may work. `busy`: it may after a longer wait. `never`: no request of this run will. */
  readonly retry?: "soon" | "busy" | "never";
  /** The wait that the API asked for. */
  readonly askedMs?: number;
}

// Read by shape, so that the SDK is not loaded for its error classes.
const apiError = z.object({
  status: z.number().optional(),
  type: z.string().nullish(),
  apiMessage: z.string().nullish(),
  headers: z.custom<Headers>((value) => typeof value === "object" && value !== null && "get" in value).optional(),
});

const CREDENTIALS: Readonly<Record<Connection["provider"], string>> = {
  anthropic: "Check `anthropic_api_key`, or ANTHROPIC_API_KEY locally.",
  bedrock: "Check the AWS credentials, AWS_REGION, and that the role may invoke the model.",
  vertex: "Check the Google credentials, CLOUD_ML_REGION and ANTHROPIC_VERTEX_PROJECT_ID.",
  foundry: "Check ANTHROPIC_FOUNDRY_API_KEY and ANTHROPIC_FOUNDRY_RESOURCE.",
};

const NETWORK = /\bE(CONN|TIMEDOUT|AI_AGAIN|NOTFOUND|PIPE)|fetch failed|socket hang up/i;

export function diagnose(error: unknown, model: string, connection: Connection): Diagnosis {
  const { status, type, apiMessage, headers } = apiError.safeParse(error).data ?? {};
  const message = wordsOf(apiMessage ?? withCause(error), connection);
  const diagnosis = (retry: Diagnosis["retry"], text: string, kind?: ModelFailure["kind"]): Diagnosis => ({
    failure: new ModelFailure(text, kind),
    retry,
    askedMs: waitIn(headers),
  });

  if (status === 402 || type === "billing_error" || /credit balance/i.test(message)) {
    return diagnosis("never", "The account has no credit left for Claude. Add credit in the provider's console.");
  }
  if (/(spend(ing)?|usage) (limit|cap)/i.test(message)) {
    return diagnosis(
      "never",
      `The account has reached its spending limit (${message}). Raise it in the provider's console.`,
    );
  }
  // A cloud's SDK speaks of credentials also where it only failed to reach the service that hands them out.
  if (
    status === 401 ||
    status === 403 ||
    (status === undefined && /credential/i.test(message) && !NETWORK.test(message))
  ) {
    const advice = CREDENTIALS[connection.provider];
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
  if (status === 429) return diagnosis("busy", "Claude's rate limit was reached. Try again later, or have it raised.");
  if (status === 529 || type === "overloaded_error") return diagnosis("busy", "Claude is overloaded. Try again soon.");
  if (status === undefined || status >= 500 || status === 408 || status === 409) {
    const advice = "Check the network and the base URL, and try again.";
    return diagnosis("soon", `Claude could not be reached, or its stream broke off (${message}). ${advice}`);
  }
  return diagnosis(undefined, `Claude's API refused the request (${message}). Check that ${model} is a current model.`);
}

/** "Connection error" alone does not tell a wrong address from a wrong certificate. */
function withCause(error: unknown): string {
  let root = error;
  for (let depth = 0; depth < 5 && root instanceof Error && root.cause; depth++) root = root.cause;
  return root === error ? messageOf(error) : `${messageOf(error).replace(/\.$/, "")}: ${messageOf(root)}`;
}

export function cannotConnect(error: unknown, connection: Connection): ModelFailure {
  const message = wordsOf(messageOf(error), connection);
  return new ModelFailure(
    `The ${connection.provider} provider is not set up (${message}). ${CREDENTIALS[connection.provider]}`,
  );
}

/** These words are posted. A gateway may repeat the key in them, and AWS names the account and the role. */
function wordsOf(message: string, { apiKey, authToken }: Connection): string {
  const secret = apiKey ?? authToken;
  const masked = (secret ? message.replaceAll(secret, "***") : message).replace(/\barn:aws\S+/g, "arn:***");
  return truncate(oneLine(masked), 240).replace(/\.$/, "");
}

function waitIn(headers: Headers | undefined): number | undefined {
  const waits = [
    Number(headers?.get("retry-after-ms") ?? Number.NaN),
    Number(headers?.get("retry-after") ?? Number.NaN) * 1000,
  ];
  return waits.find((wait) => wait >= 0);
}
