import type { Pull, Thread } from "../review/history/pull-request.js";
import type { Client } from "./client.js";
import type { Purpose } from "./errors.js";
import {
  type ActorNode,
  allPages,
  type Nodes,
  nodesOf,
  type Page,
  type PostNode,
  toAccount,
  toPost,
  type Viewer,
} from "./nodes.js";
import { MORE_COMMENTS, MORE_REPLIES, MORE_THREADS, PULL } from "./queries.js";

interface ThreadNode {
  readonly id: string;
  readonly path: string;
  readonly line: number | null;
  readonly isResolved: boolean;
  readonly resolvedBy: { readonly login: string } | null;
  readonly viewerCanResolve: boolean;
  readonly viewerCanUnresolve: boolean;
  readonly comments: Page<PostNode>;
}

interface PullNode {
  readonly url: string;
  readonly title: string;
  readonly body: string;
  readonly state: string;
  readonly isDraft: boolean;
  readonly isCrossRepository: boolean;
  readonly changedFiles: number;
  readonly author: ActorNode;
  readonly labels: Nodes<{ readonly name: string }> | null;
  readonly commits: Nodes<{ readonly commit: { readonly messageHeadline: string } }>;
  readonly headRefName: string;
  readonly headRefOid: string;
  readonly baseRefName: string;
  readonly baseRefOid: string;
  readonly baseRef: { readonly target: { readonly oid: string } | null } | null;
  readonly comments: Page<PostNode>;
  readonly reviewThreads: Page<ThreadNode>;
}

interface Answer {
  readonly viewer: Viewer;
  readonly repository: {
    readonly url: string;
    readonly defaultBranchRef: { readonly name: string } | null;
    readonly pullRequest: PullNode;
  };
}

export function reading(client: Client, number: number): Purpose {
  const { owner, repo } = client.repository;
  return { to: `read pull request ${number} of ${owner}/${repo}`, needs: ["pull-requests: write", "contents: read"] };
}

export async function fetchPull(client: Client, number: number): Promise<Omit<Pull, "trunk">> {
  const purpose = reading(client, number);
  const { repository, viewer } = await client.query<Answer>(purpose, PULL, { number });
  const pull = repository.pullRequest;
  const more = async (document: string, after: string): Promise<PullNode> =>
    (await client.query<Answer>(purpose, document, { number, after })).repository.pullRequest;
  const [comments, threads] = await Promise.all([
    allPages(pull.comments, async (after) => (await more(MORE_COMMENTS, after)).comments),
    allPages(pull.reviewThreads, async (after) => (await more(MORE_THREADS, after)).reviewThreads),
  ]);
  return {
    number,
    url: pull.url,
    repositoryUrl: repository.url,
    title: pull.title,
    body: pull.body,
    author: toAccount(pull.author),
    open: pull.state === "OPEN",
    draft: pull.isDraft,
    fork: pull.isCrossRepository,
    labels: nodesOf(pull.labels).map(({ name }) => name),
    commits: nodesOf(pull.commits).map(({ commit }) => commit.messageHeadline),
    changedFiles: pull.changedFiles,
    head: { branch: pull.headRefName, commit: pull.headRefOid },
    // `baseRefOid` lags behind the branch, and serves only once the branch is deleted.
    base: { branch: pull.baseRefName, commit: pull.baseRef?.target?.oid ?? pull.baseRefOid },
    defaultBranch: repository.defaultBranchRef?.name,
    threads: await Promise.all(threads.map((thread) => toThread(thread, viewer, client, purpose))),
    comments: comments.map((node) => toPost(node, viewer)),
  };
}

async function toThread(node: ThreadNode, viewer: Viewer, client: Client, purpose: Purpose): Promise<Thread> {
  const { id, path, line, isResolved, resolvedBy } = node;
  const posts = await allPages(node.comments, async (after) => {
    const answer = await client.repeat(purpose, (request) =>
      client.graphql<{ node: ThreadNode }>(MORE_REPLIES, { id, after }, request),
    );
    return answer.node.comments;
  });
  return {
    id,
    path,
    line: line ?? undefined,
    resolved: isResolved,
    resolvedBy: resolvedBy?.login,
    mayToggle: isResolved ? node.viewerCanUnresolve : node.viewerCanResolve,
    // No one else can see what is in a draft.
    posts: posts.filter(({ state }) => state !== "PENDING").map((post) => toPost(post, viewer)),
  };
}
