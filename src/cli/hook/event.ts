// What Claude Code sends to a hook.
import * as z from "zod";
import { Failure } from "../../core/errors.js";
import { printNotice, type Shell } from "../shell.js";

const schema = z.object({
  hook_event_name: z.string().default("Stop"),
  session_id: z.string().default(""),
  cwd: z.string().default("."),
  /** Whether the agent is working on because a Stop hook blocked it. */
  stop_hook_active: z.boolean().default(false),
  background_tasks: z.array(z.object({ status: z.string().optional() })).nullish(),
  prompt: z.string().default(""),
  /** Who wrote the prompt. Not every release of Claude Code says. */
  source: z.string().nullish(),
});
export type HookEvent = z.output<typeof schema>;

const HINT_AFTER_MS = 1000;
export const TRY_IT = "To try it by hand, run `echo {} | claude-review hook`.";

export async function readEvent(shell: Shell): Promise<HookEvent> {
  const hint = setTimeout(
    () => printNotice(shell, `Waiting for Claude Code's JSON on standard input. ${TRY_IT}`),
    HINT_AFTER_MS,
  );
  const text = await shell.stdin().finally(() => clearTimeout(hint));
  try {
    return schema.parse(JSON.parse(text.trim()));
  } catch {
    throw new Failure(`Standard input is not the JSON of a Stop hook, or of a UserPromptSubmit hook. ${TRY_IT}`);
  }
}

export function isFromPerson({ source, prompt }: HookEvent): boolean {
  return source ? source === "user" || source === "sdk" : !prompt.trimStart().startsWith("<task-notification>");
}

export function runningTasks({ background_tasks }: HookEvent): number {
  return (background_tasks ?? []).filter(({ status = "" }) => !/^(completed|failed|killed|stopped)$/.test(status))
    .length;
}
