// The repositories of an organisation or a user.
import { Failure } from "../core/errors.js";
import type { Client } from "./client.js";
import type { Purpose } from "./errors.js";
import { allPages, type Nodes, nodesOf, type Page } from "./nodes.js";
import { OWNED } from "./owner-queries.js";

export interface OwnedRepository {
  readonly id: string;
  readonly name: string;
  readonly topics: readonly string[];
  readonly isArchived: boolean;
  /** False for an App's token, of which GitHub does not say. */
  readonly isReadOnly: boolean;
}

interface RepositoryNode extends Pick<OwnedRepository, "id" | "name" | "isArchived"> {
  readonly viewerPermission: string | null;
  readonly repositoryTopics: Nodes<{ readonly topic: { readonly name: string } }>;
}

/** All that the token may see, by name. */
export async function listRepositories(client: Client): Promise<OwnedRepository[]> {
  const { owner } = client.repository;
  const purpose: Purpose = { to: `list the repositories of ${owner}`, needs: ["metadata: read"] };
  const page = async (after: string | null): Promise<Page<RepositoryNode>> => {
    type Answer = { repositoryOwner: { repositories: Page<RepositoryNode> } | null };
    const { repositoryOwner } = await client.query<Answer>(purpose, OWNED, { after });
    if (repositoryOwner) return repositoryOwner.repositories;
    throw new Failure(`GitHub has no organisation or user named ${owner}. Check the name.`);
  };
  client.log.info(`Listing the repositories of ${owner}`);
  const nodes = await allPages(await page(null), page);
  if (nodes.length === 0)
    throw new Failure(`The token sees no repository of ${owner}. Check that it has access to them.`);
  return nodes.map(({ viewerPermission, repositoryTopics, ...repository }) => ({
    ...repository,
    topics: nodesOf(repositoryTopics).map(({ topic }) => topic.name),
    isReadOnly: viewerPermission === "READ" || viewerPermission === "TRIAGE",
  }));
}
