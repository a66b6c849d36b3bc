import type { Connection, Messages } from "./connection.js";
import { cannotConnect, type Diagnosis, diagnose } from "./errors.js";
import { modelIdFor, openMessages } from "./providers.js";

const TIMEOUT_MS = 30_000;

/**
 * Asks a model for one token, and gives what went wrong, if anything. Looking the model up would be free, but clouds
 * and gateways lack that endpoint, and it says nothing of credit.
 */
export async function probe(connection: Connection, model: string): Promise<Diagnosis | undefined> {
  let messages: Messages;
  try {
    messages = await openMessages(connection);
  } catch (error) {
    return { failure: cannotConnect(error, connection), retry: "never" };
  }
  try {
    await messages
      .stream(
        { model: modelIdFor(connection.provider, model), max_tokens: 1, messages: [{ role: "user", content: "." }] },
        { timeout: TIMEOUT_MS, streamIdleTimeout: TIMEOUT_MS },
      )
      .finalMessage();
    return undefined;
  } catch (error) {
    return diagnose(error, model, connection);
  }
}
