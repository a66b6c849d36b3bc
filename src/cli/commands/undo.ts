import type { Command } from "commander";
import { undoTurn } from "../agent-turn/undo-turn.js";
import type { Shell } from "../shell.js";

const EPILOGUE = `
Restores the files that the agent's last turn changed, and removes those that it
created. It lists them first. It leaves the index, commits, ignored files, and any
file that was edited again since. Run it once more to bring the turn back.
The hook records the turns: see \`claude-review init --hook\`.

Exit codes: 0, or 2 if there is no turn, no terminal to ask on, or a file could not
be written.`;

export function addUndo(program: Command, shell: Shell, exit: (code: number) => void): void {
  program
    .command("undo")
    .description("take back the coding agent's last turn")
    .option("-y, --yes", "do not ask first")
    .addHelpText("after", EPILOGUE)
    .action(async ({ yes }: { readonly yes?: boolean }) => exit(await undoTurn(Boolean(yes), shell)));
}
