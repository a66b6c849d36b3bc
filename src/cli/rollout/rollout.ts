// Reads each repository's state, and opens the pull requests. Nothing is kept between runs: GitHub holds the progress.
import { chunk, zip } from "es-toolkit";
import { describeError } from "../../core/errors.js";
import { type Access, Client } from "../../github/client.js";
import { RateLimited } from "../../github/errors.js";
import type { OwnedRepository } from "../../github/owner-repositories.js";
import { proposeFiles, WorkflowsRefused } from "../../github/propose-files.js";
import { fetchSnapshots } from "../../github/repository-snapshots.js";
import { failedAs } from "../../pull/host.js";
import { WORKFLOWS } from "../setup/workflows.js";
import { type Obstacle, type Plan, planFor } from "./plan.js";
import { BRANCH, proposalOf } from "./proposal.js";

export interface Result extends Plan {
  readonly repository: OwnedRepository;
  /** Whether this run opened the pull request. */
  readonly opened?: boolean;
}

/** GitHub gives a query ten seconds, and each repository brings the text of all its workflows. */
const REPOSITORIES_PER_QUERY = 10;
const MAX_TRIES = 3;
const PLACES = { folder: WORKFLOWS, branch: BRANCH };
const UNKNOWN: Plan = { state: "unknown", gaps: [], files: [], warnings: [] };

/** One request at a time, as GitHub asks of a single token. */
export class Rollout {
  readonly #access: Access;
  readonly #writer: Client;
  readonly #uses: string;
  /** Set once a failure would only repeat itself in every other repository. */
  #halt?: Obstacle;

  /** `uses` is what a new caller calls. */
  constructor(access: Access, uses: string) {
    this.#access = access;
    this.#writer = new Client(access);
    this.#uses = uses;
  }

  async read(repositories: readonly OwnedRepository[]): Promise<Result[]> {
    const results: Result[] = [];
    for (const some of chunk(repositories, REPOSITORIES_PER_QUERY)) {
      this.#access.log.info(`Reading repository ${results.length + 1} of ${repositories.length}`);
      results.push(...(await this.#readTogether(some)));
    }
    return results;
  }

  /** Opens a pull request wherever one is planned, and calls `onTried` after each. */
  async apply(planned: readonly Result[], onTried: (result: Result) => void): Promise<Result[]> {
    const results: Result[] = [];
    for (const one of planned) {
      if (one.files.length === 0) results.push(one);
      else if (this.#halt) results.push(withObstacle(one, this.#halt));
      else {
        const result = await this.#open(one);
        results.push(result);
        onTried(result);
      }
    }
    return results;
  }

  async #readTogether(repositories: readonly OwnedRepository[]): Promise<Result[]> {
    const unread = (obstacle: Obstacle): Result[] =>
      repositories.map((repository) => ({ ...UNKNOWN, repository, obstacle }));
    if (this.#halt) return unread(this.#halt);
    try {
      const snapshots = await fetchSnapshots(this.#access, repositories, PLACES);
      return await Promise.all(
        zip(repositories, snapshots).map(async ([repository, snapshot]) => ({
          repository,
          ...(await planFor(repository, snapshot, this.#uses)),
        })),
      );
    } catch (error) {
      const obstacle = this.#obstacleFrom(error);
      if (this.#halt || repositories.length === 1) return unread(obstacle);
      const results: Result[] = [];
      for (const repository of repositories) results.push(...(await this.#readTogether([repository])));
      return results;
    }
  }

  /** Each try plans anew: the first reading may be an hour old, and a write that failed may have been stored. */
  async #open(planned: Result): Promise<Result> {
    const { repository } = planned;
    this.#access.log.info(`Opening a pull request in ${repository.name}`);
    for (let tries = 1; ; tries++) {
      try {
        const [snapshot] = await fetchSnapshots(this.#access, [repository], PLACES);
        const plan = snapshot ? await planFor(repository, snapshot, this.#uses) : UNKNOWN;
        if (!snapshot?.base || plan.files.length === 0) {
          return { ...plan, repository, opened: tries > 1 && plan.state === "pull_request_open" };
        }
        const pullRequest = await proposeFiles(
          this.#writer,
          repository.name,
          snapshot,
          proposalOf(plan, snapshot.base),
        );
        return { ...plan, repository, state: "pull_request_open", files: [], pullRequest, opened: true };
      } catch (error) {
        if (!failedAs(error, "unsure") || tries === MAX_TRIES) return withObstacle(planned, this.#obstacleFrom(error));
      }
    }
  }

  #obstacleFrom(error: unknown): Obstacle {
    const reason = describeError(error);
    if (error instanceof WorkflowsRefused) this.#halt = { kind: "workflow_scope", reason };
    if (error instanceof RateLimited) this.#halt = { kind: "rate_limit", reason };
    return this.#halt ?? { kind: "failed", reason };
  }
}

export function withObstacle(result: Result, obstacle: Obstacle): Result {
  return result.files.length > 0 ? { ...result, files: [], obstacle } : result;
}
