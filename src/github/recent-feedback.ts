// What people said in the reviews of the pull requests that were updated lately, and which of them may write.
import pLimit from "p-limit";
import { Failure } from "../core/errors.js";
import { count } from "../core/text/format.js";
import { failedAs } from "../pull/host.js";
import { accountsIn } from "../pull/learn/evidence.js";
import type { Feedback, RecentFeedback } from "../pull/learn/feedback.js";
import type { Client } from "./client.js";
import { mayWrite } from "./host.js";
import { type ActorNode, type Nodes, nodesOf, type Page, type PostNode, toAccount, toPost } from "./nodes.js";
import { FEEDBACK } from "./queries.js";
import { updatedSince } from "./updated-since.js";

const MAX_PULLS = 200;
const MAX_ACCOUNTS = 500;
const LOOKUPS_AT_ONCE = 4;

interface ThreadNode {
  readonly path: string;
  readonly comments: Page<PostNode>;
  readonly opening: Nodes<{ readonly reactions: Nodes<{ readonly user: { readonly login: string } | null }> }>;
}

interface PullNode {
  readonly number: number;
  readonly createdAt: string;
  readonly updatedAt: string;
  readonly author: ActorNode;
  readonly comments: Page<PostNode>;
  readonly reviews: Page<PostNode & { readonly verdict: string }> | null;
  readonly reviewThreads: Page<ThreadNode>;
}

export async function fetchFeedback(client: Client, since: Date): Promise<RecentFeedback> {
  const name = `${client.repository.owner}/${client.repository.repo}`;
  const nodes = await listPulls(client, name, since);
  const long = nodes.filter(isCutShort).length;
  if (long > 0) client.log.warn(`In ${name}, only the start of ${count(long, "long conversation")} was read.`);
  const pulls = nodes.map((node) => toFeedback(node, name));
  return { pulls, maintainers: await maintainersAmong(accountsIn(pulls), client, name) };
}

async function listPulls(client: Client, name: string, since: Date): Promise<PullNode[]> {
  const purpose = { to: `list the pull requests of ${name}`, needs: ["pull-requests: read"] };
  const pulls = new Map<number, PullNode>();
  for await (const pull of updatedSince<PullNode>(client, purpose, FEEDBACK, since)) {
    if (pulls.size === MAX_PULLS) {
      client.log.warn(`Only the ${MAX_PULLS} pull requests of ${name} that were updated last were read.`);
      break;
    }
    pulls.set(pull.number, pull);
    client.log.info(`Read ${count(pulls.size, "pull request")} of ${name}`);
  }
  return [...pulls.values()];
}

function isCutShort({ comments, reviews, reviewThreads }: PullNode): boolean {
  const lists = [comments, reviews, reviewThreads, ...nodesOf(reviewThreads).map((thread) => thread.comments)];
  return lists.some((list) => list?.pageInfo.hasNextPage);
}

function toFeedback({ number, createdAt, author, comments, reviews, reviewThreads }: PullNode, name: string): Feedback {
  return {
    pull: `${name}#${number}`,
    createdAt,
    author: toAccount(author),
    comments: nodesOf(comments).map((node) => toPost(node)),
    reviews: nodesOf(reviews).map((node) => ({ ...toPost(node), approves: node.verdict === "APPROVED" })),
    threads: nodesOf(reviewThreads).map((thread) => ({
      path: thread.path,
      // The token's owner also sees their own draft, which they have not said yet.
      posts: nodesOf(thread.comments).flatMap((node) => (node.state === "PENDING" ? [] : toPost(node))),
      thumbsDown: nodesOf(nodesOf(thread.opening)[0]?.reactions).flatMap(({ user }) => user?.login ?? []),
    })),
  };
}

async function maintainersAmong(logins: readonly string[], client: Client, name: string): Promise<Set<string>> {
  if (logins.length > MAX_ACCOUNTS) {
    client.log.warn(`More than ${MAX_ACCOUNTS} people took part in ${name}. The rest count as strangers.`);
  }
  const limit = pLimit(LOOKUPS_AT_ONCE);
  try {
    const allowed = await limit.map(logins.slice(0, MAX_ACCOUNTS), (login) => mayWrite(client, login, false));
    return new Set(logins.filter((_, i) => allowed[i]));
  } catch (error) {
    limit.clearQueue();
    if (!failedAs(error, "forbidden")) throw error;
    throw new Failure(
      `GitHub refused to say who may write to ${name}, and only their words count. Use the token of someone with write access.`,
    );
  }
}
