// Every GraphQL document that is sent. A test checks them against GitHub's schema.

const PAGE = "pageInfo { hasNextPage endCursor }";
const POST = "fullDatabaseId url body viewerDidAuthor author { __typename login } editor { login }";
const COMMENTS = (after: string): string => `comments(first: 100${after}) { ${PAGE} nodes { ${POST} } }`;
const REPLIES = (after: string): string => `comments(first: 100${after}) { ${PAGE} nodes { ${POST} state } }`;
const THREADS = (after: string): string => `reviewThreads(first: 100${after}) {
  ${PAGE}
  nodes { id path line isResolved resolvedBy { login } viewerCanResolve viewerCanUnresolve ${REPLIES("")} }
}`;
const AFTER = ", after: $after";

const inRepository = (name: string, variables: string, body: string): string =>
  `query ${name}($owner: String!, $repo: String!${variables}) { repository(owner: $owner, name: $repo) { ${body} } }`;
const inPull = (name: string, variables: string, body: string): string =>
  inRepository(name, `, $number: Int!${variables}`, `pullRequest(number: $number) { ${body} }`);

/** Adds the token's own login, which ends in `[bot]` for an App. */
const withViewer = (query: string): string => query.replace("{ repository(", "{ viewer { login } repository(");

export const PULL: string = withViewer(
  inRepository(
    "Pull",
    ", $number: Int!",
    `url
  defaultBranchRef { name }
  pullRequest(number: $number) {
    url title body state isDraft isCrossRepository changedFiles
    author { __typename login }
    labels(first: 100) { nodes { name } }
    commits(last: 30) { nodes { commit { messageHeadline } } }
    headRefName headRefOid baseRefName baseRefOid
    baseRef { target { oid } }
    ${COMMENTS("")}
    ${THREADS("")}
  }`,
  ),
);

/** A query of its own, because older Enterprise Servers lack the field. */
export const STACK: string = inPull("Stack", "", "stack { baseRefName }");

export const MORE_COMMENTS: string = inPull("MoreComments", ", $after: String!", COMMENTS(AFTER));
export const MORE_THREADS: string = inPull("MoreThreads", ", $after: String!", THREADS(AFTER));
export const MORE_REPLIES = `query MoreReplies($id: ID!, $after: String!) {
  node(id: $id) { ... on PullRequestReviewThread { ${REPLIES(AFTER)} } }
}`;

export const HEAD: string = inPull("Head", "", "headRefOid");

export const DRAFT: string = withViewer(
  inPull(
    "Draft",
    "",
    "reviews(first: 10, states: [PENDING]) { nodes { fullDatabaseId body viewerDidAuthor author { __typename login } comments { totalCount } } }",
  ),
);

export const RELATED_ITEMS: string = withViewer(
  inRepository(
    "Surroundings",
    ", $number: Int!",
    `pullRequest(number: $number) { closingIssuesReferences(first: 3) { nodes { number title body url } } }
  open: pullRequests(first: 40, states: [OPEN], orderBy: { field: UPDATED_AT, direction: DESC }) {
    nodes { number title url files(first: 100) { nodes { path } } }
  }
  recent: pullRequests(first: 30, orderBy: { field: UPDATED_AT, direction: DESC }) {
    nodes { number comments(first: 10) { nodes { ${POST} } } }
  }`,
  ),
);

// Small pages, since GitHub gives a query ten seconds and a comment can be 64 KB long.
export const RECENT: string = inRepository(
  "Recent",
  ", $after: String",
  `pullRequests(first: 25, after: $after, orderBy: { field: UPDATED_AT, direction: DESC }) {
    ${PAGE}
    nodes { number updatedAt comments(first: 30) { ${PAGE} nodes { ${POST} } } }
  }`,
);

/** Looks up `count` files or folders at once, as `$e0`, `$e1` and so on. */
export function objects(count: number): string {
  const names = Array.from({ length: count }, (_, i) => `e${i}`);
  const fields = "... on Blob { text byteSize isTruncated } ... on Tree { entries { name type mode } }";
  return inRepository(
    "Objects",
    names.map((name) => `, $${name}: String!`).join(""),
    names.map((name) => `${name}: object(expression: $${name}) { ${fields} }`).join("\n"),
  );
}

// Small pages, since GitHub gives a query ten seconds. Only the list of pull requests is read past its first page.
export const FEEDBACK: string = inRepository(
  "Feedback",
  ", $after: String",
  `pullRequests(first: 10, after: $after, orderBy: { field: UPDATED_AT, direction: DESC }) {
    ${PAGE}
    nodes {
      number createdAt updatedAt author { __typename login }
      comments(first: 50) { ${PAGE} nodes { ${POST} } }
      reviews(first: 100, states: [APPROVED, CHANGES_REQUESTED, COMMENTED]) { ${PAGE} nodes { ${POST} verdict: state } }
      reviewThreads(first: 50) {
        ${PAGE}
        nodes {
          path
          comments(first: 20) { ${PAGE} nodes { ${POST} state } }
          opening: comments(first: 1) { nodes { reactions(first: 100, content: THUMBS_DOWN) { nodes { user { login } } } } }
        }
      }
    }
  }`,
);

export const REACT = `mutation React($id: ID!) {
  addReaction(input: { subjectId: $id, content: EYES }) { clientMutationId }
}`;

const toggle = (resolved: boolean): string =>
  `toggle: ${resolved ? "resolveReviewThread" : "unresolveReviewThread"}(input: { threadId: $id }) { thread { id } }`;

/** A reply, with a change of state in the same request, so that a run that is killed leaves no half. */
export function reply(resolved: boolean | undefined): string {
  return `mutation Reply($id: ID!, $body: String!) {
    ${resolved === undefined ? "" : toggle(resolved)}
    reply: addPullRequestReviewThreadReply(input: { pullRequestReviewThreadId: $id, body: $body }) {
      comment { fullDatabaseId state }
    }
  }`;
}

export function toggleAlone(resolved: boolean): string {
  return `mutation Toggle($id: ID!) { ${toggle(resolved)} }`;
}

export const COMMIT = `mutation Commit($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;
