import type { Change } from "../context/change.js";
import { loadPrompts } from "../context/prompts.js";
import { threadOf } from "../publish/respond.js";
import { redactChange } from "../review/redact-change.js";
import type { Reviewer } from "../review/reviewer.js";
import { follow } from "../threads/follow.js";
import type { Pull, Thread } from "../threads/pull.js";
import { standingNow } from "../threads/standing.js";
import type { OwnThread } from "../threads/thread.js";
import type { Comment } from "../trigger/event.js";
import { loadPull } from "./load.js";
import type { Run } from "./run.js";

/** What a comment is about. */
export interface Topic {
  readonly pull: Pull;
  readonly change: Change;
  /** The thread that it was made in. */
  readonly thread: Thread | undefined;
  /** That thread's finding, or outside a thread all that stand open. */
  readonly about: readonly OwnThread[];
  readonly reviewer: Reviewer | undefined;
}

export async function loadTopic(comment: Comment, run: Run): Promise<Topic> {
  const { model, settings, log, prompts = loadPrompts() } = run;
  const { pull, history, change: raw } = await loadPull(run);
  const change = await redactChange(raw, settings);
  const thread = threadOf(comment, pull);
  const defects = follow(history.threads, change.files).filter(({ kind }) => kind === "defect");
  const about = defects.filter((one) => (thread ? one.id === thread.id : standingNow(one) === "open"));
  return { pull, change, thread, about, reviewer: model && { model, prompts, settings, log, change } };
}
