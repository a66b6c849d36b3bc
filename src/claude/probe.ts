import type { Settings } from "../core/settings/schema.js";
import { listInput } from "../review/lookups/list-files.js";
import { readInput } from "../review/lookups/read-file.js";
import { searchInput } from "../review/lookups/search-code.js";
import { SUBMIT_FINDINGS, SUBMIT_VERDICTS } from "../review/model/submit-tools.js";
import type { Prompts } from "../review/prompts/load-prompts.js";
import type { Connection, Messages } from "./connection.js";
import { cannotConnect, type Diagnosis, diagnose } from "./errors.js";
import { bodyFor, openMessages } from "./providers.js";
import { requestFor } from "./request.js";
import { reportsUsage } from "./usage-meter.js";

export interface Probe {
  readonly model: string;
  readonly fault?: Diagnosis;
  readonly lacksUsage?: boolean;
}

const TIMEOUT_MS = 30_000;

const FINDER_PREFIX = {
  system: ".",
  context: ".",
  lookups: [
    { name: "read_file", schema: readInput },
    { name: "search_code", schema: searchInput },
    { name: "list_files", schema: listInput },
  ],
  answers: [SUBMIT_FINDINGS, SUBMIT_VERDICTS],
  shared: true,
};

/**
 * Sends each model a finder's request with no text and room for one token, so that whatever would refuse a review
 * refuses this. Looking the model up would be free, but clouds and gateways lack that endpoint, and it says nothing of
 * credit.
 */
export async function probe(
  connection: Connection,
  models: readonly string[],
  effort: Settings["effort"],
  prompts: Prompts,
): Promise<Probe[]> {
  // One client for all, since an identity token may sign in only once.
  let messages: Messages;
  try {
    messages = await openMessages(connection);
  } catch (error) {
    return models.map((model) => ({ model, fault: { failure: cannotConnect(error, connection), retry: "never" } }));
  }
  return Promise.all(
    models.map((model): Promise<Probe> => {
      const request = requestFor({ prefix: { ...FINDER_PREFIX, model }, task: ".", prompts }, [], 1);
      return messages
        .stream(bodyFor(request, connection.provider, effort), { timeout: TIMEOUT_MS, streamIdleTimeout: TIMEOUT_MS })
        .finalMessage()
        .then(
          (message) => ({ model, lacksUsage: !reportsUsage(message) }),
          (error: unknown) => ({ model, fault: diagnose(error, model, connection) }),
        );
    }),
  );
}
