import type { ReviewType } from "../core/review-types.js";

/** What is asked of a review. */
export interface ReviewRequest {
  readonly type: ReviewType | "auto";
  /** `unread` is an automatic round. `nothing` only brings the threads and the summary up to date. */
  readonly reads: "unread" | "everything" | "nothing";
  /** What the person who asked wants looked at. */
  readonly focus?: string;
}
