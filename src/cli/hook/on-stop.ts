// One stop of the agent: the checks, the record of its turn, the review, and whether it may stop.
import { describeError, messageOf } from "../../core/errors.js";
import type { Finding } from "../../core/finding.js";
import type { Settings } from "../../core/settings/schema.js";
import { atLeast } from "../../core/severity.js";
import { digest } from "../../core/text/digest.js";
import type { LocalRepository } from "../../git/git.js";
import { describeTurn } from "../agent-turn/describe-turn.js";
import { recordStop, setPhase } from "../agent-turn/record.js";
import { type Turn, turnsIn } from "../agent-turn/state.js";
import type { CommonFlags } from "../open-target.js";
import { withProgress } from "../progress.js";
import type { Shell } from "../shell.js";
import { type CheckFlags, type FailedCheck, runCheckCommands } from "./checks.js";
import { type HookEvent, runningTasks } from "./event.js";
import { gateFor, hookStateAfter } from "./gate.js";
import { type Reply, replyTo, skippedReply, withTurn } from "./output.js";
import { reviewWork, type WorkReview } from "./review-work.js";
import { type HookState, loadHookState, overrideIn, saveHookState } from "./state.js";

export interface StopFlags extends CommonFlags, CheckFlags {
  readonly failOn: Settings["fail_on"];
}

interface Stop {
  readonly event: HookEvent;
  readonly repository: LocalRepository;
  readonly flags: StopFlags;
  readonly shell: Shell;
}

const LOST = "The hook's saved state was damaged or from a later release, so it has started anew.";

export async function onStop(stop: Stop): Promise<Reply> {
  const { event, repository, flags, shell } = stop;
  const session = digest(event.session_id);
  const warnings: string[] = [];
  const noteFailure = (error: unknown): undefined =>
    void warnings.push(`This turn could not be recorded, so it cannot be undone (${messageOf(error)}).`);
  const record = (): Promise<Turn | undefined> =>
    recordStop(repository, session, event.stop_hook_active).catch(noteFailure);

  const tasks = runningTasks(event);
  // To send the agent back after an undo would have it redo what the person has just refused.
  const { current } = turnsIn(repository).read() ?? {};
  const isOnlyUndo = current?.hasUndone && current.phase === "running" && !(await record());
  const isSkipped = tasks > 0 || isOnlyUndo;
  const failed = isSkipped ? [] : await runCheckCommands(flags, shell);
  // After the checks, because what a formatter rewrites belongs to the turn.
  const turn = await record();
  const reply = isSkipped ? skippedReply(turn ? tasks : 0, warnings) : await decide(stop, failed, warnings);
  if (reply.decision) return reply;
  try {
    setPhase(repository, session, tasks > 0 ? "paused" : "stopped");
  } catch {
    // The record has failed for the same cause, and the person is told of that.
  }
  return turn ? withTurn(reply, describeTurn(turn, isPlugin(shell))) : reply;
}

/** The plugin puts no command on the person's PATH, so its skills are named instead. */
function isPlugin({ env }: Shell): boolean {
  return Boolean(env.CLAUDE_PLUGIN_ROOT);
}

async function decide(stop: Stop, failed: readonly FailedCheck[], warnings: string[]): Promise<Reply> {
  const { event, repository } = stop;
  const session = digest(event.session_id);
  const { hookState, wasLost } = loadHookState(repository);
  if (wasLost) warnings.push(LOST);
  const override = overrideIn(repository);
  const isOverridden = (): boolean => override.read()?.pending ?? false;
  // Work that the agent is about to change is not worth paying for.
  const isSentBack = gateFor({ hookState, failed, blocking: [] }, session, isOverridden()).kind === "block";
  const seen = isSentBack ? { hookState, open: [], blocking: [] } : await review(stop, hookState, warnings);

  const problems = { ...seen, failed };
  const wasOverridden = isOverridden();
  const gate = gateFor(problems, session, wasOverridden);
  let isCounted = !wasLost;
  try {
    saveHookState(repository, hookStateAfter(problems, session, gate));
    if (wasOverridden) override.write({ version: 1, pending: false });
  } catch (error) {
    isCounted = false;
    warnings.push(
      `The hook cannot save its state (${messageOf(error)}), so it will read this work again. Make the git directory writable.`,
    );
  }
  const mayLoop = gate.kind === "block" && event.stop_hook_active && !isCounted;
  return replyTo(problems, mayLoop ? { kind: "uncounted" } : gate, warnings, isPlugin(stop.shell));
}

async function review(
  { repository, flags, shell }: Stop,
  hookState: HookState,
  warnings: string[],
): Promise<WorkReview> {
  const isBlocking = ({ id, severity }: Finding): boolean =>
    flags.failOn !== "never" && atLeast(severity, flags.failOn) && !hookState.released.includes(id);
  try {
    return await withProgress(shell, Boolean(flags.verbose), (log) =>
      reviewWork(
        { repository, hookState, isBlocking, flags, shell },
        { ...log, warn: (text) => void warnings.push(text) },
      ),
    );
  } catch (error) {
    return { hookState, open: [], blocking: [], failure: describeError(error) };
  }
}
