// What is kept of a coding agent's turns. A change to it needs a new version, and a reader for the old one.
import * as z from "zod";
import { type Checkpoint, checkpointSchema } from "../../git/checkpoint.js";
import { fileChange } from "../../git/file-changes.js";
import type { LocalRepository } from "../../git/git.js";
import { type Store, store } from "../../git/state-files.js";

const current = z.object({
  id: z.string(),
  session: z.string(),
  /** `paused` waits for background tasks. */
  phase: z.enum(["running", "paused", "stopped"]),
  /** Whether its prompt may be the request to undo the turn before. */
  mentionsUndo: z.boolean(),
  hasUndone: z.boolean(),
});

const turn = z.object({
  id: z.string(),
  changes: z.array(fileChange),
  movedHead: z.boolean(),
  /** Whether it covers a time in which the agent was not at work, after an interruption or during a pause. */
  mayHoldOthers: z.boolean(),
  isUndone: z.boolean(),
});

const schema = z.object({
  version: z.literal(1),
  /** The turn of the latest prompt, which the checkpoint belongs to. */
  current: current.optional(),
  /** The latest turn that changed a file, until it is approved. */
  last: turn.optional(),
});

export type Turn = z.output<typeof turn>;
export type Turns = z.output<typeof schema>;

export function turnsIn(repository: LocalRepository): Store<Turns> {
  return store(repository, "turns.json", schema);
}

export function checkpointIn(repository: LocalRepository): Store<Checkpoint> {
  return store(repository, "checkpoint.json", checkpointSchema);
}
