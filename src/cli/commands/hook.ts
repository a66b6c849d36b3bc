import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { describeError, Failure } from "../../core/errors.js";
import { SEVERITIES } from "../../core/severity.js";
import { digest } from "../../core/text/digest.js";
import { findRepository, requireRepository } from "../../git/git.js";
import { json } from "../../report/formats/format-report.js";
import { startTurn } from "../agent-turn/record.js";
import { CHECK_SECONDS } from "../hook/checks.js";
import { type HookEvent, isFromPerson, readEvent, TRY_IT } from "../hook/event.js";
import { onStop, type StopFlags } from "../hook/on-stop.js";
import { failureReply, noCheckpointReply, type Reply } from "../hook/output.js";
import { overrideIn } from "../hook/state.js";
import { choice, withCommonFlags } from "../options.js";
import { EXIT, type Shell } from "../shell.js";

interface HookFlags extends StopFlags {
  readonly allowOnce?: boolean;
}

const MAX_CHECK_SECONDS = 3600;

const EPILOGUE = `
Claude Code runs this once \`claude-review init --hook\` has registered it. At each
prompt it makes a checkpoint for \`undo\`. When Claude is about to stop, it runs the
checks and then the review, unless background tasks are still running.
It reads JSON from standard input, and answers in JSON.
${TRY_IT}

Put the key in CLAUDE_REVIEW_API_KEY. ANTHROPIC_API_KEY works too, but Claude Code
would then bill all its own work to that key, and not to your subscription.

Example:
  claude-review hook --check "npm test" --check "npm run lint"

Exit codes: 0, also where it blocks or could not review, or 1 for a wrong call.`;

export function addHook(program: Command, shell: Shell, exit: (code: number) => void): void {
  const command = program
    .command("hook")
    .description("review Claude Code's work before it stops")
    .addOption(choice("--fail-on <severity>", "block at this severity", [...SEVERITIES, "never"]).default("critical"))
    .option("--check <command>", "run this in the repository's root first, and block if it fails; repeatable", addCheck)
    .option("--check-timeout <seconds>", "the time limit for all checks together", parseSeconds, CHECK_SECONDS)
    .option("--allow-once", "let the next stop through, whatever is open");
  withCommonFlags(command)
    .addHelpText("after", EPILOGUE)
    .action(async (flags: HookFlags) => {
      if (flags.allowOnce) shell.out.write(`${await allowOnce(shell)}\n`);
      else {
        const reply = await answer(flags, shell);
        if (reply) shell.out.write(`${json(reply)}\n`);
      }
      exit(EXIT.ok);
    });
}

function addCheck(command: string, earlier: readonly string[] = []): string[] {
  if (command.trim()) return [...earlier, command];
  throw new InvalidArgumentError('Give a command, such as "npm test".');
}

function parseSeconds(given: string): number {
  if (/^[1-9]\d*$/.test(given) && Number(given) <= MAX_CHECK_SECONDS) return Number(given);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_CHECK_SECONDS}.`);
}

async function allowOnce(shell: Shell): Promise<string> {
  overrideIn(await requireRepository(shell)).write({ version: 1, pending: true });
  return "The next stop goes through, whatever is open.";
}

/** Never throws: the person is told of whatever goes wrong, and the agent may stop. */
async function answer(flags: HookFlags, shell: Shell): Promise<Reply | undefined> {
  try {
    const event = await readEvent(shell);
    const cwd = resolve(shell.cwd, event.cwd);
    if (event.hook_event_name === "UserPromptSubmit") return await onPrompt(event, { ...shell, cwd });
    if (!existsSync(cwd)) throw new Failure(`The session's folder, ${cwd}, is gone. Change to one that exists.`);
    const repository = await requireRepository({ ...shell, cwd });
    // The agent moves from folder to folder, and neither `--config` nor a check must move with it.
    return await onStop({ event, repository, flags, shell: { ...shell, cwd: repository.root } });
  } catch (error) {
    return failureReply(describeError(error));
  }
}

/** Claude Code adds plain output to the agent's context, so there is none. A `systemMessage` is for the person alone. */
async function onPrompt(event: HookEvent, shell: Shell): Promise<Reply | undefined> {
  try {
    const repository = existsSync(shell.cwd) ? await findRepository(shell) : undefined;
    const prompt = { session: digest(event.session_id), text: event.prompt, isFromPerson: isFromPerson(event) };
    if (repository) await startTurn(repository, prompt);
    return undefined;
  } catch (error) {
    return noCheckpointReply(describeError(error));
  }
}
