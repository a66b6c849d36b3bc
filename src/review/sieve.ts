import { count } from "../text/words.js";
import { saidIn } from "../threads/said.js";
import type { Reviewer } from "./reviewer.js";
import { type Judged, type Known, type Submission, verify } from "./verify.js";

/** Takes the candidates of one batch as soon as it is begun, and gives their verdicts. */
export type Sieve = (submission: Promise<Submission>) => Promise<Judged[]>;

/**
 * Verifies the batches of a run. Two can report on the same file, so the later one waits for the earlier, and takes
 * what that confirmed as said already. The order is that of the plan, so that the same answers lead to the same tasks.
 */
export function sieve(known: Promise<Known>, reviewer: Reviewer): Sieve {
  const begun: { readonly paths: Promise<string[]>; readonly judged: Promise<Judged[]> }[] = [];

  const judge = async (submission: Submission, earlier: typeof begun): Promise<Judged[]> => {
    if (submission.candidates.length === 0) return [];
    const overlapping = earlier.map(async ({ paths, judged }) =>
      (await paths).some((path) => submission.candidates.some((one) => one.path === path)) ? judged : [],
    );
    const confirmed = (await Promise.all(overlapping)).flat().filter(({ verdict }) => verdict === "defect");
    const { said, ...rest } = await known;
    const all = [...said, ...confirmed.map(({ finding }) => saidIn(finding, false))];
    reviewer.log.info(`Verifying ${count(submission.candidates.length, "candidate")}`);
    return verify(submission, { ...rest, said: all }, reviewer);
  };

  return (submission) => {
    const earlier = [...begun];
    const judged = submission.then((found) => judge(found, earlier));
    const paths = submission.then((found) => found.candidates.map(({ path }) => path));
    // Its own batch reports a failure.
    begun.push({ paths: paths.catch(() => []), judged: judged.catch(() => []) });
    return judged;
  };
}
