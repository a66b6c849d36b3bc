import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import * as z from "zod";
import type { Settings } from "../../config/schema.js";
import { explain, Failure, messageOf } from "../../failure.js";
import type { Finding } from "../../review/finding.js";
import { digest } from "../../text/digest.js";
import { atLeast, SEVERITIES } from "../../vocabulary.js";
import { json } from "../formats.js";
import { requireWorkplace } from "../git.js";
import { gateFor, memoryAfter } from "../hook/gate.js";
import { look } from "../hook/look.js";
import { keep, overrideIn, recall } from "../hook/memory.js";
import { failureReply, type Reply, replyTo } from "../hook/reply.js";
import { choice, withCommonFlags } from "../options.js";
import { withProgress } from "../progress.js";
import { EXIT, note, type Shell } from "../shell.js";
import type { CommonFlags } from "../subject.js";

interface HookFlags extends CommonFlags {
  readonly failOn: Settings["fail_on"];
  readonly allowOnce?: boolean;
}

const stopEvent = z.object({
  session_id: z.string().default(""),
  cwd: z.string().default("."),
  /** Whether the agent is working on because a Stop hook blocked it. */
  stop_hook_active: z.boolean().default(false),
});
type StopEvent = z.output<typeof stopEvent>;

const HINT_AFTER_MS = 1000;
const TRY_IT = "To try it by hand, run `echo {} | claude-review hook`.";
const LOST = "The hook's saved state was damaged or from a later release, so it has started afresh.";

const EPILOGUE = `
Claude Code runs this whenever Claude is about to stop, once \`claude-review init --hook\`
has registered it. It reads JSON from standard input, and answers in JSON.
${TRY_IT}

Exit codes: 0, also where it blocks or could not review, or 1 for a wrong call.`;

export function addHook(program: Command, shell: Shell, exit: (code: number) => void): void {
  const command = program
    .command("hook")
    .description("review Claude Code's work before it stops")
    .addOption(choice("--fail-on <severity>", "block at this severity", [...SEVERITIES, "never"]).default("critical"))
    .option("--allow-once", "let the next stop through, whatever stands open");
  withCommonFlags(command)
    .addHelpText("after", EPILOGUE)
    .action(async (flags: HookFlags) => {
      shell.out.write(`${flags.allowOnce ? await allowOnce(shell) : json(await answer(flags, shell))}\n`);
      exit(EXIT.ok);
    });
}

async function allowOnce(shell: Shell): Promise<string> {
  overrideIn(await requireWorkplace(shell)).write({ version: 1, pending: true });
  return "The next stop goes through, whatever stands open.";
}

/** Never throws: the person is told of whatever goes wrong, and the agent may stop. */
async function answer(flags: HookFlags, shell: Shell): Promise<Reply> {
  try {
    return await onStop(await readEvent(shell), flags, shell);
  } catch (error) {
    return failureReply(explain(error));
  }
}

async function onStop(event: StopEvent, flags: HookFlags, shell: Shell): Promise<Reply> {
  const cwd = resolve(shell.cwd, event.cwd);
  if (!existsSync(cwd)) throw new Failure(`The session's folder, ${cwd}, is gone. Change to one that exists.`);
  const workplace = await requireWorkplace({ ...shell, cwd });
  const { memory, wasLost } = recall(workplace);
  const warnings = wasLost ? [LOST] : [];
  const isGrave = ({ id, severity }: Finding): boolean =>
    flags.failOn !== "never" && atLeast(severity, flags.failOn) && !memory.released.includes(id);
  // The agent moves from folder to folder, and `--config` must not move with it.
  const outlook = { workplace, memory, isGrave, flags, shell: { ...shell, cwd: workplace.root } };
  const seen = await withProgress(shell, Boolean(flags.verbose), (log) =>
    look(outlook, { ...log, warn: (text) => void warnings.push(text) }),
  );

  const session = digest(event.session_id);
  const override = overrideIn(workplace);
  const isOverridden = override.read()?.pending ?? false;
  const gate = gateFor(seen, session, isOverridden);
  let isCounted = !wasLost;
  try {
    keep(workplace, memoryAfter(seen, session, gate));
    if (isOverridden) override.write({ version: 1, pending: false });
  } catch (error) {
    isCounted = false;
    warnings.push(
      `The hook cannot save its state (${messageOf(error)}), so it will read this work again. Make the git directory writable.`,
    );
  }
  const mayLoop = gate.kind === "block" && event.stop_hook_active && !isCounted;
  return replyTo(seen, mayLoop ? { kind: "uncounted" } : gate, warnings);
}

async function readEvent(shell: Shell): Promise<StopEvent> {
  const hint = setTimeout(
    () => note(shell, `Waiting for Claude Code's JSON on standard input. ${TRY_IT}`),
    HINT_AFTER_MS,
  );
  const text = await shell.stdin().finally(() => clearTimeout(hint));
  try {
    return stopEvent.parse(JSON.parse(text.trim()));
  } catch {
    throw new Failure(`Standard input is not the JSON of a Stop hook. ${TRY_IT}`);
  }
}
