import type Anthropic from "@anthropic-ai/sdk";
import { CHARACTERS_PER_TOKEN, type Tokens } from "../core/cost/prices.js";

/** Thinking is billed and may not be streamed, so time stands in for it. This is a guess. */
const TOKENS_PER_SECOND = 60;

export const NO_USAGE_REPORTED =
  "The gateway does not report `usage`, so the cost is a high estimate, and `max_cost_usd` is reached sooner. Have it pass `usage` on.";

/** Whether a finished message says what it used. Some gateways fill in zeros, and only an empty answer has no output. */
export function reportsUsage({ usage, content }: Anthropic.Message): boolean {
  return promptOf(usage) !== undefined && (usage.output_tokens > 0 || content.length === 0);
}

/** Follows one stream, and tells what it used. What the stream does not say is estimated. */
export class UsageMeter {
  #message: Anthropic.Message | undefined;
  #startedAt = 0;
  #streamed = 0;

  see(event: Anthropic.MessageStreamEvent, soFar: Anthropic.Message): void {
    this.#message = soFar;
    if (event.type === "message_start") this.#startedAt = performance.now();
    if (event.type === "content_block_delta") this.#streamed += Object.values(event.delta).join("").length;
  }

  used(promptTokens: number, maxTokens: number): Tokens | undefined {
    if (!this.#message) return undefined;
    const { usage, stop_reason } = this.#message;
    // Nothing says what the cache saved, so a prompt that is not counted has the highest of its prices.
    const prompt = promptOf(usage) ?? { input: 0, cacheRead: 0, cacheWrite: Math.ceil(promptTokens) };
    // The API counts the output only at the stream's end.
    if (stop_reason && usage.output_tokens > 0) return { ...prompt, output: usage.output_tokens };
    const seconds = Math.floor((performance.now() - this.#startedAt) / 1000);
    const estimate = Math.max(this.#streamed / CHARACTERS_PER_TOKEN, seconds * TOKENS_PER_SECOND);
    const output = stop_reason === "max_tokens" ? maxTokens : Math.min(maxTokens, Math.ceil(estimate));
    return { ...prompt, output: Math.max(usage.output_tokens ?? 0, output) };
  }
}

function promptOf(usage: Partial<Anthropic.Usage>): Omit<Tokens, "output"> | undefined {
  const input = usage.input_tokens ?? 0;
  const cacheRead = usage.cache_read_input_tokens ?? 0;
  const cacheWrite = usage.cache_creation_input_tokens ?? 0;
  return input + cacheRead + cacheWrite > 0 ? { input, cacheRead, cacheWrite } : undefined;
}
