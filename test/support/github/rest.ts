import { type ChangedFile, countLines } from "../git/diff.js";
import type { Incoming, Reply } from "../http.js";
import { demand, found, isBot, type Permissions, REPOSITORY, Refusal, type Viewer, validBody } from "./access.js";
import type { Call, Operation } from "./call.js";
import type { Comment } from "./conversation.js";
import { commentJson, reviewJson, userJson } from "./events.js";
import { COMMIT_ROUTES } from "./rest-commits.js";
import { createReview, deleteReview } from "./reviews.js";
import type { Site } from "./site.js";

export interface Context {
  readonly site: Site;
  readonly viewer: Viewer;
  readonly incoming: Incoming;
  readonly input: Readonly<Record<string, unknown>>;
}

export type Route = readonly [
  operation: Operation,
  pattern: RegExp,
  scope: keyof Permissions | undefined,
  handle: (context: Context, ...captures: string[]) => Reply,
];

const ROUTES: readonly Route[] = [
  ...COMMIT_ROUTES,
  ["deleteReviewComment", /^DELETE pulls\/comments\/(\d+)$/, "pullRequests", deleteReviewComment],
  ["getCommit", /^GET commits\/([0-9a-f]{40})$/, "contents", getCommit],
  ["listFiles", /^GET pulls\/(\d+)\/files$/, "pullRequests", listFiles],
  ["compareCommits", /^GET compare\/(.+)\.\.\.(.+)$/, "contents", compare],
  ["getContent", /^GET contents\/?(.*)$/s, "contents", getContent],
  ["downloadTarballArchive", /^GET tarball\/(.+)$/, "contents", redirectToTarball],
  ["getCollaboratorPermissionLevel", /^GET collaborators\/([^/]+)\/permission$/, undefined, getPermission],
  ["createReview", /^POST pulls\/(\d+)\/reviews$/, "pullRequests", postReview],
  ["deletePendingReview", /^DELETE pulls\/(\d+)\/reviews\/(\d+)$/, "pullRequests", deleteDraft],
  ["updateReviewComment", /^PATCH pulls\/comments\/(\d+)$/, "pullRequests", editReviewComment],
  ["createComment", /^POST issues\/(\d+)\/comments$/, "pullRequests", postComment],
  ["updateComment", /^PATCH issues\/comments\/(\d+)$/, "pullRequests", editComment],
];

export function restCall(site: Site, incoming: Incoming, input: Context["input"]): Call {
  const path = decodeURIComponent(incoming.url.pathname);
  const [, prefix, repository, rest] = /^(.*?)\/repos\/([^/]+\/[^/]+)\/?(.*)$/s.exec(path) ?? [];
  const line = `${incoming.method} ${rest}`;
  const route = ROUTES.find(([, pattern]) => pattern.test(line));
  if (!route || site.origin + prefix !== site.apiUrl) throw new Error("This endpoint is not modelled.");

  const [operation, pattern, scope, handle] = route;
  const isWrite = incoming.method !== "GET";
  const perform = (viewer: Viewer): Reply => {
    try {
      const named = repository === REPOSITORY ? site : found(site.others[repository ?? ""]);
      if (scope) demand(viewer, isWrite ? "write" : "read", scope);
      return handle({ site: named, viewer, incoming, input }, ...(pattern.exec(line) ?? []).slice(1));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { status, message } = error;
      return { status, body: status === 422 ? { message: "Unprocessable Entity", errors: [message] } : { message } };
    }
  };
  return { operations: [operation], isWrite, perform };
}

/** The download that the tarball endpoint points to. Its address is the credential. */
export function tarballDownload(site: Site, url: URL): Reply | undefined {
  const [, commit] = /^\/codeload\/([0-9a-f]{40})$/.exec(url.pathname) ?? [];
  if (!commit) return undefined;
  const body = site.repository.tarball(commit, `${REPOSITORY.replace("/", "-")}-${commit.slice(0, 7)}`);
  return { status: 200, headers: { "content-type": "application/x-gzip" }, body };
}

