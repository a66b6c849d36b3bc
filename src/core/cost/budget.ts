import { sumBy } from "es-toolkit";
import { costOf, type Price, type Tokens } from "./prices.js";

export interface Usage extends Tokens {
  readonly calls: number;
  readonly usd: number;
}

export const NO_USAGE: Usage = { calls: 0, usd: 0, input: 0, output: 0, cacheRead: 0, cacheWrite: 0 };

/** The part of the cap that the search for candidates may use. The rest is kept for judging what it found. */
export const FINDING_SHARE = 0.8;

/** With less room for its answer than this, a call waits for others to finish, if there are any. */
const COMFORTABLE_TOKENS = 32_000;
const MIN_TOKENS = 2000;
/** What a call that is under way is expected to write yet: its present turn, one more, and its answer. */
const CLOSING_TURNS = 2.5;
const LEAST_CLOSING_TOKENS = 10_000;
/** Until a batch has shown what it really costs, its estimate counts this many times. */
const FIRST_ESTIMATE_MARGIN = 3;

export interface Call {
  readonly price: Price;
  readonly promptTokens: number;
  readonly maxTokens: number;
  /** The call is not worth making with less room for its answer. */
  readonly leastTokens?: number;
  /** The part of the cap that it may reach into. */
  readonly share: number;
}

export interface Grant {
  readonly maxTokens: number;
  /** Ends the call with what it really used. */
  settle(used: Tokens | undefined): void;
}

/** Holds the cost cap as a ceiling: no call starts unless its worst case fits beside those of the calls in flight. */
export class Budget {
  #usage = NO_USAGE;
  readonly #calls = new Claims();
  readonly #batches = new Claims();
  #waiting = 0;
  #longestOutput = 0;
  #finished = { estimated: 0, spent: 0 };

  constructor(readonly capUsd: number) {}

  get usage(): Usage {
    return this.#usage;
  }

  /** Gives undefined where not even a short answer fits. */
  async grant({ price, promptTokens, maxTokens: wanted, leastTokens = 0, share }: Call): Promise<Grant | undefined> {
    const worst = (output: number): number =>
      Math.max(costOf(price, { cacheWrite: promptTokens, output }), costOf(price, { input: promptTokens, output }));
    for (;;) {
      const room = this.capUsd * share - this.#usage.usd - this.#calls.total;
      const maxTokens = worst(wanted) <= room ? wanted : Math.floor((room - worst(0)) / (worst(1) - worst(0)));
      const enough = this.#calls.idle ? MIN_TOKENS : Math.min(wanted, COMFORTABLE_TOKENS);
      if (maxTokens >= Math.max(enough, leastTokens)) {
        const release = this.#calls.claim(worst(maxTokens));
        const settle = (used: Tokens | undefined): void => {
          if (used) this.#record(price, used);
          release();
        };
        return { maxTokens, settle };
      }
      if (this.#calls.idle) return undefined;
      this.#waiting++;
      await this.#calls.released();
      this.#waiting--;
    }
  }

  /** Whether the calls under way, and this one, must stop looking things up if all are to afford their answers. */
  isTight({ price, promptTokens, share }: Call): boolean {
    const output = Math.max(LEAST_CLOSING_TOKENS, CLOSING_TURNS * this.#longestOutput);
    const closing = costOf(price, { cacheRead: 2 * promptTokens, output });
    const lastPrompt = costOf(price, { cacheWrite: promptTokens });
    return this.#usage.usd + lastPrompt + (this.#calls.count + this.#waiting + 1) * closing > this.capUsd * share;
  }

  /**
   * Lets a batch begin only if it is likely to be finished, since half a batch is paid for and still unread. The first
   * always begins: short answers may carry it. Gives the function that ends the batch, or undefined if there is no room.
   */
  async admit(estimateUsd: number): Promise<(() => void) | undefined> {
    for (;;) {
      const { estimated, spent } = this.#finished;
      const likely = estimateUsd * (estimated > 0 ? Math.max(1, spent / estimated) : FIRST_ESTIMATE_MARGIN);
      const isFirst = estimated === 0 && this.#batches.idle;
      if (isFirst || this.#usage.usd + this.#batches.total + likely <= this.capUsd * FINDING_SHARE) {
        const release = this.#batches.claim(likely);
        return () => {
          this.#finished = { estimated: this.#finished.estimated + estimateUsd, spent: this.#usage.usd };
          release();
        };
      }
      if (this.#batches.idle) return undefined;
      await this.#batches.released();
    }
  }

  /** Counts calls that something other than the API answered, at no cost. */
  countFree(calls: number): void {
    this.#usage = { ...this.#usage, calls: this.#usage.calls + calls };
  }

  #record(price: Price, used: Tokens): void {
    this.#longestOutput = Math.max(this.#longestOutput, used.output);
    const { calls, usd, input, output, cacheRead, cacheWrite } = this.#usage;
    this.#usage = {
      calls: calls + 1,
      usd: usd + costOf(price, used),
      input: input + used.input,
      output: output + used.output,
      cacheRead: cacheRead + used.cacheRead,
      cacheWrite: cacheWrite + used.cacheWrite,
    };
  }
}

/** Money that is set aside for work in flight. */
class Claims {
  readonly #open = new Set<{ readonly usd: number }>();
  readonly #waiting: (() => void)[] = [];

  get idle(): boolean {
    return this.#open.size === 0;
  }

  get count(): number {
    return this.#open.size;
  }

  get total(): number {
    return sumBy([...this.#open], ({ usd }) => usd);
  }

  claim(usd: number): () => void {
    const claim = { usd };
    this.#open.add(claim);
    return () => {
      this.#open.delete(claim);
      for (const wake of this.#waiting.splice(0)) wake();
    };
  }

  released(): Promise<void> {
    return new Promise((wake) => this.#waiting.push(wake));
  }
}
