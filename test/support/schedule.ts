export interface Timing {
  /** How many matching requests are hit: 1 unless given, `Infinity` for all. */
  readonly times?: number;
  /** How many matching requests pass first. */
  readonly skip?: number;
}

interface Entry<Request, Effect> {
  readonly matches: (request: Request) => boolean;
  readonly effect: Effect;
  times: number;
  skip: number;
}

/** Effects that wait for the requests they were meant for. */
export class Schedule<Request, Effect> {
  #entries: Entry<Request, Effect>[] = [];

  add(matches: (request: Request) => boolean, effect: Effect, { times = 1, skip = 0 }: Timing = {}): void {
    this.#entries.push({ matches, effect, times, skip });
  }

  take(request: Request): Effect | undefined {
    for (const entry of this.#entries) {
      if (entry.times === 0 || !entry.matches(request)) continue;
      if (entry.skip-- > 0) continue;
      entry.times--;
      return entry.effect;
    }
    return undefined;
  }

  clear(): void {
    this.#entries = [];
  }
}
