import { type MessagesRequest, textOf } from "./request.js";

/** A `<candidate>` or a `<thread>` of the task. */
export interface Element {
  readonly id: string;
  readonly text: string;
}

export interface ToolResult {
  readonly text: string;
  readonly isError: boolean;
}

/** A request as the protocol sees it. */
export interface Prompt {
  readonly model: string;
  readonly system: string;
  /** The first user message up to the task. */
  readonly context: string;
  readonly task: string;
  /** The `submit_…` tool that ends the task, or `""` where it names none. */
  readonly tool: string;
  readonly candidates: readonly Element[];
  readonly threads: readonly Element[];
  readonly toolResults: readonly ToolResult[];
  /** How often Claude has already spoken in this conversation. */
  readonly turn: number;
  /** All that Claude was told. */
  readonly text: string;
}

export function readPrompt({ model, system, messages }: MessagesRequest): Prompt {
  const fromUser = messages.filter(({ role }) => role === "user");
  const opening = (fromUser[0]?.content ?? []).filter(({ type }) => type === "text").map(textOf);
  const task = opening.at(-1) ?? "";
  const blocks = fromUser.flatMap(({ content }) => content);
  return {
    model,
    system: system.map(textOf).join("\n"),
    context: opening.slice(0, -1).join("\n"),
    task,
    tool: task.match(/\bsubmit_[a-z_]+/g)?.at(-1) ?? "",
    candidates: elementsOf(task, "candidate"),
    threads: elementsOf(task, "thread"),
    toolResults: blocks
      .filter((block) => block.type === "tool_result")
      .map((block) => ({ text: textOf(block), isError: block.is_error ?? false })),
    turn: messages.length - fromUser.length,
    text: [...system, ...blocks].map(textOf).join("\n"),
  };
}

const ENTITIES: Readonly<Record<string, string>> = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };

/** Whether a reader would find `words` in `text`, even if it was escaped on the way. */
export function shows(text: string, words: string): boolean {
  return text.includes(words) || text.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity).includes(words);
}

function elementsOf(task: string, tag: string): Element[] {
  const pattern = new RegExp(`<${tag}(?: [^>]*?)? id="([^"]*)"[^>]*>.*?</${tag}>`, "gs");
  return [...task.matchAll(pattern)].map(([text, id = ""]) => ({ id, text }));
}
