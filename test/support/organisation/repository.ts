import { createHash } from "node:crypto";

export type Tree = Readonly<Record<string, string | Buffer>>;

export interface Commit {
  readonly id: string;
  readonly parent?: Commit;
  readonly message: string;
  readonly files: Tree;
}

export interface Pull {
  readonly url: string;
  readonly headRefName: string;
  readonly title: string;
  readonly body: string;
  readonly isCrossRepository: boolean;
  state: "OPEN" | "CLOSED" | "MERGED";
  headRefOid: string;
  updatedAt: string;
  /** All are a bot's. */
  readonly comments: readonly string[];
}

export interface RepositoryOptions {
  /** `null` for a repository without commits. */
  readonly files?: Tree | null;
  readonly topics?: readonly string[];
  readonly defaultBranch?: string;
  readonly isArchived?: boolean;
  readonly permission?: "READ" | "WRITE";
  /** It is listed, and the token may read nothing in it. */
  readonly isForbidden?: boolean;
}

export function blobId(content: string | Buffer): string {
  return createHash("sha1")
    .update(`blob ${Buffer.byteLength(content)}\0`)
    .update(content)
    .digest("hex");
}

/** A repository in memory, which is cheap enough to have by the hundred. */
export class MemoryRepository {
  readonly commits = new Map<string, Commit>();
  readonly branches = new Map<string, Commit>();
  readonly pulls: Pull[] = [];
  readonly defaultBranch: string;

  constructor(
    readonly name: string,
    readonly url: string,
    readonly options: RepositoryOptions,
  ) {
    const { files = { "README.md": name }, defaultBranch = "main" } = options;
    this.defaultBranch = defaultBranch;
    if (files) this.commit(defaultBranch, files);
  }

  /** A new branch starts from the default one. */
  commit(branch: string, files: Tree, message = "Change some files"): Commit {
    const parent = this.branches.get(branch) ?? this.branches.get(this.defaultBranch);
    const commit = {
      id: blobId(this.name + this.commits.size),
      parent,
      message,
      files: { ...parent?.files, ...files },
    };
    this.commits.set(commit.id, commit);
    this.move(branch, commit);
    return commit;
  }

  move(branch: string, commit: Commit): void {
    this.branches.set(branch, commit);
    const pull = this.openPull(branch);
    if (!pull) return;
    pull.headRefOid = commit.id;
    // GitHub closes a pull request that has no commits left.
    if (this.ahead(commit).length === 0) pull.state = "CLOSED";
  }

  /** The commits that lead to `tip` and not to `base`, the newest first. */
  ahead(tip: Commit, base = this.branches.get(this.defaultBranch)): Commit[] {
    const history = (commit?: Commit): Commit[] => (commit ? [commit, ...history(commit.parent)] : []);
    return history(tip).filter((commit) => !history(base).includes(commit));
  }

  addPull(given: Partial<Pull>): Pull {
    const pull: Pull = {
      url: `${this.url}/pull/${this.pulls.length + 1}`,
      headRefName: "feature",
      headRefOid: this.branches.get(given.headRefName ?? "")?.id ?? blobId(""),
      title: "",
      body: "",
      state: "OPEN",
      isCrossRepository: false,
      updatedAt: new Date().toISOString(),
      comments: [],
      ...given,
    };
    this.pulls.push(pull);
    return pull;
  }

  openPull(branch: string): Pull | undefined {
    return this.pulls.find((pull) => pull.state === "OPEN" && pull.headRefName === branch && !pull.isCrossRepository);
  }

  /** Squashes the branch's pull request, and leaves the branch. */
  merge(branch: string): void {
    const pull = this.openPull(branch);
    if (!pull) throw new Error(`${branch} has no open pull request.`);
    this.commit(this.defaultBranch, this.branches.get(branch)?.files ?? {});
    pull.state = "MERGED";
  }

  file(branch: string, path: string): Buffer | undefined {
    const content = this.branches.get(branch)?.files[path];
    return content === undefined ? undefined : Buffer.from(content);
  }
}
