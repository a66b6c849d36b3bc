import type { ReviewType } from "../vocabulary.js";

/** What is asked of a review. */
export interface Order {
  readonly type: ReviewType | "auto";
  /** `unread` is an automatic round. `nothing` only brings the threads and the summary up to date. */
  readonly reads: "unread" | "everything" | "nothing";
  /** What the person who asked wants looked at. */
  readonly focus?: string;
}

/** Files that should have been read and were not. Any gap makes a run partial. */
export interface Gap {
  readonly paths: readonly string[];
  /** The cause and its cure. */
  readonly reason: string;
}

/** A file that is not read on purpose. */
export interface LeftOut {
  readonly path: string;
  readonly reason: string;
}
