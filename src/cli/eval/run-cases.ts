import { sumBy } from "es-toolkit";
import type { Log } from "../../core/log.js";
import type { Case } from "./case.js";
import { type EvalContext, prepareCase } from "./run-case.js";
import type { Result } from "./saved-run.js";

export interface Schedule {
  readonly cases: readonly Case[];
  readonly capUsd: number;
  readonly atOnce: number;
  save(result: Result): void;
}

export interface Spending {
  readonly usd: number;
  /** Set where the cap ended the run: the most that the next case could have cost. */
  readonly neededUsd?: number;
}

/**
 * Begins a case only while its own caps fit in what is left. Squeezing a review into less would keep under the cap too,
 * but would measure a review that had less room to think than a real one.
 */
export async function runCases(
  { cases, capUsd, atOnce, save }: Schedule,
  context: EvalContext,
  log: Log,
): Promise<Spending> {
  const running = new Map<Promise<void>, number>();
  let usd = 0;
  const fits = (more: number): boolean => usd + sumBy([...running.values()], (held) => held) + more <= capUsd;
  const faults: unknown[] = [];

  for (const [i, one] of cases.entries()) {
    const caseRun = await prepareCase(one, context, logOf(one, log));
    while (running.size >= atOnce || (running.size > 0 && !fits(caseRun.capUsd))) await Promise.race(running.keys());
    if (faults.length > 0) break;
    if (!fits(caseRun.capUsd)) return { usd, neededUsd: caseRun.capUsd };

    log.info(`Case ${i + 1} of ${cases.length}: ${one.id}`);
    const task: Promise<void> = caseRun
      .run()
      .then((done) => {
        usd += done.usd;
        save(done.result);
      })
      .catch((error: unknown) => void faults.push(error))
      .finally(() => running.delete(task));
    running.set(task, caseRun.capUsd);
  }
  await Promise.all(running.keys());
  if (faults.length > 0) throw faults[0];
  return { usd };
}

/** Cases run side by side, so each line says whose it is. */
function logOf({ id }: Case, log: Log): Log {
  const detail = (text: string): void => log.detail(`${id}: ${text}`);
  return { detail, info: detail, warn: (text) => log.warn(`${id}: ${text}`) };
}
