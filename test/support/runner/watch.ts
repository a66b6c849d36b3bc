import { type Bill, type ClaudeRequest, totalBill } from "../claude/ledger.js";
import type { Claude } from "../claude/server.js";
import type { GitHub, GitHubRequest } from "../github/server.js";

export interface Traffic {
  readonly requests: readonly GitHubRequest[];
  readonly writes: readonly GitHubRequest[];
  /** What Claude was asked while the run lasted. */
  readonly prompts: readonly ClaudeRequest[];
  readonly bill: Bill;
}

/** Starts to watch the servers. The function it returns gives the traffic since, and throws if any was not modelled. */
export function watch(claude?: Claude, github?: GitHub, token?: string): () => Traffic {
  const [asked, claudeGaps, githubGaps] = [claude?.requests.length, claude?.gaps.length, github?.gaps.length];
  return () => {
    const gaps = [...(claude?.gaps.slice(claudeGaps) ?? []), ...(github?.gaps.slice(githubGaps) ?? [])];
    if (gaps.length > 0) throw new Error(`The run asked for what the harness does not model:\n${gaps.join("\n")}`);
    const requests = github?.requests.filter((request) => request.token === token) ?? [];
    const prompts = claude?.requests.slice(asked) ?? [];
    return { requests, writes: requests.filter(({ isWrite }) => isWrite), prompts, bill: totalBill(prompts) };
  };
}
