import { commitSuggestions, type Wanted, whyNoFix } from "../conversation/fix.js";
import { patchMark, wholeSlice } from "../diff/pieces.js";
import { auditThreads } from "../threads/audit.js";
import { isAdrift } from "../threads/follow.js";
import type { Comment } from "../trigger/event.js";
import type { Run } from "./run.js";
import { loadTopic, type Topic } from "./topic.js";

/** Carries out a request for a fix, and says in Markdown what came of it. */
export async function fix(comment: Comment, run: Run): Promise<string> {
  const refusal = run.dryRun ? "A dry run commits nothing." : whyNoFix(run.pull, run.settings);
  if (refusal) return refusal;
  const topic = await loadTopic(comment, run);
  const wanted: readonly Wanted[] = topic.thread ? topic.about : await withoutDeclined(topic);
  // Lines that have left the diff were mended, and the same text elsewhere in the file is other code.
  const hasLeft = ({ finding }: Wanted): boolean => finding.commentable && isAdrift(finding, topic.change.files);
  const checked = wanted.map((one) => (!one.left && hasLeft(one) ? { ...one, left: "its lines have changed" } : one));
  return commitSuggestions(checked, topic.pull, run.host);
}

/** A reply since the last review may have been a "no", and must not be committed over. */
async function withoutDeclined({ about, change, reviewer }: Topic): Promise<Wanted[]> {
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
