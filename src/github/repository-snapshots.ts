// One folder, one branch and that branch's pull requests, of several repositories in one request.
import { Failure } from "../core/errors.js";
import { MAX_DOCUMENT_BYTES } from "../core/settings/trusted-files.js";
import { type Access, Client } from "./client.js";
import type { Purpose } from "./errors.js";
import { fetchBytes } from "./file-contents.js";
import { type Nodes, nodesOf } from "./nodes.js";
import { SNAPSHOTS } from "./owner-queries.js";
import type { OwnedRepository } from "./owner-repositories.js";

export interface StoredFile {
  readonly path: string;
  readonly blob: string;
  readonly bytes: Uint8Array | "too large" | undefined;
}

export interface BranchPull {
  readonly url: string;
  readonly state: "OPEN" | "CLOSED" | "MERGED";
  readonly headRefOid: string;
}

export interface Snapshot {
  /** The default branch. An empty repository has none. */
  readonly base?: { readonly branch: string; readonly commit: string };
  /** What the folder holds on the default branch. */
  readonly files: readonly StoredFile[];
  /** The branch's last commit, if there is such a branch. */
  readonly tip?: string;
  /** The newest first. */
  readonly pulls: readonly BranchPull[];
}

interface Entry {
  readonly name: string;
  readonly oid: string;
  readonly object: { readonly text?: string | null; readonly byteSize?: number } | null;
}

interface SnapshotNode {
  readonly defaultBranchRef: { readonly name: string; readonly target: { readonly oid: string } } | null;
  readonly folder: { readonly entries?: readonly Entry[] | null } | null;
  readonly ref: { readonly target: { readonly oid: string } } | null;
  readonly pullRequests: Nodes<BranchPull & { readonly isCrossRepository: boolean }>;
}

const PURPOSE: Purpose = { to: "read the repository", needs: ["contents: read", "pull-requests: read"] };

/** In the order of `repositories`. One that cannot be read fails them all. */
export async function fetchSnapshots(
  access: Access,
  repositories: readonly OwnedRepository[],
  { folder, branch }: { readonly folder: string; readonly branch: string },
): Promise<Snapshot[]> {
  const variables = {
    ids: repositories.map(({ id }) => id),
    folder: `HEAD:${folder}`,
    branch,
    ref: `refs/heads/${branch}`,
  };
  const { nodes } = await new Client(access).query<{ nodes: (SnapshotNode | null)[] }>(PURPOSE, SNAPSHOTS, variables);
  const snapshots: Snapshot[] = [];
  for (const [i, { name: repo }] of repositories.entries()) {
    const node = nodes[i];
    if (!node) throw new Failure("GitHub no longer shows the repository. Check that the token may see it.");
    snapshots.push(await toSnapshot(new Client({ ...access, repo }), node, folder));
  }
  return snapshots;
}

async function toSnapshot(client: Client, node: SnapshotNode, folder: string): Promise<Snapshot> {
  if (!node.defaultBranchRef) return { files: [], pulls: [] };
  const base = { branch: node.defaultBranchRef.name, commit: node.defaultBranchRef.target.oid };
  const files: StoredFile[] = [];
  for (const { name, oid, object } of node.folder?.entries ?? []) {
    const path = `${folder}/${name}`;
    files.push({ path, blob: oid, bytes: await bytesOf(object, () => fetchBytes(client, base.commit, path)) });
  }
  // A fork may have a branch of the same name.
  const pulls = nodesOf(node.pullRequests).filter(({ isCrossRepository }) => !isCrossRepository);
  return { base, files, tip: node.ref?.target.oid, pulls };
}

async function bytesOf(
  blob: Entry["object"],
  fetchExact: () => Promise<Uint8Array | undefined>,
): Promise<StoredFile["bytes"]> {
  if (blob?.byteSize === undefined) return undefined;
  if (blob.byteSize > MAX_DOCUMENT_BYTES) return "too large";
  // GraphQL gives UTF-16 as binary, and mangles what is not UTF-8.
  const bytes = Buffer.from(blob.text ?? "");
  return bytes.length === blob.byteSize && !bytes.includes("\ufffd") ? bytes : fetchExact();
}
