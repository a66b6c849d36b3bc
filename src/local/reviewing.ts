// Runs the pipeline on a subject, as far as its plan or to the end.
import { DEFAULT_SETTINGS, type Settings } from "../config/schema.js";
import type { ChangedFile } from "../diff/file.js";
import { explain, Failure } from "../failure.js";
import type { Log } from "../log.js";
import { prepare, review } from "../pipeline.js";
import { handlePull } from "../pull/handle.js";
import { nothingWasDue, reportOn, whyNothingWasDue } from "../report/conclude.js";
import { type PlanReport, planReport } from "../report/plan.js";
import { bareReport, type Report } from "../report/report.js";
import { NOT_ASKED } from "../review/find-candidates.js";
import type { Order } from "../review/order.js";
import type { Review } from "../review/result.js";
import type { RemotePull } from "./remote.js";
import type { ReviewFlags } from "./review-flags.js";
import type { Shell } from "./shell.js";
import { connect, hostFor, openSubject, type Subject, settingsInput } from "./subject.js";

export interface Request {
  readonly subject: Subject;
  readonly order: Order;
  readonly flags: ReviewFlags;
  readonly shell: Shell;
}

export interface Result {
  readonly report: Report;
  readonly settings: Settings;
  readonly files: readonly ChangedFile[];
  readonly pinned: Subject;
}

export async function planSubject({ subject, order, flags, shell }: Request, log: Log): Promise<PlanReport> {
  const job = await openSubject(subject, flags, shell, log);
  const reads = subject.kind === "pull" ? "everything" : order.reads;
  const { plan } = await prepare({ ...job, order: { ...order, reads }, model: undefined, log });
  for (const warning of plan.warnings) log.warn(warning);
  return planReport(plan, job.settings);
}

/** Never throws: whatever goes wrong ends as a `failed` report. */
export async function reviewSubject(request: Request, log: Log): Promise<Result> {
  const { subject } = request;
  try {
    return await (subject.kind === "pull" ? reviewRemote(subject, request, log) : reviewLocal(request, log));
  } catch (error) {
    if (!(error instanceof Failure) && error instanceof Error) log.detail(error.stack ?? "");
    return { report: bareReport("failed", explain(error)), settings: DEFAULT_SETTINGS, files: [], pinned: subject };
  }
}

async function reviewRemote(pull: RemotePull, { subject, order, flags, shell }: Request, log: Log): Promise<Result> {
  const handled = await handlePull({
    ...settingsInput(flags, shell),
    cause: { kind: "keyboard", focus: order.focus },
    host: await hostFor(pull, shell, log),
    connect: (settings) => connect(flags, settings, shell, log),
    type: order.type,
    dryRun: !flags.post || Boolean(shell.delegation?.isReplay),
    log,
  });
  return { ...handled, files: handled.review?.change.files ?? [], pinned: subject };
}

async function reviewLocal({ subject, order, flags, shell }: Request, log: Log): Promise<Result> {
  const { pinned, ...job } = await openSubject(subject, flags, shell, log);
  const model = connect(flags, job.settings, shell, log);
  const result = await review({ ...job, order, model, log });
  const report = reportOn(result, model?.budget.usage);
  // There is no comment to read, so the summary gives the details.
  const findings = report.findings.map((finding) => ({ ...finding, inline: false }));
  return {
    report: nothingWasDue(result)
      ? { ...report, outcome: "skipped", reason: whySkipped(result, model !== undefined) }
      : { ...report, findings },
    settings: job.settings,
    files: result.change.files,
    pinned,
  };
}

function whySkipped(result: Review, hasKey: boolean): string {
  const why = whyNothingWasDue(result);
  return hasKey || result.plan.all.length === 0 ? why : `${why} ${NOT_ASKED}`;
}
