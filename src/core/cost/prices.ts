import { mapValues } from "es-toolkit";
import type { Settings } from "../settings/schema.js";

export interface Tokens {
  readonly input: number;
  readonly output: number;
  readonly cacheRead: number;
  readonly cacheWrite: number;
}

/** US dollars per million tokens of each kind. */
export interface Price extends Tokens {
  /** Past this many tokens of prompt, everything costs `factor` times as much. */
  readonly longPrompt?: { readonly above: number; readonly factor: number };
}

/** Code runs at about this. */
export const CHARACTERS_PER_TOKEN = 2.5;

/** Inference that is kept to one region costs a tenth more. Bedrock's ids say where it is. */
const REGIONAL = { id: /\b(?!global\.)[a-z]+\.anthropic\./, factor: 1.1 };

/** Fable 5's, in one region. No model that is still sold costs more. */
const MOST_EXPENSIVE: Price = times(REGIONAL.factor, { input: 10, output: 50, cacheRead: 1, cacheWrite: 12.5 });

const KNOWN: Readonly<Record<string, Price>> = {
  "claude-fable-5-2": { input: 8, output: 40, cacheRead: 0.2, cacheWrite: 10 },
  "claude-opus-5-5": { input: 4, output: 20, cacheRead: 0.2, cacheWrite: 5 },
  "claude-sonnet-5-5": { input: 2, output: 10, cacheRead: 0.1, cacheWrite: 2.5 },
  "claude-haiku-5-5": {
    input: 0.1,
    output: 0.5,
    cacheRead: 0.01,
    cacheWrite: 0.125,
    longPrompt: { above: 100_000, factor: 5 },
  },
};

export function knownPrice(model: string, { prices }: Settings): Price | undefined {
  const own = Object.hasOwn(prices, model) ? prices[model] : undefined;
  if (!own) return listPrice(model);
  const { input, output, cache_read = input / 10, cache_write = input * 1.25 } = own;
  return { input, output, cacheRead: cache_read, cacheWrite: cache_write };
}

function listPrice(model: string): Price | undefined {
  // Providers put a region or a vendor around the id.
  const price = Object.entries(KNOWN).find(([id]) => model.includes(id))?.[1];
  return price && REGIONAL.id.test(model) ? times(REGIONAL.factor, price) : price;
}

function times(factor: number, { longPrompt, ...rates }: Price): Price {
  return { ...mapValues(rates, (usd) => usd * factor), longPrompt };
}

/** An unknown model counts as the most expensive one, so that the cost cap errs on the safe side. */
export function priceOf(model: string, settings: Settings): Price {
  return knownPrice(model, settings) ?? MOST_EXPENSIVE;
}

export function costOf(
  price: Price,
  { input = 0, output = 0, cacheRead = 0, cacheWrite = 0 }: Partial<Tokens>,
): number {
  const long = price.longPrompt && input + cacheRead + cacheWrite > price.longPrompt.above;
  const perMillion =
    input * price.input + output * price.output + cacheRead * price.cacheRead + cacheWrite * price.cacheWrite;
  return (perMillion * (long ? price.longPrompt.factor : 1)) / 1e6;
}

/** Input in any unit, as the prompt cache usually bills it. It compares reviews across models and prices. */
export function weightedInput({ input = 0, cacheRead = 0, cacheWrite = 0 }: Partial<Tokens>): number {
  return input + 1.25 * cacheWrite + 0.1 * cacheRead;
}

export function billedBytes(used: Partial<Tokens>): number {
  return weightedInput(used) * CHARACTERS_PER_TOKEN;
}

export function roundUsd(usd: number): number {
  return Number(usd.toFixed(6));
}
