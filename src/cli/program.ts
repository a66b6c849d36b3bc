import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { describeError, Failure } from "../core/errors.js";
import { PACKAGE_ROOT } from "../core/package-root.js";
import { plainText } from "../report/plain-text.js";
import { addApprove } from "./commands/approve.js";
import { addAsk } from "./commands/ask.js";
import { addDoctor } from "./commands/doctor.js";
import { addEval } from "./commands/eval.js";
import { addHook } from "./commands/hook.js";
import { addInit } from "./commands/init.js";
import { addLearn } from "./commands/learn.js";
import { addReply } from "./commands/reply.js";
import { runReview } from "./commands/review.js";
import { addRollout } from "./commands/rollout.js";
import { addStats } from "./commands/stats.js";
import { addUndo } from "./commands/undo.js";
import { delegating } from "./options.js";
import { describeReview, type ReviewFlags } from "./review/flags.js";
import { EXIT, printNotice, type Shell } from "./shell.js";

const DESCRIPTION = `Reviews a change with Claude. With no target, that is the working tree and the branch against the
default branch, or else the last commit. Without a key in CLAUDE_REVIEW_API_KEY or
ANTHROPIC_API_KEY only the built-in checks run.`;

const EPILOGUE = `
Examples:
  claude-review --staged
  claude-review main..HEAD -- src/api
  claude-review owner/repo#42 --type security

Exit codes: 0, 1 for a tripped --fail-on, 2 for a failure or a wrong call, 3 while
--delegate has tasks due.`;

/** Claude Code takes a hook's exit code of 2 as an order to keep working, and would never stop. */
const HOOK_FAILURE = 1;

/** Runs the command, and gives its exit code. */
export async function runProgram(shell: Shell): Promise<number> {
  const { args } = shell;
  let code: number = EXIT.ok;
  const exit = (given: number): void => {
    code = given;
  };
  const program = new Command("claude-review")
    .usage("[options] [target] [-- paths...]")
    .description(DESCRIPTION.replaceAll("\n", " "))
    .version(JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")).version)
    .addHelpText("after", EPILOGUE)
    .helpCommand(true)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => shell.out.write(text),
      writeErr: (text) => shell.err.write(plainText(text)),
    });
  for (const add of [addAsk, addInit, addDoctor, addRollout, addStats, addLearn, addHook, addUndo, addApprove, addEval])
    add(program, shell, exit);
  addReply(program, shell, exit, runProgram);

  // Commander would mix what follows `--` up with the target.
  const cut = program.commands.some((command) => command.name() === args[0]) ? -1 : args.indexOf("--");
  const paths = cut < 0 ? [] : args.slice(cut + 1);
  describeReview(program).action(async (target: string | undefined, flags: ReviewFlags) =>
    exit(await delegating(flags, shell, (within) => runReview(target, paths, flags, within))),
  );
  let isHook = false;
  program.hook("preSubcommand", (_, command) => {
    isHook = command.name() === "hook";
    // Commander would give them to the review, which does not run.
    if (command.name() !== args[0]) throw new Failure(`Put the options after \`${command.name()}\`.`);
  });
  const own = cut < 0 ? args : args.slice(0, cut);
  try {
    await program.parseAsync(own, { from: "user" });
  } catch (error) {
    code = error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.failure;
    if (!(error instanceof CommanderError)) printNotice(shell, describeError(error));
    // After an option that it does not know, Commander looks for no command.
    else if (own[0]?.startsWith("-") && own.includes("hook")) isHook = true;
  }
  return isHook && code === EXIT.failure ? HOOK_FAILURE : code;
}
