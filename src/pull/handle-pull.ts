// One run on one pull request:  load ─▶ decide ─▶ review or converse ─▶ report

import { describeError, Failure, messageOf } from "../core/errors.js";
import { describeSettings } from "../core/settings/layers.js";
import { loadSettings } from "../core/settings/load.js";
import { DEFAULT_SETTINGS, type Settings } from "../core/settings/schema.js";
import { emptyReport, type Report } from "../report/report.js";
import type { Review } from "../review/reconcile/summarize-round.js";
import type { Run, RunOptions } from "./run.js";
import { decide, getsNoSecrets, type Task } from "./trigger/decide-task.js";

export interface RunResult {
  readonly report: Report;
  readonly settings: Settings;
  readonly review?: Review;
}

const NO_KEY =
  "There is no key for Claude. Store one as the secret `ANTHROPIC_API_KEY`, give this repository access to it, and pass it as `anthropic_api_key`. Foundry also takes `ANTHROPIC_FOUNDRY_API_KEY`.";

/** Never throws: whatever goes wrong ends as a `failed` report, which is posted where it can be. */
export async function handlePull(options: RunOptions): Promise<RunResult> {
  const { host, trigger, log } = options;
  let settings = DEFAULT_SETTINGS;
  let run: Run | undefined;
  let task: Task | undefined;
  try {
    const pull = await host.load();
    const loaded = await loadSettings(host.trusted(pull), options);
    settings = loaded.settings;
    const model = options.connect(settings);
    const decided = await permitted(decide(trigger, pull, settings, options.type), options);
    const needsKey = (decided.kind === "review" || decided.kind === "answer") && !model && trigger.kind !== "local";
    const skip = (reason: string): RunResult => ({
      report: { ...emptyReport("skipped", reason), url: pull.url },
      settings,
    });
    if (decided.kind === "skip") return skip(decided.reason);
    if (needsKey && getsNoSecrets(trigger, pull)) {
      return skip(
        `GitHub gives this run no secrets. A maintainer can comment \`${settings.mention} review\` on the pull request.`,
      );
    }

    [run, task] = [{ ...options, pull, settings, model }, decided];
    await acknowledge(task, run);
    for (const warning of loaded.warnings) log.warn(warning);
    const failure = options.failure ?? loaded.failure ?? (needsKey ? new Failure(NO_KEY) : undefined);
    if (failure) throw failure;
    log.detail(["Settings:", ...describeSettings(loaded)].join("\n  "));
    return { ...(await runTask(task, run)), settings };
  } catch (error) {
    if (!(error instanceof Failure) && error instanceof Error) log.detail(error.stack ?? "");
    const report = emptyReport("failed", describeError(error), run?.model?.budget.usage);
    if (!run || !task) return { report, settings };
    const { postFailure } = await import("./publish-failure.js");
    return { report: await postFailure(report, error, task, run), settings };
  }
}

async function permitted(task: Task, { host }: RunOptions): Promise<Task> {
  if (task.kind === "skip" || !task.comment || (await host.mayWrite(task.comment.author))) return task;
  return { kind: "skip", reason: `Only someone with write access may ask, and ${task.comment.author} has none.` };
}

async function acknowledge(task: Task, { host, dryRun, log }: Run): Promise<void> {
  if (task.kind === "skip" || !task.comment || dryRun) return;
  await host
    .react(task.comment.nodeId)
    .catch((error: unknown) => log.detail(`No reaction was added. ${messageOf(error)}`));
}

/** Most runs are skipped, and load none of this. */
async function runTask(task: Exclude<Task, { kind: "skip" }>, run: Run): Promise<Omit<RunResult, "settings">> {
  if (task.kind === "review") return (await import("./review-pull.js")).reviewPull(task.request, run);
  const done = await (await import("./conversation/handle-comment.js")).handleComment(task.kind, task.comment, run);
  if ("report" in done) return done;
  const { reason, ...counts } = done;
  return { report: { ...emptyReport("answered", reason, run.model?.budget.usage), ...counts, url: run.pull.url } };
}
