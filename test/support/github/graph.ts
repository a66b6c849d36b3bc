import { DEFAULT_BRANCH } from "../git/repository.js";
import { demand, found, isBot, may, NAME, REPOSITORY, type Viewer } from "./access.js";
import type { Comment, Review, Thread } from "./conversation.js";
import { connection, type Page } from "./paging.js";
import type { PullRequest } from "./pull-request.js";
import type { Site } from "./site.js";

const BLOB_TEXT_LIMIT = 512_000;

interface Listing extends Page {
  readonly states?: readonly string[] | null;
  readonly orderBy?: { readonly field: string; readonly direction: "ASC" | "DESC" } | null;
}

/** The site as GraphQL objects, as one viewer sees it. A field is a function where it takes arguments or costs git. */
export class Graph {
  constructor(
    readonly site: Site,
    readonly viewer: Viewer,
  ) {}

  query(): object {
    return {
      viewer: { login: this.viewer.login },
      repository: ({ owner, name }: { owner: string; name: string }) =>
        found(
          `${owner}/${name}` === REPOSITORY ? this.#repository() : this.#other(`${owner}/${name}`),
          `Could not resolve to a Repository with the name '${owner}/${name}'.`,
        ),
      node: ({ id }: { id: string }) => {
        const pull = this.site.pulls.find(({ nodeId }) => nodeId === id);
        return pull ? this.pull(pull) : this.thread(this.findThread(id));
      },
    };
  }

  findThread(id: string): Thread {
    const threads = this.site.pulls.flatMap((pull) => this.#visibleThreads(pull));
    return found(
      threads.find((thread) => thread.id === id),
      unknownNode(id),
    );
  }

  pull(pull: PullRequest): object {
    demand(this.viewer, "read", "pullRequests");
    return {
      __typename: "PullRequest",
      id: pull.nodeId,
      number: pull.number,
      url: pull.url,
      title: pull.title,
      body: pull.body,
      state: pull.state,
      isDraft: pull.draft,
      isCrossRepository: pull.fork,
      createdAt: pull.createdAt,
      updatedAt: pull.updatedAt,
      author: actor(pull.author),
      headRefName: pull.branch,
      headRefOid: pull.head,
      baseRefName: pull.base,
      baseRefOid: pull.baseOid,
      stack: pull.stackTrunk ? { baseRefName: pull.stackTrunk } : null,
      baseRef: this.#ref(pull.base),
      changedFiles: () => pull.files().length,
      labels: (page: Page) => connection(pull.labels, page, (name) => ({ name })),
      files: (page: Page) => connection(pull.files().slice(0, 3_000), page, ({ path }) => ({ path })),
      commits: (page: Page) =>
        connection(pull.commits, page, ({ oid, headline }) => ({ commit: { oid, messageHeadline: headline } })),
      closingIssuesReferences: (page: Page) =>
        connection(pull.closes, page, ({ repository = REPOSITORY, ...issue }) => ({
          ...issue,
          url: `${this.site.origin}/${repository}/issues/${issue.number}`,
          repository: { nameWithOwner: repository },
        })),
      comments: (page: Page) => connection(pull.comments, page, (comment) => this.comment(comment)),
      reviewThreads: (page: Page) => connection(this.#visibleThreads(pull), page, (thread) => this.thread(thread)),
      reviews: (listing: Listing) => {
        const visible = pull.reviews.filter((review) => review.isVisibleTo(this.viewer.login));
        return connection(inStates(visible, listing), listing, (review) => this.#review(review));
      },
    };
  }

  thread(thread: Thread): object {
    const mayResolve = may(this.viewer, "write", "contents", "pullRequests");
    const { resolvedBy, isResolved } = thread;
    return {
      __typename: "PullRequestReviewThread",
      id: thread.id,
      path: thread.path,
      line: () => thread.line,
      originalLine: thread.anchor.line,
      diffSide: thread.anchor.side,
      isOutdated: () => thread.line === null,
      isResolved,
      // The field's type is User, which a bot is not.
      resolvedBy: resolvedBy && !isBot(resolvedBy) ? actor(resolvedBy) : null,
      viewerCanResolve: mayResolve && !isResolved,
      viewerCanUnresolve: mayResolve && isResolved,
      comments: (page: Page) => {
        const visible = thread.comments.filter(({ review }) => review?.isVisibleTo(this.viewer.login));
        return connection(visible, page, (comment) => this.comment(comment));
      },
    };
  }

  comment(comment: Comment): object {
    return {
      __typename: comment.thread ? "PullRequestReviewComment" : "IssueComment",
      id: comment.nodeId,
      fullDatabaseId: String(comment.id),
      url: comment.url,
      body: comment.body,
      createdAt: comment.createdAt,
      viewerDidAuthor: comment.author === this.viewer.login && !this.site.hidesAuthorship,
      author: actor(comment.author),
      editor: comment.editor ? actor(comment.editor) : null,
      state: comment.review?.state === "PENDING" ? "PENDING" : "SUBMITTED",
      reactions: (page: Page & { content?: string }) => {
        if (page.content !== "THUMBS_DOWN") throw new Error("Only thumbs down can be listed.");
        return connection(comment.thumbsDown, page, (login) => ({ user: isBot(login) ? null : actor(login) }));
      },
    };
  }

  #review(review: Review): object {
    return {
      id: review.nodeId,
      fullDatabaseId: String(review.id),
      url: review.url,
      body: review.body,
      state: review.state,
      author: actor(review.author),
      editor: null,
      viewerDidAuthor: review.author === this.viewer.login && !this.site.hidesAuthorship,
      comments: (page: Page) => connection(review.comments, page, (comment) => this.comment(comment)),
    };
  }

  #repository(): object {
    return {
      name: NAME,
      nameWithOwner: REPOSITORY,
      url: this.site.url,
      defaultBranchRef: this.#ref(DEFAULT_BRANCH),
      object: ({ expression }: { expression: string }) => this.#object(expression),
      pullRequest: ({ number }: { number: number }) =>
        this.pull(found(this.site.pull(number), `Could not resolve to a PullRequest with the number of ${number}.`)),
      pullRequests: (listing: Listing) => {
        const key = listing.orderBy?.field === "UPDATED_AT" ? "updatedAt" : "createdAt";
        const pulls = inStates(this.site.pulls, listing).sort((one, other) => one[key].localeCompare(other[key]));
        if (listing.orderBy?.direction === "DESC") pulls.reverse();
        return connection(pulls, listing, (pull) => this.pull(pull));
      },
    };
  }

  #other(name: string): object | undefined {
    const other = this.site.others[name];
    return other && new Graph(other, this.viewer).#repository();
  }

