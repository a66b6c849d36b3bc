import type { IncomingHttpHeaders } from "node:http";
import type { ClaudeFault } from "./faults.js";
import type { Turn } from "./message.js";
import type { Split } from "./models.js";
import type { Prompt } from "./prompt.js";
import type { Provider } from "./providers.js";
import type { MessagesRequest } from "./request.js";

export interface Bill {
  readonly tokens: Split;
  readonly outputTokens: number;
  readonly dollars: number;
  /** The prompt's bytes with the cache counted: plain + 1.25 × written + 0.1 × read. */
  readonly inputBytes: number;
}

/** A well-formed request and what came of it. Times are by `performance.now()`. */
export interface ClaudeRequest extends Prompt {
  readonly provider: Provider;
  readonly body: MessagesRequest;
  readonly headers: IncomingHttpHeaders;
  readonly at: number;
  firstEventAt?: number;
  endedAt?: number;
  fault?: ClaudeFault;
  reply?: Turn;
  /** Missing where the request was turned down. */
  bill?: Bill;
}

export function billedBytes({ plain, written, read }: Split): number {
  return plain + 1.25 * written + 0.1 * read;
}

export function totalBill(requests: readonly ClaudeRequest[]): Bill {
  const sum = (part: (bill: Bill) => number) =>
    requests.reduce((total, { bill }) => total + (bill ? part(bill) : 0), 0);
  return {
    tokens: {
      plain: sum(({ tokens }) => tokens.plain),
      written: sum(({ tokens }) => tokens.written),
      read: sum(({ tokens }) => tokens.read),
    },
    outputTokens: sum((bill) => bill.outputTokens),
    dollars: sum((bill) => bill.dollars),
    inputBytes: sum((bill) => bill.inputBytes),
  };
}
