import * as z from "zod";
import { messageOf } from "../failure.js";
import { ModelFailure } from "../review/model.js";
import { clip, oneLine } from "../text/words.js";
import type { Connection } from "./providers.js";

export interface Diagnosis {
  readonly failure: ModelFailure;
  /** `later`: the same request may work. `never`: no request of this run will. */
  readonly retry?: "later" | "never";
  readonly waitMs?: number;
}

// Read by shape, so that the SDK is not loaded for its error classes.
const apiError = z.object({
  status: z.number().optional(),
  type: z.string().nullish(),
  apiMessage: z.string().nullish(),
  headers: z.custom<Headers>((value) => typeof value === "object" && value !== null && "get" in value).optional(),
});

const CREDENTIALS: Readonly<Record<Connection["provider"], string>> = {
  anthropic: "Check `anthropic_api_key`, or ANTHROPIC_API_KEY at the keyboard.",
  bedrock: "Check the AWS credentials, AWS_REGION, and that the role may invoke the model.",
  vertex: "Check the Google credentials, CLOUD_ML_REGION and ANTHROPIC_VERTEX_PROJECT_ID.",
  foundry: "Check ANTHROPIC_FOUNDRY_API_KEY and ANTHROPIC_FOUNDRY_RESOURCE.",
};

export function diagnose(error: unknown, model: string, connection: Connection): Diagnosis {
  const { status, type, apiMessage, headers } = apiError.safeParse(error).data ?? {};
  const said = wordsOf(apiMessage ?? messageOf(error), connection);
  const never = (message: string): Diagnosis => ({ failure: new ModelFailure(message), retry: "never" });
  const later = (message: string): Diagnosis => ({
    failure: new ModelFailure(message),
    retry: "later",
    waitMs: waitIn(headers),
  });

  if (status === 402 || type === "billing_error" || /credit balance/i.test(said)) {
    return never(
      "The account has no credit left for Claude. Add credit in the provider's console, and run the review again.",
    );
  }
  if (/(spend(ing)?|usage) (limit|cap)/i.test(said)) {
    return never(`The account has reached its spending limit (${said}). Raise it in the provider's console.`);
  }
  if (status === 401 || status === 403 || (status === undefined && /credential/i.test(said))) {
    return never(`Claude's API did not accept the key or credentials (${said}). ${CREDENTIALS[connection.provider]}`);
  }
  if (status === 404) {
    return {
      failure: new ModelFailure(
        `The model ${model} was not found (${said}). Check \`models\` in the settings, and the base URL.`,
      ),
    };
  }
  if (status === 413 || /(prompt|input) is too long|context (window|length)/i.test(said)) {
    const message = `The prompt is too long for ${model}. Choose a model with a larger context under \`models\`, or \`ignore\` the file.`;
    return { failure: new ModelFailure(message, "size") };
  }
  if (status === 429)
    return later("Claude's rate limit was reached. Run the review again later, or raise the account's limit.");
  if (status === 529 || type === "overloaded_error")
    return later("Claude is overloaded. Run the review again in a few minutes.");
  if (status === undefined || status >= 500 || status === 408 || status === 409) {
    return later(
      `Claude could not be reached, or its stream broke off (${said}). Check the network and the base URL, and run the review again.`,
    );
  }
  return {
    failure: new ModelFailure(`Claude's API refused the request (${said}). Check that ${model} is a current model.`),
  };
}

export function cannotConnect(error: unknown, connection: Connection): ModelFailure {
  const said = wordsOf(messageOf(error), connection);
  return new ModelFailure(
    `The ${connection.provider} provider is not set up (${said}). ${CREDENTIALS[connection.provider]}`,
  );
}

/** A gateway may repeat the key in its error. */
function wordsOf(message: string, { apiKey, authToken }: Connection): string {
  const secret = apiKey ?? authToken;
  return clip(oneLine(secret ? message.replaceAll(secret, "***") : message), 240).replace(/\.$/, "");
}

function waitIn(headers: Headers | undefined): number | undefined {
  const waits = [
    Number(headers?.get("retry-after-ms") ?? Number.NaN),
    Number(headers?.get("retry-after") ?? Number.NaN) * 1000,
  ];
  return waits.find((wait) => wait >= 0);
}
