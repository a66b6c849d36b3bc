import { Failure } from "../../core/errors.js";
import type { Finding } from "../../core/finding.js";
import { asThread } from "../history/history.js";
import { hasLeftDiff, trackFinding } from "../history/track-code.js";
import type { SeriesCommit } from "../plan/select-commits.js";
import type { Reviewer } from "../reviewer.js";
import type { VerifiedBatch } from "../verify/verify-batches.js";
import { auditThreads } from "./audit-threads.js";

/**
 * Moves what was found in single commits to where its code stands in the whole change, and marks what a later commit
 * fixes. The fix may lie anywhere, so that takes an audit.
 */
export async function placeAtHead(
  batches: readonly VerifiedBatch[],
  patch: string,
  reviewer: Reviewer | undefined,
): Promise<readonly VerifiedBatch[]> {
  if (!reviewer || !batches.some(({ commit }) => commit)) return batches;
  const { files, commit: head } = reviewer.change;
  const earlier = batches
    .flatMap(({ commit, verdicts }) => (commit && commit.change.commit !== head ? verdicts : []))
    .filter(({ verdict }) => verdict === "defect")
    .map(({ finding }) =>
      asThread({ kind: "defect", finding: trackFinding(finding, files), patch: "", since: "" }, undefined, []),
    );
  const { audits, gaps } = await auditThreads({ threads: earlier, files, firing: new Set() }, patch, reviewer);

  const place = (found: Finding, { mark }: SeriesCommit): Finding => {
    if (audits.get(found.id)?.state === "fixed")
      return { ...found, commentable: false, suggestion: undefined, fixedLater: mark };
    const finding = trackFinding(found, files);
    const isCommentable =
      !hasLeftDiff(finding, files) && !files.some(({ path, rebuilt }) => rebuilt && path === finding.path);
    return { ...finding, commentable: isCommentable };
  };
  return batches.map((batch) => {
    const { commit, verdicts } = batch;
    // It may have been fixed, so it is not posted. Its commit stays unread, and the next run tries again.
    if (verdicts.some(({ finding: { id } }) => earlier.some((thread) => thread.id === id) && !audits.has(id))) {
      return { ...batch, verdicts: [], failures: [...batch.failures, { failure: new Failure(gaps[0]?.reason ?? "") }] };
    }
    return commit
      ? { ...batch, verdicts: verdicts.map((one) => ({ ...one, finding: place(one.finding, commit) })) }
      : batch;
  });
}
