import { setTimeout as sleep } from "node:timers/promises";
import type Anthropic from "@anthropic-ai/sdk";
import { once } from "es-toolkit";
import { Budget, type Call } from "../core/cost/budget.js";
import { priceOf, type Tokens } from "../core/cost/prices.js";
import { messageOf } from "../core/errors.js";
import type { Log } from "../core/log.js";
import type { Settings } from "../core/settings/schema.js";
import { capReached, ModelFailure } from "../review/model/model.js";
import { type Connection, credentialsOf, type Messages } from "./connection.js";
import { cannotConnect, diagnose } from "./errors.js";
import { bodyFor, openMessages } from "./providers.js";
import type { Request } from "./request.js";
import { Throttle } from "./throttle.js";
import { NO_USAGE_REPORTED, reportsUsage, UsageMeter } from "./usage-meter.js";

export interface CallOptions {
  readonly connection: Connection;
  readonly settings: Settings;
  readonly log: Log;
  /** Ends every call. Its reason, an Error, is what the user is told. */
  readonly signal: AbortSignal;
  /** Whether so little time is left that nothing more should be begun. */
  isLate(): boolean;
  /** Until `signal` ends the run for its time. */
  msLeft(): number;
  readonly timeouts?: Timeouts;
}

export interface Timeouts {
  /** How long a stream may be silent on the first try. Long thinking can be silent too, so each further try has more. */
  readonly silenceMs: number;
  /** Before the first retry. It grows from there. */
  readonly pauseMs: number;
}

type Allowance = Pick<Call, "share" | "leastTokens">;

export interface Reply {
  readonly message: Anthropic.Message;
  /** The room that the cost cap left for it. */
  readonly maxTokens: number;
  readonly used: Partial<Tokens>;
  /** Whether money or time is running out, so that the next turn should be the answer. */
  readonly mustFinish: boolean;
}

const TIMEOUTS: Timeouts = { silenceMs: 90_000, pauseMs: 1000 };
/** Anthropic's own API sends pings while the model thinks. A cloud may send nothing. */
const CLOUD_TIMEOUTS: Timeouts = { ...TIMEOUTS, silenceMs: 240_000 };
/** Meeting the rate limit is no try. */
const MAX_TRIES = 4;
const MAX_WAIT_MS = 90_000;
/** Fewer than most text has, so that a prompt is rarely more expensive than what was set aside for it. */
const BYTES_PER_TOKEN = 2.2;

/** Single calls to the model: within the cost cap, tried again where that can help, and ended in time. */
export class Calls {
  readonly budget: Budget;
  readonly #options: CallOptions;
  readonly #timeouts: Timeouts;
  readonly #throttle: Throttle;
  readonly #warnOfNoUsage = once(() => this.#options.log.warn(NO_USAGE_REPORTED));
  #messages: Promise<Messages> | undefined;
  #fatal: ModelFailure | undefined;

  constructor(options: CallOptions) {
    this.#options = options;
    this.#timeouts = options.timeouts ?? (options.connection.provider === "anthropic" ? TIMEOUTS : CLOUD_TIMEOUTS);
    this.#throttle = new Throttle(this.#timeouts.pauseMs, options.msLeft);
    this.budget = new Budget(options.settings.max_cost_usd);
  }

  /**
   * `onStart` is called at the response's first event, from which its prefix can be read from the cache. Gives
   * undefined where `leastTokens` is more than the cap has room for.
   */
  async send(request: Request, allowance: Allowance, onStart: () => void): Promise<Reply | undefined> {
    const { connection, log, signal } = this.#options;
    for (let tries = 1; ; ) {
      try {
        return await this.#sendOnce(request, allowance, onStart, this.#timeouts.silenceMs * tries);
      } catch (error) {
        if (signal.aborted) throw new ModelFailure(messageOf(signal.reason), "limit");
        if (error instanceof ModelFailure) throw error;
        const { failure, retry, askedMs } = diagnose(error, request.model, connection);
        if (retry === "throttled") continue;
        // An overload takes a while to pass, and calls that fail together should not all come back together.
        const pauses = retry === "busy" ? 2 * 4 ** (tries - 1) : 2 ** (tries - 1);
        const waitMs = askedMs ?? this.#timeouts.pauseMs * pauses * (1 + Math.random() / 4);
        if (retry === "never") this.#fatal = failure;
        if (!retry || retry === "never" || tries++ === MAX_TRIES || waitMs > MAX_WAIT_MS) throw failure;
        log.detail(`Trying again in ${Math.ceil(waitMs / 1000)} s after this: ${failure.message}`);
        // A stop in mid-wait is noticed by the next try.
        await sleep(waitMs, undefined, { signal }).catch(() => {});
      }
    }
  }

  async #sendOnce(
    request: Request,
    allowance: Allowance,
    onStart: () => void,
    silenceMs: number,
  ): Promise<Reply | undefined> {
    const { connection, settings, signal } = this.#options;
    this.#messages ??= this.#open();
    const messages = await this.#messages;
    const promptTokens = Buffer.byteLength(JSON.stringify(request)) / BYTES_PER_TOKEN;
    const call = { price: priceOf(request.model, settings), promptTokens, maxTokens: request.max_tokens, ...allowance };
    const grant = await this.budget.grant(call);
    if (!grant && allowance.leastTokens) return undefined;
    if (!grant) throw capReached(this.budget);

    const meter = new UsageMeter();
    const letNextBegin = await this.#throttle.enter(signal);
    let message: Anthropic.Message;
    try {
      signal.throwIfAborted();
      if (this.#fatal) throw this.#fatal;
      const body = bodyFor({ ...request, max_tokens: grant.maxTokens }, connection.provider, settings.effort);
      const stream = messages.stream(body, { signal, timeout: silenceMs, streamIdleTimeout: silenceMs });
      stream.on("streamEvent", (event, soFar) => {
        meter.see(event, soFar);
        letNextBegin();
        onStart();
      });
      message = await stream.finalMessage();
    } catch (error) {
      this.#holdIfThrottled(error, request.model);
      throw error;
    } finally {
      letNextBegin();
      grant.settle(meter.used(promptTokens, grant.maxTokens));
    }
    this.#throttle.succeeded();
    if (!reportsUsage(message)) this.#warnOfNoUsage();
    const mustFinish = this.budget.isTight(call) || this.#options.isLate();
    return { message, maxTokens: grant.maxTokens, used: meter.used(promptTokens, grant.maxTokens) ?? {}, mustFinish };
  }

  #open(): Promise<Messages> {
    const { connection, log } = this.#options;
    log.detail(`Signing in to ${connection.provider} with ${credentialsOf(connection)}`);
    return openMessages(connection).catch((error: unknown) => Promise.reject(cannotConnect(error, connection)));
  }

  /** This must happen before the next call is let in, or that call would meet the same limit. */
  #holdIfThrottled(error: unknown, model: string): void {
    const { failure, retry, askedMs } = diagnose(error, model, this.#options.connection);
    if (retry !== "throttled") return;
    const waitMs = this.#throttle.hold(askedMs);
    if (waitMs === undefined) throw failure;
    this.#options.log.info(`Waiting ${Math.ceil(waitMs / 1000)} s for Claude's rate limit`);
  }
}
