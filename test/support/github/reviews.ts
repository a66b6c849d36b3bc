import { z } from "zod";
import type { ChangedFile } from "../git/diff.js";
import { IDENTITIES, Refusal, type Viewer, validBody } from "./access.js";
import type { Anchor, Review, Side } from "./conversation.js";
import type { PullRequest } from "./pull-request.js";

const STATES = { COMMENT: "COMMENTED", APPROVE: "APPROVED", REQUEST_CHANGES: "CHANGES_REQUESTED" } as const;

const side = z.enum(["LEFT", "RIGHT"]);

const reviewSchema = z.object({
  commit_id: z.string().optional(),
  body: z.string().default(""),
  event: z.enum(["COMMENT", "APPROVE", "REQUEST_CHANGES"]).optional(),
  comments: z
    .array(
      z.strictObject({
        path: z.string(),
        body: z.string(),
        line: z.int(),
        side: side.default("RIGHT"),
        start_line: z.int().optional(),
        start_side: side.optional(),
      }),
    )
    // GitHub states no limit, but larger reviews are reported to fail.
    .max(30)
    .default([]),
});

/** Stores the whole review or nothing. Like GitHub, it does not say which comment was at fault. */
export function createReview(pull: PullRequest, { login }: Viewer, input: unknown): Review {
  const parsed = reviewSchema.safeParse(input);
  if (!parsed.success) refuse(`Invalid request. ${z.prettifyError(parsed.error)}`);
  const { commit_id: commit = pull.head, body, event } = parsed.data;

  if (pull.draftOf(login)) refuse("User can only have one pending review per pull request");
  if (body !== "" || (event && event !== "APPROVE")) validBody(body);
  if (event === "APPROVE" && login === IDENTITIES.actions) {
    refuse("GitHub Actions is not permitted to approve pull requests.");
  }
  if (commit !== pull.head && !pull.commits.some(({ oid }) => oid === commit)) {
    refuse("The commitOID is not part of the pull request");
  }

  const comments = parsed.data.comments.map(({ start_line, start_side, ...comment }) => ({
    ...comment,
    body: validBody(comment.body),
    startLine: start_line,
    startSide: start_side,
  }));
  for (const anchor of comments) checkAnchor(pull, commit, anchor);
  return pull.review(body, { by: login, commit, comments, state: event ? STATES[event] : "PENDING" });
}

export function deleteReview(review: Review): void {
  if (review.state !== "PENDING") refuse("Can not delete a non-pending pull request review");
  for (const comment of review.comments) comment.delete();
  review.pull.reviews = review.pull.reviews.filter((other) => other !== review);
}

function checkAnchor(pull: PullRequest, commit: string, { path, line, side, startLine, startSide }: Anchor): void {
  const file = pull.files(commit).find((changed) => changed.path === path);
  if (!file) refuse("Path could not be resolved");
  if (pull.site.isTooLarge(file)) refuse("Pull request review thread path diff too large");
  const end = rowIndex(file, side, line);
  if (end < 0) refuse("Line could not be resolved");
  if (startLine === undefined) return;
  const start = rowIndex(file, startSide ?? "RIGHT", startLine);
  if (start < 0) refuse("Pull request review thread start line must be part of the diff");
  if (start >= end) refuse("Pull request review thread start line must precede the end line");
  if (file.rows[start]?.hunk !== file.rows[end]?.hunk) {
    refuse("Pull request review thread start line must be part of the same hunk as the line");
  }
}

function rowIndex({ rows }: ChangedFile, side: Side, line: number): number {
  return rows.findIndex(({ left, right }) =>
    side === "RIGHT" ? right === line : left === line && right === undefined,
  );
}

function refuse(message: string): never {
  throw new Refusal(422, message);
}
