import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import * as z from "zod";
import { describeError, Failure, messageOf } from "../../core/errors.js";
import type { Finding } from "../../core/finding.js";
import type { Settings } from "../../core/settings/schema.js";
import { atLeast, SEVERITIES } from "../../core/severity.js";
import { digest } from "../../core/text/digest.js";
import { requireRepository } from "../../git/git.js";
import { json } from "../../report/formats/format-report.js";
import { gateFor, hookStateAfter } from "../hook/gate.js";
import { failureReply, type Reply, replyTo } from "../hook/output.js";
import { reviewWork } from "../hook/review-work.js";
import { loadHookState, overrideIn, saveHookState } from "../hook/state.js";
import type { CommonFlags } from "../open-target.js";
import { choice, withCommonFlags } from "../options.js";
import { withProgress } from "../progress.js";
import { EXIT, printNotice, type Shell } from "../shell.js";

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
const LOST = "The hook's saved state was damaged or from a later release, so it has started anew.";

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
    .option("--allow-once", "let the next stop through, whatever is open");
  withCommonFlags(command)
    .addHelpText("after", EPILOGUE)
    .action(async (flags: HookFlags) => {
      shell.out.write(`${flags.allowOnce ? await allowOnce(shell) : json(await answer(flags, shell))}\n`);
      exit(EXIT.ok);
    });
}

async function allowOnce(shell: Shell): Promise<string> {
  overrideIn(await requireRepository(shell)).write({ version: 1, pending: true });
  return "The next stop goes through, whatever is open.";
}

/** Never throws: the person is told of whatever goes wrong, and the agent may stop. */
async function answer(flags: HookFlags, shell: Shell): Promise<Reply> {
  try {
    return await onStop(await readEvent(shell), flags, shell);
  } catch (error) {
    return failureReply(describeError(error));
  }
}

async function onStop(event: StopEvent, flags: HookFlags, shell: Shell): Promise<Reply> {
  const cwd = resolve(shell.cwd, event.cwd);
  if (!existsSync(cwd)) throw new Failure(`The session's folder, ${cwd}, is gone. Change to one that exists.`);
  const repository = await requireRepository({ ...shell, cwd });
  const { hookState, wasLost } = loadHookState(repository);
  const warnings = wasLost ? [LOST] : [];
  const isBlocking = ({ id, severity }: Finding): boolean =>
    flags.failOn !== "never" && atLeast(severity, flags.failOn) && !hookState.released.includes(id);
  // The agent moves from folder to folder, and `--config` must not move with it.
  const options = { repository, hookState, isBlocking, flags, shell: { ...shell, cwd: repository.root } };
  const seen = await withProgress(shell, Boolean(flags.verbose), (log) =>
    reviewWork(options, { ...log, warn: (text) => void warnings.push(text) }),
  );

  const session = digest(event.session_id);
  const override = overrideIn(repository);
  const isOverridden = override.read()?.pending ?? false;
  const gate = gateFor(seen, session, isOverridden);
  let isCounted = !wasLost;
  try {
    saveHookState(repository, hookStateAfter(seen, session, gate));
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
    () => printNotice(shell, `Waiting for Claude Code's JSON on standard input. ${TRY_IT}`),
    HINT_AFTER_MS,
  );
  const text = await shell.stdin().finally(() => clearTimeout(hint));
  try {
    return stopEvent.parse(JSON.parse(text.trim()));
  } catch {
    throw new Failure(`Standard input is not the JSON of a Stop hook. ${TRY_IT}`);
  }
}
