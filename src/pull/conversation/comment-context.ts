import type { Change } from "../../core/change.js";
import { standingNow } from "../../review/history/finding-status.js";
import type { Pull, Thread } from "../../review/history/pull-request.js";
import type { OwnThread } from "../../review/history/thread.js";
import { trackThreads } from "../../review/history/track-code.js";
import { loadPrompts } from "../../review/prompts/load-prompts.js";
import { redactChange } from "../../review/redact-change.js";
import type { Reviewer } from "../../review/reviewer.js";
import { loadPull } from "../load-pull.js";
import type { Run } from "../run.js";
import { type Comment, threadOf } from "../trigger/read-event.js";

/** What a comment is about. */
export interface CommentContext {
  readonly pull: Pull;
  readonly change: Change;
  /** The thread that it was made in. */
  readonly thread: Thread | undefined;
  /** That thread's finding, or outside a thread all that are open. */
  readonly about: readonly OwnThread[];
  readonly reviewer: Reviewer | undefined;
}

export async function loadCommentContext(comment: Comment, run: Run): Promise<CommentContext> {
  const { model, settings, log, prompts = loadPrompts() } = run;
  const { pull, history, change: raw } = await loadPull(run);
  const change = await redactChange(raw, settings);
  const thread = threadOf(comment, pull);
  const defects = trackThreads(history.threads, change.files).filter(({ kind }) => kind === "defect");
  const about = defects.filter((one) => (thread ? one.id === thread.id : standingNow(one) === "open"));
  return { pull, change, thread, about, reviewer: model && { model, prompts, settings, log, change } };
}
