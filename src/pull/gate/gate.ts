import { describeError } from "../../core/errors.js";
import type { Log } from "../../core/log.js";
import { oneLine, truncate } from "../../core/text/format.js";
import { type CommitStatus, failedAs, type Host } from "../host.js";

/** GitHub's limit. */
const DESCRIPTION_CHARACTERS = 140;

const NO_PERMISSION =
  "No commit status was set. To require `claude-review` in a ruleset, add `statuses: write` to the job's `permissions`.";

/** Keeps the gate's commit status during one run. It never fails the run: a status that is not set is not green. */
export class Gate {
  readonly #host: Host;
  readonly #log: Log;
  #isOn: boolean;
  #pendingOn: string | undefined;

  constructor(host: Host, log: Log, isOn: boolean) {
    this.#host = host;
    this.#log = log;
    this.#isOn = isOn;
  }

  get isOn(): boolean {
    return this.#isOn;
  }

  /** The commit that this run has left pending so far. */
  get pendingOn(): string | undefined {
    return this.#pendingOn;
  }

  async set(commit: string, { state, description }: CommitStatus, url: string): Promise<void> {
    if (!this.#isOn) return;
    this.#pendingOn = state === "pending" ? commit : undefined;
    // GitHub refuses characters of four bytes here.
    const text = oneLine(description.replaceAll("`", "").replace(/[\u{10000}-\u{10ffff}]/gu, ""));
    try {
      await this.#host.setStatus(commit, { state, description: truncate(text, DESCRIPTION_CHARACTERS) }, url);
    } catch (error) {
      this.#isOn = !failedAs(error, "forbidden") && !failedAs(error, "missing");
      if (this.#isOn) this.#log.warn(`${describeError(error)} Run the job again to bring the status up to date.`);
      else this.#log.info(NO_PERMISSION);
    }
  }
}
