// One look at the working tree: a round of the pipeline over what the hook has not read yet.
import type { Change } from "../../context/change.js";
import { NO_USAGE } from "../../cost/budget.js";
import { Failure } from "../../failure.js";
import type { Log } from "../../log.js";
import { review } from "../../pipeline.js";
import { reportOn } from "../../report/conclude.js";
import type { Report } from "../../report/report.js";
import type { Finding } from "../../review/finding.js";
import { redactChange } from "../../review/redact-change.js";
import type { Review } from "../../review/result.js";
import { gravestFirst } from "../../vocabulary.js";
import { localChange } from "../change.js";
import { workingFiles } from "../disk.js";
import type { Workplace } from "../git.js";
import type { Shell } from "../shell.js";
import { type CommonFlags, connect, settingsFrom } from "../subject.js";
import { resolveTarget, type Span } from "../target.js";
import { historyFor, isAbout, stateAfter, withRead } from "./carry.js";
import type { Branch, Memory } from "./memory.js";
import { withLandedWork } from "./span.js";

export interface Outlook {
  readonly workplace: Workplace;
  readonly memory: Memory;
  /** Whether a finding is one to block on. */
  readonly isGrave: (finding: Finding) => boolean;
  readonly flags: CommonFlags;
  readonly shell: Shell;
}

export interface Look {
  readonly memory: Memory;
  /** Gravest first. */
  readonly open: readonly Finding[];
  /** The grave ones among them, without any whose audit failed: those may have been fixed. */
  readonly blocking: readonly Finding[];
  /** Undefined where nothing has changed since the last look. */
  readonly report?: Report;
}

export async function look({ workplace, memory, isGrave, flags, shell }: Outlook, log: Log): Promise<Look> {
  const { git, root } = workplace;
  if (!(await git.commitOf("HEAD"))) throw new Failure("This repository has no commits yet. Make the first one.");
  const name = (await git.ask("symbolic-ref", "--quiet", "--short", "HEAD")) ?? "HEAD";
  const last = memory.branches.find((branch) => branch.name === name);
  const work = await resolveTarget(git, { kind: "work", paths: [] });
  if (last?.tree === work.head) {
    const open = memory.state.summaryOnly.map(({ finding }) => finding).filter(({ id }) => last.open.includes(id));
    return { memory, open: open.sort(gravestFirst), blocking: open.filter(isGrave) };
  }

  const trusted = workingFiles(root);
  // With no room for inline comments, every finding becomes a entry in the state.
  const settings = { ...(await settingsFrom(trusted, flags, shell, log)), max_comments: 0 };
  const changeIn = (span: Span): Promise<Change> => localChange({ span, root, paths: [], trusted }, settings);
  const span = await withLandedWork(git, work, (last ?? memory.branches[0])?.since);
  const change = await changeIn(span);
  // Quotes and read marks are made from redacted lines.
  const history = historyFor(memory.state, last?.open ?? [], (await redactChange(change, settings)).files);
  const model = connect(flags, settings, shell, log);
  const result = await review({ change, history, order: { type: "auto", reads: "unread" }, settings, model, log });

  const usage = model?.budget.usage ?? NO_USAGE;
  const { open, unaudited } = standingIn(result);
  const blocking = open.filter((finding) => isGrave(finding) && !unaudited.includes(finding));
  // What the plan itself leaves out, such as a file that is too large, a second try would leave out again.
  const isDone = unaudited.length === 0 && result.gaps.every((gap) => result.plan.gaps.includes(gap));
  let state = stateAfter(memory.state, result, usage);
  let branch: Branch = { name, since: span.base, tree: isDone ? work.head : undefined, open: open.map(({ id }) => id) };

  // Work that has landed is left behind, with its lesser findings, once it has been read and nothing in it blocks.
  if (span !== work && isDone && blocking.length === 0) {
    const { files } = await redactChange(await changeIn(work), settings);
    state = withRead(state, files);
    branch = { ...branch, since: work.base, open: open.filter((one) => isAbout(one, files)).map(({ id }) => id) };
  }
  const branches = [branch, ...memory.branches.filter((other) => other !== last)];
  return { memory: { ...memory, state, branches }, open, blocking, report: reportOn(result, usage) };
}

function standingIn({ decision: { summaryOnly, rulings } }: Review): { open: Finding[]; unaudited: Finding[] } {
  const earlier = rulings.filter(({ standing }) => standing === "open");
  const raised = summaryOnly.filter(({ kind }) => kind === "defect");
  return {
    open: [...earlier.map(({ thread }) => thread), ...raised].map(({ finding }) => finding).sort(gravestFirst),
    unaudited: rulings.filter(({ audit }) => !audit).map(({ thread }) => thread.finding),
  };
}
