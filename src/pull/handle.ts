// One run on one pull request:  load ─▶ decide ─▶ review or converse ─▶ report
import { describeSettings } from "../config/layers.js";
import { loadSettings } from "../config/load.js";
import { DEFAULT_SETTINGS, type Settings } from "../config/schema.js";
import { explain, Failure, messageOf } from "../failure.js";
import { bareReport, type Report } from "../report/report.js";
import type { Review } from "../review/result.js";
import { decide, getsNoSecrets, type Task } from "../trigger/decide.js";
import type { Run, Wiring } from "./run.js";

export interface Handled {
  readonly report: Report;
  readonly settings: Settings;
  readonly review?: Review;
}

const NO_KEY =
  "There is no key for Claude. Store one as the secret `ANTHROPIC_API_KEY`, give this repository access to it, and pass it as `anthropic_api_key`. Foundry also takes `ANTHROPIC_FOUNDRY_API_KEY`.";

/** Never throws: whatever goes wrong ends as a `failed` report, which is posted where it can be. */
export async function handlePull(wiring: Wiring): Promise<Handled> {
  const { host, cause, log } = wiring;
  let settings = DEFAULT_SETTINGS;
  let run: Run | undefined;
  let task: Task | undefined;
  try {
    const pull = await host.load();
    const loaded = await loadSettings(host.trusted(pull), wiring);
    settings = loaded.settings;
    const model = wiring.connect(settings);
    const decided = await permitted(decide(cause, pull, settings, wiring.type), wiring);
    const needsKey = (decided.kind === "review" || decided.kind === "answer") && !model && cause.kind !== "keyboard";
    const skip = (reason: string): Handled => ({
      report: { ...bareReport("skipped", reason), url: pull.url },
      settings,
    });
    if (decided.kind === "skip") return skip(decided.reason);
    if (needsKey && getsNoSecrets(cause, pull)) {
      return skip(
        `GitHub gives this run no secrets. A maintainer can comment \`${settings.mention} review\` on the pull request.`,
      );
    }

    [run, task] = [{ ...wiring, pull, settings, model }, decided];
    await acknowledge(task, run);
    for (const warning of loaded.warnings) log.warn(warning);
    const failure = wiring.failure ?? loaded.failure ?? (needsKey ? new Failure(NO_KEY) : undefined);
    if (failure) throw failure;
    log.detail(["Settings:", ...describeSettings(loaded)].join("\n  "));
    return { ...(await carryOut(task, run)), settings };
  } catch (error) {
    if (!(error instanceof Failure) && error instanceof Error) log.detail(error.stack ?? "");
    const report = bareReport("failed", explain(error), run?.model?.budget.usage);
    if (!run || !task) return { report, settings };
    const { postFailure } = await import("./failure.js");
    return { report: await postFailure(report, error, task, run), settings };
  }
}

async function permitted(task: Task, { host }: Wiring): Promise<Task> {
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
async function carryOut(task: Exclude<Task, { kind: "skip" }>, run: Run): Promise<Omit<Handled, "settings">> {
  if (task.kind === "review") return (await import("./review.js")).reviewPull(task.order, run);
  const { reason, ...counts } = await (await import("./converse.js")).converse(task.kind, task.comment, run);
  return { report: { ...bareReport("answered", reason, run.model?.budget.usage), ...counts, url: run.pull.url } };
}
