import type Anthropic from "@anthropic-ai/sdk";
import { CHARACTERS_PER_TOKEN, type Tokens } from "../core/cost/prices.js";

/** Thinking is billed and may not be streamed, so time stands in for it. This is a guess. */
const TOKENS_PER_SECOND = 60;

/** Follows one stream, and tells what it used. */
export class UsageMeter {
  #usage: Anthropic.Usage | undefined;
  #startedAt = 0;
  #streamed = 0;
  #isFinal = false;

  see(event: Anthropic.MessageStreamEvent, { usage }: Anthropic.Message): void {
    this.#usage = usage;
    if (event.type === "message_start") this.#startedAt = performance.now();
    if (event.type === "message_delta") this.#isFinal = true;
    if (event.type === "content_block_delta") this.#streamed += Object.values(event.delta).join("").length;
  }

  /** The API counts the output only at the stream's end, so that of a stream that broke is estimated. */
  used(maxTokens: number): Tokens | undefined {
    const usage = this.#usage;
    if (!usage) return undefined;
    const seconds = Math.floor((performance.now() - this.#startedAt) / 1000);
    const estimate = Math.min(maxTokens, Math.max(this.#streamed / CHARACTERS_PER_TOKEN, seconds * TOKENS_PER_SECOND));
    return {
      input: usage.input_tokens ?? 0,
      output: Math.max(usage.output_tokens ?? 0, this.#isFinal ? 0 : Math.ceil(estimate)),
      cacheRead: usage.cache_read_input_tokens ?? 0,
      cacheWrite: usage.cache_creation_input_tokens ?? 0,
    };
  }
}
