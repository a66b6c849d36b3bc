import { asFailure } from "../../core/errors.js";
import { count } from "../../core/text/format.js";
import type { SearchedBatch } from "../find/find-candidates.js";
import { hasLeftDiff, trackFinding } from "../history/track-code.js";
import type { Reviewer } from "../reviewer.js";
import { asExistingComment, type PriorContext } from "./existing-comments.js";
import { type VerifiedCandidate, verify } from "./verifier.js";

export interface VerifiedBatch extends Omit<SearchedBatch, "submission"> {
  readonly verdicts: readonly VerifiedCandidate[];
}

const VERDICTS: Readonly<Record<VerifiedCandidate["verdict"], string>> = {
  defect: "Confirmed",
  question: "Left as a question",
  preexisting: "There before this change",
  rejected: "Rejected",
  duplicate: "Raised already",
};

/**
 * Verifies each batch as its finders finish. Two can report on the same file, so the later one waits for the earlier,
 * and does not repeat what that confirmed. The order is the plan's, so that the same answers lead to the same tasks.
 */
export async function verifyBatches(
  searches: readonly Promise<SearchedBatch[]>[],
  prior: Promise<PriorContext>,
  reviewer: Reviewer | undefined,
): Promise<VerifiedBatch[]> {
  const begun: { readonly paths: readonly string[]; readonly verified: Promise<VerifiedBatch> }[] = [];
  for (const search of searches) {
    for (const batch of await search) {
      const paths = batch.submission?.candidates.map(({ path }) => path) ?? [];
      const overlapping = begun.filter((earlier) => earlier.paths.some((path) => paths.includes(path)));
      const withEarlier = async (): Promise<PriorContext> =>
        including(await prior, await Promise.all(overlapping.map(({ verified }) => verified)), batch, reviewer);
      begun.push({ paths, verified: verifyBatch(batch, withEarlier, reviewer) });
    }
  }
  return Promise.all(begun.map(({ verified }) => verified));
}

async function verifyBatch(
  { submission, ...batch }: SearchedBatch,
  prior: () => Promise<PriorContext>,
  reviewer: Reviewer | undefined,
): Promise<VerifiedBatch> {
  if (!reviewer || !submission?.candidates.length) return { ...batch, verdicts: [] };
  try {
    reviewer.log.info(`Verifying ${count(submission.candidates.length, "candidate")}`);
    const verdicts = await verify(submission, await prior(), reviewer);
    for (const { finding, verdict, reason } of verdicts) {
      reviewer.log.detail(`${VERDICTS[verdict]}: ${finding.title} (${reason})`);
    }
    return { ...batch, verdicts };
  } catch (error) {
    return {
      ...batch,
      verdicts: [],
      failures: [...batch.failures, { step: "Verification", failure: asFailure(error) }],
    };
  }
}

function including(
  prior: PriorContext,
  batches: readonly VerifiedBatch[],
  own: SearchedBatch,
  reviewer: Reviewer | undefined,
): PriorContext {
  const files = reviewer?.change.files ?? [];
  // Another commit's finding whose code has gone since must not hide a new one in its place.
  const stands = ({ finding }: VerifiedCandidate): boolean => !hasLeftDiff(trackFinding(finding, files), files);
  const confirmed = batches
    .flatMap(({ commit, verdicts }) => (commit?.mark === own.commit?.mark ? verdicts : verdicts.filter(stands)))
    .filter(({ verdict }) => verdict === "defect");
  return {
    ...prior,
    comments: [...prior.comments, ...confirmed.map(({ finding }) => asExistingComment(finding, false))],
  };
}
