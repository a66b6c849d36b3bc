// A stacked pull request's base is someone's unmerged work, whose settings could ignore everything.
import * as z from "zod";
import type { Pull } from "../review/history/pull-request.js";
import type { Client } from "./client.js";
import { READING_FILES } from "./file-contents.js";
import { STACK } from "./queries.js";

type Branch = Pull["trunk"];

const MAX_STACK_HEIGHT = 20;
/** Such a branch lives on, and keeps its own settings, even while a pull request merges it back. */
const LONG_LIVED =
  /^(releases?|stable|lts|maint(enance)?|support|develop(ment)?|dev|next|staging|production|v?\d+(\.\d+)*(\.x)?)([/-]v?\d.*|\/.*)?$/i;

const stack = z.object({
  repository: z.object({ pullRequest: z.object({ stack: z.object({ baseRefName: z.string() }) }) }),
});

export async function trunkOf(client: Client, { number, base, defaultBranch }: Omit<Pull, "trunk">): Promise<Branch> {
  if (base.branch === defaultBranch) return base;
  const stated = await client
    .attempt((request) => client.graphql(STACK, { ...client.repository, number }, request))
    .then(
      (answer) => stack.safeParse(answer).data?.repository.pullRequest.stack.baseRefName,
      () => undefined,
    );
  const branch = stated ?? (await belowOpenPulls(client, base.branch, defaultBranch));
  return branch === base.branch ? base : { branch, commit: (await fetchBranch(client, branch)).commit.sha };
}

/** For a stack that GitHub does not know as one: follows each branch to the base of its own open pull request. */
async function belowOpenPulls(client: Client, top: string, defaultBranch: string | undefined): Promise<string> {
  let branch = top;
  for (let height = 0; height < MAX_STACK_HEIGHT; height++) {
    if (branch === defaultBranch || LONG_LIVED.test(branch)) return branch;
    const below = await baseOfOpenPull(client, branch);
    if (below === undefined || (await fetchBranch(client, branch)).protected) return branch;
    branch = below;
  }
  return defaultBranch ?? branch;
}

async function baseOfOpenPull(client: Client, branch: string): Promise<string | undefined> {
  const filter = { ...client.repository, state: "open" as const, head: `${client.repository.owner}:${branch}` };
  const { data } = await client.repeat(
    { to: `look for a pull request from ${branch}`, needs: ["pull-requests: read"] },
    (request) => client.request("GET /repos/{owner}/{repo}/pulls", { ...filter, request }),
  );
  return data.find(({ head }) => head.ref === branch)?.base.ref;
}

async function fetchBranch(client: Client, branch: string): Promise<{ commit: { sha: string }; protected: boolean }> {
  const { data } = await client.repeat(READING_FILES, (request) =>
    client.request("GET /repos/{owner}/{repo}/branches/{branch}", { ...client.repository, branch, request }),
  );
  return data;
}
