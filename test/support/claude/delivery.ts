import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { ClaudeFault } from "./faults.js";
import type { StreamEvent } from "./message.js";
import { encodeEvent, encodeThrottling, type Provider, streamType } from "./providers.js";

const OVERLOADED = { type: "error", error: { type: "overloaded_error", message: "Overloaded" } };

/** Waits, without keeping the process alive for a client that has gone. */
export async function pause(milliseconds: number): Promise<void> {
  if (milliseconds > 0) await sleep(milliseconds, undefined, { ref: false });
}

/** Sends the first event at once and the rest after `duration`. Says whether the client got them all. */
export async function deliver(
  response: ServerResponse,
  provider: Provider,
  stream: readonly StreamEvent[],
  duration: number,
  fault?: ClaudeFault,
): Promise<boolean> {
  const events = stream.map((event) => encodeEvent(provider, event));
  const write = (from: number, to?: number) =>
    new Promise((resolve) => response.write(Buffer.concat(events.slice(from, to)), resolve));

  response.writeHead(200, { "content-type": streamType(provider), "request-id": "req_dummy" });
  await write(0, 1);
  await pause(duration);
  if (response.destroyed) return false;
  if (!fault?.endsWith("-stream")) {
    response.end(Buffer.concat(events.slice(1)));
    return true;
  }

  await write(1, Math.ceil(events.length / 2));
  if (fault === "broken-stream") response.destroy();
  if (fault === "overloaded-stream") response.end(encodeEvent(provider, OVERLOADED));
  if (fault === "throttled-stream") response.end(encodeThrottling(provider));
  return false;
}
