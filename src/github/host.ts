import { memoised } from "../core/collections.js";
import { failedAs, type Host } from "../pull/host.js";
import { type Access, Client } from "./client.js";
import { fetchBytes, filesAt } from "./file-contents.js";
import { type Nodes, nodesOf } from "./nodes.js";
import { fetchPull, reading } from "./pull.js";
import { DRAFT } from "./queries.js";
import { fetchRelatedItems } from "./related-items.js";
import { writesTo } from "./writes.js";

interface DraftNode {
  readonly fullDatabaseId: string;
  readonly body: string;
  readonly viewerDidAuthor: boolean;
  readonly comments: { readonly totalCount: number };
}

/** One pull request on GitHub. */
export function githubHost(access: Access, number: number): Host {
  const client = new Client(access);
  const trustedAt = memoised((commit: string) => filesAt(client, commit));
  return {
    ...writesTo(client, number),
    load: () => fetchPull(client, number),
    mayWrite: memoised((login: string) => mayWrite(client, login)),
    trusted: (pull) => trustedAt(pull.base.commit),
    contents: async (pull, wanted) => (await import("./changed-files.js")).fetchContents(client, pull, wanted),
    relatedItems: () => fetchRelatedItems(client, number),
    bytes: (commit, path) => fetchBytes(client, commit, path),
    async draft() {
      type Answer = { repository: { pullRequest: { reviews: Nodes<DraftNode> | null } } };
      const { repository } = await client.query<Answer>(reading(client, number), DRAFT, { number });
      const draft = nodesOf(repository.pullRequest.reviews).find(({ viewerDidAuthor }) => viewerDidAuthor);
      return draft && { id: String(draft.fullDatabaseId), body: draft.body, comments: draft.comments.totalCount };
    },
  };
}

/** A comment's `author_association` shows private members as outsiders, so it will not do. */
async function mayWrite(client: Client, username: string): Promise<boolean> {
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
    throw error;
  }
}
