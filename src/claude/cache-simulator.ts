import { createHash } from "node:crypto";
import { weightedInput } from "../core/cost/prices.js";
import type { Question, Turn } from "../review/model/model.js";
import { type Exchange, type Request, requestFor, resultBlocks } from "./request.js";

/** Works out what the API would have billed for questions that something else answered. */
export class CacheSimulator {
  readonly #cached = new Set<string>();

  /** The input of the requests that would have led to these turns and then to the answer. */
  billedBytes<T>(question: Question<T>, turns: readonly Turn[]): number {
    const exchanges = turns.map((turn, t): Exchange => {
      const uses = turn.map(({ name, input }, i) => ({
        type: "tool_use" as const,
        id: `toolu_${t}_${i}`,
        name,
        input,
      }));
      return { assistant: uses, user: resultBlocks(uses, turn) };
    });
    let billed = 0;
    for (let sent = 0; sent <= exchanges.length; sent++) {
      billed += this.#bill(requestFor(question, exchanges.slice(0, sent), 0));
    }
    return billed;
  }

  #bill({ model, tools = [], system = [], messages }: Request): number {
    const blocks = [tools, system, ...messages.map(({ content }) => content)].flat() as { cache_control?: unknown }[];
    const hash = createHash("sha256").update(model);
    let [total, read, cached] = [0, 0, 0];
    for (const { cache_control, ...block } of blocks) {
      const json = JSON.stringify(block);
      const key = hash.update(json).copy().digest("hex");
      total += Buffer.byteLength(json);
      if (this.#cached.has(key)) read = total;
      if (!cache_control) continue;
      this.#cached.add(key);
      cached = total;
    }
    const cacheRead = Math.min(read, cached);
    return weightedInput({ input: total - cached, cacheRead, cacheWrite: cached - cacheRead });
  }
}
