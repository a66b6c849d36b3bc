import { type Command, InvalidArgumentError, Option } from "commander";
import { PROVIDERS } from "../claude/connection.js";
import type { Shell } from "./shell.js";

/** An option with fixed choices, in any letter case. */
export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((given) => {
    if (choices.includes(given.toLowerCase())) return given.toLowerCase();
    throw new InvalidArgumentError(`Use one of ${choices.join(", ")}.`);
  });
}

export function delegateOption(): Option {
  return new Option("--delegate", "call no API: hand each request to another agent, as a file");
}

/** Runs a command's work, through `--delegate` where that was given. */
export async function delegating(
  { delegate, format }: { readonly delegate?: boolean; readonly format?: string },
  shell: Shell,
  work: (shell: Shell) => Promise<number>,
): Promise<number> {
  if (!delegate || shell.delegation) return work(shell);
  return (await import("./delegate/run-delegated.js")).runDelegated(format === "json", shell, work);
}

/** The options behind `CommonFlags`. */
export function withCommonFlags(command: Command): Command {
  return command
    .option("--model <id>", "use this model for every call")
    .addOption(choice("--provider <name>", "where Claude runs", PROVIDERS).default("anthropic"))
    .option("--config <file>", "the organisation's settings, as the action's `config` input has them")
    .option("--verbose", "show the settings in force, each step and each verdict");
}
