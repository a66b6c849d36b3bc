import { type GraphQLSchema, graphqlSync } from "graphql";
import { connection, type Page } from "../github/paging.js";
import type { Reply } from "../http.js";
import { blobId, type MemoryRepository, type Pull } from "./repository.js";

class Forbidden extends Error {}

/** Answers a query by GitHub's own schema. */
export function answerQuery(
  schema: GraphQLSchema,
  owner: string,
  repositories: ReadonlyMap<string, MemoryRepository>,
  input: Readonly<Record<string, unknown>>,
): Reply {
  const named = (name: string): object | null => {
    const repository = repositories.get(name);
    if (repository?.options.isForbidden) throw new Forbidden("Resource not accessible by personal access token");
    return repository ? repositoryNode(repository) : null;
  };
  const all = (page: Page): object => connection([...repositories.values()], page, repositoryNode);
  const rootValue = {
    repositoryOwner: ({ login }: { login: string }) =>
      login.toLowerCase() === owner ? { __typename: "Organization", repositories: all } : null,
    repository: ({ name }: { name: string }) => named(name),
    nodes: ({ ids }: { ids: string[] }) => ids.map(named),
  };
  const variableValues = input.variables as Record<string, unknown>;
  const { data, errors } = graphqlSync({ schema, source: String(input.query), rootValue, variableValues });
  const refusals = errors?.map((error) => {
    if (error.originalError instanceof Forbidden) return { type: "FORBIDDEN", message: error.message };
    throw error;
  });
  return { status: 200, body: { data, errors: refusals } };
}

function repositoryNode(repository: MemoryRepository): object {
  const { name, options, branches, defaultBranch, pulls } = repository;
  const ref = (branch: string): object | null =>
    branches.has(branch) ? { name: branch, target: { __typename: "Commit", oid: branches.get(branch)?.id } } : null;
  return {
    __typename: "Repository",
    id: name,
    name,
    isArchived: options.isArchived ?? false,
    viewerPermission: options.permission ?? "WRITE",
    repositoryTopics: (page: Page) => connection(options.topics ?? [], page, (topic) => ({ topic: { name: topic } })),
    defaultBranchRef: ref(defaultBranch),
    ref: ({ qualifiedName }: { qualifiedName: string }) => ref(qualifiedName.replace("refs/heads/", "")),
    object: ({ expression }: { expression: string }) => folderNode(repository, expression.replace("HEAD:", "")),
    pullRequests(page: Page & { headRefName?: string; orderBy: { field: string } }) {
      const wanted = pulls.filter(({ headRefName }) => headRefName === (page.headRefName ?? headRefName)).reverse();
      if (page.orderBy.field === "UPDATED_AT") wanted.sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
      return connection(wanted, page, (pull) => pullNode(pull, pulls.indexOf(pull) + 1));
    },
  };
}

function folderNode({ branches, defaultBranch }: MemoryRepository, folder: string): object | null {
  const files = Object.entries(branches.get(defaultBranch)?.files ?? {});
  const entries = files
    .filter(([path]) => path.startsWith(`${folder}/`))
    .map(([path, content]) => {
      const bytes = Buffer.from(content);
      const object = { __typename: "Blob", byteSize: bytes.length, text: bytes.includes(0) ? null : bytes.toString() };
      return { name: path.slice(folder.length + 1), oid: blobId(bytes), object };
    });
  return entries.length > 0 ? { __typename: "Tree", entries } : null;
}

function pullNode(pull: Pull, number: number): object {
  const author = { __typename: "Bot", login: "github-actions" };
  const comment = (body: string): object => ({
    fullDatabaseId: "1",
    url: pull.url,
    body,
    author,
    viewerDidAuthor: false,
  });
  return { ...pull, number, comments: (page: Page) => connection(pull.comments, page, comment) };
}
