// The action's entry point: reads the environment, wires the parts, and hands the result to the runner.
import { tmpdir } from "node:os";
import { setSecret } from "@actions/core";
import { claudeModel } from "./claude/model.js";
import { connectionFrom } from "./claude/providers.js";
import { DEFAULT_SETTINGS } from "./config/schema.js";
import { explain } from "./failure.js";
import { githubHost } from "./github/host.js";
import { useProxy } from "./proxy/environment.js";
import { type Handled, handlePull } from "./pull/handle.js";
import { bareReport } from "./report/report.js";
import { readContext } from "./runner/context.js";
import { readInputs } from "./runner/inputs.js";
import { handOver, runnerLog as log } from "./runner/outputs.js";
import { readEvent } from "./trigger/event.js";

async function run(): Promise<Handled> {
  const { apiKey, token, prNumber, provider, ...inputs } = readInputs();
  const connection = connectionFrom(provider, process.env, apiKey);
  for (const secret of [token, connection?.apiKey, connection?.authToken]) if (secret) setSecret(secret);

  const context = readContext(process.env);
  const event = readEvent(context.eventName, context.payload, prNumber);
  if ("skip" in event) return { report: bareReport("skipped", event.skip), settings: DEFAULT_SETTINGS };

  // A job that is cancelled has a few seconds left, which go to publishing what has been read.
  const cancelled = new AbortController();
  process.once("SIGINT", () => cancelled.abort(new Error("The job was cancelled. The next run goes on from here.")));

  await useProxy(process.env);
  return handlePull({
    cause: event.cause,
    host: githubHost({ token, ...context.repository, log }, event.number),
    connect: (settings) => connection && claudeModel({ connection, settings, log, signal: cancelled.signal }),
    ...inputs,
    log,
  });
}

const { report, settings } = await run().catch((error: unknown) => ({
  report: bareReport("failed", explain(error)),
  settings: DEFAULT_SETTINGS,
}));
await handOver(report, settings, process.env.RUNNER_TEMP || tmpdir());
