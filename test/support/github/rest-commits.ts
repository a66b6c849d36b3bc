// The repository, its branches and commits, and what CI and gates have said of them.
import { DEFAULT_BRANCH } from "../git/repository.js";
import type { Reply } from "../http.js";
import { found, Refusal } from "./access.js";
import type { Context, Route } from "./rest.js";

const ok = (body: unknown): Reply => ({ status: 200, body });

export const COMMIT_ROUTES: readonly Route[] = [
  [
    "getRepository",
    /^GET $/,
    undefined,
    ({ site }) => ok({ visibility: site.visibility, default_branch: DEFAULT_BRANCH }),
  ],
  ["getBranch", /^GET branches\/(.+)$/, "contents", getBranch],
  ["listPulls", /^GET pulls$/, "pullRequests", listPulls],
  ["listCommits", /^GET pulls\/(\d+)\/commits$/, "pullRequests", listCommits],
  ["listCheckRuns", /^GET commits\/\w+\/check-runs$/, "checks", listCheckRuns],
  [
    "listAnnotations",
    /^GET check-runs\/(\d+)\/annotations$/,
    "checks",
    ({ site }, id) => ok(site.checkRuns[Number(id)]?.annotations),
  ],
  [
    "listStatuses",
    /^GET commits\/(\w+)\/statuses$/,
    "statuses",
    ({ site }, sha) => ok(site.statuses.filter((one) => one.sha === sha).reverse()),
  ],
  ["createStatus", /^POST statuses\/(\w+)$/, "statuses", createStatus],
];

function getBranch({ site }: Context, name: string): Reply {
  return ok({
    name,
    commit: { sha: found(site.repository.resolve(name)) },
    protected: site.protectedBranches.includes(name),
  });
}

function listPulls({ site, incoming }: Context): Reply {
  const [, head] = incoming.url.searchParams.get("head")?.split(":") ?? [];
  const open = site.pulls.filter((pull) => pull.state === "OPEN" && !pull.fork && (!head || pull.branch === head));
  return ok(open.map(({ number, branch, base }) => ({ number, head: { ref: branch }, base: { ref: base } })));
}

function listCommits({ site }: Context, number: string): Reply {
  const { commits } = found(site.pull(Number(number)));
  return ok(
    commits.map(({ oid, headline }) => ({
      sha: oid,
      commit: { message: headline },
      parents: site.repository.parents(oid).map((sha) => ({ sha })),
    })),
  );
}

function listCheckRuns({ site }: Context): Reply {
  const runs = site.checkRuns.map(({ name, conclusion, annotations }, id) => ({
    id,
    name,
    conclusion,
    output: { title: null, summary: null, annotations_count: annotations.length },
  }));
  return ok({ total_count: runs.length, check_runs: runs });
}

function createStatus({ site, input }: Context, sha: string): Reply {
  const [state, context, description] = [String(input.state), String(input.context), String(input.description)];
  if (description.length > 140) throw new Refusal(422, "description is too long (maximum is 140 characters)");
  site.statuses.push({ sha, state, context, description, target_url: input.target_url });
  return { status: 201, body: site.statuses.at(-1) };
}
