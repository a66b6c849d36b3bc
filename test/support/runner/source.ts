import { stringify } from "yaml";
import { claudeModel } from "../../../src/claude/claude-model.js";
import { mcpTools } from "../../../src/claude/mcp-tools.js";
import { githubHost } from "../../../src/github/host.js";
import { handlePull } from "../../../src/pull/handle-pull.js";
import type { RunOptions } from "../../../src/pull/run.js";
import { readEvent } from "../../../src/pull/trigger/read-event.js";
import { gateFailure, type Report } from "../../../src/report/report.js";
import { KEYS } from "../claude/providers.js";
import { NAME, OWNER } from "../github/access.js";
import type { WorkflowEvent } from "../github/events.js";
import type { Stage } from "./action.js";
import { type Traffic, watch } from "./watch.js";

export interface SourceOptions {
  /** The `config` input, as data or as YAML. */
  readonly config?: object | string;
  readonly type?: RunOptions["type"];
  readonly prNumber?: number;
  readonly env?: Readonly<Record<string, string>>;
  readonly dryRun?: boolean;
  /** `""` runs without one. */
  readonly key?: string;
  /** How long a request may hang or a stream be silent. Shorten it only where one will: a busy machine is slow. */
  readonly timeoutMs?: number;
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
  const { config = "", type = "auto", dryRun = false, timeoutMs = 30_000, readingMs } = options;
  const event = readEvent(name, payload, String(options.prNumber ?? ""));
  if ("skip" in event) throw new Error(`The entry point ends this run by itself, so start the bundle: ${event.skip}`);

  const [lines, warnings]: [string[], string[]] = [[], []];
  const note = (text: string): void => void lines.push(text);
  const warn = (text: string): void => {
    note(text);
    warnings.push(text);
  };
  const log = { detail: note, info: note, warn };

  const token = github.issueToken(restricted ? { contents: "read", pullRequests: "read", statuses: undefined } : {});
  const access = { token, apiUrl: github.apiUrl, graphqlUrl: github.graphqlUrl, owner: OWNER, repo: NAME, log };
  const apiKey = options.key ?? (restricted ? "" : KEYS.anthropic);
  const connection = { provider: "anthropic", apiKey, baseUrl: claude.url } as const;
  const timeouts = { requestMs: timeoutMs, silenceMs: timeoutMs, pauseMs: 1 };

  const traffic = watch(claude, github, token);
  const { report, settings } = await handlePull({
    trigger: event.trigger,
    host: githubHost({ ...access, timeouts }, event.number),
    connect: (settings) => (apiKey ? claudeModel({ connection, settings, log, timeouts }, readingMs) : undefined),
    config: typeof config === "string" ? config : stringify(config),
    type,
    externalTools: (settings) => mcpTools(settings, options.env ?? {}, log),
    dryRun,
    log,
  });
  const gate = gateFailure(report, settings.fail_on);
  return { ...traffic(), report, outcome: report.outcome, gate, log: lines.join("\n"), warnings };
}
