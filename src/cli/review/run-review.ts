// Runs the pipeline on a target, as far as its plan or to the end.

import { mcpTools } from "../../claude/mcp-tools.js";
import { describeError, Failure } from "../../core/errors.js";
import type { Log } from "../../core/log.js";
import { DEFAULT_SETTINGS, type Settings } from "../../core/settings/schema.js";
import type { LocalRepository } from "../../git/git.js";
import { handlePull } from "../../pull/handle-pull.js";
import { buildReport, hadNothingToReview, whyNothingToReview } from "../../report/build-report.js";
import { type PlanReport, planReport } from "../../report/formats/plan.js";
import { emptyReport, type Report } from "../../report/report.js";
import { NOT_ASKED } from "../../review/find/find-candidates.js";
import type { Model } from "../../review/model/model.js";
import { prepare, review } from "../../review/pipeline.js";
import type { Review } from "../../review/reconcile/summarize-round.js";
import type { ReviewRequest } from "../../review/request.js";
import type { RemotePull } from "../github-access.js";
import { connect, hostFor, openTarget, type ReviewTarget, settingsInput } from "../open-target.js";
import type { Shell } from "../shell.js";
import type { ReviewFlags } from "./flags.js";

export interface LocalRun {
  readonly subject: ReviewTarget;
  readonly request: ReviewRequest;
  readonly flags: ReviewFlags;
  readonly shell: Shell;
  /** Where it has been found already. */
  readonly repository?: LocalRepository;
}

export interface Result {
  readonly report: Report;
  readonly settings: Settings;
  /** Missing where it failed before it began. */
  readonly review?: Review;
  readonly model?: Model;
  readonly pinned: ReviewTarget;
}

export async function planTarget({ subject, request, flags, shell }: LocalRun, log: Log): Promise<PlanReport> {
  const job = await openTarget(subject, flags, shell, log);
  const reads = subject.kind === "pull" ? "everything" : request.reads;
  const { plan } = await prepare({ ...job, request: { ...request, reads }, model: undefined, log });
  for (const warning of plan.warnings) log.warn(warning);
  return planReport(plan, job.settings);
}

/** Never throws: whatever goes wrong ends as a `failed` report. */
export async function reviewTarget(run: LocalRun, log: Log): Promise<Result> {
  const { subject } = run;
  try {
    return await (subject.kind === "pull" ? reviewRemote(subject, run, log) : reviewLocal(run, log));
  } catch (error) {
    if (!(error instanceof Failure) && error instanceof Error) log.detail(error.stack ?? "");
    return {
      report: emptyReport("failed", describeError(error)),
      settings: DEFAULT_SETTINGS,
      pinned: subject,
    };
  }
}

async function reviewRemote(pull: RemotePull, { subject, request, flags, shell }: LocalRun, log: Log): Promise<Result> {
  let model: Model | undefined;
  const handled = await handlePull({
    ...settingsInput(flags, shell),
    trigger: { kind: "local", focus: request.focus },
    host: await hostFor(pull, shell, log),
    connect(settings) {
      model = connect(flags, settings, shell, log);
      return model;
    },
    externalTools: (settings) => mcpTools(settings, shell.env, log),
    type: request.type,
    dryRun: !flags.post || Boolean(shell.delegation?.isReplay),
    log,
  });
  return { ...handled, model, pinned: subject };
}

async function reviewLocal({ subject, request, flags, shell, repository }: LocalRun, log: Log): Promise<Result> {
  const { pinned, ...job } = await openTarget(subject, flags, shell, log, repository);
  const model = connect(flags, job.settings, shell, log);
  const result = await review({ ...job, request, model, log });
  const report = buildReport(result, model?.budget.usage);
  // There is no comment to read, so the summary gives the details.
  const findings = report.findings.map((finding) => ({ ...finding, inline: false }));
  return {
    report: hadNothingToReview(result)
      ? { ...report, outcome: "skipped", reason: whySkipped(result, model !== undefined) }
      : { ...report, findings },
    settings: job.settings,
    review: result,
    model,
    pinned,
  };
}

function whySkipped(result: Review, hasKey: boolean): string {
  const why = whyNothingToReview(result);
  return hasKey || result.plan.all.length === 0 ? why : `${why} ${NOT_ASKED}`;
}
