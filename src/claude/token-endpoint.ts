import { messageOf } from "../core/errors.js";

const TIMEOUT_MS = 20_000;

/** A token could not be had. Each part of the bundle has its own copy of this class, so it is known by its name. */
export class SignInError extends Error {
  override readonly name = "SignInError";

  constructor(
    /** Who was asked, and what they said. */
    message: string,
    readonly advice: string,
    /** Whether asking again may help. */
    readonly isTransient = false,
  ) {
    super(message);
  }
}

const TRY_AGAIN = "Check the network, and try again.";

/** Leaves a refusal to the caller, who knows its fix. Follows no redirect, which could take the credentials along. */
export async function askForToken(
  service: string,
  url: string | URL | Request,
  init: RequestInit = {},
): Promise<Response> {
  let response: Response;
  try {
    response = await fetch(url, { ...init, redirect: "manual", signal: AbortSignal.timeout(TIMEOUT_MS) });
  } catch (error) {
    const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    throw new SignInError(`${service} could not be reached: ${messageOf(cause)}`, TRY_AGAIN, true);
  }
  if (response.status < 500 && response.status !== 429) return response;
  await response.body?.cancel();
  throw new SignInError(`${service} answered ${response.status}`, TRY_AGAIN, true);
}
