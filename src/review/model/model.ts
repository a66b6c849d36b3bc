import type * as z from "zod";
import type { ExternalTool } from "../../core/change.js";
import type { Budget } from "../../core/cost/budget.js";
import { Failure } from "../../core/errors.js";
import type { Prompts } from "../prompts/load-prompts.js";

export interface Tool<T = unknown> {
  readonly name: string;
  readonly schema: z.ZodType<T>;
  /** Set for a tool that describes itself. The others are described in prompts/tools.md. */
  readonly external?: Pick<ExternalTool, "description" | "inputSchema">;
}

export interface Lookup extends Tool {
  /** Throws a ZodError on input that its schema refuses. */
  run(input: unknown): Promise<string>;
}

/** The start of a request. Questions that share one of these objects share its place in the prompt cache. */
export interface Prefix {
  readonly model: string;
  readonly system: string;
  readonly context: string;
  readonly lookups: readonly Lookup[];
  /** The answer tools of all questions that share it. */
  readonly answers: readonly Tool[];
  /** Whether several questions will. Writing to the cache costs extra. */
  readonly shared: boolean;
}

export interface Question<T> {
  readonly prefix: Prefix;
  readonly task: string;
  readonly answer: Tool<T>;
  /** What is wrong with an answer that its schema accepts, if anything. */
  readonly check?: (answer: T) => string | undefined | Promise<string | undefined>;
  /** Whether lookups are likely, so that the task is worth caching for the next turn. */
  readonly explores?: boolean;
  /** The part of the cost cap that it may reach into. */
  readonly share: number;
  readonly prompts: Prompts;
}

export interface ToolCall {
  readonly name: string;
  readonly input: unknown;
}

export interface ToolResult {
  readonly content: string;
  readonly isError?: boolean;
}

/** Tool calls that did not end a question, each with its result. */
export type Turn = readonly (ToolCall & ToolResult)[];

export interface Answered<T> {
  readonly answer: T;
  /** The turns before the answer. */
  readonly turns: readonly Turn[];
  /** The input of all its calls, weighted as the prompt cache bills it. */
  readonly billedBytes: number;
}

export interface Model {
  readonly budget: Budget;
  /** Set where something other than the model of the settings answers. */
  readonly name?: string;
  /** Throws a ModelFailure where there is no usable answer. */
  ask<T>(question: Question<T>): Promise<Answered<T>>;
}

export class ModelFailure extends Failure {
  constructor(
    message: string,
    /** `limit`: the cost cap or the time ran out. `size`: a smaller prompt may do. `refusal`: another model may. */
    readonly kind: "limit" | "size" | "refusal" | "error" = "error",
  ) {
    super(message);
  }
}

export function capReached({ capUsd, usage }: Budget): ModelFailure {
  const message =
    usage.calls > 0
      ? `The cost cap of $${capUsd} was reached. The next run goes on from here; raise \`max_cost_usd\` to read more at once.`
      : `The cost cap of $${capUsd} is too low for a single call. Raise \`max_cost_usd\`.`;
  return new ModelFailure(message, "limit");
}
