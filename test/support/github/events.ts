import { DEFAULT_BRANCH } from "../git/repository.js";
import { isBot, NAME, OWNER, REPOSITORY } from "./access.js";
import type { Comment, Review } from "./conversation.js";
import type { PullRequest } from "./pull-request.js";

export interface WorkflowEvent {
  readonly name: string;
  readonly actor: string;
  readonly payload: Readonly<Record<string, unknown>>;
  readonly pull?: PullRequest;
  /** A fork's or Dependabot's run, which gets no secrets and a read-only token. */
  readonly restricted?: boolean;
}

const repository = { name: NAME, full_name: REPOSITORY, owner: { login: OWNER }, default_branch: DEFAULT_BRANCH };

export function dispatch(inputs: Readonly<Record<string, string>> = {}, actor = "bob"): WorkflowEvent {
  const payload = { inputs, ref: `refs/heads/${DEFAULT_BRANCH}`, repository, sender: userJson(actor) };
  return { name: "workflow_dispatch", actor, payload };
}

/** A comment on an issue that is no pull request. */
export function plainIssueComment(body: string, actor = "bob"): WorkflowEvent {
  const user = userJson(actor);
  const issue = { number: 9_000, title: "A question", state: "open", user, labels: [] };
  const comment = { id: 1, node_id: "IC_1", body, user };
  return { name: "issue_comment", actor, payload: { action: "created", issue, comment, repository, sender: user } };
}

export function pullRequestEvent(pull: PullRequest, action: string): WorkflowEvent {
  return event("pull_request", pull, pull.author, { action, number: pull.number, pull_request: pullJson(pull) });
}

export function reviewEvent(review: Review): WorkflowEvent {
  const payload = { action: "submitted", review: reviewJson(review), pull_request: pullJson(review.pull) };
  return event("pull_request_review", review.pull, review.author, payload);
}

export function commentEvent(comment: Comment, action: string): WorkflowEvent {
  const { pull } = comment;
  const actor = (action === "edited" && comment.editor) || comment.author;
  const shared = { action, comment: commentJson(comment) };
  if (comment.thread) {
    return event("pull_request_review_comment", pull, actor, { ...shared, pull_request: pullJson(pull) });
  }
  return event("issue_comment", pull, actor, {
    ...shared,
    issue: { ...issueJson(pull), pull_request: { html_url: pull.url } },
  });
}

export function userJson(login: string) {
  return { login, type: isBot(login) ? "Bot" : "User" };
}

export function reviewJson({ id, nodeId, author, body, state, commit, url }: Review) {
  return {
    id,
    node_id: nodeId,
    user: userJson(author),
    body: body || null,
    state: state.toLowerCase(),
    commit_id: commit,
    html_url: url,
  };
}

export function commentJson(comment: Comment) {
  const { id, body, thread, review } = comment;
  const first = thread?.comments[0];
  return {
    id,
    node_id: comment.nodeId,
    body,
    user: userJson(comment.author),
    html_url: comment.url,
    created_at: comment.createdAt,
    // Private members show as this too, so it says nothing about what someone may do.
    author_association: "CONTRIBUTOR",
    ...(thread && {
      path: thread.path,
      line: thread.line,
      original_line: thread.anchor.line,
      side: thread.anchor.side,
      pull_request_review_id: review?.id,
      in_reply_to_id: first === comment ? undefined : first?.id,
    }),
  };
}

function event(name: string, pull: PullRequest, actor: string, payload: object): WorkflowEvent {
  const restricted = actor === "dependabot[bot]" || (pull.fork && name !== "issue_comment");
  return { name, actor, pull, restricted, payload: { ...payload, repository, sender: userJson(actor) } };
}

function issueJson(pull: PullRequest) {
  return {
    number: pull.number,
    node_id: pull.nodeId,
    html_url: pull.url,
    title: pull.title,
    body: pull.body || null,
    state: pull.state === "OPEN" ? "open" : "closed",
    draft: pull.draft,
    user: userJson(pull.author),
    labels: pull.labels.map((name) => ({ name })),
  };
}

function pullJson(pull: PullRequest) {
  return {
    ...issueJson(pull),
    merged: pull.state === "MERGED",
    head: { ref: pull.branch, sha: pull.head, repo: { full_name: pull.headRepository, fork: pull.fork } },
    base: { ref: pull.base, sha: pull.baseOid, repo: repository },
  };
}
