import { relative } from "node:path";
import { Failure, messageOf } from "../../core/errors.js";
import { findRepository, type LocalRepository, requireRepository } from "../../git/git.js";
import { formatReport, json } from "../../report/formats/format-report.js";
import { planText } from "../../report/formats/plan.js";
import { gateFailure, isReview, withUsage } from "../../report/report.js";
import { withProgress } from "../progress.js";
import { fixFor, writeFix } from "../review/apply-fix.js";
import { type ReviewFlags, reviewRequestOf, targetOf } from "../review/flags.js";
import { rememberReview } from "../review/last-review.js";
import { type LocalRun, planTarget, type Result, reviewTarget } from "../review/run-review.js";
import { EXIT, printNotice, type Shell, styleFor } from "../shell.js";

const LAST_COMMIT = "The working tree and the branch hold nothing new, so this is about the last commit.";

export async function runReview(
  target: string | undefined,
  paths: readonly string[],
  flags: ReviewFlags,
  shell: Shell,
): Promise<number> {
  const run = { subject: targetOf(target, paths, flags), request: await reviewRequestOf(flags, shell), flags, shell };
  if (flags.plan) return printPlan(run);

  const started = Date.now();
  const repository = flags.fix ? await requireRepository(shell) : await findRepository(shell).catch(() => undefined);
  // The fix comes before the report, which gives its cost too, and under `--delegate` must be the last thing printed.
  const { fix, ...result } = await withProgress(shell, Boolean(flags.verbose), async (log) => {
    const reviewed = await reviewTarget({ ...run, repository }, log);
    const { review, model, settings, report } = reviewed;
    if (!flags.fix || !repository || !review || !isReview(report)) return { ...reviewed, fix: undefined };
    const prepared = await fixFor(review, { model, settings, log }, repository);
    return { ...reviewed, report: model ? withUsage(report, model.budget.usage) : report, fix: prepared };
  });
  const { report, settings } = result;
  await printReport(result, run, (Date.now() - started) / 1000);
  if (report.outcome === "failed") return EXIT.failure;

  if (repository && isReview(report) && !shell.delegation?.isReplay) {
    remember(result, repository, shell);
    for (const line of fix ? writeFix(fix, repository.root) : []) printNotice(shell, line);
  }
  const gate = gateFailure(report, flags.failOn ?? settings.fail_on);
  if (gate) printNotice(shell, gate);
  return gate ? EXIT.gate : EXIT.ok;
}

async function printPlan(run: LocalRun): Promise<number> {
  const { flags, shell } = run;
  if (flags.format !== "text" && flags.format !== "json") throw new Failure("`--plan` prints as text or json only.");
  const plan = await withProgress(shell, Boolean(flags.verbose), (log) => planTarget(run, log));
  shell.out.write(`${flags.format === "json" ? json(plan) : planText(plan, styleFor(shell.out, shell))}\n`);
  return EXIT.ok;
}

async function printReport({ report, review, pinned }: Result, run: LocalRun, seconds: number): Promise<void> {
  const { subject, flags, shell } = run;
  const files = review?.change.files ?? [];
  const preface = subject.kind === "recent" && pinned.kind === "revision" ? LAST_COMMIT : undefined;
  const text = await formatReport(flags.format, report, { files, seconds, preface, style: styleFor(shell.out, shell) });
  if (text) shell.out.write(`${text}\n`);
  if (report.outcome === "failed") return printNotice(shell, report.reason ?? "");
  if (flags.format !== "text") for (const { reason } of report.not_read) printNotice(shell, reason);
  if (flags.post && isReview(report)) {
    printNotice(
      shell,
      `Posted ${report.posted}, resolved ${report.resolved}, reopened ${report.reopened}: ${report.url}`,
    );
  }
}

function remember({ report, settings, pinned }: Result, repository: LocalRepository, shell: Shell): void {
  try {
    rememberReview(repository, relative(repository.root, shell.cwd), pinned, report, settings.ignore);
  } catch (error) {
    printNotice(shell, `The review was not saved for \`ask\`: ${messageOf(error)}`);
  }
}
