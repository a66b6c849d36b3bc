import { setTimeout as sleep } from "node:timers/promises";
import type Anthropic from "@anthropic-ai/sdk";
import type { Settings } from "../config/schema.js";
import { Budget } from "../cost/budget.js";
import { priceOf, type Tokens } from "../cost/prices.js";
import type { Log } from "../log.js";
import { capReached, ModelFailure } from "../review/model.js";
import { cannotConnect, diagnose } from "./errors.js";
import { type Connection, type Messages, modelIdFor, openMessages } from "./providers.js";

export interface CallOptions {
  readonly connection: Connection;
  readonly settings: Settings;
  readonly log: Log;
  /** Ends every call. Its reason, an Error, is what the user is told. */
  readonly signal: AbortSignal;
  readonly patience?: Patience;
}

export interface Patience {
  /** How long a stream may be silent on the first try. Long thinking can be silent too, so each further try has more. */
  readonly silenceMs: number;
  /** Before the first retry. It doubles from there. */
  readonly pauseMs: number;
}

export type Request = Anthropic.MessageStreamParams;

export interface Reply {
  readonly message: Anthropic.Message;
  /** Whether the cost cap left less room for the answer than was asked for. */
  readonly cramped: boolean;
}

const PATIENCE: Patience = { silenceMs: 60_000, pauseMs: 1000 };
const MOST_TRIES = 4;
const LONGEST_WAIT_MS = 90_000;
/** Fewer than most text has, so that a prompt is rarely dearer than what was set aside for it. */
const BYTES_PER_TOKEN = 2.2;

/** Single calls to the model: within the cost cap, tried again where that can help, and ended in time. */
export class Calls {
  readonly budget: Budget;
  readonly #options: CallOptions;
  #messages: Promise<Messages> | undefined;
  #hopeless: ModelFailure | undefined;

  constructor(options: CallOptions) {
    this.#options = options;
    this.budget = new Budget(options.settings.max_cost_usd);
  }

  /** `onStart` is called at the response's first event, from which its prefix can be read from the cache. */
  async send(request: Request, share: number, onStart: () => void): Promise<Reply> {
    const { connection, log, signal, patience = PATIENCE } = this.#options;
    for (let tries = 1; ; tries++) {
      try {
        return await this.#sendOnce(request, share, onStart, patience.silenceMs * tries);
      } catch (error) {
        if (signal.aborted)
          throw new ModelFailure(
            signal.reason instanceof Error ? signal.reason.message : "The run was stopped.",
            "limit",
          );
        if (error instanceof ModelFailure) throw error;
        const {
          failure,
          retry,
          waitMs = patience.pauseMs * 2 ** (tries - 1),
        } = diagnose(error, request.model, connection);
        if (retry === "never") this.#hopeless = failure;
        if (retry !== "later" || tries === MOST_TRIES || waitMs > LONGEST_WAIT_MS) throw failure;
        log.detail(`Trying again in ${Math.ceil(waitMs / 1000)} s after this: ${failure.message}`);
        // A stop in mid-wait is noticed by the next try.
        await sleep(waitMs, undefined, { signal }).catch(() => {});
      }
    }
  }

  async #sendOnce(request: Request, share: number, onStart: () => void, silenceMs: number): Promise<Reply> {
    const { connection, settings, signal } = this.#options;
    this.#messages ??= openMessages(connection).catch((error: unknown) =>
      Promise.reject(cannotConnect(error, connection)),
    );
    const messages = await this.#messages;
    const promptTokens = Buffer.byteLength(JSON.stringify(request)) / BYTES_PER_TOKEN;
    const grant = await this.budget.grant({
      price: priceOf(request.model, settings),
      promptTokens,
      maxTokens: request.max_tokens,
      share,
    });
    if (!grant) throw capReached(this.budget);

    let used: Tokens | undefined;
    try {
      signal.throwIfAborted();
      if (this.#hopeless) throw this.#hopeless;
      const body = { ...request, model: modelIdFor(connection.provider, request.model), max_tokens: grant.maxTokens };
      const stream = messages.stream(body, { signal, timeout: silenceMs, streamIdleTimeout: silenceMs });
      stream.on("streamEvent", (_, { usage }) => {
        // A stream that breaks is billed as far as it got.
        used = tokensIn(usage);
        onStart();
      });
      return { message: await stream.finalMessage(), cramped: grant.maxTokens < request.max_tokens };
    } finally {
      grant.settle(used);
    }
  }
}

function tokensIn(usage: Anthropic.Usage): Tokens {
  return {
    input: usage.input_tokens ?? 0,
    output: usage.output_tokens ?? 0,
    cacheRead: usage.cache_read_input_tokens ?? 0,
    cacheWrite: usage.cache_creation_input_tokens ?? 0,
  };
}
