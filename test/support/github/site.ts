import { type ChangedFile, countLines } from "../git/diff.js";
import type { Repository } from "../git/repository.js";
import { IDENTITIES, type Identity, type Permissions, REPOSITORY, type Role } from "./access.js";
import type { PullRequest } from "./pull-request.js";

export interface SiteOptions {
  readonly identity?: Identity;
  readonly permissions?: Partial<Permissions>;
  /** Laid over alice (write), who opens pull requests, and bob (admin). Anyone else is a stranger, with `read`. */
  readonly collaborators?: Readonly<Record<string, Role>>;
  /** Serves the API under `/api/v3` and `/api/graphql`, as Enterprise Server does. */
  readonly enterprise?: boolean;
  /** The most changed lines for which a file still gets a patch. */
  readonly patchLineLimit?: number;
}

export interface CheckRun {
  readonly name: string;
  readonly conclusion: string | null;
  readonly annotations: readonly { path: string; start_line: number; message: string }[];
}

/** Everything that GitHub knows. A test may change the fields between runs. */
export class Site {
  readonly pulls: PullRequest[] = [];
  readonly collaborators: Record<string, Role>;
  readonly enterprise: boolean;
  identity: Identity;
  permissions: Permissions;
  patchLineLimit: number;
  origin = "";
  visibility: "public" | "internal" | "private" = "private";
  /** Set to have `viewerDidAuthor` always false. */
  hidesAuthorship = false;
  readonly protectedBranches: string[] = [];
  /** Oldest first. */
  readonly statuses: { sha: string; state: string; context: string; description: string }[] = [];
  readonly checkRuns: CheckRun[] = [];
  /** Other repositories that the token can read, by full name. */
  readonly others: Record<string, Site> = {};
  // Ids have outgrown 32 bits on GitHub.
  #lastId = 3_000_000_000;
  #clock = Date.now() - 3_600_000;

  constructor(
    readonly repository: Repository,
    options: SiteOptions,
  ) {
    this.identity = options.identity ?? "actions";
    this.permissions = { contents: "write", pullRequests: "write", ...options.permissions };
    this.collaborators = { alice: "write", bob: "admin", [IDENTITIES.personal]: "write", ...options.collaborators };
    this.enterprise = options.enterprise ?? false;
    this.patchLineLimit = options.patchLineLimit ?? 3_000;
  }

  get url(): string {
    return `${this.origin}/${REPOSITORY}`;
  }

  get apiUrl(): string {
    return this.enterprise ? `${this.origin}/api/v3` : this.origin;
  }

  get graphqlUrl(): string {
    return `${this.origin}${this.enterprise ? "/api" : ""}/graphql`;
  }

  /** The login that the action posts under. */
  get login(): string {
    return IDENTITIES[this.identity];
  }

  pull(number: number): PullRequest | undefined {
    return this.pulls.find((pull) => pull.number === number);
  }

  isTooLarge(file: ChangedFile): boolean {
    return countLines(file).changes > this.patchLineLimit || file.patch.length > 1_000_000;
  }

  nextId(): number {
    return ++this.#lastId;
  }

  /** A time one second after the last, so that the order of events is never in doubt. */
  tick(): string {
    this.#clock += 1_000;
    return new Date(this.#clock).toISOString().replace(/\.\d+/, "");
  }
}
