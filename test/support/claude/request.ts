import { createHash } from "node:crypto";
import { z } from "zod";
import { MAX_OUTPUT_TOKENS } from "./models.js";

const ttl = z.literal("5m", "the harness models only the five-minute cache");
const cacheControl = z.strictObject({ type: z.literal("ephemeral"), ttl: ttl.optional() }).nullish();

const textBlock = z.object({
  type: z.literal("text"),
  text: z.string().regex(/\S/, "text content blocks must be non-empty"),
  cache_control: cacheControl,
});

const block = z.discriminatedUnion("type", [
  textBlock,
  z.object({ type: z.literal("thinking"), thinking: z.string(), signature: z.string() }),
  z.object({
    type: z.literal("tool_use"),
    id: z.string(),
    name: z.string(),
    input: z.record(z.string(), z.unknown()),
    cache_control: cacheControl,
  }),
  z.object({
    type: z.literal("tool_result"),
    tool_use_id: z.string(),
    content: z.union([z.string(), z.array(textBlock)]).default(""),
    is_error: z.boolean().optional(),
    cache_control: cacheControl,
  }),
]);

const asBlocks = (content: unknown) => (typeof content === "string" ? [{ type: "text", text: content }] : content);

const tool = z.object({
  name: z.string().regex(/^[\w-]{1,128}$/),
  description: z.string().optional(),
  input_schema: z.looseObject({ type: z.literal("object") }),
  strict: z.boolean().optional(),
  cache_control: cacheControl,
});

// Strict, so that `temperature`, `top_p`, `top_k` and `budget_tokens` are refused, as current models refuse them.
const requestSchema = z.strictObject({
  model: z.string(),
  max_tokens: z.int().min(1).max(MAX_OUTPUT_TOKENS),
  stream: z.boolean().optional(),
  system: z.preprocess(asBlocks, z.array(textBlock)).default([]),
  messages: z
    .array(
      z.strictObject({ role: z.enum(["user", "assistant"]), content: z.preprocess(asBlocks, z.array(block).min(1)) }),
    )
    .min(1),
  tools: z.array(tool).default([]),
  tool_choice: z.object({ type: z.enum(["auto", "none"], "a forced tool_choice is not supported") }).optional(),
  thinking: z.strictObject({ type: z.literal("adaptive"), display: z.string().nullish() }).optional(),
  output_config: z
    .strictObject({
      effort: z.enum(["low", "medium", "high", "xhigh", "max"]).nullish(),
      format: z.unknown().optional(),
    })
    .optional(),
  cache_control: cacheControl,
  metadata: z.unknown().optional(),
  service_tier: z.string().optional(),
  stop_sequences: z.array(z.string()).optional(),
});

export type MessagesRequest = z.infer<typeof requestSchema>;
export type Block = z.infer<typeof block>;

/** A tool or a block of the prompt, in the order in which the cache sees them. */
export interface Segment {
  /** Stands for everything up to and including this segment. */
  readonly digest: string;
  /** The size of everything up to and including this segment. */
  readonly bytes: number;
  readonly isBreakpoint: boolean;
}

export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly type: string,
    message: string,
    readonly extra: { readonly headers?: Record<string, string>; readonly code?: string } = {},
  ) {
    super(message);
  }
}

export function invalid(message: string): ApiError {
  return new ApiError(400, "invalid_request_error", message);
}

export function parseRequest(body: unknown): MessagesRequest {
  JSON.stringify(body, (_key, value: unknown) => {
    if (typeof value === "string" && !value.isWellFormed()) {
      throw invalid("The request body is not valid JSON: no low surrogate in string");
    }
    return value;
  });
  const { data: request, error } = requestSchema.safeParse(body);
  if (!request) throw invalid(error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join("; "));

  if (request.messages.at(-1)?.role !== "user") throw invalid("This model does not support assistant message prefill.");
  if (new Set(request.tools.map(({ name }) => name)).size < request.tools.length) {
    throw invalid("tools: Tool names must be unique.");
  }
  if (request.tools.some(({ strict, input_schema }) => strict && !suitsStrictMode(input_schema))) {
    throw invalid("tools: A strict tool takes no recursion, bounds or open objects.");
  }
  if (segmentsOf(request).filter(({ isBreakpoint }) => isBreakpoint).length > 4) {
    throw invalid("A maximum of 4 blocks with cache_control may be provided.");
  }
  checkToolLoop(request);
  return request;
}

export function segmentsOf({ tools, system, messages, cache_control }: MessagesRequest): Segment[] {
  const parts = [...tools, ...system, ...messages.flatMap(({ content }) => content)];
  const hash = createHash("sha256");
  let bytes = 0;
  return parts.map((part, index) => {
    const text = "type" in part ? textOf(part) : JSON.stringify({ ...part, cache_control: undefined });
    bytes += Buffer.byteLength(text);
    const isMarked = "cache_control" in part && Boolean(part.cache_control);
    const isBreakpoint = isMarked || (Boolean(cache_control) && index === parts.length - 1);
    return { digest: hash.update(`${text}\0`).copy().digest("base64"), bytes, isBreakpoint };
  });
}

/** The signature of a thinking block binds it to all that came before, which is what makes a loop append-only. */
export function signatureAfter(request: MessagesRequest, messageCount = request.messages.length): string {
  return segmentsOf({ ...request, messages: request.messages.slice(0, messageCount) }).at(-1)?.digest ?? "";
}

export function textOf(part: Block): string {
  switch (part.type) {
    case "text":
      return part.text;
    case "thinking":
      return part.thinking;
    case "tool_use":
      return `${part.name} ${JSON.stringify(part.input)}`;
    case "tool_result":
      return typeof part.content === "string" ? part.content : part.content.map(textOf).join("\n");
  }
}

function checkToolLoop(request: MessagesRequest): void {
  let awaited: string[] = [];
  for (const [index, { role, content }] of request.messages.entries()) {
    const results = content.flatMap((part) => (part.type === "tool_result" ? [part.tool_use_id] : []));
    const leading = content.slice(0, results.length).every(({ type }) => type === "tool_result");
    if (!leading || results.toSorted().join() !== awaited.toSorted().join()) {
      throw invalid(
        `messages.${index}: Each \`tool_use\` block must have one \`tool_result\` block immediately after.`,
      );
    }
    awaited = content.flatMap((part) => (part.type === "tool_use" ? [part.id] : []));

    const [first] = content;
    if (role !== "assistant" || (first?.type !== "thinking" && awaited.length === 0)) continue;
    if (first?.type !== "thinking" || first.thinking !== "" || first.signature !== signatureAfter(request, index)) {
      throw invalid(`messages.${index}: A \`thinking\` block, or what came before it, was changed or left out.`);
    }
  }
}

function suitsStrictMode(schema: unknown): boolean {
  if (typeof schema !== "object" || schema === null) return true;
  const keywords: Record<string, unknown> = { ...schema };
  if (keywords.type === "object" && keywords.additionalProperties !== false) return false;
  if (keywords.$ref === "#") return false;
  return Object.entries(keywords).every(([keyword, value]) =>
    typeof value === "number" ? !/^(exclusiveM|m)(in|ax)/.test(keyword) : suitsStrictMode(value),
  );
}
