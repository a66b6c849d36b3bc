import { runInNewContext } from "node:vm";
import { Failure } from "../errors.js";

const MAX_MILLISECONDS = 3000;

export class SlowPattern extends Failure {
  constructor() {
    super("The pattern takes too long to match. Simplify it.");
  }
}

/** Runs matching that someone else's pattern could keep going for years. Only `vm` can interrupt a regular expression. */
export function withinTimeLimit<T>(match: () => T): T {
  try {
    return runInNewContext("match()", { match }, { timeout: MAX_MILLISECONDS });
  } catch (error) {
    const isTimeout = (error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    throw isTimeout ? new SlowPattern() : error;
  }
}
