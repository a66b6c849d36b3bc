import type { Finding, FindingKind } from "../../core/finding.js";

/** What a person said: the pull request's author, or someone with write access. */
export interface Remark {
  readonly author: string;
  readonly maintainer: boolean;
  readonly body: string;
}

/** A "no" to a finding. Without `by`, the reviewer withdrew it itself. */
export interface Decline {
  readonly by?: string;
  readonly maintainer: boolean;
  readonly reason: string;
}

/** A reply that went with a change of state. `stuck`: the token could post the reply, and not make the change. */
export interface Toggle {
  readonly kind: "fixed" | "reopened";
  readonly stuck?: boolean;
}

/** A reply to the comment `to`. One that only tells of a failure leaves the comment to be answered by another run. */
export interface Response {
  readonly kind: "answered" | "failed";
  readonly to: string;
  readonly decline?: Decline;
}

/** What one of the action's own replies did. */
export type ReplyRecord = Toggle | Response;

export interface Audit {
  /** Names the patch and the remarks that were judged. */
  readonly key: string;
  /** Whether the thread was resolved then. */
  readonly resolved: boolean;
  readonly state: "fixed" | "unfixed" | "declined" | "unsure";
  /** Whether a person said that it was fixed. */
  readonly claimed: boolean;
  readonly reason: string;
  readonly decline?: Decline;
}

/** `closed` is resolved by a person, and left at that. Only `open` counts towards the outcome. */
export type Standing = "open" | "fixed" | "declined" | "closed";

/** A finding of an earlier round. One that lives only in the summary is a thread that is never resolved. */
export interface OwnThread {
  readonly id: string;
  readonly home: "thread" | "summary";
  readonly kind: FindingKind;
  readonly finding: Finding;
  /** The patch that it was found in. */
  readonly patch: string;
  readonly url?: string;
  readonly resolved: boolean;
  readonly resolvedBy?: string;
  /** Whether GitHub expects that the token may resolve or reopen it. */
  readonly mayToggle: boolean;
  readonly remarks: readonly Remark[];
  readonly replies: readonly ReplyRecord[];
  /** What the last run made of it. */
  readonly before?: ThreadStatus;
}

export interface ThreadStatus {
  readonly standing: Standing;
  readonly decline?: Decline;
  readonly audit?: Audit;
  /** It has been seen fixed since it was last resolved, so resolving it was no refusal. */
  readonly resolvedFixed?: boolean;
}

/** A thread that a person or another bot opened. */
export interface OtherThread {
  readonly path: string;
  readonly line: number | undefined;
  readonly resolved: boolean;
  readonly text: string;
  readonly raisedBy: RaisedBy;
}

export interface RaisedBy {
  readonly by: string;
  readonly url: string;
}

/** A finding that gets no thread, because someone else's already raises it. */
export interface RaisedElsewhere extends RaisedBy {
  readonly finding: Finding;
}

export function lastToggle({ replies }: OwnThread): Toggle | undefined {
  return replies.findLast((act): act is Toggle => act.kind === "fixed" || act.kind === "reopened");
}

/** The "no" that an answer in the thread has recorded, if any. */
export function declinedInAnswer({ replies }: OwnThread): Decline | undefined {
  return replies.flatMap((act) => (act.kind === "answered" && act.decline) || []).at(0);
}
