// Follows a turn from its prompt to its last stop. Only a turn that changes a file replaces the one before, so the
// prompt that asks for an undo leaves the turn to be undone in place.
import { randomUUID } from "node:crypto";
import { checkpointGit, keepOnly, takeCheckpoint } from "../../git/checkpoint.js";
import { changesBetween, joinChanges } from "../../git/file-changes.js";
import type { LocalRepository } from "../../git/git.js";
import { checkpointIn, type Turn, type Turns, turnsIn } from "./state.js";

export interface Prompt {
  readonly session: string;
  readonly text: string;
  /** A scheduled task and a background agent's report are not. They add to the person's last turn. */
  readonly isFromPerson: boolean;
}

/** The skill, the command, or words that ask for nothing else. "Add an undo button" is a turn like any other. */
const ASKS_FOR_UNDO =
  /^\s*\/\S*(undo|approve)\b|\bclaude-review (undo|approve)\b|^\W*((please|can|could|you)\W+)*(undo|redo|revert|approve|take|roll)(\W+(that|this|it|all|the|your|last|turn|changes?|edits?|back|please))*\W*$/i;

export async function startTurn(repository: LocalRepository, { session, text, isFromPerson }: Prompt): Promise<void> {
  const file = turnsIn(repository);
  let turns = file.read() ?? { version: 1 };
  const { current } = turns;
  // Claude Code sends no Stop after an interruption. And a pause can last for hours, as long as a server runs, so what
  // changed in it counts only when a background task reports back.
  const isOpen = current?.phase === "running" || (current?.phase === "paused" && !isFromPerson);
  if (isOpen && !current.hasUndone) {
    turns = await withNewChanges(repository, turns, isFromPerson || current.phase === "paused");
  }
  // If the checkpoint fails, the old one must not pass for this turn's.
  file.write({ ...turns, current: undefined });
  const saved = checkpointIn(repository);
  const checkpoint = await takeCheckpoint(await checkpointGit(repository), saved.read(), "start");
  saved.write(checkpoint);
  const id = current && !isFromPerson ? current.id : randomUUID();
  const mentionsUndo = ASKS_FOR_UNDO.test(text);
  file.write({ ...turns, current: { id, session, phase: "running", mentionsUndo, hasUndone: false } });
  const changed = (turns.last?.changes ?? []).flatMap(({ before, after }) => [before, after]);
  keepOnly(repository, [...checkpoint.files.map(({ is }) => is), ...changed]);
}

/** Gives the turn that is stopping, if it has changed a file. `isContinued` says that a Stop hook sent the agent back. */
export async function recordStop(
  repository: LocalRepository,
  session: string,
  isContinued: boolean,
): Promise<Turn | undefined> {
  const turns = turnsIn(repository).read();
  if (!turns?.current) return undefined;
  // This turn's prompt was missed, so the person's own edits could not be told from the agent's.
  if (turns.current.phase === "stopped" && turns.current.session === session && !isContinued) return undefined;
  const { last } = await withNewChanges(repository, turns, false);
  return last?.id === turns.current.id && !last.isUndone ? last : undefined;
}

export function setPhase(repository: LocalRepository, session: string, phase: "paused" | "stopped"): void {
  const file = turnsIn(repository);
  const turns = file.read();
  if (turns?.current?.session === session) file.write({ ...turns, current: { ...turns.current, phase } });
}

/** The turns as `undo` and `approve` see them: with the one that was interrupted, unless it is the one that calls them. */
export async function latestTurns(repository: LocalRepository): Promise<Turns | undefined> {
  const turns = turnsIn(repository).read();
  const { phase, mentionsUndo, hasUndone } = turns?.current ?? {};
  return turns && phase === "running" && !mentionsUndo && !hasUndone ? withNewChanges(repository, turns, true) : turns;
}

/** Adds what has changed since the checkpoint to the current turn, and moves the checkpoint up to now. */
async function withNewChanges(repository: LocalRepository, turns: Turns, mayHoldOthers: boolean): Promise<Turns> {
  const saved = checkpointIn(repository);
  const [before, { current, last }] = [saved.read(), turns];
  if (!before || !current) return turns;
  const now = await takeCheckpoint(await checkpointGit(repository), before, "within");
  const added = changesBetween(before, now);
  const soFar = last?.id === current.id && !last.isUndone ? last : undefined;
  if (!soFar && added.length === 0) return turns;
  const turn: Turn = {
    id: current.id,
    changes: joinChanges(soFar?.changes ?? [], added),
    movedHead: Boolean(soFar?.movedHead) || before.head !== now.head,
    mayHoldOthers: Boolean(soFar?.mayHoldOthers) || (mayHoldOthers && added.length > 0),
    isUndone: false,
  };
  const next = { ...turns, last: turn.changes.length > 0 ? turn : undefined };
  turnsIn(repository).write(next);
  saved.write(now);
  return next;
}
