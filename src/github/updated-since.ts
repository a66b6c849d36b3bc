import type { Client } from "./client.js";
import type { Purpose } from "./errors.js";
import { nodesOf, type Page } from "./nodes.js";

/**
 * The pull requests that `query` lists, the last updated first, as far back as `since`. One can come twice, since a
 * pull request that is updated in mid-listing shifts the pages.
 */
export async function* updatedSince<Node extends { readonly updatedAt: string }>(
  client: Client,
  purpose: Purpose,
  query: string,
  since: Date,
): AsyncGenerator<Node> {
  type Answer = { repository: { pullRequests: Page<Node> } };
  let after: string | null = null;
  do {
    const { pullRequests }: Answer["repository"] = (await client.query<Answer>(purpose, query, { after })).repository;
    for (const pull of nodesOf(pullRequests)) {
      if (new Date(pull.updatedAt) < since) return;
      yield pull;
    }
    after = pullRequests.pageInfo.hasNextPage ? pullRequests.pageInfo.endCursor : null;
  } while (after);
}
