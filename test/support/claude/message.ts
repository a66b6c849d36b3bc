import { randomUUID } from "node:crypto";
import type { ClaudeFault } from "./faults.js";
import { BYTES_PER_TOKEN, type Split, tokensOf } from "./models.js";

export interface ToolCall {
  readonly name: string;
  readonly input: unknown;
}

/** What Claude says in one turn. */
export interface Turn {
  readonly text?: string;
  readonly calls: readonly ToolCall[];
  readonly stopReason: "tool_use" | "end_turn" | "max_tokens" | "model_context_window_exceeded" | "refusal";
  readonly outputTokens: number;
}

export type StreamEvent = Readonly<Record<string, unknown>> & { readonly type: string };

export interface Message {
  readonly model: string;
  readonly signature: string;
  readonly turn: Turn;
  readonly tokens: Split;
}

const DELTA_LENGTH = 200;

export function composeTurn(calls: readonly ToolCall[], maxTokens: number, fault?: ClaudeFault): Turn {
  const turn = (stopReason: Turn["stopReason"], calls: readonly ToolCall[], text?: string): Turn => {
    const outputTokens = Math.min(maxTokens, tokensOf(Buffer.byteLength(JSON.stringify([text, calls]))));
    return { stopReason, calls, text, outputTokens };
  };
  if (fault === "refusal") return turn("refusal", []);
  if (fault === "context-exceeded") return turn("model_context_window_exceeded", calls);
  if (fault === "malformed") return turn("tool_use", calls.map(malform));
  const usual =
    fault === "prose" || calls.length === 0
      ? turn("end_turn", [], "It all looks fine to me.")
      : turn("tool_use", calls);
  const isCutOff = fault === "max-tokens" || usual.outputTokens === maxTokens;
  return isCutOff ? { ...usual, stopReason: "max_tokens", outputTokens: maxTokens } : usual;
}

export function messageJson(message: Message): Record<string, unknown> {
  const { model, turn, tokens } = message;
  return {
    id: `msg_${randomUUID()}`,
    type: "message",
    role: "assistant",
    model,
    content: contentOf(message),
    stop_reason: turn.stopReason,
    stop_sequence: null,
    stop_details: turn.stopReason === "refusal" ? { type: "refusal", category: "cyber", explanation: null } : null,
    usage: {
      input_tokens: tokens.plain,
      cache_creation_input_tokens: tokens.written,
      cache_read_input_tokens: tokens.read,
      cache_creation: { ephemeral_5m_input_tokens: tokens.written, ephemeral_1h_input_tokens: 0 },
      output_tokens: turn.outputTokens,
    },
  };
}

export function streamEvents(message: Message): StreamEvent[] {
  const { turn } = message;
  const { stop_reason, stop_details } = messageJson(message);
  const opening = messageJson({ ...message, turn: { ...turn, outputTokens: 1 } });
  const blocks = contentOf(message).flatMap((block, index) => {
    const [content_block, deltas] = unfold(block, turn);
    return [
      { type: "content_block_start", index, content_block },
      ...deltas.map((delta) => ({ type: "content_block_delta", index, delta })),
      { type: "content_block_stop", index },
    ];
  });
  return [
    { type: "message_start", message: { ...opening, content: [], stop_reason: null, stop_details: null } },
    ...blocks,
    {
      type: "message_delta",
      delta: { stop_reason, stop_details, stop_sequence: null },
      usage: { output_tokens: turn.outputTokens },
    },
    { type: "message_stop" },
  ];
}

type Content =
  | { type: "thinking"; thinking: string; signature: string }
  | { type: "text"; text: string }
  | ({ type: "tool_use"; id: string } & ToolCall);

// Thinking always comes first, so a client that picks blocks by position fails here as it would in earnest.
function contentOf({ signature, turn }: Message): Content[] {
  if (turn.stopReason === "refusal") return [];
  const content: Content[] = [{ type: "thinking", thinking: "", signature }];
  if (turn.text) content.push({ type: "text", text: turn.text });
  for (const call of turn.calls) content.push({ type: "tool_use", id: `toolu_${randomUUID()}`, ...call });
  return content;
}

/** A block as it starts, and the deltas that fill it. */
function unfold(block: Content, { stopReason, outputTokens }: Turn): [Content, object[]] {
  switch (block.type) {
    case "thinking":
      return [{ ...block, signature: "" }, [{ type: "signature_delta", signature: block.signature }]];
    case "text":
      return [{ ...block, text: "" }, [{ type: "text_delta", text: block.text }]];
    case "tool_use": {
      const whole = JSON.stringify(block.input);
      const length =
        stopReason === "tool_use" ? whole.length : Math.min(whole.length / 2, outputTokens * BYTES_PER_TOKEN);
      const pieces = whole.slice(0, length).match(new RegExp(`.{1,${DELTA_LENGTH}}`, "gsu")) ?? [];
      return [{ ...block, input: {} }, pieces.map((partial_json) => ({ type: "input_json_delta", partial_json }))];
    }
  }
}

function malform({ name, input }: ToolCall): ToolCall {
  return { name, input: Object.fromEntries(Object.keys(input ?? {}).map((key) => [key, 42])) };
}
