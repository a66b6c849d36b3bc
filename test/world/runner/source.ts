import { stringify } from "yaml";
import { claudeModel } from "../../../src/claude/model.js";
import { githubHost } from "../../../src/github/host.js";
import { handlePull } from "../../../src/pull/handle.js";
import type { Wiring } from "../../../src/pull/run.js";
import { type Report, trippedGate } from "../../../src/report/report.js";
import { readEvent } from "../../../src/trigger/event.js";
import { KEYS } from "../claude/providers.js";
import { NAME, OWNER } from "../github/access.js";
import type { WorkflowEvent } from "../github/events.js";
import type { Stage } from "./action.js";
import { type Traffic, watch } from "./watch.js";

export interface SourceOptions {
  /** The `config` input, as data or as YAML. */
  readonly config?: object | string;
  readonly type?: Wiring["type"];
  readonly prNumber?: number;
  readonly dryRun?: boolean;
  /** `""` runs without one. */
  readonly key?: string;
  /** How long a request may hang or a stream be silent. Shorten it only where one will: a busy machine is slow. */
  readonly patienceMs?: number;
  /** The run's time limit for reading. */
  readonly readingMs?: number;
}

export interface SourceRun extends Traffic {
  readonly report: Report;
  readonly outcome: Report["outcome"];
  /** Why `fail_on` fails the job, if it does. */
  readonly gate: string | undefined;
  readonly log: string;
  readonly warnings: readonly string[];
}

/** Wires the source as the action's entry point does, with the real clients over HTTP and hardly a pause. */
export async function runSource(
  { github, claude }: Stage,
  { name, payload, restricted }: WorkflowEvent,
  options: SourceOptions,
): Promise<SourceRun> {
  const { config = "", type = "auto", dryRun = false, patienceMs = 30_000, readingMs } = options;
  const event = readEvent(name, payload, String(options.prNumber ?? ""));
  if ("skip" in event) throw new Error(`The entry point ends this run by itself, so start the bundle: ${event.skip}`);

  const [lines, warnings]: [string[], string[]] = [[], []];
  const note = (text: string): void => void lines.push(text);
  const warn = (text: string): void => {
    note(text);
    warnings.push(text);
  };
  const log = { detail: note, info: note, warn };

  const token = github.issueToken(restricted ? { contents: "read", pullRequests: "read" } : {});
  const access = { token, apiUrl: github.apiUrl, graphqlUrl: github.graphqlUrl, owner: OWNER, repo: NAME, log };
  const apiKey = options.key ?? (restricted ? "" : KEYS.anthropic);
  const connection = { provider: "anthropic", apiKey, baseUrl: claude.url } as const;
  const patience = { requestMs: patienceMs, silenceMs: patienceMs, pauseMs: 1 };

  const traffic = watch(claude, github, token);
  const { report, settings } = await handlePull({
    cause: event.cause,
    host: githubHost({ ...access, patience }, event.number),
    connect: (settings) => (apiKey ? claudeModel({ connection, settings, log, patience }, readingMs) : undefined),
    config: typeof config === "string" ? config : stringify(config),
    type,
    dryRun,
    log,
  });
  const gate = trippedGate(report, settings.fail_on);
  return { ...traffic(), report, outcome: report.outcome, gate, log: lines.join("\n"), warnings };
}
