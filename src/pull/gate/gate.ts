import { describeError } from "../../core/errors.js";
import type { Log } from "../../core/log.js";
import { oneLine, truncate } from "../../core/text/format.js";
import type { Pull } from "../../review/history/pull-request.js";
import { type CommitStatus, failedAs, type Host } from "../host.js";

/** GitHub's limit. */
const DESCRIPTION_CHARACTERS = 140;

const NO_PERMISSION =
  "No commit status was set. To require `claude-review` in a ruleset, add `statuses: write` to the job's `permissions`. A fork's own run never has it.";

/** Keeps the gate's commit status during one run. It never fails the run: a status that is not set is not green. */
export class Gate {
  readonly #host: Host;
  readonly #log: Log;
  /** Where the status leads. It also tells which pull request and base were judged, since a commit can be in several. */
  readonly url: string;
  #isOn: boolean;
  #pendingOn: string | undefined;

  constructor(host: Host, { url, base }: Pull, log: Log, isOn: boolean) {
    this.url = `${url}#into-${encodeURIComponent(base.branch)}`;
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

  async set(commit: string, { state, description }: CommitStatus): Promise<void> {
    if (!this.#isOn) return;
    this.#pendingOn = state === "pending" ? commit : undefined;
    // GitHub refuses characters of four bytes here.
    const text = oneLine(description.replaceAll("`", "").replace(/[\u{10000}-\u{10ffff}]/gu, ""));
    try {
      await this.#host.setStatus(commit, { state, description: truncate(text, DESCRIPTION_CHARACTERS) }, this.url);
    } catch (error) {
      this.#isOn = !failedAs(error, "forbidden") && !failedAs(error, "missing");
      if (this.#isOn) this.#log.warn(`${describeError(error)} Run the job again to bring the status up to date.`);
      else this.#log.info(NO_PERMISSION);
    }
  }
}
