// Opens a pull request that changes some files, from whatever point an earlier try reached.
import { createHash } from "node:crypto";
import { Failure } from "../core/errors.js";
import { failedAs } from "../pull/host.js";
import { encodePath } from "../report/links.js";
import type { Client } from "./client.js";
import type { Purpose } from "./errors.js";
import type { Snapshot } from "./repository-snapshots.js";

export interface FileChange {
  readonly path: string;
  readonly bytes: Buffer;
  /** The blob that it replaces. */
  readonly replaces?: string;
}

export interface Proposal {
  readonly branch: string;
  readonly base: NonNullable<Snapshot["base"]>;
  readonly files: readonly FileChange[];
  /** Of each commit. It tells an earlier try's commits from other people's. */
  readonly message: string;
  readonly title: string;
  readonly body: string;
}

interface Target {
  readonly owner: string;
  readonly repo: string;
}

/** The token may write other files, and not workflows. That holds in every repository. */
export class WorkflowsRefused extends Failure {
  constructor() {
    super(
      "The token may not write workflows. Give it the `workflow` scope (`gh auth refresh -s workflow`), or the Workflows permission if it is fine-grained or an App's.",
    );
  }
}

const COMPARE: Purpose = { to: "compare the branch with the default branch", needs: ["contents: read"] };
const BRANCH: Purpose = { to: "write the branch", needs: ["contents: write"] };
const COMMIT: Purpose = { to: "commit the workflow", needs: ["contents: write", "workflows: write"] };
const OPEN: Purpose = { to: "open the pull request", needs: ["pull-requests: write"] };

/** Gives the pull request's address. Use one client for all repositories, so that it paces their writes together. */
export async function proposeFiles(
  client: Client,
  repo: string,
  snapshot: Snapshot,
  proposal: Proposal,
): Promise<string> {
  const target = { owner: client.repository.owner, repo };
  const { branch, base, title, body } = proposal;
  const found = await branchState(client, target, snapshot, proposal);
  if (found !== "ready") {
    await startBranch(client, target, proposal, found);
    await commitFiles(client, target, proposal);
  }
  // GitHub refuses a second open pull request from one branch, which settles a race between two runs.
  const { data } = await client.write(OPEN, (request) =>
    client.request("POST /repos/{owner}/{repo}/pulls", {
      ...target,
      head: branch,
      base: base.branch,
      title,
      body,
      request,
    }),
  );
  return data.html_url;
}

async function branchState(
  client: Client,
  target: Target,
  { tip, pulls }: Snapshot,
  { branch, base, files, message }: Proposal,
): Promise<"missing" | "stale" | "ready"> {
  if (!tip) return "missing";
  if (pulls.some(({ state, headRefOid }) => state === "MERGED" && headRefOid === tip)) return "stale";
  const { data } = await client.repeat(COMPARE, (request) =>
    client.request("GET /repos/{owner}/{repo}/compare/{basehead}", {
      ...target,
      basehead: `${base.commit}...${tip}`,
      request,
    }),
  );
  if (data.commits.some(({ commit }) => commit.message.trim() !== message)) {
    throw new Failure(`The branch ${branch} holds someone's own commits. Open a pull request from it, or delete it.`);
  }
  const written = data.files ?? [];
  const isWritten = ({ path, bytes }: FileChange): boolean =>
    written.some(({ filename, sha }) => filename === path && sha === blobId(bytes));
  return written.length === files.length && files.every(isWritten) ? "ready" : "stale";
}

async function startBranch(
  client: Client,
  target: Target,
  { branch, base }: Proposal,
  found: "missing" | "stale",
): Promise<void> {
  const start = { ...target, sha: base.commit };
  await client.write<unknown>(BRANCH, (request) =>
    found === "missing"
      ? client.request("POST /repos/{owner}/{repo}/git/refs", { ...start, ref: `refs/heads/${branch}`, request })
      : client.request("PATCH /repos/{owner}/{repo}/git/refs/{ref}", {
          ...start,
          ref: `heads/${branch}`,
          force: true,
          request,
        }),
  );
}

async function commitFiles(
  client: Client,
  { owner, repo }: Target,
  { branch, files, message }: Proposal,
): Promise<void> {
  for (const { path, bytes, replaces } of files) {
    const commit = { branch, message, content: bytes.toString("base64"), sha: replaces };
    try {
      await client.write(COMMIT, (request) =>
        client.request(`PUT /repos/${owner}/${repo}/contents/${encodePath(path)}`, { ...commit, request }),
      );
    } catch (error) {
      // The branch was just written, so the path is what GitHub objects to.
      throw failedAs(error, "forbidden") ? new WorkflowsRefused() : error;
    }
  }
}

function blobId(bytes: Buffer): string {
  return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

/** Only a classic or OAuth token states its scopes. Any other has to try. */
export async function lacksWorkflowScope(client: Client): Promise<boolean> {
  const { headers } = await client.repeat({ to: "read the token's scopes", needs: ["metadata: read"] }, (request) =>
    client.request("GET /users/{username}", { username: client.repository.owner, request }),
  );
  return headers["x-oauth-scopes"]?.split(/,\s*/).includes("workflow") === false;
}
