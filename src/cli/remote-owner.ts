import type { RemoteRepository } from "./github-access.js";

/** An organisation or a user. */
export type RemoteOwner = Omit<RemoteRepository, "repo">;

/** A login, or the URL of its page. */
export function parseOwner(text: string): RemoteOwner | undefined {
  const [, server, owner] = /^(?:(https?:\/\/[^/@]+)\/|@)?(\w[\w-]*)\/?$/.exec(text) ?? [];
  return owner && (server === undefined || URL.canParse(server)) ? { server, owner } : undefined;
}