function listFiles({ site, incoming: { url } }: Context, number: string): Reply {
  const files = found(site.pull(Number(number)))
    .files()
    .slice(0, 3_000);
  const size = Math.min(Number(url.searchParams.get("per_page") ?? 30), 100);
  const page = Number(url.searchParams.get("page") ?? 1);
  const last = Math.ceil(files.length / size);
  const link = (to: number, relation: string) =>
    `<${url.origin}${url.pathname}?per_page=${size}&page=${to}>; rel="${relation}"`;
  return {
    status: 200,
    headers: page < last ? { link: `${link(page + 1, "next")}, ${link(last, "last")}` } : {},
    body: files.slice((page - 1) * size, page * size).map((file) => fileJson(site, file)),
  };
}

function fileJson(site: Site, file: ChangedFile) {
  return {
    sha: file.oid,
    filename: file.path,
    previous_filename: file.previousPath,
    status: file.status,
    ...countLines(file),
    patch: file.patch === "" || site.isTooLarge(file) ? undefined : file.patch,
  };
}

function compare({ site }: Context, from: string, to: string): Reply {
  const { repository } = site;
  const [base, head] = [found(repository.resolve(from)), found(repository.resolve(to))];
  const mergeBase = repository.mergeBase(base, head);
  const files = repository.diff(mergeBase, head).slice(0, 300);
  return {
    status: 200,
    body: {
      base_commit: { sha: base },
      merge_base_commit: { sha: mergeBase },
      files: files.map((file) => fileJson(site, file)),
    },
  };
}

function getContent({ site: { repository }, incoming }: Context, path: string): Reply {
  const ref = incoming.url.searchParams.get("ref") ?? "HEAD";
  const commit = found(repository.resolve(ref), `No commit found for the ref ${ref}`);
  const entries = repository.list(commit, path);
  if (entries.length > 0) {
    return { status: 200, body: entries.map(({ name, type }) => ({ name, type: type === "tree" ? "dir" : "file" })) };
  }
  const body = found(repository.tree(commit).get(path));
  if (!incoming.headers.accept?.includes(".raw")) throw new Error("Only the raw media type is modelled.");
  return { status: 200, headers: { "content-type": "application/vnd.github.raw; charset=utf-8" }, body };
}

function redirectToTarball({ site }: Context, ref: string): Reply {
  return { status: 302, headers: { location: `${site.origin}/codeload/${found(site.repository.resolve(ref))}` } };
}

function getPermission({ site }: Context, login: string): Reply {
  const role = site.collaborators[login] ?? (isBot(login) ? "none" : "read");
  const permission = role === "maintain" ? "write" : role === "triage" ? "read" : role;
  return { status: 200, body: { permission, role_name: role, user: userJson(login) } };
}

function postReview({ site, viewer, input }: Context, number: string): Reply {
  const review = createReview(found(site.pull(Number(number))), viewer, input);
  return { status: 200, body: { ...reviewJson(review), state: review.state } };
}

function deleteDraft({ site, viewer }: Context, number: string, id: string): Reply {
  const { reviews } = found(site.pull(Number(number)));
  const review = found(reviews.find((review) => review.id === Number(id) && review.isVisibleTo(viewer.login)));
  deleteReview(review);
  return { status: 200, body: { ...reviewJson(review), state: review.state } };
}

function postComment({ site, viewer, input }: Context, number: string): Reply {
  const comment = found(site.pull(Number(number))).comment(validBody(input.body), { by: viewer.login });
  return { status: 201, body: commentJson(comment) };
}

function editComment(context: Context, id: string): Reply {
  const comments = context.site.pulls.flatMap((pull) => pull.comments);
  return edit(context, comments, id);
}

function editReviewComment(context: Context, id: string): Reply {
  const comments = context.site.pulls.flatMap((pull) => pull.threads).flatMap((thread) => thread.comments);
  return edit(context, comments, id);
}

function deleteReviewComment({ site }: Context, id: string): Reply {
  const comments = site.pulls.flatMap((pull) => pull.threads).flatMap((thread) => thread.comments);
  found(comments.find((comment) => comment.id === Number(id))).delete();
  return { status: 200, body: {} };
}

function getCommit({ site }: Context, sha: string): Reply {
  const files = site.repository.diff(found(site.repository.parents(sha)[0]), sha);
  return { status: 200, body: { sha, files: files.map((file) => fileJson(site, file)) } };
}

function edit({ viewer, input }: Context, comments: readonly Comment[], id: string): Reply {
  const comment = found(comments.find((comment) => comment.id === Number(id)));
  comment.edit(validBody(input.body), { by: viewer.login });
  return { status: 200, body: commentJson(comment) };
}
