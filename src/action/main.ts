// The action's entry point: reads the environment, wires the parts, and hands the result to the runner.
import { tmpdir } from "node:os";
import { setSecret } from "@actions/core";
import { claudeModel } from "../claude/claude-model.js";
import { readSignIn } from "../claude/connection.js";
import { mcpTools } from "../claude/mcp-tools.js";
import { describeError } from "../core/errors.js";
import { useProxy } from "../core/proxy/environment.js";
import { DEFAULT_SETTINGS } from "../core/settings/schema.js";
import { githubHost } from "../github/host.js";
import { handlePull, type RunResult } from "../pull/handle-pull.js";
import { readEvent } from "../pull/trigger/read-event.js";
import { emptyReport } from "../report/report.js";
import { readInputs } from "./inputs.js";
import { runnerLog as log, writeOutputs } from "./outputs.js";
import { readContext } from "./runner-context.js";

async function run(): Promise<RunResult> {
  const { apiKey, variables, token, prNumber, provider, ...inputs } = readInputs();
  const signIn = readSignIn(provider, { ...process.env, ...variables }, apiKey);
  const connection = signIn.connection && { ...signIn.connection, mask: setSecret };
  for (const secret of [token, connection?.apiKey, connection?.authToken]) if (secret) setSecret(secret);

  const context = readContext(process.env);
  const event = readEvent(context.eventName, context.payload, prNumber);
  if ("skip" in event) return { report: emptyReport("skipped", event.skip), settings: DEFAULT_SETTINGS };

  // A job that is cancelled has a few seconds left, which go to publishing what has been read.
  const cancelled = new AbortController();
  process.once("SIGINT", () => cancelled.abort(new Error("The job was cancelled. The next run goes on from here.")));

  await useProxy(process.env);
  return handlePull({
    trigger: event.trigger,
    host: githubHost({ token, ...context.repository, log }, event.number),
    connect: (settings) => connection && claudeModel({ connection, settings, log, signal: cancelled.signal }),
    externalTools: (settings) => mcpTools(settings, process.env, log),
    ...inputs,
    failure: inputs.failure ?? signIn.failure,
    log,
  });
}

const { report, settings } = await run().catch((error: unknown) => ({
  report: emptyReport("failed", describeError(error)),
  settings: DEFAULT_SETTINGS,
}));
await writeOutputs(report, settings, process.env.RUNNER_TEMP || tmpdir());
