import { MAX_INPUT_TOKENS } from "./models.js";
import { ApiError, invalid } from "./request.js";

/** Faults that come as an HTTP status, before anything is billed. */
export type StatusFault =
  "overloaded" | "server-error" | "rate-limit" | "spending-cap" | "bad-key" | "no-credit" | "prompt-too-long";

/** Faults that strike in the middle of a stream: the connection drops, an error event comes, or nothing does. */
export type StreamFault = "broken-stream" | "overloaded-stream" | "throttled-stream" | "stalled-stream";

/** Whole responses that hold no usable answer. `malformed` calls the right tool with the wrong shape. */
export type AnswerFault = "max-tokens" | "context-exceeded" | "refusal" | "prose" | "malformed";

export type ClaudeFault = StatusFault | StreamFault | AnswerFault;

export function tooLong(tokens: number): ApiError {
  return invalid(`prompt is too long: ${tokens} tokens > ${MAX_INPUT_TOKENS} maximum`);
}

export function badKey(): ApiError {
  return new ApiError(401, "authentication_error", "Invalid API key");
}

export function statusError(fault: ClaudeFault, retryAfter: number | undefined): ApiError | undefined {
  // Unless a test sets a wait, the SDK is told to retry at once, so that its back-off does not slow the suite.
  const headers: Record<string, string> =
    retryAfter === undefined ? { "retry-after-ms": "1" } : { "retry-after": String(retryAfter) };
  switch (fault) {
    case "overloaded":
      return new ApiError(529, "overloaded_error", "Overloaded", { headers });
    case "server-error":
      return new ApiError(500, "api_error", "Internal server error", { headers });
    case "rate-limit":
      return new ApiError(429, "rate_limit_error", "This request would exceed your rate limit.", { headers });
    case "spending-cap":
      return new ApiError(429, "rate_limit_error", "You have reached your API usage limits for this month.", {
        code: "enforced_spend_limit_reached",
      });
    case "bad-key":
      return badKey();
    case "no-credit":
      return invalid("Your credit balance is too low to access the Anthropic API.");
    case "prompt-too-long":
      return tooLong(MAX_INPUT_TOKENS + 1);
    default:
      return undefined;
  }
}
