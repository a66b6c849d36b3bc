import type Anthropic from "@anthropic-ai/sdk";
import * as z from "zod";
import { memoised } from "../collections.js";
import type { Question, Tool } from "../review/model.js";
import type { Request } from "./calls.js";

const BREAKPOINT = { cache_control: { type: "ephemeral" } } as const;

const inputSchema = memoised((schema: z.ZodType): Anthropic.Tool.InputSchema => {
  const { $schema: _, ...input } = z.toJSONSchema(schema, { io: "input" });
  return { ...input, type: "object" };
}, new WeakMap());

/** One turn of the model's, and what it was told in return. */
export interface Exchange {
  readonly said: readonly Anthropic.ContentBlock[];
  readonly told: readonly (Anthropic.ToolResultBlockParam | Anthropic.TextBlockParam)[];
}

/** Tools, system prompt and context come first and are the same for every question on a batch. The task comes last. */
export function requestFor<T>(
  { prefix, task, prompts }: Question<T>,
  exchanges: readonly Exchange[],
  maxTokens: number,
): Request {
  const cached = prefix.shared ? BREAKPOINT : {};
  const describe = ({ name, schema }: Tool): Anthropic.Tool => ({
    name,
    description: prompts.tool(name),
    input_schema: inputSchema(schema),
  });
  const turns = exchanges.flatMap(({ said, told }, turn): Anthropic.MessageParam[] => {
    const isLast = (i: number): boolean => turn === exchanges.length - 1 && i === told.length - 1;
    return [
      // Thinking blocks must go back untouched. A blank text block is refused.
      { role: "assistant", content: said.filter(isWorthRepeating) as Anthropic.ContentBlockParam[] },
      { role: "user", content: told.map((block, i) => (isLast(i) ? { ...block, ...BREAKPOINT } : block)) },
    ];
  });
  return {
    model: prefix.model,
    max_tokens: maxTokens,
    output_config: { effort: prefix.effort },
    tools: [...prefix.lookups, ...prefix.answers].map(describe),
    // Other batches, and the next push, share the prompt up to here.
    system: [{ ...text(prefix.system), ...cached }],
    messages: [{ role: "user", content: [{ ...text(prefix.context), ...cached }, text(task)] }, ...turns],
  };
}

export function isWorthRepeating(block: Anthropic.ContentBlock): boolean {
  return block.type !== "text" || block.text.trim() !== "";
}

export function text(words: string): Anthropic.TextBlockParam {
  return { type: "text", text: words.toWellFormed() };
}
