// The shapes that several GraphQL documents give.
import type { Account, Post } from "../review/history/pull-request.js";

export interface Nodes<T> {
  readonly nodes: readonly (T | null)[] | null;
}

export interface Page<T> extends Nodes<T> {
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

/** Null for an account that was deleted. */
export type ActorNode = { readonly __typename: string; readonly login: string } | null;

export interface PostNode {
  readonly fullDatabaseId: string;
  readonly url: string;
  readonly body: string;
  readonly viewerDidAuthor: boolean;
  readonly author: ActorNode;
  readonly editor: { readonly login: string } | null;
  readonly state?: "PENDING" | "SUBMITTED";
}

export function nodesOf<T>(connection: Nodes<T> | null | undefined): T[] {
  return (connection?.nodes ?? []).filter((node) => node !== null);
}

export async function allPages<T>(first: Page<T>, next: (after: string) => Promise<Page<T>>): Promise<T[]> {
  const nodes = nodesOf(first);
  for (let { pageInfo } = first; pageInfo.hasNextPage && pageInfo.endCursor; ) {
    const page = await next(pageInfo.endCursor);
    nodes.push(...nodesOf(page));
    pageInfo = page.pageInfo;
  }
  return nodes;
}

export function toAccount(actor: ActorNode): Account {
  return { login: actor?.login ?? "ghost", isBot: actor?.__typename === "Bot" };
}

export function toPost({ fullDatabaseId, url, body, viewerDidAuthor, author, editor }: PostNode): Post {
  return {
    id: String(fullDatabaseId),
    url,
    body,
    author: toAccount(author),
    own: viewerDidAuthor,
    editedByOther: editor !== null && editor.login !== author?.login,
  };
}
