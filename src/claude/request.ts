import type Anthropic from "@anthropic-ai/sdk";
import * as z from "zod";
import { memoised } from "../core/collections.js";
import type { Prefix, Question, Tool, Turn } from "../review/model/model.js";
import type { Prompts } from "../review/prompts/load-prompts.js";

export type Request = Anthropic.MessageStreamParams;

/** One turn of the model's, and what it was told in return. */
export interface Exchange {
  readonly assistant: readonly Anthropic.ContentBlockParam[] | readonly Anthropic.ContentBlock[];
  readonly user: readonly (Anthropic.ToolResultBlockParam | Anthropic.TextBlockParam)[];
}

/** A question, without what it takes to run its lookups and check its answer. */
interface Asking extends Pick<Question<unknown>, "task" | "explores" | "prompts"> {
  readonly prefix: Omit<Prefix, "lookups"> & { readonly lookups: readonly Tool[] };
}

const BREAKPOINT = { cache_control: { type: "ephemeral" } } as const;

const inputSchema = memoised((schema: z.ZodType): Anthropic.Tool.InputSchema => {
  const { $schema: _, ...input } = z.toJSONSchema(schema, { io: "input" });
  return { ...input, type: "object" };
}, new WeakMap());

export function describeTool({ name, schema, external }: Tool, prompts: Prompts): Anthropic.Tool {
  if (external)
    return { name, description: external.description, input_schema: { ...external.inputSchema, type: "object" } };
  return { name, description: prompts.tool(name), input_schema: inputSchema(schema) };
}

/** Tools, system prompt and context come first and are the same for every question on a batch. The task comes last. */
export function requestFor(
  { prefix, task, explores, prompts }: Asking,
  exchanges: readonly Exchange[],
  maxTokens: number,
): Request {
  const cached = prefix.shared ? BREAKPOINT : {};
  const turns = exchanges.flatMap(({ assistant, user }, turn): Anthropic.MessageParam[] => {
    // Most questions are answered after one turn of lookups, so its results are not worth the price of caching.
    const isLast = (i: number): boolean => turn > 0 && turn === exchanges.length - 1 && i === user.length - 1;
    return [
      // Thinking blocks must go back untouched. A blank text block is refused.
      { role: "assistant", content: [...assistant].filter(isWorthRepeating) as Anthropic.ContentBlockParam[] },
      { role: "user", content: user.map((block, i) => (isLast(i) ? { ...block, ...BREAKPOINT } : block)) },
    ];
  });
  const opening = [
    { ...text(prefix.context), ...cached },
    { ...text(task), ...(explores && BREAKPOINT) },
  ];
  return {
    model: prefix.model,
    max_tokens: maxTokens,
    tools: [...prefix.lookups, ...prefix.answers].map((tool) => describeTool(tool, prompts)),
    // Other batches, and the next push, share the prompt up to here.
    system: [{ ...text(prefix.system), ...cached }],
    messages: [{ role: "user", content: opening }, ...turns],
  };
}

export function resultBlocks(uses: readonly { readonly id: string }[], turn: Turn): Anthropic.ToolResultBlockParam[] {
  return turn.map(({ content, isError }, i) => ({
    type: "tool_result",
    tool_use_id: uses[i]?.id ?? "",
    content,
    ...(isError && { is_error: true }),
  }));
}

export function isWorthRepeating(block: Anthropic.ContentBlock | Anthropic.ContentBlockParam): boolean {
  return block.type !== "text" || block.text.trim() !== "";
}

export function text(words: string): Anthropic.TextBlockParam {
  return { type: "text", text: words.toWellFormed() };
}
