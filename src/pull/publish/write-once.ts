import type { Pull } from "../../review/history/pull-request.js";
import { failedAs, type HostReads } from "../host.js";

const MAX_TRIES = 3;

/**
 * Makes a write happen exactly once. GitHub can store a write and still answer 502, so before each further try,
 * `stored` looks for it in the live pull request, and gives the write's result if it is there.
 */
export async function writeOnce<T>(
  host: HostReads,
  write: () => Promise<T>,
  stored: (pull: Pull) => T | undefined | Promise<T | undefined>,
): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await write();
    } catch (error) {
      if (!failedAs(error, "unsure")) throw error;
      // Where looking fails too, the caller must still know that the write may have happened.
      const result = await stored(await host.load().catch(() => Promise.reject(error)));
      if (result !== undefined) return result;
      if (tries === MAX_TRIES) throw error;
    }
  }
}

/** `once`, for a write without a result. */
export async function ensureWritten(
  host: HostReads,
  write: () => Promise<unknown>,
  isStored: (pull: Pull) => boolean,
): Promise<void> {
  await writeOnce<unknown>(host, write, (pull) => isStored(pull) || undefined);
}
