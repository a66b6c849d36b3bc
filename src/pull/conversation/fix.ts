import { memoised } from "../../core/collections.js";
import { patchMark, wholeSlice } from "../../core/diff/slices.js";
import { inline } from "../../report/escape-markdown.js";
import { auditThreads } from "../../review/audit/audit-threads.js";
import { EditsRefused, type LeftFinding, prepareFix } from "../../review/fix/prepare-fix.js";
import { protectedFiles } from "../../review/fix/protected-files.js";
import type { OwnThread } from "../../review/history/thread.js";
import { hasLeftDiff } from "../../review/history/track-code.js";
import type { Run } from "../run.js";
import { fixInstruction } from "../trigger/parse-mention.js";
import type { Comment } from "../trigger/read-event.js";
import { type CommentContext, loadCommentContext } from "./comment-context.js";
import { commitFix, whyNoFix } from "./commit-fix.js";

/** Carries out a request for a fix, and says in Markdown what came of it. */
export async function fix(comment: Comment, run: Run): Promise<string> {
  const { host, settings } = run;
  const refusal = run.dryRun ? "A dry run commits nothing." : whyNoFix(run.pull, settings);
  if (refusal) return refusal;
  const context = await loadCommentContext(comment, run);
  const { pull, change, about, reviewer } = context;
  const instruction = fixInstruction(comment.body, settings.mention);
  if (about.length === 0 && !instruction) return "There is no open finding to fix.";

  const workspace = {
    read: memoised((path: string) => host.bytes(pull.head.commit, path)),
    refusal: await protectedFiles(change, settings),
  };
  const settled = context.thread ? new Map<OwnThread, string>() : await settledSince(context);
  const left = about.flatMap((thread): LeftFinding[] => {
    const { finding } = thread;
    // Lines that have left the diff were fixed, and the same text elsewhere in the file is other code.
    const hasChanged = finding.commentable && hasLeftDiff(finding, change.files);
    const reason = settled.get(thread) ?? workspace.refusal(finding.path) ?? (hasChanged && "its lines have changed");
    return reason ? [{ finding, reason }] : [];
  });
  const findings = about.filter(({ finding }) => !left.some((one) => one.finding === finding));
  try {
    const prepared = await prepareFix(
      { findings, instruction: instruction && withPlace(instruction, context) },
      workspace,
      reviewer,
    );
    return await commitFix({ ...prepared, left: [...left, ...prepared.left] }, pull, host);
  } catch (error) {
    if (error instanceof EditsRefused)
      return `Nothing was committed, because Claude's edits were refused. ${inline(error.message)}`;
    throw error;
  }
}

/** In a person's thread there is no finding to say which code is meant. */
function withPlace(instruction: string, { thread, about }: CommentContext): string {
  return thread && about.length === 0 ? `${thread.path}:${thread.line ?? 1}: ${instruction}` : instruction;
}

/** A reply since the last review may have been a "no", and must not be committed over. Gives the reason to leave each. */
async function settledSince({ about, change: { files }, reviewer }: CommentContext): Promise<Map<OwnThread, string>> {
  const discussed = about.filter(({ remarks }) => remarks.length > 0);
  const patch = patchMark(files.map(wholeSlice));
  const { audits } = await auditThreads({ threads: discussed, files, firing: new Set() }, patch, reviewer);
  return new Map(
    discussed.flatMap((thread): [OwnThread, string][] => {
      const state = audits.get(thread.id)?.state;
      if (state === "declined" || state === "fixed") return [[thread, `it has been ${state}`]];
      return state ? [] : [[thread, "its replies could not be read"]];
    }),
  );
}
