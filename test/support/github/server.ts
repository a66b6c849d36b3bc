import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { GraphQLSchema } from "graphql";
import type { Repository } from "../git/repository.js";
import { credentialOf, type Incoming, type Listener, type Reply, send, serve } from "../http.js";
import { Schedule, type Timing } from "../schedule.js";
import { isBot, type Permissions, type Viewer } from "./access.js";
import type { Call, Operation } from "./call.js";
import { faultReply, type GitHubFault } from "./faults.js";
import { graphqlCall, loadSchema } from "./graphql.js";
import { restCall, tarballDownload } from "./rest.js";
import { Site, type SiteOptions } from "./site.js";

const WRITES_PER_MINUTE = 80;

export interface GitHubRequest {
  readonly method: string;
  readonly path: string;
  readonly operations: readonly string[];
  readonly isWrite: boolean;
  readonly input: Readonly<Record<string, unknown>>;
  readonly token?: string;
  /** When it arrived, by `performance.now()`. */
  readonly at: number;
  /** Missing until it is answered. */
  reply?: Reply;
}

export type Match = Operation | "read" | "write" | "any" | ((request: GitHubRequest) => boolean);

export class GitHub extends Site {
  readonly requests: GitHubRequest[] = [];
  /** Requests that the harness does not model, and so answered with 501. */
  readonly gaps: string[] = [];
  /** Milliseconds before each answer. */
  latency = 0;
  readonly #viewers = new Map<string, Viewer>();
  readonly #faults = new Schedule<GitHubRequest, GitHubFault>();
  readonly #hooks = new Schedule<GitHubRequest, () => unknown>();
  #listener?: Listener;

  static async start(repository: Repository, options: SiteOptions): Promise<GitHub> {
    const github = new GitHub(repository, options);
    const schema = await loadSchema();
    github.#listener = await serve(github.gaps, (incoming, response) => github.#handle(schema, incoming, response));
    github.origin = github.#listener.url;
    return github;
  }

  get env(): Record<string, string> {
    return { GITHUB_SERVER_URL: this.origin, GITHUB_API_URL: this.apiUrl, GITHUB_GRAPHQL_URL: this.graphqlUrl };
  }

  /** A new token for the current identity. Each run gets its own, which tells its requests apart. */
  issueToken(permissions: Partial<Permissions> = {}): string {
    const token = `${isBot(this.login) ? "ghs" : "ghp"}_dummy${String(this.#viewers.size).padStart(31, "0")}`;
    this.#viewers.set(token, { login: this.login, permissions: { ...this.permissions, ...permissions } });
    return token;
  }

  /** A number is short for that status, with nothing stored. */
  fail(match: Match, fault: GitHubFault | number, timing?: Timing): void {
    this.#faults.add(matcher(match), typeof fault === "number" ? { kind: "status", status: fault } : fault, timing);
  }

  /** Does something, such as a push, just before a request is carried out. */
  before(match: Match, action: () => unknown, timing?: Timing): void {
    this.#hooks.add(matcher(match), action, timing);
  }

  /** Drops the faults that are still waiting. */
  recover(): void {
    this.#faults.clear();
  }

  async close(): Promise<void> {
    await this.#listener?.close();
  }

  async #handle(schema: GraphQLSchema, incoming: Incoming, response: ServerResponse): Promise<void> {
    const { method, url, text, headers } = incoming;
    const download = tarballDownload(this, url);
    if (download) return send(response, download);

    const input: GitHubRequest["input"] = JSON.parse(text || "{}");
    const isGraphql = method === "POST" && url.href === this.graphqlUrl;
    const call = isGraphql ? graphqlCall(this, schema, input) : restCall(this, incoming, input);
    const { operations, isWrite } = call;
    const [path, token] = [url.pathname + url.search, credentialOf(headers)];
    const request: GitHubRequest = { method, path, operations, isWrite, input, token, at: performance.now() };
    this.requests.push(request);

    await this.#hooks.take(request)?.();
    if (this.latency > 0) await sleep(this.latency);
    const fault = this.#faults.take(request) ?? this.#throttle(request);
    if (fault && "stored" in fault && fault.stored) this.#perform(call, token);
    request.reply = fault ? faultReply(fault) : this.#perform(call, token);
    if (request.reply) send(response, request.reply);
    else if (fault?.kind === "disconnect") response.destroy();
  }

  #perform(call: Call, token = ""): Reply {
    const viewer = this.#viewers.get(token);
    return viewer ? call.perform(viewer) : { status: 401, body: { message: "Bad credentials" } };
  }

  // Counted per token, because runs that are hours apart in a story are a second apart in a test.
  #throttle({ isWrite, token, at }: GitHubRequest): GitHubFault | undefined {
    if (!isWrite) return undefined;
    const recent = this.requests.filter((other) => other.isWrite && other.token === token && at - other.at < 60_000);
    return recent.length > WRITES_PER_MINUTE ? { kind: "rate-limit", retryAfter: 60 } : undefined;
  }
}

function matcher(match: Match): (request: GitHubRequest) => boolean {
  if (typeof match === "function") return match;
  return ({ operations, isWrite }) => ["any", isWrite ? "write" : "read", ...operations].includes(match);
}
