import { delay, Mutex, once } from "es-toolkit";

/** A quota is counted by the minute, so no wait of the throttle's own choice is longer. */
const MINUTE_MS = 60_000;
/** More than a run has minutes. It ends only a server that keeps asking for a moment's wait. */
const MAX_HOLDS_IN_A_ROW = 20;

/**
 * The calls of a run draw on one quota. When one meets the rate limit, all wait. From then on they begin one at a time,
 * so that they do not use up each other's share and all get refused again.
 */
export class Throttle {
  readonly #line = new Mutex();
  #opensAt: number | undefined;
  #holds = 0;

  constructor(
    /** The unit of a wait for which the API names no length. */
    private readonly pauseMs: number,
    private readonly msLeft: () => number,
  ) {}

  /** Waits for this call's turn, or until `signal` aborts. Gives the function that lets the next call begin. */
  async enter(signal: AbortSignal): Promise<() => void> {
    if (this.#opensAt === undefined) return () => {};
    await this.#line.acquire();
    // A call that is under way can prolong the wait.
    while (this.#closedMs() > 0 && !signal.aborted) await delay(this.#closedMs(), { signal }).catch(() => {});
    return once(() => this.#line.release());
  }

  /** Holds every call back, and gives for how long. Gives undefined where waiting is of no use. */
  hold(askedMs: number | undefined): number | undefined {
    // Calls that are refused together have met the limit once.
    if (this.#closedMs() === 0) this.#holds++;
    const growing = askedMs ? askedMs * this.#holds : 2 * this.pauseMs * 4 ** (this.#holds - 1);
    const waitMs = Math.max(askedMs ?? 0, Math.min(growing, MINUTE_MS), this.#closedMs());
    if (this.#holds > MAX_HOLDS_IN_A_ROW || waitMs >= this.msLeft()) return undefined;
    this.#opensAt = performance.now() + waitMs;
    return waitMs;
  }

  /** A call was answered in full. */
  succeeded(): void {
    if (this.#closedMs() === 0) this.#holds = 0;
  }

  #closedMs(): number {
    return Math.max(0, (this.#opensAt ?? 0) - performance.now());
  }
}
