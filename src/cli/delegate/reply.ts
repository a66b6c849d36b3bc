// `reply`: takes one turn of a task. It runs the task's command again, in silence, as far as the task's question.
import * as z from "zod";
import { Failure, messageOf } from "../../core/errors.js";
import { oneLine, truncate } from "../../core/text/format.js";
import { withObjects } from "../../git/snapshot.js";
import { plainText } from "../../report/plain-text.js";
import type { Question, ToolCall, Turn } from "../../review/model/model.js";
import { hasLookupsLeft, takeTurn } from "../../review/model/turns.js";
import { type Delegation, EXIT, type Shell } from "../shell.js";
import { delegatedModel } from "./delegated-model.js";
import { type Origin, TaskStore } from "./tasks.js";

export type RunProgram = (shell: Shell) => Promise<number>;

const MAX_CHARACTERS = 2_000_000;
const FORM = 'Give a JSON list of tool calls, such as [{"name": "read_file", "input": {"path": "README.md"}}].';
const AGAIN = "Run the command with `--delegate` again to see the tasks that are due.";

const call = z.object({ name: z.string(), input: z.unknown().default({}) });
const calls = z.union([z.array(call).min(1), call.transform((one) => [one])]);

export async function reply(id: string, shell: Shell, runProgram: RunProgram): Promise<number> {
  const tasks = await TaskStore.open(shell);
  const stored = /^[a-z-]+-[0-9a-f]+$/.test(id) ? tasks.origin(id) : undefined;
  const origin = stored?.read();
  if (!origin) {
    const cause = stored?.exists() ? "is damaged or from a later release" : "is not a task of this repository";
    throw new Failure(`"${truncate(id, 60)}" ${cause}. ${AGAIN}`);
  }
  if (tasks.answer(id)) throw new Failure(`${id} has been answered already. ${AGAIN}`);
  const given = parseCalls(await shell.stdin());
  const question = await questionOf(id, origin, tasks, shell, runProgram);
  if (!question) throw new Failure(`${id} is no longer due, because the change or the settings have changed. ${AGAIN}`);

  const earlier = tasks.turns(id);
  const outcome = await takeTurn(question, given, earlier);
  if (outcome.kind === "answer") {
    tasks.setAnswer(id, { name: question.answer.name, input: outcome.answer });
    shell.out.write(`The answer is accepted, and ${id} is done.\n`);
    return EXIT.ok;
  }
  tasks.addTurn(id, outcome.turn);
  const isLast = outcome.kind === "lookups" && !hasLookupsLeft([...earlier, outcome.turn]);
  const closing = isLast ? `\n${question.prompts.phrase("answer now", { tool: question.answer.name })}\n` : "";
  shell.out.write(plainText(`${resultsText(outcome.turn)}\n${closing}`));
  return outcome.kind === "lookups" ? EXIT.ok : EXIT.failure;
}

function parseCalls(text: string): ToolCall[] {
  if (text.length > MAX_CHARACTERS) throw new Failure("The turn is longer than 2 million characters. Shorten it.");
  try {
    return calls.parse(JSON.parse(text));
  } catch (error) {
    const cause =
      error instanceof z.ZodError ? "holds no tool calls" : `is not JSON (${truncate(oneLine(messageOf(error)), 200)})`;
    throw new Failure(`Standard input ${cause}. ${FORM}`);
  }
}

function questionOf(
  id: string,
  { args, cwd, stdin = "", scope, pinned }: Origin,
  tasks: TaskStore,
  shell: Shell,
  runProgram: RunProgram,
): Promise<Question<unknown> | undefined> {
  return new Promise((resolve, reject) => {
    const delegation: Delegation = {
      isReplay: true,
      objects: tasks.objects,
      pin: async (compare, git) => (pinned ? { ...pinned, git: await withObjects(git, tasks.objects) } : compare()),
      covers: (other) => other === scope,
      model: () => delegatedModel(tasks, (asked, question) => asked === id && resolve(question)),
    };
    const silent = { write: (): void => {} };
    const again = { ...shell, args, cwd, stdin: async () => stdin, out: silent, err: silent, delegation };
    Promise.race([runProgram(again), shell.idle()]).then(() => resolve(undefined), reject);
  });
}

function resultsText(turn: Turn): string {
  return turn
    .map(({ name, input, content, isError }) => {
      const heading = isError ? `${name} failed` : `${name} ${truncate(JSON.stringify(input), 300)}`;
      return `## ${oneLine(heading)}\n${content}`;
    })
    .join("\n\n");
}
