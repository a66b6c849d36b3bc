// The arguments of a review, and what they ask for.
import { type Command, Option } from "commander";
import { Failure } from "../../core/errors.js";
import { REVIEW_TYPES } from "../../core/review-types.js";
import type { Settings } from "../../core/settings/schema.js";
import { SEVERITIES } from "../../core/severity.js";
import { FORMATS, type Format } from "../../report/formats/format-report.js";
import type { ReviewRequest } from "../../review/request.js";
import { parsePull } from "../github-access.js";
import type { CommonFlags, ReviewTarget } from "../open-target.js";
import { choice, delegateOption, withCommonFlags } from "../options.js";
import type { Shell } from "../shell.js";

export interface ReviewFlags extends CommonFlags {
  readonly staged?: boolean;
  readonly audit?: readonly string[];
  readonly type: ReviewRequest["type"];
  readonly context?: string;
  readonly format: Format;
  readonly failOn?: Settings["fail_on"];
  readonly plan?: boolean;
  readonly fix?: boolean;
  readonly post?: boolean;
  readonly delegate?: boolean;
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
    .addOption(
      new Option("--per-commit", "read each commit by itself, with its message").conflicts(["staged", "audit"]),
    )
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
    .option("--fix", "fix the findings in the working tree")
    .option("--post", "post to the pull request, as the action does")
    .addOption(delegateOption());
  return withCommonFlags(command);
}

export function targetOf(
  target: string | undefined,
  paths: readonly string[],
  { staged, audit, post }: ReviewFlags,
): ReviewTarget {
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

export async function reviewRequestOf({ type, audit, context }: ReviewFlags, shell: Shell): Promise<ReviewRequest> {
  const focus = context === "-" ? await shell.stdin() : context;
  // Unless a kind of review is asked for, documentation alone is not sent, as in the action.
  return { type, reads: type === "auto" && !audit ? "unread" : "everything", focus };
}
