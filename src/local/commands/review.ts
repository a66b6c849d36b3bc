import { relative } from "node:path";
import { type Command, Option } from "commander";
import { DEFAULT_SETTINGS, type Settings } from "../../config/schema.js";
import type { ChangedFile } from "../../diff/file.js";
import { explain, Failure, messageOf } from "../../failure.js";
import type { Log } from "../../log.js";
import { prepare, review } from "../../pipeline.js";
import { handlePull } from "../../pull/handle.js";
import { nothingWasDue, reportOn, whyNothingWasDue } from "../../report/conclude.js";
import { plain } from "../../report/plain.js";
import { planReport, planText } from "../../report/plan.js";
import { bareReport, isReview, type Report, trippedGate } from "../../report/report.js";
import type { Order } from "../../review/order.js";
import { NOT_ASKED } from "../../review/read.js";
import { REVIEW_TYPES, SEVERITIES } from "../../vocabulary.js";
import { applySuggestions } from "../apply.js";
import { FORMATS, type Format, formatReport, json } from "../formats.js";
import { findWorkplace, requireWorkplace } from "../git.js";
import { rememberReview } from "../last-review.js";
import { choice, withCommonFlags } from "../options.js";
import { withProgress } from "../progress.js";
import { parsePull } from "../remote.js";
import { EXIT, type Shell, styleFor } from "../shell.js";
import { type CommonFlags, connect, hostFor, openSubject, type Subject, settingsInput } from "../subject.js";

export interface ReviewFlags extends CommonFlags {
  readonly staged?: boolean;
  readonly audit?: readonly string[];
  readonly type: Order["type"];
  readonly context?: string;
  readonly format: Format;
  readonly failOn?: Settings["fail_on"];
  readonly plan?: boolean;
  readonly fix?: boolean;
  readonly post?: boolean;
}

interface Result {
  readonly report: Report;
  readonly settings: Settings;
  readonly files: readonly ChangedFile[];
  readonly subject?: Subject;
}

export function describeReview(command: Command): Command {
  command
    .argument("[target]", "a revision, a range, or a pull request (owner/repo#1 or its URL)")
    .option("--staged", "review what is staged")
    .addOption(new Option("--audit <path...>", "review files as they stand, changed or not").conflicts("staged"))
    .addOption(choice("--type <type>", "the kind of review", ["auto", ...REVIEW_TYPES]).default("auto"))
    .option("--exclude <pattern>", "leave files out, in gitignore syntax; repeatable", (one, all: string[] = []) => [
      ...all,
      one,
    ])
    .option("--context <text>", "tell Claude what to look at or know; - reads standard input")
    .addOption(choice("--format <format>", "what to print", FORMATS).default("text"))
    .addOption(
      choice("--fail-on <severity>", "exit with 1 at this severity, or on an incomplete review", [
        ...SEVERITIES,
        "never",
      ]),
    )
    .addOption(
      new Option("--plan", "show what would be read and its cost, and call no model").conflicts(["fix", "post"]),
    )
    .option("--fix", "apply the suggestions to the working tree")
    .option("--post", "post to the pull request, as the action does");
  return withCommonFlags(command);
}

