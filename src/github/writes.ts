import { GraphqlResponseError } from "@octokit/graphql";
import { failedAs, type HostWrites } from "../pull/host.js";
import type { Client } from "./client.js";
import type { Purpose } from "./errors.js";
import { COMMIT, REACT, reply, toggleAlone } from "./queries.js";

interface Replied {
  readonly toggle?: object | null;
  readonly reply?: { readonly comment: { readonly fullDatabaseId: string; readonly state: string } | null } | null;
}

export function writesTo(client: Client, number: number): HostWrites {
  const { repository } = client;
  const posting = (what: string): Purpose => ({ to: what, needs: ["pull-requests: write"] });
  return {
    async react(id) {
      await client.attempt((request) => client.graphql(REACT, { id }, request));
    },

    async postReview(commit_id, body, inline) {
      const comments = inline.map(({ path, line, endLine, side, body: text }) => ({
        path,
        side,
        line: endLine,
        body: text,
        // GitHub refuses a range of one line.
        ...(endLine > line && { start_line: line, start_side: side }),
      }));
      const review = { ...repository, pull_number: number, commit_id, event: "COMMENT" as const, body, comments };
      await client.write(posting("post the review"), (request) =>
        client.request("POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews", { ...review, request }),
      );
    },

    async deleteDraft(id) {
      const draft = { ...repository, pull_number: number, review_id: Number(id) };
      await client.write(posting("delete a leftover draft review"), (request) =>
        client.request("DELETE /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}", { ...draft, request }),
      );
    },

    async reply(id, body, resolved) {
      const { toggle, reply: posted } = await client.write(posting("reply in a thread"), (request) =>
        client.graphql<Replied>(reply(resolved), { id, body }, request).catch((error: unknown): Replied => {
          // One mutation of a request can fail while the other takes effect.
          if (error instanceof GraphqlResponseError && error.data?.reply?.comment) return error.data;
          throw error;
        }),
      );
      const toggled = resolved !== undefined && (Boolean(toggle) || (await toggleAgain(client, id, resolved)));
      return { id: String(posted?.comment?.fullDatabaseId), toggled, inDraft: posted?.comment?.state === "PENDING" };
    },

    setResolved: (id, resolved) => toggleAgain(client, id, resolved),

    async deleteReply(id) {
      const target = { ...repository, comment_id: Number(id) };
      await client.write(posting("take a reply out of a draft review"), (request) =>
        client.request("DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}", { ...target, request }),
      );
    },

    async editReply(id, body) {
      const edit = { ...repository, comment_id: Number(id), body };
      await client.repeat(posting("edit a reply"), (request) =>
        client.request("PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}", { ...edit, request }),
      );
    },

    async postComment(body) {
      const comment = { ...repository, issue_number: number, body };
      await client.write(posting("post a comment"), (request) =>
        client.request("POST /repos/{owner}/{repo}/issues/{issue_number}/comments", { ...comment, request }),
      );
    },

    async editComment(id, body) {
      const edit = { ...repository, comment_id: Number(id), body };
      await client.repeat(posting("update the summary"), (request) =>
        client.request("PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}", { ...edit, request }),
      );
    },

    async commit({ head }, headline, files) {
      const input = {
        branch: { repositoryNameWithOwner: `${repository.owner}/${repository.repo}`, branchName: head.branch },
        expectedHeadOid: head.commit,
        message: { headline },
        fileChanges: {
          additions: [...files].map(([path, bytes]) => ({ path, contents: Buffer.from(bytes).toString("base64") })),
        },
      };
      const answer = await client.write({ to: "commit the fix", needs: ["contents: write"] }, (request) =>
        client.graphql<{ createCommitOnBranch: { commit: { oid: string } } }>(COMMIT, { input }, request),
      );
      return answer.createCommitOnBranch.commit.oid;
    },
  };
}

/** Tells a passing fault from a missing permission. */
async function toggleAgain(client: Client, id: string, resolved: boolean): Promise<boolean> {
  try {
    const purpose = { to: "resolve or reopen a thread", needs: ["contents: write"] };
    await client.repeat(purpose, (request) => client.graphql(toggleAlone(resolved), { id }, request));
    return true;
  } catch (error) {
    if (!failedAs(error, "forbidden")) client.log.detail(String(error));
    return false;
  }
}
