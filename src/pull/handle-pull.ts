// One run on one pull request:  load ─▶ decide ─▶ review, or handle a comment ─▶ report

import { describeError, Failure, messageOf } from "../core/errors.js";
import { describeSettings } from "../core/settings/layers.js";
import { loadSettings } from "../core/settings/load.js";
import { DEFAULT_SETTINGS, type Settings } from "../core/settings/schema.js";
import { emptyReport, type Report } from "../report/report.js";
import type { Review } from "../review/reconcile/summarize-round.js";
import { handleComment } from "./conversation/handle-comment.js";
import { Gate } from "./gate/gate.js";
import { lastKnownOpen } from "./gate/open-findings.js";
import { statusAfterSkip, statusInMergeQueue } from "./gate/status.js";
import { failedAs } from "./host.js";
import { postFailure } from "./publish-failure.js";
import { reviewPull } from "./review-pull.js";
import type { Run, RunOptions } from "./run.js";
import { decide, skipWithoutSecrets, type Task } from "./trigger/decide-task.js";

export interface RunResult {
  readonly report: Report;
  readonly settings: Settings;
  readonly review?: Review;
}

const NO_KEY =
  "There is no key for Claude. Store one as the secret `ANTHROPIC_API_KEY`, give this repository access to it, and pass it as `anthropic_api_key`. To store none, give `anthropic_federation_rule_id`. Foundry takes `ANTHROPIC_FOUNDRY_API_KEY`, or `AZURE_TENANT_ID` and `AZURE_CLIENT_ID`.";

/** Never throws: whatever goes wrong ends as a `failed` report, which is posted where it can be. */
export async function handlePull(options: RunOptions): Promise<RunResult> {
  const { host, trigger, dryRun, log } = options;
  let settings = DEFAULT_SETTINGS;
  let begun: { readonly run: Run; readonly task: Task } | undefined;
  try {
    const pull = await host.load();
    const loaded = await loadSettings(host.trusted(pull), options);
    settings = loaded.settings;
    const gate = new Gate(host, pull, log, settings.fail_on !== "never" && !dryRun && trigger.kind !== "local");
    const run = { ...options, pull, settings, gate, model: options.connect(settings) };
    const task = await taskFor(run);
    if (task.kind === "skip" || task.kind === "queue") return { report: await skip(task, run), settings };

    begun = { run, task };
    await acknowledge(task, run);
    for (const warning of loaded.warnings) log.warn(warning);
    const failure = options.failure ?? loaded.failure ?? (lacksKey(task, run) ? new Failure(NO_KEY) : undefined);
    if (failure) throw failure;
    log.detail(["Settings:", ...describeSettings(loaded)].join("\n  "));
    const result = task.kind === "review" ? reviewPull(task.request, run) : handleComment(task.kind, task.comment, run);
    return { ...(await result), settings };
  } catch (error) {
    if (!(error instanceof Failure) && error instanceof Error) log.detail(error.stack ?? "");
    const report = emptyReport("failed", describeError(error), begun?.run.model?.budget.usage);
    return { report: begun ? await postFailure(report, error, begun.task, begun.run) : report, settings };
  }
}

async function taskFor(run: Run): Promise<Task> {
  const { trigger, pull, settings, type, host } = run;
  const task = decide(trigger, pull, settings, type);
  const author = task.kind === "skip" ? undefined : task.comment?.author;
  // An author may decline a finding on their own pull request, and ask for nothing else.
  const isOwnReply = task.kind === "audit" && author === pull.author.login;
  if (author && !isOwnReply && !(await host.mayWrite(author))) {
    return { kind: "skip", reason: `Only someone with write access may ask, and ${author} has none.` };
  }
  return (lacksKey(task, run) && skipWithoutSecrets(trigger, pull, settings)) || task;
}

function lacksKey({ kind }: Task, { model, trigger }: Run): boolean {
  return (kind === "review" || kind === "answer" || kind === "audit") && !model && trigger.kind !== "local";
}

/** Reviews nothing, and still leaves the gate's status true. */
async function skip(task: Extract<Task, { kind: "skip" | "queue" }>, run: Run): Promise<Report> {
  const { gate, host, pull, settings } = run;
  if (task.kind === "queue" && gate.isOn) {
    const own = await host
      .status(pull.head.commit)
      .catch((error: unknown) => (failedAs(error, "forbidden") ? undefined : Promise.reject(error)));
    await gate.set(task.commit, statusInMergeQueue(own, gate.url));
  } else if (task.kind === "skip" && task.rule) {
    await gate.set(pull.head.commit, statusAfterSkip(task.rule, lastKnownOpen(pull), settings));
  }
  const reason = task.kind === "skip" ? task.reason : "A merge queue takes the result that the pull request has.";
  return { ...emptyReport("skipped", reason), url: pull.url };
}

async function acknowledge(task: Task, { host, dryRun, log }: Run): Promise<void> {
  if (task.kind === "skip" || task.kind === "audit" || !task.comment || dryRun) return;
  await host
    .react(task.comment.nodeId)
    .catch((error: unknown) => log.detail(`No reaction was added. ${messageOf(error)}`));
}
