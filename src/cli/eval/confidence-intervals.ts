import { type Measure, type Tally, total } from "./score.js";

export interface Estimate {
  readonly value: number;
  /** 95%. One case alone has none. */
  readonly interval?: readonly [low: number, high: number];
}

/** One case in two runs. */
export interface Pair {
  readonly before: Tally;
  readonly after: Tally;
}

const RESAMPLES = 2000;
const TAIL = 0.025;
const SEED = 1;

export function estimate(cases: readonly Tally[], measure: Measure): Estimate | undefined {
  return bootstrap(cases, (sample) => measure(total(sample)));
}

/** Both runs get the same draw of cases, so that how hard a case is cancels out. */
export function estimateDifference(pairs: readonly Pair[], measure: Measure): Estimate | undefined {
  return bootstrap(pairs, (sample) => {
    const before = measure(total(sample.map((pair) => pair.before)));
    const after = measure(total(sample.map((pair) => pair.after)));
    return before === undefined || after === undefined ? undefined : after - before;
  });
}

/** Draws whole cases, because the findings of one review are not independent of each other. */
function bootstrap<T>(
  cases: readonly T[],
  statistic: (sample: readonly T[]) => number | undefined,
): Estimate | undefined {
  const value = statistic(cases);
  if (value === undefined) return undefined;
  if (cases.length < 2) return { value };
  const random = seeded(SEED);
  const draw = (): T[] => cases.map(() => cases[Math.floor(random() * cases.length)] as T);
  const values = Array.from({ length: RESAMPLES }, () => statistic(draw()))
    .filter((one) => one !== undefined)
    .sort((a, b) => a - b);
  const cut = Math.floor(values.length * TAIL);
  return { value, interval: [values[cut] ?? value, values.at(-1 - cut) ?? value] };
}

/** Lehmer's generator, with the constants of C++'s `minstd_rand`. Its products fit in a double. */
function seeded(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}
