import { type Split, tokensOf } from "./models.js";
import { type MessagesRequest, type Segment, segmentsOf } from "./request.js";

const LIFETIME_MS = 5 * 60_000;
const MINIMUM_TOKENS = 512;
const LOOKBACK_BLOCKS = 20;

export class PromptCache {
  readonly #expiries = new Map<string, number>();

  /** Splits a prompt's bytes as they are billed. Others can read what it writes only after `publish`. */
  consult(request: MessagesRequest): { bytes: Split; publish(): void } {
    const scope = JSON.stringify([request.model, request.thinking, request.output_config, request.tool_choice]);
    const keyOf = ({ digest }: Segment) => scope + digest;
    const segments = segmentsOf(request);
    const cacheable = segments.filter(({ bytes }) => tokensOf(bytes) >= MINIMUM_TOKENS);
    const breakpoints = cacheable.filter(({ isBreakpoint }) => isBreakpoint);
    const hit = cacheable.findLast(
      (segment, index) =>
        (this.#expiries.get(keyOf(segment)) ?? 0) > Date.now() &&
        cacheable.slice(index, index + LOOKBACK_BLOCKS).some(({ isBreakpoint }) => isBreakpoint),
    );

    const [read = 0, cached = 0, total = 0] = [hit?.bytes, breakpoints.at(-1)?.bytes, segments.at(-1)?.bytes];
    return {
      bytes: { read, written: cached - read, plain: total - cached },
      publish: () => {
        for (const segment of hit ? [hit, ...breakpoints] : breakpoints) {
          this.#expiries.set(keyOf(segment), Date.now() + LIFETIME_MS);
        }
      },
    };
  }

  expire(): void {
    this.#expiries.clear();
  }
}