export async function runReview(
  target: string | undefined,
  paths: readonly string[],
  flags: ReviewFlags,
  shell: Shell,
): Promise<number> {
  const started = Date.now();
  const subject = subjectOf(target, paths, flags);
  const focus = flags.context === "-" ? await shell.stdin() : flags.context;
  // Unless a kind of review is asked for, documentation alone is not sent, as in the action.
  const order: Order = {
    type: flags.type,
    reads: flags.type === "auto" && !flags.audit ? "unread" : "everything",
    focus,
  };
  const verbose = Boolean(flags.verbose);
  if (flags.plan) return printPlan(subject, order, flags, shell);

  const workplace = flags.fix ? await requireWorkplace(shell) : await findWorkplace(shell).catch(() => undefined);
  const {
    report,
    settings,
    files,
    subject: pinned,
  } = await withProgress(shell, verbose, (log) =>
    reviewSubject(subject, order, flags, shell, log).catch((error: unknown): Result => {
      if (!(error instanceof Failure) && error instanceof Error) log.detail(error.stack ?? "");
      return { report: bareReport("failed", explain(error)), settings: DEFAULT_SETTINGS, files: [] };
    }),
  );

  const text = await formatReport(flags.format, report, {
    files,
    seconds: (Date.now() - started) / 1000,
    style: styleFor(shell.out, shell),
  });
  const note = (line: string): void => void shell.err.write(`${plain(line)}\n`);
  if (text) shell.out.write(`${text}\n`);
  if (report.outcome === "failed") {
    note(report.reason ?? "");
    return EXIT.failure;
  }
  if (flags.format !== "text") for (const { reason } of report.not_read) note(reason);
  if (flags.post && report.url)
    note(`Posted ${report.posted}, resolved ${report.resolved}, reopened ${report.reopened}: ${report.url}`);
  if (workplace && flags.fix) for (const line of await applySuggestions(report.findings, workplace.root)) note(line);
  try {
    if (workplace && pinned && isReview(report))
      rememberReview(workplace, relative(workplace.root, shell.cwd), pinned, report);
  } catch (error) {
    note(`The review was not saved for \`ask\`: ${messageOf(error)}`);
  }
  const gate = trippedGate(report, flags.failOn ?? settings.fail_on);
  if (gate) note(gate);
  return gate ? EXIT.gate : EXIT.ok;
}

function subjectOf(
  target: string | undefined,
  paths: readonly string[],
  { staged, audit, post }: ReviewFlags,
): Subject {
  const pull = target === undefined ? undefined : parsePull(target);
  if (target !== undefined && (staged || audit))
    throw new Failure(`Give a target or \`--${staged ? "staged" : "audit"}\`, not both.`);
  if (post && !pull) throw new Failure("`--post` needs a pull request, such as owner/repo#1.");
  if (pull && paths.length > 0)
    throw new Failure("Paths cannot narrow a pull request. Use `--exclude` to leave files out.");
  if (pull) return { kind: "pull", ...pull };
  if (audit) return { kind: "audit", paths: [...audit, ...paths] };
  return target === undefined
    ? { kind: staged ? "staged" : "recent", paths }
    : { kind: "revision", revision: target, paths };
}

async function reviewSubject(
  subject: Subject,
  order: Order,
  flags: ReviewFlags,
  shell: Shell,
  log: Log,
): Promise<Result> {
  if (subject.kind === "pull") {
    const handled = await handlePull({
      ...settingsInput(flags, shell),
      cause: { kind: "keyboard", focus: order.focus },
      host: await hostFor(subject, shell, log),
      connect: (settings) => connect(flags, settings, shell, log),
      type: order.type,
      dryRun: !flags.post,
      log,
    });
    return { ...handled, files: handled.review?.change.files ?? [], subject };
  }
  const { pinned, ...job } = await openSubject(subject, flags, shell, log);
  if (subject.kind === "audit" && job.change.files.length === 0) {
    throw new Failure(
      `No file matches ${subject.paths.join(", ")}. Name files or folders of this repository that git does not ignore.`,
    );
  }
  const model = connect(flags, job.settings, shell, log);
  const result = await review({ ...job, order, model, log });
  const report = reportOn(result, model?.budget.usage);
  const reason = [whyNothingWasDue(result), ...(model || result.plan.all.length === 0 ? [] : [NOT_ASKED])].join(" ");
  const skipped: Report = { ...report, outcome: "skipped", reason };
  return {
    report: nothingWasDue(result) ? skipped : report,
    settings: job.settings,
    files: result.change.files,
    subject: pinned,
  };
}

async function printPlan(subject: Subject, order: Order, flags: ReviewFlags, shell: Shell): Promise<number> {
  const report = await withProgress(shell, Boolean(flags.verbose), async (log) => {
    const job = await openSubject(subject, flags, shell, log);
    const reads = subject.kind === "pull" ? "everything" : order.reads;
    const { plan, prompts } = await prepare({ ...job, order: { ...order, reads }, model: undefined, log });
    for (const warning of plan.warnings) log.warn(warning);
    return planReport(plan, prompts, job.settings);
  });
  const text = flags.format === "json" ? json(report) : planText(report, styleFor(shell.out, shell));
  shell.out.write(`${text}\n`);
  return EXIT.ok;
}
