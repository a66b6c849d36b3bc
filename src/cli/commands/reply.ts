import type { Command } from "commander";
import type { RunProgram } from "../delegate/reply.js";
import type { Shell } from "../shell.js";

const EPILOGUE = `
Standard input is one turn: a JSON list of tool calls. The task's prompt lists the tools.

Example:
  echo '[{"name": "read_file", "input": {"path": "README.md"}}]' | claude-review reply findings-3f2a91c07d

Exit codes: 0, or 2 if an answer was not accepted or the call was wrong.`;

export function addReply(program: Command, shell: Shell, exit: (code: number) => void, run: RunProgram): void {
  program
    .command("reply")
    .description("take one turn of a task that --delegate handed out")
    .argument("<id>", "the task")
    .addHelpText("after", EPILOGUE)
    .action(async (id: string) => exit(await (await import("../delegate/reply.js")).reply(id, shell, run)));
}