  #ref(name: string): object {
    return { name, target: { __typename: "Commit", oid: this.site.repository.tip(name) } };
  }

  #object(expression: string): object | null {
    demand(this.viewer, "read", "contents");
    const { repository } = this.site;
    const [revision = "", path] = expression.split(/:(.*)/s);
    const commit = repository.resolve(revision);
    if (!commit) return null;
    if (path === undefined) return { __typename: "Commit", oid: commit };
    const content = repository.tree(commit).get(path);
    if (content) return blob(content);
    const entries = repository.list(commit, path).map((entry) => {
      const full = [path.replace(/\/$/, ""), entry.name].filter(Boolean).join("/");
      return { ...entry, path: full, object: () => this.#object(`${commit}:${full}`) };
    });
    return entries.length > 0 || path === "" ? { __typename: "Tree", entries } : null;
  }

  #visibleThreads(pull: PullRequest): Thread[] {
    return pull.threads.filter(({ review }) => review.isVisibleTo(this.viewer.login));
  }
}

export function unknownNode(id: string): string {
  return `Could not resolve to a node with the global id of '${id}'.`;
}

function actor(login: string): object {
  return { __typename: isBot(login) ? "Bot" : "User", login: login.replace(/\[bot]$/, "") };
}

function blob(content: Buffer): object {
  const isBinary = content.subarray(0, 8_000).includes(0);
  return {
    __typename: "Blob",
    byteSize: content.length,
    isBinary,
    isTruncated: !isBinary && content.length > BLOB_TEXT_LIMIT,
    text: isBinary ? null : content.toString("utf8", 0, BLOB_TEXT_LIMIT),
  };
}

function inStates<Item extends { readonly state: string }>(items: readonly Item[], { states }: Listing): Item[] {
  return items.filter(({ state }) => states?.includes(state) ?? true);
}
