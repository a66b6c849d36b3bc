// One look at the working tree: a round of the pipeline over what the hook has not read yet.
import type { Change } from "../../core/change.js";
import { NO_USAGE } from "../../core/cost/budget.js";
import { Failure } from "../../core/errors.js";
import type { Finding } from "../../core/finding.js";
import type { Log } from "../../core/log.js";
import { mostSevereFirst } from "../../core/severity.js";
import type { LocalRepository } from "../../git/git.js";
import { localChange } from "../../git/local-change.js";
import { type Comparison, resolveTarget } from "../../git/resolve-target.js";
import { withSparseFiles } from "../../git/sparse-files.js";
import { buildReport } from "../../report/build-report.js";
import type { Report } from "../../report/report.js";
import { review } from "../../review/pipeline.js";
import type { Review } from "../../review/reconcile/summarize-round.js";
import { redactChange } from "../../review/redact-change.js";
import { type CommonFlags, connect, settingsFrom, settingsInput } from "../open-target.js";
import { outsideSources } from "../outside-sources.js";
import type { Shell } from "../shell.js";
import { historyFor, isAbout, stateAfter, withRead } from "./history.js";
import { withLandedWork } from "./landed-commits.js";
import type { Branch, HookState } from "./state.js";

export interface WorkReviewOptions {
  readonly repository: LocalRepository;
  readonly hookState: HookState;
  /** Whether a finding is one to block on. */
  readonly isBlocking: (finding: Finding) => boolean;
  readonly flags: CommonFlags;
  readonly shell: Shell;
}

export interface WorkReview {
  readonly hookState: HookState;
  /** Most severe first. */
  readonly open: readonly Finding[];
  /** The severe ones among them, without any whose audit failed: those may have been fixed. */
  readonly blocking: readonly Finding[];
  /** Undefined where nothing has changed since the last look. */
  readonly report?: Report;
  /** Why the review could not begin. */
  readonly failure?: string;
}

export async function reviewWork(
  { repository, hookState, isBlocking, flags, shell }: WorkReviewOptions,
  log: Log,
): Promise<WorkReview> {
  const { git, root } = repository;
  if (!(await git.commitOf("HEAD"))) throw new Failure("This repository has no commits yet. Make the first one.");
  const name = (await git.ask("symbolic-ref", "--quiet", "--short", "HEAD")) ?? "HEAD";
  const last = hookState.branches.find((branch) => branch.name === name);
  const work = await resolveTarget(git, { kind: "work", paths: [] });
  if (last?.tree === work.head) {
    const open = hookState.state.summaryOnly.map(({ finding }) => finding).filter(({ id }) => last.open.includes(id));
    return { hookState, open: open.sort(mostSevereFirst), blocking: open.filter(isBlocking) };
  }

  const trusted = withSparseFiles(repository);
  const input = settingsInput(flags, shell);
  // With no room for inline comments, every finding becomes an entry in the state.
  const settings = { ...(await settingsFrom(trusted, input, log)), max_comments: 0 };
  const changeIn = (comparison: Comparison): Promise<Change> =>
    localChange({ comparison, root, paths: [], trusted }, settings);
  const comparison = await withLandedWork(git, work, (last ?? hookState.branches[0])?.since);
  const outside = outsideSources(git, { config: input.config, settings }, shell, log);
  const change = { ...(await changeIn(comparison)), outside };
  // Quotes and read marks are made from redacted lines.
  const history = historyFor(hookState.state, last?.open ?? [], (await redactChange(change, settings)).files);
  const model = connect(flags, settings, shell, log);
  const result = await review({ change, history, request: { type: "auto", reads: "unread" }, settings, model, log });

  const usage = model?.budget.usage ?? NO_USAGE;
  const { open, unaudited } = standingIn(result);
  const blocking = open.filter((finding) => isBlocking(finding) && !unaudited.includes(finding));
  // What the plan itself leaves out, such as a file that is too large, a second try would leave out again.
  const isDone = unaudited.length === 0 && result.gaps.every((gap) => result.plan.gaps.includes(gap));
  let state = stateAfter(hookState.state, result, usage);
  let branch: Branch = {
    name,
    since: comparison.base,
    tree: isDone ? work.head : undefined,
    open: open.map(({ id }) => id),
  };

  // Work that has landed is left behind, with its lesser findings, once it has been read and nothing in it blocks.
  if (comparison !== work && isDone && blocking.length === 0) {
    const { files } = await redactChange(await changeIn(work), settings);
    state = withRead(state, files);
    branch = { ...branch, since: work.base, open: open.filter((one) => isAbout(one, files)).map(({ id }) => id) };
  }
  const branches = [branch, ...hookState.branches.filter((other) => other !== last)];
  return { hookState: { ...hookState, state, branches }, open, blocking, report: buildReport(result, usage) };
}

function standingIn({ decision: { summaryOnly, threadDecisions } }: Review): { open: Finding[]; unaudited: Finding[] } {
  const earlier = threadDecisions.filter(({ standing }) => standing === "open");
  const raised = summaryOnly.filter(({ kind }) => kind === "defect");
  return {
    open: [...earlier.map(({ thread }) => thread), ...raised].map(({ finding }) => finding).sort(mostSevereFirst),
    unaudited: threadDecisions.filter(({ audit }) => !audit).map(({ thread }) => thread.finding),
  };
}
