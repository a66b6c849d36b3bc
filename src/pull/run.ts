import type { SettingsInput } from "../config/load.js";
import type { Settings } from "../config/schema.js";
import type { Prompts } from "../context/prompts.js";
import type { Failure } from "../failure.js";
import type { Log } from "../log.js";
import type { Host } from "../publish/host.js";
import type { Model } from "../review/model.js";
import type { Order } from "../review/order.js";
import type { Pull } from "../threads/pull.js";
import type { Cause } from "../trigger/event.js";

/** What an entry point hands over to have a pull request dealt with. */
export interface Wiring extends SettingsInput {
  readonly cause: Cause;
  readonly host: Host;
  /** Gives undefined where there is no key. */
  connect(settings: Settings): Model | undefined;
  readonly type: Order["type"];
  readonly dryRun: boolean;
  /** A mistake in the wiring. It fails a run that is due, so that the pull request is told. */
  readonly failure?: Failure;
  readonly log: Log;
  readonly prompts?: Prompts;
}

/** A run that is under way. */
export interface Run extends Wiring {
  readonly pull: Pull;
  readonly settings: Settings;
  readonly model: Model | undefined;
}
