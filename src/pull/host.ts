import type { Change, FailedCheck, LinkedIssue, OutsideSources } from "../core/change.js";
import type { Side } from "../core/diff/changed-file.js";
import { Failure } from "../core/errors.js";
import type { TrustedFiles } from "../core/settings/trusted-files.js";
import type { Overlap } from "../report/report.js";
import type { Post, Pull } from "../review/history/pull-request.js";

export interface InlineComment {
  readonly path: string;
  readonly line: number;
  readonly endLine: number;
  readonly side: Side;
  readonly body: string;
}

/** What is near a pull request. It is nice to know, and parts that cannot be had are empty. */
export interface RelatedItems {
  readonly issues: readonly LinkedIssue[];
  /** The other open pull requests, with all of their files. */
  readonly open: readonly Overlap[];
  /** The conversations of recent pull requests. */
  readonly recent: readonly (readonly Post[])[];
}

export interface Draft {
  readonly id: string;
  readonly body: string;
  readonly comments: number;
}

export interface PostedReply {
  readonly id: string;
  /** Whether the thread was resolved or reopened, as asked. */
  readonly toggled: boolean;
  /** Set where it joined a draft review of the same identity, in which no one can see it. */
  readonly inDraft?: boolean;
}

export interface CommitStatus {
  readonly state: "pending" | "success" | "failure" | "error";
  readonly description: string;
}

export interface StoredStatus extends CommitStatus {
  readonly url?: string;
}

export type CommitContents = Pick<Change, "title" | "description" | "commit" | "files" | "head">;

export interface Contents extends Pick<Change, "files" | "unlisted" | "head"> {
  series(): Promise<readonly CommitContents[] | undefined>;
}

/** Reads from one pull request. A read is tried again by itself. */
export interface HostReads {
  load(): Promise<Pull>;
  mayWrite(login: string): Promise<boolean>;
  trusted(pull: Pull): TrustedFiles;
  /** Gives undefined if the head has moved on. Patches that GitHub leaves out are rebuilt where `wanted`. */
  contents(pull: Pull, wanted: (path: string) => boolean): Promise<Contents | undefined>;
  relatedItems(): Promise<RelatedItems>;
  failedChecks(commit: string): Promise<readonly FailedCheck[]>;
  otherRepositories(allowed: readonly string[], config: string | undefined): OutsideSources["repository"];
  bytes(commit: string, path: string): Promise<Uint8Array | undefined>;
  /** The review that the token's identity has begun and not submitted. */
  draft(): Promise<Draft | undefined>;
}

/** Writes to one pull request. A write is never tried again by itself, unless it surely did not happen. */
export interface HostWrites {
  react(commentNodeId: string): Promise<void>;
  postReview(commit: string, body: string, comments: readonly InlineComment[]): Promise<void>;
  deleteDraft(id: string): Promise<void>;
  /** Replies, and resolves or reopens in the same request. The reply is posted even where the change is refused. */
  reply(threadId: string, body: string, resolved?: boolean): Promise<PostedReply>;
  /** Gives false where the token may not. */
  setResolved(threadId: string, resolved: boolean): Promise<boolean>;
  deleteReply(id: string): Promise<void>;
  editReply(id: string, body: string): Promise<void>;
  postComment(body: string): Promise<void>;
  editComment(id: string, body: string): Promise<void>;
  /** Commits to the head branch if it is still where `pull` has it, and gives the new commit. */
  commit(pull: Pull, message: string, files: ReadonlyMap<string, Uint8Array>): Promise<string>;
}

/** The gate's status on a commit. */
export interface HostStatuses {
  status(commit: string): Promise<StoredStatus | undefined>;
  setStatus(commit: string, status: CommitStatus, url: string): Promise<void>;
}

export type Host = HostReads & HostWrites & HostStatuses;

export class HostFailure extends Failure {
  constructor(
    message: string,
    /** `unsure`: it may have happened all the same. `invalid`: this request will not do, and another may. */
    readonly kind: "unsure" | "invalid" | "forbidden" | "missing" | "refused",
  ) {
    super(message);
  }
}

export function failedAs(error: unknown, kind: HostFailure["kind"]): error is HostFailure {
  return error instanceof HostFailure && error.kind === kind;
}
