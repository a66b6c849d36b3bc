import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import { PROJECT_ROOT } from "./process.js";

const manifestSchema = z.object({ inputs: z.record(z.string(), z.object({ default: z.string().default("") })) });

const reportSchema = z.looseObject({
  outcome: z.string(),
  findings: z.array(z.looseObject({ path: z.string(), severity: z.string(), title: z.string() })),
});

export type Report = z.infer<typeof reportSchema>;

export interface RunnerCommand {
  readonly name: string;
  readonly message: string;
}

export function parseReport(json: string): Report {
  return reportSchema.parse(JSON.parse(json));
}

/** The `INPUT_…` variables. The runner sets one for every input that action.yml declares, even if it is empty. */
export function inputVariables(given: Readonly<Record<string, string>>, token: string): Record<string, string> {
  const { inputs } = manifestSchema.parse(parse(readFileSync(join(PROJECT_ROOT, "action.yml"), "utf8")));
  const undeclared = Object.keys(given).find((name) => !(name in inputs));
  if (undeclared) throw new Error(`action.yml declares no input ${undeclared}.`);
  return Object.fromEntries(
    Object.entries(inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      given[name] ?? input.default.replace("${{ github.token }}", token),
    ]),
  );
}

/** Reads `GITHUB_OUTPUT`, in both its forms: `name=value`, and `name<<delimiter` with lines up to the delimiter. */
export function parseOutputs(text: string): Record<string, string> {
  const entries = text.matchAll(/^([\w-]+)(?:=([^\n]*)|<<([^\n]+)\n(.*?)\n\3)$/gms);
  return Object.fromEntries([...entries].map(([, name, short, , long]) => [name, short ?? long]));
}

/** What the runner would obey: `::name::` at the start of a line, and `##[name]` anywhere in one. */
export function parseCommands(output: string): RunnerCommand[] {
  const commands: RunnerCommand[] = [];
  let resume: string | undefined;
  for (const line of output.split(/\r\n?|\n/)) {
    const match = /^\s*::([\w-]+)(?: .*?)?::(.*)$/s.exec(line) ?? /##\[([\w-]+)[^\]]*](.*)$/s.exec(line);
    const [, name, message = ""] = match ?? [];
    if (name === undefined) continue;
    if (resume === undefined) {
      commands.push({ name, message: message.replace(/%(0A|0D|25)/g, (code) => decodeURIComponent(code)) });
      if (name === "stop-commands") resume = message;
    } else if (name === resume) resume = undefined;
  }
  return commands;
}
