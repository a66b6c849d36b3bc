import { followLine } from "../git/diff.js";
import { commentEvent, reviewEvent, type WorkflowEvent } from "./events.js";
import type { PullRequest } from "./pull-request.js";

export type Side = "LEFT" | "RIGHT";

export interface Anchor {
  readonly path: string;
  readonly line: number;
  readonly side: Side;
  readonly startLine?: number;
  readonly startSide?: Side;
}

export interface Speaker {
  /** A login as REST shows it, so a bot's ends in `[bot]`. The pull request's author unless given. */
  readonly by?: string;
}

export class Review {
  readonly id: number;
  readonly reactions: string[] = [];

  constructor(
    readonly pull: PullRequest,
    readonly author: string,
    readonly body: string,
    readonly state: "PENDING" | "COMMENTED" | "APPROVED" | "CHANGES_REQUESTED",
    readonly commit: string,
  ) {
    this.id = pull.site.nextId();
  }

  get nodeId(): string {
    return `PRR_${this.id}`;
  }

  get comments(): Comment[] {
    return this.pull.threads.flatMap((thread) => thread.comments).filter((comment) => comment.review === this);
  }

  get url(): string {
    return `${this.pull.url}#pullrequestreview-${this.id}`;
  }

  isVisibleTo(login: string): boolean {
    return this.state !== "PENDING" || this.author === login;
  }

  event(): WorkflowEvent {
    return reviewEvent(this);
  }
}

/** A comment on the pull request or, where it has a `thread`, in a review. */
export class Comment {
  readonly id: number;
  readonly createdAt: string;
  readonly reactions: string[] = [];
  /** The logins that gave it one. */
  readonly thumbsDown: string[] = [];
  editor?: string;

  constructor(
    readonly pull: PullRequest,
    readonly author: string,
    public body: string,
    readonly thread?: Thread,
    readonly review?: Review,
  ) {
    this.id = pull.site.nextId();
    this.createdAt = pull.touch();
  }

  get nodeId(): string {
    return `${this.thread ? "PRRC" : "IC"}_${this.id}`;
  }

  get url(): string {
    return `${this.pull.url}#${this.thread ? "discussion_r" : "issuecomment-"}${this.id}`;
  }

  /** The body as a reader sees it, without hidden markers. */
  get text(): string {
    return this.body.replace(/<!--.*?-->/gs, "").trim();
  }

  edit(body: string, { by = this.author }: Speaker = {}): void {
    this.body = body;
    this.editor = by;
    this.pull.touch();
  }

  delete(): void {
    const { pull, thread } = this;
    if (thread) thread.comments = thread.comments.filter((comment) => comment !== this);
    pull.comments = pull.comments.filter((comment) => comment !== this);
    pull.threads = pull.threads.filter(({ comments }) => comments.length > 0);
  }

  event(action = "created"): WorkflowEvent {
    return commentEvent(this, action);
  }
}

export class Thread {
  readonly id: string;
  comments: Comment[];
  resolvedBy?: string;

  constructor(
    readonly review: Review,
    readonly anchor: Anchor,
    body: string,
  ) {
    this.id = `PRRT_${review.pull.site.nextId()}`;
    this.comments = [new Comment(review.pull, review.author, body, this, review)];
  }

  get path(): string {
    return this.anchor.path;
  }

  get author(): string {
    return this.review.author;
  }

  get body(): string {
    return this.comments[0]?.body ?? "";
  }

  get replies(): Comment[] {
    return this.comments.slice(1);
  }

  get isResolved(): boolean {
    return this.resolvedBy !== undefined;
  }

  /** Where the thread stands at head, or `null` once it is outdated. */
  get line(): number | null {
    const { pull, commit } = this.review;
    const { path, line, side } = this.anchor;
    const file = pull.files().find((changed) => changed.path === path);
    if (!file) return null;
    if (side === "LEFT") return file.rows.some((row) => row.left === line && row.right === undefined) ? line : null;
    const since = pull.site.repository.diff(commit, pull.head).find((changed) => changed.path === path);
    return since ? (followLine(since, line) ?? null) : line;
  }

  reply(body: string, { by = this.review.pull.author }: Speaker = {}): Comment {
    const { pull } = this.review;
    // While its author has a draft review, a reply joins the draft and nobody else sees it.
    const review = pull.draftOf(by) ?? pull.review("", { by });
    const comment = new Comment(pull, by, body, this, review);
    this.comments.push(comment);
    return comment;
  }

  resolve({ by = this.review.pull.author }: Speaker = {}): void {
    this.resolvedBy ??= by;
  }

  unresolve(): void {
    this.resolvedBy = undefined;
  }
}
