/** US dollars per million tokens. */
export interface Prices {
  readonly input: number;
  readonly output: number;
  readonly read: number;
  readonly written: number;
}

/** Prompt size by how it is billed: at the full price, as written to the cache, or as read from it. */
export interface Split {
  readonly plain: number;
  readonly written: number;
  readonly read: number;
}

export const MAX_INPUT_TOKENS = 1_000_000;
export const MAX_OUTPUT_TOKENS = 128_000;
export const BYTES_PER_TOKEN = 2.5;

export const MODELS: Readonly<Record<string, Prices>> = {
  "claude-opus-5-5": { input: 4, output: 20, read: 0.2, written: 5 },
  "claude-sonnet-5-5": { input: 2, output: 10, read: 0.1, written: 2.5 },
  "claude-haiku-5-5": { input: 0.1, output: 0.5, read: 0.01, written: 0.125 },
  "claude-fable-5-2": { input: 8, output: 40, read: 0.2, written: 10 },
};

export function tokensOf(bytes: number): number {
  return Math.ceil(bytes / BYTES_PER_TOKEN);
}

export function dollars(model: string, prices: Prices, { plain, written, read }: Split, output: number): number {
  const tier = model === "claude-haiku-5-5" && plain + written + read > 100_000 ? 5 : 1;
  return (tier * (plain * prices.input + written * prices.written + read * prices.read + output * prices.output)) / 1e6;
}

export function modelInfo(id: string): object {
  return {
    type: "model",
    id,
    display_name: id,
    created_at: "2026-01-01T00:00:00Z",
    lifecycle: "active",
    capabilities: null,
    deprecated_at: null,
    retires_at: null,
    line: null,
    max_input_tokens: MAX_INPUT_TOKENS,
    max_tokens: MAX_OUTPUT_TOKENS,
  };
}
