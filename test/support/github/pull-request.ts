import type { Files } from "../git/command.js";
import type { ChangedFile } from "../git/diff.js";
import { type Commit, DEFAULT_BRANCH } from "../git/repository.js";
import { NAME, REPOSITORY } from "./access.js";
import { type Anchor, Comment, Review, type Speaker, Thread } from "./conversation.js";
import { pullRequestEvent, type WorkflowEvent } from "./events.js";
import type { Site } from "./site.js";

export interface LinkedIssue {
  readonly number: number;
  readonly title: string;
  readonly body: string;
  /** `owner/name`, for an issue of another repository. */
  readonly repository?: string;
}

export interface PullRequestOptions {
  readonly title?: string;
  readonly body?: string;
  readonly author?: string;
  readonly draft?: boolean;
  readonly labels?: readonly string[];
  readonly fork?: boolean;
  readonly base?: string;
  readonly branch?: string;
  readonly closes?: readonly LinkedIssue[];
}

export interface ReviewOptions extends Speaker {
  readonly state?: Review["state"];
  readonly commit?: string;
  readonly comments?: readonly (Omit<Anchor, "side"> & Partial<Anchor> & { readonly body: string })[];
}

/** A pull request and what people do to it. A test may change the fields, as a person would in the browser. */
export class PullRequest {
  readonly number: number;
  readonly author: string;
  readonly fork: boolean;
  readonly branch: string;
  /** Where the head lives in the hosted repository, which has no `branch` for a fork. */
  readonly ref: string;
  /** The base's tip when the pull request was opened. Like GitHub's `base.sha`, it goes stale. */
  readonly baseOid: string;
  readonly createdAt: string;
  updatedAt: string;
  state: "OPEN" | "CLOSED" | "MERGED" = "OPEN";
  title: string;
  body: string;
  draft: boolean;
  base: string;
  labels: string[];
  /** Set where GitHub itself knows it as part of a stack. */
  stackTrunk: string | undefined;
  closes: LinkedIssue[];
  comments: Comment[] = [];
  threads: Thread[] = [];
  reviews: Review[] = [];
  readonly reactions: string[] = [];
  readonly #firstHead: string;

  constructor(
    readonly site: Site,
    files: Files,
    options: PullRequestOptions,
  ) {
    this.number = site.pulls.length + 1;
    this.author = options.author ?? "alice";
    this.fork = options.fork ?? false;
    this.branch = options.branch ?? `change-${this.number}`;
    this.ref = this.fork ? `fork-${this.number}/${this.branch}` : this.branch;
    this.title = options.title ?? "Extend the shop";
    this.body = options.body ?? "";
    this.draft = options.draft ?? false;
    this.base = options.base ?? DEFAULT_BRANCH;
    this.labels = [...(options.labels ?? [])];
    this.closes = [...(options.closes ?? [])];
    this.createdAt = site.tick();
    this.updatedAt = this.createdAt;
    this.baseOid = site.repository.tip(this.base);
    this.#firstHead = site.repository.commit(this.ref, files, this.title, this.baseOid);
    site.pulls.push(this);
  }

  get nodeId(): string {
    return `PR_${this.number}`;
  }

  get url(): string {
    return `${this.site.url}/pull/${this.number}`;
  }

  get headRepository(): string {
    return this.fork ? `${this.author}/${NAME}` : REPOSITORY;
  }

  get head(): string {
    return this.site.repository.tip(this.ref);
  }

  get commits(): Commit[] {
    return this.site.repository.commitsBetween(this.site.repository.tip(this.base), this.head);
  }

  /** The action's comments on the pull request itself. */
  get ownComments(): Comment[] {
    return this.comments.filter(({ author }) => author === this.site.login);
  }

  /** The only thread whose first comment contains `text`. */
  thread(text = ""): Thread {
    return only(this.threads, text);
  }

  /** The only one of the action's comments that contains `text`. Without it, that is the summary. */
  ownComment(text = ""): Comment {
    return only(this.ownComments, text);
  }

  files(commit = this.head): readonly ChangedFile[] {
    const { repository } = this.site;
    return repository.diff(repository.mergeBase(repository.tip(this.base), commit), commit);
  }

  read(path: string): string | undefined {
    return this.site.repository.tree(this.head).get(path)?.toString();
  }

  push(files: Files, message = "Change the code"): this {
    this.site.repository.commit(this.ref, files, message);
    this.touch();
    return this;
  }

  /** Replaces all commits by one that makes these changes to the base's tip. */
  forcePush(files: Files, message = "Start over"): this {
    this.site.repository.commit(this.ref, files, message, this.site.repository.tip(this.base));
    this.touch();
    return this;
  }

  rebase(): this {
    this.site.repository.integrate("rebase", this.ref, this.base);
    this.touch();
    return this;
  }

  /** Merges the base in, as the "Update branch" button does. */
  updateBranch(): this {
    this.site.repository.integrate("merge", this.ref, this.base);
    this.touch();
    return this;
  }

  comment(body: string, { by = this.author }: Speaker = {}): Comment {
    const comment = new Comment(this, by, body);
    this.comments.push(comment);
    return comment;
  }

  review(body: string, options: ReviewOptions = {}): Review {
    const { by = this.author, state = "COMMENTED", commit = this.head, comments = [] } = options;
    const review = new Review(this, by, body, state, commit);
    this.reviews.push(review);
    for (const { body, side = "RIGHT", ...anchor } of comments) {
      this.threads.push(new Thread(review, { ...anchor, side }, body));
    }
    return review;
  }

  /** Starts a thread on a line of the head, and returns its first comment. */
  commentOn(path: string, line: number, body: string, { by }: Speaker = {}): Comment {
    return only(this.review("", { by, comments: [{ path, line, body }] }).comments, "");
  }

  draftOf(login: string): Review | undefined {
    return this.reviews.find(({ author, state }) => author === login && state === "PENDING");
  }

  touch(): string {
    this.updatedAt = this.site.tick();
    return this.updatedAt;
  }

  /** The payload is a snapshot, so an event that is kept for later is as stale as a queued run's. */
  event(action = this.head === this.#firstHead ? "opened" : "synchronize"): WorkflowEvent {
    return pullRequestEvent(this, action);
  }
}

function only<Item extends { readonly body: string }>(items: readonly Item[], text: string): Item {
  const [match, ...others] = items.filter(({ body }) => body.includes(text));
  if (match && others.length === 0) return match;
  const bodies = items.map(({ body }) => `\n---\n${body}`).join("");
  throw new Error(`Expected exactly one of these ${items.length} to contain "${text}".${bodies}`);
}
