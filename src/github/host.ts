import { memoised } from "../core/collections.js";
import { adoptThreads } from "../pull/adopt-threads.js";
import { failedAs, type Host } from "../pull/host.js";
import type { Pull } from "../review/history/pull-request.js";
import { fetchContents } from "./changed-files.js";
import { fetchFailedChecks } from "./check-runs.js";
import { type Access, Client } from "./client.js";
import { fetchSeries } from "./commit-series.js";
import { fetchBytes, filesAt } from "./file-contents.js";
import { type ActorNode, isByViewer, type Nodes, nodesOf, type Viewer } from "./nodes.js";
import { otherRepositories } from "./other-repositories.js";
import { fetchPull, reading } from "./pull.js";
import { DRAFT } from "./queries.js";
import { fetchRelatedItems } from "./related-items.js";
import { trunkOf } from "./stacked-pulls.js";
import { statusesIn } from "./statuses.js";
import { writesTo } from "./writes.js";

interface DraftNode {
  readonly fullDatabaseId: string;
  readonly body: string;
  readonly viewerDidAuthor: boolean;
  readonly author: ActorNode;
  readonly comments: { readonly totalCount: number };
}

/** One pull request on GitHub. */
export function githubHost(access: Access, number: number, { mayBeReader = false } = {}): Host {
  const client = new Client(access);
  const trustedAt = memoised((commit: string) => filesAt(client, commit));
  const hasAccess = memoised((login: string) => mayWrite(client, login, mayBeReader));
  const trunks = new Map<string, Pull["trunk"]>();
  return {
    ...writesTo(client, number),
    ...statusesIn(client),
    async load() {
      const pull = await fetchPull(client, number);
      const trunk = trunks.get(pull.base.branch) ?? (await trunkOf(client, pull));
      trunks.set(pull.base.branch, trunk);
      return { ...pull, trunk, threads: await adoptThreads(pull.threads, hasAccess) };
    },
    mayWrite: hasAccess,
    trusted: (pull) => trustedAt(pull.trunk.commit),
    async contents(pull, wanted) {
      const contents = await fetchContents(client, pull, wanted);
      return contents && { ...contents, series: () => fetchSeries(client, number, contents.head, wanted) };
    },
    relatedItems: () => fetchRelatedItems(client, number),
    failedChecks: memoised((commit: string) => fetchFailedChecks(client, commit)),
    otherRepositories: (allowed, config) => otherRepositories(access, allowed, config),
    bytes: (commit, path) => fetchBytes(client, commit, path),
    async draft() {
      type Answer = { viewer: Viewer; repository: { pullRequest: { reviews: Nodes<DraftNode> | null } } };
      const { repository, viewer } = await client.query<Answer>(reading(client, number), DRAFT, { number });
      const draft = nodesOf(repository.pullRequest.reviews).find((review) => isByViewer(review, viewer));
      return draft && { id: String(draft.fullDatabaseId), body: draft.body, comments: draft.comments.totalCount };
    },
  };
}

/** A comment's `author_association` shows private members as outsiders, so it will not do. */
export async function mayWrite(client: Client, username: string, mayBeReader: boolean): Promise<boolean> {
  const purpose = { to: `look up the access of ${username}`, needs: ["contents: read"] };
  try {
    const { data } = await client.repeat(purpose, (request) =>
      client.request("GET /repos/{owner}/{repo}/collaborators/{username}/permission", {
        ...client.repository,
        username,
        request,
      }),
    );
    return ["admin", "maintain", "write"].includes(data.permission);
  } catch (error) {
    // The account is gone.
    if (failedAs(error, "missing")) return false;
    // Whoever may only read a repository can review its pull requests locally, and cannot ask who may write to it.
    if (mayBeReader && failedAs(error, "forbidden")) return false;
    throw error;
  }
}
