import { GraphqlResponseError } from "@octokit/graphql";
import type { LinkedIssue } from "../core/change.js";
import { messageOf } from "../core/errors.js";
import type { RelatedItems } from "../pull/host.js";
import type { Client } from "./client.js";
import { type Nodes, nodesOf, type PostNode, toPost, type Viewer } from "./nodes.js";
import { RELATED_ITEMS } from "./queries.js";

interface Answer {
  readonly viewer?: Viewer;
  readonly repository?: {
    readonly pullRequest: {
      readonly closingIssuesReferences: Nodes<LinkedIssue & { readonly url: string }> | null;
    } | null;
    readonly open: Nodes<{
      readonly number: number;
      readonly title: string;
      readonly url: string;
      readonly files: Nodes<{ readonly path: string }> | null;
    }>;
    readonly recent: Nodes<{ readonly number: number; readonly comments: Nodes<PostNode> }>;
  } | null;
}

/** Never fails: whatever part of the answer arrives is used. */
export async function fetchRelatedItems(client: Client, number: number): Promise<RelatedItems> {
  const answer = await client
    .attempt((request) => client.graphql<Answer | undefined>(RELATED_ITEMS, { ...client.repository, number }, request))
    .catch((error: unknown): Answer | undefined => {
      client.log.detail(`Linked issues or other pull requests could not be read: ${messageOf(error)}`);
      return error instanceof GraphqlResponseError ? error.data : undefined;
    });
  const { pullRequest, open, recent } = answer?.repository ?? {};
  const isOther = (pull: { readonly number: number }): boolean => pull.number !== number;
  const { owner, repo } = client.repository;
  return {
    // The token may see issues of other repositories that the readers of this one may not.
    issues: nodesOf(pullRequest?.closingIssuesReferences).filter(({ url }) =>
      url.toLowerCase().includes(`/${owner}/${repo}/issues/`.toLowerCase()),
    ),
    open: nodesOf(open)
      .filter(isOther)
      .map(({ files, ...pull }) => ({ ...pull, paths: nodesOf(files).map(({ path }) => path) })),
    recent: nodesOf(recent)
      .filter(isOther)
      .map(({ comments }) => nodesOf(comments).map((node) => toPost(node, answer?.viewer))),
  };
}
