import type { Reply } from "../http.js";
import type { Viewer } from "./access.js";

/** REST calls go by their names in Octokit, and GraphQL calls by their top-level fields. */
export type Operation =
  | "listFiles"
  | "compareCommits"
  | "getContent"
  | "downloadTarballArchive"
  | "getCollaboratorPermissionLevel"
  | "createReview"
  | "deletePendingReview"
  | "updateReviewComment"
  | "createComment"
  | "updateComment"
  | "deleteReviewComment"
  | "getRepository"
  | "getBranch"
  | "listPulls"
  | "listCommits"
  | "getCommit"
  | "getTree"
  | "listCheckRuns"
  | "listAnnotations"
  | "listStatuses"
  | "createStatus"
  | "viewer"
  | "repository"
  | "node"
  | "resolveReviewThread"
  | "unresolveReviewThread"
  | "addPullRequestReviewThreadReply"
  | "addReaction"
  | "createCommitOnBranch";

/** A request that is understood but not yet carried out, so that a fault can come before or after. */
export interface Call {
  readonly operations: readonly string[];
  readonly isWrite: boolean;
  perform(viewer: Viewer): Reply;
}
