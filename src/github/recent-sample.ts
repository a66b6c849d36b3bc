// The recent pull requests of many repositories. One that cannot be read is named, and the others are still read.
import { uniqBy } from "es-toolkit";
import { describeError } from "../core/errors.js";
import type { Sample, Unread } from "../pull/stats/stats.js";
import type { Conversation } from "../pull/stats/summaries.js";
import { type Access, Client } from "./client.js";
import { RateLimited } from "./errors.js";
import { listRepositories } from "./owner-repositories.js";
import { fetchRecent } from "./recent-pulls.js";

export interface Source {
  readonly name: string;
  /** With an empty `repo` for all repositories of the owner. */
  access(): Promise<Access>;
}

/** One repository at a time, as GitHub asks of a single token. */
export async function fetchSample(sources: readonly Source[], since: Date): Promise<Sample> {
  const until = new Date();
  const unread: Unread[] = [];
  const wanted: Access[] = [];
  for (const source of sources) {
    try {
      wanted.push(...(await repositoriesIn(await source.access())));
    } catch (error) {
      unread.push({ repository: source.name, reason: describeError(error) });
    }
  }

  const distinct = uniqBy(wanted, (access) => nameOf(access).toLowerCase());
  const read = new Map<string, Conversation[]>();
  // By server. GitHub may ban a token that goes on asking past its limit.
  const limits = new Map<string, RateLimited>();
  for (const [i, access] of distinct.entries()) {
    const repository = nameOf(access);
    access.log.info(`Reading ${repository}, ${i + 1} of ${distinct.length}`);
    try {
      if (limits.has(access.apiUrl)) throw limits.get(access.apiUrl);
      read.set(repository, await fetchRecent(access, since));
    } catch (error) {
      if (error instanceof RateLimited) limits.set(access.apiUrl, error);
      unread.push({ repository, reason: describeError(error) });
    }
  }
  return { since, until, repositories: [...read.keys()], unread, conversations: [...read.values()].flat() };
}

async function repositoriesIn(access: Access): Promise<Access[]> {
  if (access.repo) return [access];
  return (await listRepositories(new Client(access))).map(({ name }) => ({ ...access, repo: name }));
}

function nameOf({ owner, repo }: Access): string {
  return `${owner}/${repo}`;
}
