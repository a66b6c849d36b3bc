import { readWorkingTree } from "../git/checkout.js";
import type { ToolCall } from "./message.js";
import type { Prompt } from "./prompt.js";
import { type Answers, type Bug, type Fields, type Knowledge, scriptedAnswer } from "./script.js";

export type SubmitTool = keyof Answers | `submit_${string}`;

type Scripted<Tool> = Tool extends keyof Answers ? Answers[Tool] : undefined;
type Override = (prompt: Prompt, scripted: never) => unknown;

/** What Claude says, apart from how it travels. */
export class ScriptedModel {
  bugs: Bug[];
  /** Where the code at head is: a working tree, or a function that gives every file. */
  head: string | Knowledge["head"];
  readonly #overrides = new Map<string, Override>();
  readonly #additions = new Map<string, Fields>();
  /** Words at which it gives up the lookups of `lookFirst`, and answers. */
  stopsLookingAt?: string;
  readonly #detours = new Map<string, readonly (readonly ToolCall[])[]>();

  constructor(bugs: readonly Bug[], head: ScriptedModel["head"]) {
    this.bugs = [...bugs];
    this.head = head;
  }

  /** Replaces a tool's answer by what `answer` returns, which may be a promise and need not be valid. */
  on<Tool extends SubmitTool>(tool: Tool, answer: (prompt: Prompt, scripted: Scripted<Tool>) => unknown): void {
    this.#overrides.set(tool, answer);
  }

  /** Lays fields over the top level of a tool's answers. Those of a single finding go in the bug's `fields`. */
  add(tool: SubmitTool, fields: Fields): void {
    this.#additions.set(tool, { ...this.#additions.get(tool), ...fields });
  }

  /** Makes Claude call other tools before it ends a task with `tool`. Each argument is one turn. */
  lookFirst(tool: SubmitTool, ...turns: (ToolCall | readonly ToolCall[])[]): void {
    this.#detours.set(
      tool,
      turns.map((turn) => [turn].flat()),
    );
  }

  protected async decide(prompt: Prompt): Promise<readonly ToolCall[]> {
    const { tool, turn } = prompt;
    if (tool === "") return [];
    const detour = this.#detours.get(tool)?.[turn];
    if (detour && !(this.stopsLookingAt && prompt.text.includes(this.stopsLookingAt))) return detour;

    const { bugs, head } = this;
    let files: ReadonlyMap<string, Buffer> | undefined;
    const readHead = () => (files ??= typeof head === "string" ? readWorkingTree(head) : head());
    const answer = scriptedAnswer(prompt, { bugs, head: readHead });
    const scripted = answer && { ...answer, ...this.#additions.get(tool) };
    const override = this.#overrides.get(tool);
    const input = override ? await override(prompt, scripted as never) : scripted;
    if (input === undefined) throw new Error(`There is no answer for ${tool}. Give one with \`on\`.`);
    return [{ name: tool, input }];
  }
}
