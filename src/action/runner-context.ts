import { existsSync, readFileSync } from "node:fs";
import { Failure } from "../core/errors.js";

/** What the runner says of the event and of where it happened. */
export interface Context {
  readonly eventName: string;
  readonly payload: unknown;
  readonly repository: {
    readonly apiUrl: string;
    readonly graphqlUrl: string;
    readonly owner: string;
    readonly repo: string;
  };
}

/** `@actions/github` reads the same variables, and loads a second Octokit and undici to do so. */
export function readContext(env: Readonly<Record<string, string | undefined>>): Context {
  const { GITHUB_EVENT_NAME: eventName = "", GITHUB_EVENT_PATH: path, GITHUB_REPOSITORY: name = "" } = env;
  const [owner, repo] = name.split("/");
  if (!owner || !repo)
    throw new Failure("GITHUB_REPOSITORY names no repository. Set it to owner/repo, as a runner does.");
  return {
    eventName,
    payload: path && existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {},
    repository: {
      apiUrl: env.GITHUB_API_URL ?? "https://api.github.com",
      graphqlUrl: env.GITHUB_GRAPHQL_URL ?? "https://api.github.com/graphql",
      owner,
      repo,
    },
  };
}
