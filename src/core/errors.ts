/** An error that a user can act on: its message names the cause and the fix. Any other error is a bug. */
export class Failure extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What to tell the user about any error. */
export function describeError(error: unknown): string {
  if (error instanceof Failure) return error.message;
  return `claude-review hit an unexpected error: ${messageOf(error)}. Run it again, and report it as a bug if it stays.`;
}

export function asFailure(error: unknown): Failure {
  return error instanceof Failure ? error : new Failure(describeError(error));
}
