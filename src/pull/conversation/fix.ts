import { patchMark, wholeSlice } from "../../core/diff/slices.js";
import { auditThreads } from "../../review/audit/audit-threads.js";
import { hasLeftDiff } from "../../review/history/track-code.js";
import type { Run } from "../run.js";
import type { Comment } from "../trigger/read-event.js";
import { type CommentContext, loadCommentContext } from "./comment-context.js";
import { commitSuggestions, type FixRequest, whyNoFix } from "./commit-fix.js";

/** Carries out a request for a fix, and says in Markdown what came of it. */
export async function fix(comment: Comment, run: Run): Promise<string> {
  const refusal = run.dryRun ? "A dry run commits nothing." : whyNoFix(run.pull, run.settings);
  if (refusal) return refusal;
  const context = await loadCommentContext(comment, run);
  const wanted: readonly FixRequest[] = context.thread ? context.about : await withoutDeclined(context);
  // Lines that have left the diff were fixed, and the same text elsewhere in the file is other code.
  const hasLeft = ({ finding }: FixRequest): boolean =>
    finding.commentable && hasLeftDiff(finding, context.change.files);
  const checked = wanted.map((one) => (!one.left && hasLeft(one) ? { ...one, left: "its lines have changed" } : one));
  return commitSuggestions(checked, context.pull, run.host);
}

/** A reply since the last review may have been a "no", and must not be committed over. */
async function withoutDeclined({ about, change, reviewer }: CommentContext): Promise<FixRequest[]> {
  const discussed = about.filter(({ finding, remarks }) => finding.suggestion !== undefined && remarks.length > 0);
  const { files } = change;
  const patch = patchMark(files.map(wholeSlice));
  const { audits } = await auditThreads({ threads: discussed, files, firing: new Set() }, patch, reviewer);
  return about.map((thread) => {
    const { finding } = thread;
    const state = audits.get(thread.id)?.state;
    if (state === "declined" || state === "fixed") return { finding, left: `it has been ${state}` };
    return { finding, left: !state && discussed.includes(thread) ? "its replies could not be read" : undefined };
  });
}
