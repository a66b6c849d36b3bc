// The conversations of the pull requests that were updated lately.
import type { Conversation } from "../pull/stats/summaries.js";
import { type Access, Client } from "./client.js";
import type { Purpose } from "./errors.js";
import { allPages, nodesOf, type Page, type PostNode, toPost } from "./nodes.js";
import { MORE_COMMENTS, RECENT } from "./queries.js";

const PURPOSE: Purpose = { to: "list the repository's pull requests", needs: ["pull-requests: read"] };

interface PullNode {
  readonly number: number;
  readonly updatedAt: string;
  readonly comments: Page<PostNode>;
}

export async function fetchRecent(access: Access, since: Date): Promise<Conversation[]> {
  const client = new Client(access);
  const repository = `${access.owner}/${access.repo}`;
  // By number, since a pull request that is updated in mid-listing shifts the pages.
  const conversations = new Map<number, Conversation>();
  for await (const pull of updatedSince(client, since)) {
    const comments = await commentsOf(client, pull);
    conversations.set(pull.number, {
      repository,
      updatedAt: new Date(pull.updatedAt),
      comments: comments.map((node) => toPost(node)),
    });
    client.log.info(`Reading ${repository}#${pull.number}`);
  }
  return [...conversations.values()];
}

async function* updatedSince(client: Client, since: Date): AsyncGenerator<PullNode> {
  type Answer = { repository: { pullRequests: Page<PullNode> } };
  let after: string | null = null;
  do {
    const { pullRequests }: Answer["repository"] = (await client.query<Answer>(PURPOSE, RECENT, { after })).repository;
    for (const pull of nodesOf(pullRequests)) {
      if (new Date(pull.updatedAt) < since) return;
      yield pull;
    }
    after = pullRequests.pageInfo.hasNextPage ? pullRequests.pageInfo.endCursor : null;
  } while (after);
}

function commentsOf(client: Client, { number, comments }: PullNode): Promise<PostNode[]> {
  type Answer = { repository: { pullRequest: Pick<PullNode, "comments"> } };
  return allPages(comments, async (after) => {
    const { repository } = await client.query<Answer>(PURPOSE, MORE_COMMENTS, { number, after });
    return repository.pullRequest.comments;
  });
}
