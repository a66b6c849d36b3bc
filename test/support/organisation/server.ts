/**
 * A GitHub on loopback with many repositories of one owner, for the commands that span them.
 *
 *     const acme = await Organisation.start();
 *     acme.add("api", { topics: ["backend"] });
 *     const { stdout } = await acme.command(["rollout", "acme", "--apply"]);
 */
import type { ServerResponse } from "node:http";
import type { GraphQLSchema } from "graphql";
import { OWNER } from "../github/access.js";
import { faultReply, type GitHubFault } from "../github/faults.js";
import { loadSchema } from "../github/graphql.js";
import { type Incoming, type Listener, type Reply, send, serve } from "../http.js";
import { type Exit, launch, type ProcessOptions } from "../runner/process.js";
import { Schedule, type Timing } from "../schedule.js";
import { makeScratch, removeScratch } from "../scratch.js";
import { answerQuery } from "./graph.js";
import { MemoryRepository, type RepositoryOptions } from "./repository.js";
import { answerRest, NOT_FOUND, type Token } from "./rest.js";

/** `kill` carries the request out, and ends the command before it hears the answer. */
type Fault = GitHubFault | { readonly kind: "kill" };

export interface OrganisationRun extends Exit {
  /** Each as its method and path, or as `query` and its name. */
  readonly requests: readonly string[];
  readonly writes: readonly string[];
}

export class Organisation {
  readonly repositories = new Map<string, MemoryRepository>();
  token: Token = { kind: "classic", writesWorkflows: true };
  url = "";
  readonly #requests: string[] = [];
  readonly #gaps: string[] = [];
  readonly #faults = new Schedule<string, Fault>();
  #kill?: () => void;
  #listener?: Listener;

  static async start(): Promise<Organisation> {
    const organisation = new Organisation();
    const schema = await loadSchema();
    organisation.#listener = await serve(organisation.#gaps, async (incoming, response) =>
      organisation.#handle(schema, incoming, response),
    );
    organisation.url = organisation.#listener.url;
    return organisation;
  }

  add(name: string, options: RepositoryOptions = {}): MemoryRepository {
    const repository = new MemoryRepository(name, `${this.url}/${OWNER}/${name}`, options);
    this.repositories.set(name, repository);
    return repository;
  }

  fail(request: RegExp, fault: Fault, timing?: Timing): void {
    this.#faults.add((name) => request.test(name), fault, timing);
  }

  /** Throws if the command asked for something that is not modelled. */
  async command(args: readonly string[], options: ProcessOptions = {}): Promise<OrganisationRun> {
    const home = makeScratch();
    const env = { GITHUB_SERVER_URL: this.url, GITHUB_API_URL: this.url, GITHUB_TOKEN: "dummy", ...options.env };
    const { child, exit } = launch({ ...options, script: "cli.js", args, home, cwd: home, env });
    this.#kill = () => child.kill("SIGKILL");
    const ended = await exit.finally(() => removeScratch(home));
    if (this.#gaps.length > 0) throw new Error(this.#gaps.join("\n"));
    const requests = this.#requests.splice(0);
    return { ...ended, requests, writes: requests.filter((name) => !/^(GET|query) /.test(name)) };
  }

  async close(): Promise<void> {
    await this.#listener?.close();
  }

  #handle(schema: GraphQLSchema, incoming: Incoming, response: ServerResponse): void {
    const path = decodeURIComponent(incoming.url.pathname);
    const query = path === "/graphql" ? JSON.parse(incoming.text) : undefined;
    const name = query ? query.query.split("(")[0] : `${incoming.method} ${path}`;
    const perform = (): Reply =>
      query ? answerQuery(schema, OWNER, this.repositories, query) : this.#rest(path, incoming);
    this.#requests.push(name);

    const fault = this.#faults.take(name);
    if (fault?.kind === "kill" || (fault && "stored" in fault && fault.stored)) perform();
    if (fault?.kind === "kill") this.#kill?.();
    else {
      const reply = fault ? faultReply(fault) : perform();
      if (reply) send(response, reply);
      else if (fault?.kind === "disconnect") response.destroy();
    }
  }

  #rest(path: string, incoming: Incoming): Reply {
    const { kind, writesWorkflows } = this.token;
    if (path.startsWith("/users/")) {
      const headers = { "x-oauth-scopes": writesWorkflows ? "repo, workflow" : "repo" };
      return { status: 200, headers: kind === "classic" ? headers : {}, body: { login: OWNER } };
    }
    const [, owner = "", name = "", rest = ""] = /^\/repos\/([^/]+)\/([^/]+)\/(.+)$/.exec(path) ?? [];
    const repository = owner.toLowerCase() === OWNER && this.repositories.get(name);
    return repository ? answerRest(repository, this.token, rest, incoming) : NOT_FOUND;
  }
}
