// `--delegate`: runs a command as far as the stored answers go, and hands out the questions that are still open.
import { describeTool } from "../../claude/request.js";
import { digest } from "../../core/text/digest.js";
import { count } from "../../core/text/format.js";
import { json } from "../../report/formats/format-report.js";
import type { Question } from "../../review/model/model.js";
import { type Delegation, EXIT, printNotice, type Shell } from "../shell.js";
import { delegatedModel } from "./delegated-model.js";
import { type Origin, TaskStore } from "./tasks.js";

interface DueTask {
  readonly id: string;
  /** The tool that ends it. */
  readonly tool: string;
  readonly scope?: string;
  readonly prompt: string;
}

const CHANGED =
  "The change is no longer what it was, so the tasks below replace the earlier ones. Answers about code that stayed the same are kept.";

export async function runDelegated(
  asJson: boolean,
  shell: Shell,
  work: (shell: Shell) => Promise<number>,
): Promise<number> {
  const tasks = await TaskStore.open(shell);
  tasks.prune();
  const due = new Map<string, DueTask>();
  let origin: Origin = { version: 1, args: [...shell.args], cwd: shell.cwd };

  const delegation: Delegation = {
    objects: tasks.objects,
    async pin(compare) {
      const pinned = await compare();
      const { base, head, name, commits } = pinned;
      origin = { ...origin, pinned: { base, head, name, commits } };
      return pinned;
    },
    covers: () => true,
    model: (scope) =>
      delegatedModel(tasks, (id, question) => {
        const prompt = tasks.issue(id, { ...origin, scope }, promptFor(id, question, shell));
        due.set(id, { id, tool: question.answer.name, scope, prompt });
      }),
  };
  const stdin = async (): Promise<string> => {
    origin = { ...origin, stdin: await shell.stdin() };
    return origin.stdin ?? "";
  };
  const code = await Promise.race([work({ ...shell, stdin, delegation }), shell.idle()]);

  const [before, command] = [tasks.progress.read(), digest(shell.cwd, shell.args)];
  const head = code === undefined ? origin.pinned?.head : undefined;
  if (head || before?.head) tasks.progress.write({ version: 1, command, head });
  if (code !== undefined) return code;
  if (before?.command === command && before.head && before.head !== head) printNotice(shell, CHANGED);
  const sorted = [...due.values()].sort((a, b) => `${a.scope} ${a.id}`.localeCompare(`${b.scope} ${b.id}`, "en"));
  shell.out.write(`${asJson ? json({ version: 1, tasks: sorted }) : tasksText(sorted)}\n`);
  return EXIT.due;
}

function tasksText(tasks: readonly DueTask[]): string {
  return [
    `${count(tasks.length, "task")} to answer. Give each prompt to an agent with a fresh context; they can work side by side.`,
    "",
    ...tasks.map(({ id, scope, prompt }) => `  ${id}${scope ? ` (${scope})` : ""}\n    ${prompt}`),
    "",
    "Each prompt says how to answer. Then run this command again, until it gives its result.",
  ].join("\n");
}

function promptFor(id: string, { prefix, task, answer, prompts }: Question<unknown>, shell: Shell): string {
  const tools = [...prefix.lookups, answer].map((tool) => {
    const { name, description, input_schema } = describeTool(tool, prompts);
    return `### ${name}\n\n${description}\n\nInput: ${JSON.stringify(input_schema)}`;
  });
  return `${prompts.text("delegate", {
    id,
    folder: shell.cwd,
    command: shell.program.map(quoted).join(" "),
    example: (prefix.lookups[0] ?? answer).name,
    tool: answer.name,
    tools: tools.join("\n\n"),
    system: prefix.system,
    context: prefix.context,
    task,
  })}\n`;
}

function quoted(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
