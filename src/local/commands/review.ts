import { relative } from "node:path";
import { Failure, messageOf } from "../../failure.js";
import { planText } from "../../report/plan.js";
import { isReview, trippedGate } from "../../report/report.js";
import { applySuggestions } from "../apply.js";
import { formatReport, json } from "../formats.js";
import { findWorkplace, requireWorkplace, type Workplace } from "../git.js";
import { rememberReview } from "../last-review.js";
import { withProgress } from "../progress.js";
import { orderOf, type ReviewFlags, subjectOf } from "../review-flags.js";
import { planSubject, type Request, type Result, reviewSubject } from "../reviewing.js";
import { EXIT, note, type Shell, styleFor } from "../shell.js";

const LAST_COMMIT = "The working tree and the branch hold nothing new, so this is about the last commit.";

export async function runReview(
  target: string | undefined,
  paths: readonly string[],
  flags: ReviewFlags,
  shell: Shell,
): Promise<number> {
  const request = { subject: subjectOf(target, paths, flags), order: await orderOf(flags, shell), flags, shell };
  if (flags.plan) return printPlan(request);

  const started = Date.now();
  const workplace = flags.fix ? await requireWorkplace(shell) : await findWorkplace(shell).catch(() => undefined);
  const result = await withProgress(shell, Boolean(flags.verbose), (log) => reviewSubject(request, log));
  const { report, settings } = result;
  await printReport(result, request, (Date.now() - started) / 1000);
  if (report.outcome === "failed") return EXIT.failure;

  if (workplace && isReview(report) && !shell.delegation?.isReplay) {
    remember(result, workplace, shell);
    if (flags.fix) for (const line of await applySuggestions(report.findings, workplace.root)) note(shell, line);
  }
  const gate = trippedGate(report, flags.failOn ?? settings.fail_on);
  if (gate) note(shell, gate);
  return gate ? EXIT.gate : EXIT.ok;
}

async function printPlan(request: Request): Promise<number> {
  const { flags, shell } = request;
  if (flags.format !== "text" && flags.format !== "json") throw new Failure("`--plan` prints as text or json only.");
  const plan = await withProgress(shell, Boolean(flags.verbose), (log) => planSubject(request, log));
  shell.out.write(`${flags.format === "json" ? json(plan) : planText(plan, styleFor(shell.out, shell))}\n`);
  return EXIT.ok;
}

async function printReport({ report, files, pinned }: Result, request: Request, seconds: number): Promise<void> {
  const { subject, flags, shell } = request;
  const preface = subject.kind === "recent" && pinned.kind === "revision" ? LAST_COMMIT : undefined;
  const text = await formatReport(flags.format, report, { files, seconds, preface, style: styleFor(shell.out, shell) });
  if (text) shell.out.write(`${text}\n`);
  if (report.outcome === "failed") return note(shell, report.reason ?? "");
  if (flags.format !== "text") for (const { reason } of report.not_read) note(shell, reason);
  if (flags.post && isReview(report)) {
    note(shell, `Posted ${report.posted}, resolved ${report.resolved}, reopened ${report.reopened}: ${report.url}`);
  }
}

function remember({ report, settings, pinned }: Result, workplace: Workplace, shell: Shell): void {
  try {
    rememberReview(workplace, relative(workplace.root, shell.cwd), pinned, report, settings.ignore);
  } catch (error) {
    note(shell, `The review was not saved for \`ask\`: ${messageOf(error)}`);
  }
}
