import type { ChildProcess } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { KEYS } from "../claude/providers.js";
import type { Claude } from "../claude/server.js";
import { OWNER, REPOSITORY } from "../github/access.js";
import type { WorkflowEvent } from "../github/events.js";
import type { GitHub } from "../github/server.js";
import { inputVariables, parseCommands, parseOutputs, parseReport, type Report, type RunnerCommand } from "./files.js";
import { type Exit, launch, type ProcessOptions } from "./process.js";
import { type Traffic, watch } from "./watch.js";

export interface ActionOptions extends ProcessOptions {
  readonly inputs?: Readonly<Record<string, string>>;
  /** The `config` input, as data. */
  readonly config?: object;
  /** Kills the process as its nth write to GitHub arrives, counting from 1. That write is still stored. */
  readonly killAtWrite?: number;
  /** Cancels the job when it aborts. */
  readonly cancel?: AbortSignal;
}

export interface ActionRun extends Exit, Traffic {
  readonly token: string;
  readonly outputs: Readonly<Record<string, string>>;
  readonly outcome: string | undefined;
  /** The output without the lines that register masks. Nothing is masked, so that a leak shows. */
  readonly log: string;
  readonly commands: readonly RunnerCommand[];
  readonly warnings: readonly string[];
  readonly errors: readonly string[];
  readonly stepSummary: string;
  report(): Report;
  sarif(): unknown;
}

export interface Stage {
  readonly github: GitHub;
  readonly claude: Claude;
  readonly scratch: string;
}

/** Starts the action as the Actions runner does, in a job that has checked nothing out. */
export async function runAction(stage: Stage, event: WorkflowEvent, options: ActionOptions): Promise<ActionRun> {
  const { github, claude } = stage;
  const home = mkdtempSync(join(stage.scratch, "run-"));
  const paths = prepareJob(home, event);
  const token = github.issueToken(
    event.restricted ? { contents: "read", pullRequests: "read", statuses: undefined } : {},
  );
  const inputs = {
    anthropic_api_key: event.restricted ? "" : KEYS.anthropic,
    ...(options.config && { config: stringify(options.config) }),
    ...options.inputs,
  };
  const env = {
    ...claude.env,
    ANTHROPIC_API_KEY: undefined,
    ...github.env,
    ...paths,
    ...inputVariables(inputs, token),
    CI: "true",
    GITHUB_ACTIONS: "true",
    GITHUB_ACTOR: event.actor,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_REPOSITORY_OWNER: OWNER,
    GITHUB_RUN_ATTEMPT: "1",
    GITHUB_RUN_ID: String(github.nextId()),
    GITHUB_SHA: github.repository.tip("HEAD"),
    GITHUB_WORKFLOW: "Review",
    ...options.env,
  };

  const traffic = watch(claude, github, token);
  const { child, exit } = launch({ ...options, script: "action.js", home, cwd: paths.GITHUB_WORKSPACE, env });
  options.cancel?.addEventListener("abort", () => cancel(child));
  if (options.killAtWrite !== undefined) {
    const skip = options.killAtWrite - 1;
    github.before(
      (request) => request.isWrite && request.token === token,
      () => child.kill("SIGKILL"),
      { skip },
    );
  }
  return { ...collect(await exit, paths), ...traffic(), token };
}

function prepareJob(home: string, { payload }: WorkflowEvent) {
  const file = (name: string, content = "") => {
    writeFileSync(join(home, name), content);
    return join(home, name);
  };
  const folder = (name: string) => {
    mkdirSync(join(home, name));
    return join(home, name);
  };
  return {
    GITHUB_EVENT_PATH: file("event.json", JSON.stringify(payload)),
    GITHUB_OUTPUT: file("output"),
    GITHUB_STEP_SUMMARY: file("step-summary"),
    GITHUB_WORKSPACE: folder("workspace"),
    RUNNER_TEMP: folder("temp"),
  };
}

function collect(exit: Exit, paths: ReturnType<typeof prepareJob>): Omit<ActionRun, keyof Traffic | "token"> {
  const outputs = parseOutputs(readFileSync(paths.GITHUB_OUTPUT, "utf8"));
  const commands = [exit.stdout, exit.stderr].flatMap(parseCommands);
  const messages = (name: string) => commands.filter((command) => command.name === name).map(({ message }) => message);
  const fileOf = (output: string) => {
    const path = outputs[output];
    if (!path) throw new Error(`The run has no ${output} output.\n${exit.output}`);
    return readFileSync(path, "utf8");
  };
  return {
    ...exit,
    outputs,
    outcome: outputs.outcome,
    log: exit.output.replace(/^::add-mask::.*\n/gm, ""),
    commands,
    warnings: messages("warning"),
    errors: messages("error"),
    stepSummary: readFileSync(paths.GITHUB_STEP_SUMMARY, "utf8"),
    report: () => parseReport(fileOf("report")),
    sarif: () => JSON.parse(fileOf("sarif")),
  };
}

function cancel(child: ChildProcess): void {
  child.kill("SIGINT");
  setTimeout(() => child.kill("SIGTERM"), 7_500).unref();
  setTimeout(() => child.kill("SIGKILL"), 10_000).unref();
}
