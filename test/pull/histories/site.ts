// What GitHub keeps of one pull request, and what people have done to it.
import type { CommitStatus } from "../../../src/pull/host.js";
import type { Post, Pull } from "../../../src/review/history/pull-request.js";
import { Branch, bugIn } from "./branch.js";
import type { Random } from "./random.js";

export const ACTION = "github-actions";
export const AUTHOR = "ada";
export const MAINTAINER = "max";
export const STRANGER = "sam";

const URL = "https://github.example/acme/shop";

export interface StoredPost {
  readonly id: string;
  readonly by: string;
  body: string;
  editedByOther: boolean;
}

export interface StoredThread {
  readonly id: string;
  /** False for another workflow's too, though it has the same identity. */
  readonly byAction: boolean;
  readonly bug: string;
  readonly path: string;
  readonly code: string;
  readonly posts: StoredPost[];
  resolvedBy?: string;
  reopenings: number;
}

export interface Setup {
  readonly reopen: "unfixed" | "claimed" | "never";
  readonly maxComments: number;
  /** `misleading`: GitHub says that the token may resolve, and then refuses. */
  readonly token: "full" | "read" | "misleading";
}

export class Site {
  readonly branch: Branch;
  readonly threads: StoredThread[] = [];
  comments: StoredPost[] = [];
  /** The bugs that a person said no to. */
  readonly declined = new Set<string>();
  readonly statuses = new Map<string, CommitStatus>();
  #serial = 1000;

  constructor(
    readonly setup: Setup,
    dice: Random,
  ) {
    this.branch = new Branch(dice);
  }

  get summaries(): StoredPost[] {
    return this.comments.filter(({ by, body }) => by === ACTION && body.includes("### Claude review"));
  }

  threadsOn(bug: string): StoredThread[] {
    return this.threads.filter((thread) => thread.byAction && thread.bug === bug);
  }

  post(posts: StoredPost[], by: string, body: string): StoredPost {
    const post = { id: String(++this.#serial), by, body, editedByOther: false };
    posts.push(post);
    return post;
  }

  open(by: string, body: string, path: string, code: string, byAction = false): void {
    const posts: StoredPost[] = [];
    const { id } = this.post(posts, by, body);
    this.threads.push({ id: `T${id}`, byAction, bug: bugIn(code) ?? "", path, code, posts, reopenings: 0 });
  }

  asPull(): Pull {
    const { head } = this.branch;
    const asPost = ({ id, by, body, editedByOther }: StoredPost): Post => {
      const own = by === ACTION;
      return { id, url: `${URL}/pull/1#${id}`, body, author: { login: by, isBot: own }, own, editedByOther };
    };
    return {
      number: 1,
      url: `${URL}/pull/1`,
      repositoryUrl: URL,
      title: "Add totals",
      body: "",
      author: { login: AUTHOR, isBot: false },
      open: true,
      draft: false,
      fork: false,
      labels: [],
      commits: [],
      changedFiles: head.files.length,
      head: { branch: "totals", commit: head.id },
      base: { branch: "main", commit: "0".repeat(40) },
      trunk: { branch: "main", commit: "0".repeat(40) },
      defaultBranch: "main",
      threads: this.threads.map(({ id, path, code, resolvedBy, posts }) => ({
        id,
        path,
        line: (head.files.find((file) => file.path === path)?.lines.indexOf(code) ?? -1) + 1 || undefined,
        resolved: resolvedBy !== undefined,
        resolvedBy,
        mayToggle: this.setup.token !== "read",
        posts: posts.map(asPost),
      })),
      comments: this.comments.map(asPost),
    };
  }
}
