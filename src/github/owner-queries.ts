// The GraphQL documents that span an owner's repositories.

// Without `ownerAffiliations`, a user's list also holds other people's repositories that they work on.
export const OWNED = `query Owned($owner: String!, $after: String) {
  repositoryOwner(login: $owner) {
    repositories(first: 100, after: $after, ownerAffiliations: [OWNER], orderBy: { field: NAME, direction: ASC }) {
      pageInfo { hasNextPage endCursor }
      nodes { id name isArchived viewerPermission repositoryTopics(first: 20) { nodes { topic { name } } } }
    }
  }
}`;

export const SNAPSHOTS = `query Snapshots($ids: [ID!]!, $folder: String!, $branch: String!, $ref: String!) {
  nodes(ids: $ids) {
    ... on Repository {
      defaultBranchRef { name target { oid } }
      folder: object(expression: $folder) {
        ... on Tree { entries { name oid object { ... on Blob { text byteSize } } } }
      }
      ref(qualifiedName: $ref) { target { oid } }
      pullRequests(first: 20, headRefName: $branch, orderBy: { field: CREATED_AT, direction: DESC }) {
        nodes { url state isCrossRepository headRefOid }
      }
    }
  }
}`;
