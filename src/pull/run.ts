import type { ExternalTool } from "../core/change.js";
import type { Failure } from "../core/errors.js";
import type { Log } from "../core/log.js";
import type { SettingsInput } from "../core/settings/load.js";
import type { Settings } from "../core/settings/schema.js";
import type { Pull } from "../review/history/pull-request.js";
import type { Model } from "../review/model/model.js";
import type { Prompts } from "../review/prompts/load-prompts.js";
import type { ReviewRequest } from "../review/request.js";
import type { Gate } from "./gate/gate.js";
import type { Host } from "./host.js";
import type { Trigger } from "./trigger/read-event.js";

/** What an entry point hands over to have a pull request dealt with. */
export interface RunOptions extends SettingsInput {
  readonly trigger: Trigger;
  readonly host: Host;
  /** Gives undefined where there is no key. */
  connect(settings: Settings): Model | undefined;
  externalTools?(settings: Settings): Promise<readonly ExternalTool[]>;
  readonly type: ReviewRequest["type"];
  readonly dryRun: boolean;
  /** A mistake in the inputs. It fails a run that is due, so that the pull request is told. */
  readonly failure?: Failure;
  readonly log: Log;
  readonly prompts?: Prompts;
}

/** A run that is under way. */
export interface Run extends RunOptions {
  readonly pull: Pull;
  readonly settings: Settings;
  readonly model: Model | undefined;
  readonly gate: Gate;
}
