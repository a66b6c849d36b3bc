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

export interface Viewer {
  readonly login: string;
}

/** No one has verified `viewerDidAuthor` for an installation token, so the author's login counts too. */
export function isByViewer(
  { viewerDidAuthor, author }: Pick<PostNode, "viewerDidAuthor" | "author">,
  viewer?: Viewer,
): boolean {
  const { login, isBot } = toAccount(author);
  return viewerDidAuthor || viewer?.login === (isBot ? `${login}[bot]` : login);
}

export function toPost(node: PostNode, viewer?: Viewer): Post {
  const { fullDatabaseId, url, body, author, editor } = node;
  return {
    id: String(fullDatabaseId),
    url,
    body,
    author: toAccount(author),
    own: isByViewer(node, viewer),
    editedByOther: editor !== null && editor.login !== author?.login,
  };
}
