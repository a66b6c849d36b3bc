import type {
  AddPullRequestReviewThreadReplyInput,
  AddReactionInput,
  CreateCommitOnBranchInput,
  ResolveReviewThreadInput,
} from "@octokit/graphql-schema";
import { demand, found, isBot, REPOSITORY, Refusal, validBody } from "./access.js";
import { type Graph, unknownNode } from "./graph.js";

export function mutations(graph: Graph): object {
  const { viewer } = graph;
  return {
    resolveReviewThread: mutation(({ threadId }: ResolveReviewThreadInput) => {
      demand(viewer, "write", "pullRequests", "contents");
      const thread = graph.findThread(threadId);
      thread.resolve({ by: viewer.login });
      return { thread: graph.thread(thread) };
    }),
    unresolveReviewThread: mutation(({ threadId }: ResolveReviewThreadInput) => {
      demand(viewer, "write", "pullRequests", "contents");
      const thread = graph.findThread(threadId);
      thread.unresolve();
      return { thread: graph.thread(thread) };
    }),
    addPullRequestReviewThreadReply: mutation((input: AddPullRequestReviewThreadReplyInput) => {
      demand(viewer, "write", "pullRequests");
      const thread = graph.findThread(input.pullRequestReviewThreadId);
      return { comment: graph.comment(thread.reply(validBody(input.body), { by: viewer.login })) };
    }),
    addReaction: mutation((input: AddReactionInput) => addReaction(graph, input)),
    createCommitOnBranch: mutation((input: CreateCommitOnBranchInput) => createCommit(graph, input)),
  };
}

function mutation<Input extends { clientMutationId?: string | null }>(perform: (input: Input) => object) {
  return ({ input }: { input: Input }) => ({ clientMutationId: input.clientMutationId, ...perform(input) });
}

function addReaction({ site, viewer }: Graph, { subjectId, content }: AddReactionInput): object {
  demand(viewer, "write", "pullRequests");
  const subjects = site.pulls.flatMap((pull) => [
    pull,
    ...pull.comments,
    ...pull.reviews,
    ...pull.threads.flatMap((thread) => thread.comments),
  ]);
  const { reactions } = found(
    subjects.find(({ nodeId }) => nodeId === subjectId),
    unknownNode(subjectId),
  );
  if (!reactions.includes(content)) reactions.push(content);
  return { reaction: { content } };
}

function createCommit({ site, viewer }: Graph, input: CreateCommitOnBranchInput): object {
  const { branch, expectedHeadOid, fileChanges, message } = input;
  const { repository } = site;
  demand(viewer, "write", "contents");
  if (branch.repositoryNameWithOwner !== REPOSITORY) throw new Refusal(403, "Resource not accessible by integration");
  const name = (branch.branchName ?? "").replace(/^refs\/heads\//, "");
  const tip = found(repository.resolve(name), `Could not resolve to a Ref with the name '${name}'.`);
  if (tip !== expectedHeadOid) {
    throw new Refusal(422, `Expected branch to point to "${expectedHeadOid}" but it did not. Pull and try again.`);
  }

  const files: Record<string, Buffer | null> = {};
  for (const { path, contents } of fileChanges?.additions ?? []) files[path] = Buffer.from(contents, "base64");
  for (const { path } of fileChanges?.deletions ?? []) files[path] = null;
  if (isBot(viewer.login) && Object.keys(files).some((path) => path.startsWith(".github/workflows/"))) {
    throw new Refusal(403, "Resource not accessible by integration");
  }
  const oid = repository.commit(name, files, [message.headline, message.body].filter(Boolean).join("\n\n"));
  return { commit: { oid, abbreviatedOid: oid.slice(0, 7), url: `${site.url}/commit/${oid}` } };
}
