import { asFailure } from "../failure.js";
import { count } from "../text/words.js";
import type { Known } from "../threads/said.js";
import { saidIn } from "../threads/said.js";
import type { SearchedBatch } from "./find-candidates.js";
import type { Reviewer } from "./reviewer.js";
import type { Judged } from "./verify.js";
import { verify } from "./verify.js";

export interface VerifiedBatch extends Omit<SearchedBatch, "submission"> {
  readonly judged: readonly Judged[];
}

const VERDICTS: Readonly<Record<Judged["verdict"], string>> = {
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
  known: Promise<Known>,
  reviewer: Reviewer | undefined,
): Promise<VerifiedBatch[]> {
  const begun: { readonly paths: readonly string[]; readonly verified: Promise<VerifiedBatch> }[] = [];
  for (const search of searches) {
    for (const batch of await search) {
      const paths = batch.submission?.candidates.map(({ path }) => path) ?? [];
      const overlapping = begun.filter((earlier) => earlier.paths.some((path) => paths.includes(path)));
      const withEarlier = async (): Promise<Known> =>
        including(await known, await Promise.all(overlapping.map(({ verified }) => verified)));
      begun.push({ paths, verified: verifyBatch(batch, withEarlier, reviewer) });
    }
  }
  return Promise.all(begun.map(({ verified }) => verified));
}

async function verifyBatch(
  { submission, ...batch }: SearchedBatch,
  known: () => Promise<Known>,
  reviewer: Reviewer | undefined,
): Promise<VerifiedBatch> {
  if (!reviewer || !submission?.candidates.length) return { ...batch, judged: [] };
  try {
    reviewer.log.info(`Verifying ${count(submission.candidates.length, "candidate")}`);
    const judged = await verify(submission, await known(), reviewer);
    for (const { finding, verdict, reason } of judged) {
      reviewer.log.detail(`${VERDICTS[verdict]}: ${finding.title} (${reason})`);
    }
    return { ...batch, judged };
  } catch (error) {
    return { ...batch, judged: [], failures: [...batch.failures, { step: "Verification", failure: asFailure(error) }] };
  }
}

function including(known: Known, batches: readonly VerifiedBatch[]): Known {
  const confirmed = batches.flatMap(({ judged }) => judged).filter(({ verdict }) => verdict === "defect");
  return { ...known, said: [...known.said, ...confirmed.map(({ finding }) => saidIn(finding, false))] };
}
