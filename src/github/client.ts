import { setTimeout as sleep } from "node:timers/promises";
import { graphql } from "@octokit/graphql";
import { request } from "@octokit/request";
import type { Log } from "../core/log.js";
import { asHostFailure, type Purpose, RateLimited } from "./errors.js";

export interface Access {
  readonly token: string;
  readonly apiUrl: string;
  readonly graphqlUrl: string;
  readonly owner: string;
  readonly repo: string;
  readonly log: Log;
  readonly timeouts?: Timeouts;
}

export interface Timeouts {
  /** For a read, to the end of its answer. A write gets twice as long. */
  readonly requestMs: number;
  /** Before the first retry, and between writes once there have been many. */
  readonly pauseMs: number;
}

const TIMEOUTS: Timeouts = { requestMs: 20_000, pauseMs: 1000 };
const MAX_TRIES = 4;
const MAX_WAIT_MS = 120_000;
/** GitHub asks for a second between writes when there are many. So many go out at once. */
const UNPACED_WRITES = 10;

type Send<T> = (request: { readonly signal: AbortSignal }) => Promise<T>;

/** Requests to one repository, with GitHub's failures turned into HostFailures. */
export class Client {
  /** Sends a REST request, once. Use it inside `repeat` or `write`. */
  readonly request: typeof request;
  readonly repository: { readonly owner: string; readonly repo: string };
  readonly log: Log;
  readonly #graphql: typeof graphql;
  readonly #patience: Timeouts;
  #writes = 0;

  constructor({ token, apiUrl, graphqlUrl, owner, repo, log, timeouts = TIMEOUTS }: Access) {
    const headers = { authorization: `token ${token}`, "user-agent": "claude-review" };
    this.request = request.defaults({ baseUrl: apiUrl.replace(/\/$/, ""), headers });
    this.repository = { owner, repo };
    this.log = log;
    this.#graphql = graphql.defaults({ url: graphqlUrl, headers });
    this.#patience = timeouts;
  }

  /** Sends a GraphQL document, once. Use it inside `repeat` or `write`. */
  async graphql<T>(document: string, variables: object, request: { readonly signal: AbortSignal }): Promise<T> {
    const data = await this.#graphql<T>(document, { ...variables, request });
    // Octokit gives no data, and no error, when the body is cut off.
    if (!data) throw new Error("the answer was cut off");
    return data;
  }

  query<T>(purpose: Purpose, document: string, variables: object = {}): Promise<T> {
    return this.repeat(purpose, (request) => this.graphql<T>(document, { ...this.repository, ...variables }, request));
  }

  /** Tries until it works, a few times. For reads, and for edits, which do no harm when sent twice. */
  repeat<T>(purpose: Purpose, send: Send<T>): Promise<T> {
    return this.#persist(purpose, send, true);
  }

  /** Sends again only after a rate limit, which means that nothing was stored. */
  async write<T>(purpose: Purpose, send: Send<T>): Promise<T> {
    if (++this.#writes > UNPACED_WRITES) await sleep(this.#patience.pauseMs);
    return this.#persist(purpose, send, false);
  }

  /** One short try, for what a review can do without. */
  attempt<T>(send: Send<T>): Promise<T> {
    return send({ signal: AbortSignal.timeout(this.#patience.requestMs / 2) });
  }

  async #persist<T>(purpose: Purpose, send: Send<T>, repeatable: boolean): Promise<T> {
    const timeoutMs = this.#patience.requestMs * (repeatable ? 1 : 2);
    for (let tries = 1; ; tries++) {
      try {
        return await send({ signal: AbortSignal.timeout(timeoutMs) });
      } catch (error) {
        const failure = asHostFailure(error, purpose);
        if (failure instanceof RateLimited && failure.waitMs <= MAX_WAIT_MS && tries < MAX_TRIES) {
          this.log.info(`GitHub asks for a pause of ${Math.ceil(failure.waitMs / 1000)} s`);
          await sleep(failure.waitMs);
          continue;
        }
        if (failure.kind !== "unsure" || tries === MAX_TRIES) throw failure;
        // After a write too: what GitHub did store takes a moment to show.
        await sleep(this.#patience.pauseMs * tries);
        if (!repeatable) throw failure;
      }
    }
  }
}
