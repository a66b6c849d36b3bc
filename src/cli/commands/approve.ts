import type { Command } from "commander";
import { count, listed } from "../../core/text/format.js";
import { requireRepository } from "../../git/git.js";
import { plainText } from "../../report/plain-text.js";
import { shownPath } from "../agent-turn/describe-turn.js";
import { turnsIn } from "../agent-turn/state.js";
import { requireTurns } from "../agent-turn/undo-turn.js";
import { EXIT, type Shell } from "../shell.js";

const MAX_NAMED = 10;

const EPILOGUE = `
Keeps the turn, so that \`undo\` no longer takes it back. It stages and commits
nothing, and open findings stay open.

Exit codes: 0, or 2 if no turn has been recorded or the call was wrong.`;

export function addApprove(program: Command, shell: Shell, exit: (code: number) => void): void {
  program
    .command("approve")
    .description("keep the coding agent's last turn")
    .addHelpText("after", EPILOGUE)
    .action(async () => {
      shell.out.write(`${plainText(await approve(shell))}\n`);
      exit(EXIT.ok);
    });
}

async function approve(shell: Shell): Promise<string> {
  const repository = await requireRepository(shell);
  const { last, ...turns } = await requireTurns(repository);
  if (!last) return "No turn is waiting for approval.";
  if (last.isUndone) return "The last turn is undone, so there is nothing to approve. `undo` would bring it back.";
  turnsIn(repository).write(turns);
  const paths = last.changes.map(({ path }) => shownPath(path));
  return `Kept the turn's changes to ${count(paths.length, "file")}: ${listed(paths, MAX_NAMED)}. Nothing was staged or committed.`;
}
