// The conversations of the pull requests that were updated lately.
import type { Conversation } from "../pull/stats/summaries.js";
import { type Access, Client } from "./client.js";
import type { Purpose } from "./errors.js";
import { allPages, type Page, type PostNode, toPost } from "./nodes.js";
import { MORE_COMMENTS, RECENT } from "./queries.js";
import { updatedSince } from "./updated-since.js";

const PURPOSE: Purpose = { to: "list the repository's pull requests", needs: ["pull-requests: read"] };

interface PullNode {
  readonly number: number;
  readonly updatedAt: string;
  readonly comments: Page<PostNode>;
}

export async function fetchRecent(access: Access, since: Date): Promise<Conversation[]> {
  const client = new Client(access);
  const repository = `${access.owner}/${access.repo}`;
  const conversations = new Map<number, Conversation>();
  for await (const pull of updatedSince<PullNode>(client, PURPOSE, RECENT, since)) {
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

function commentsOf(client: Client, { number, comments }: PullNode): Promise<PostNode[]> {
  type Answer = { repository: { pullRequest: Pick<PullNode, "comments"> } };
  return allPages(comments, async (after) => {
    const { repository } = await client.query<Answer>(PURPOSE, MORE_COMMENTS, { number, after });
    return repository.pullRequest.comments;
  });
}
