import { Failure } from "../../core/errors.js";
import { globMatcher } from "../../core/paths/globs.js";
import { type Access, Client } from "../../github/client.js";
import { fetchBytes } from "../../github/file-contents.js";
import { listRepositories, type OwnedRepository } from "../../github/owner-repositories.js";
import { lacksWorkflowScope, WorkflowsRefused } from "../../github/propose-files.js";
import { json } from "../../report/formats/format-report.js";
import { accessTo } from "../github-access.js";
import { withProgress } from "../progress.js";
import type { RemoteOwner } from "../remote-owner.js";
import { defaultUses } from "../setup/templates.js";
import { EXIT, type Shell, styleFor } from "../shell.js";
import type { Obstacle } from "./plan.js";
import { type RolloutReport, rolloutText, rowOf } from "./report.js";
import { type Result, Rollout, withObstacle } from "./rollout.js";

export interface RolloutFlags {
  readonly apply?: boolean;
  readonly name?: readonly string[];
  readonly topic?: readonly string[];
  readonly uses?: string;
  readonly format: "table" | "json";
}

/** These are as people want them, and will be so in every run. */
const NO_FAILURE: readonly Obstacle["kind"][] = ["archived", "empty", "closed"];

export async function runRollout(remote: RemoteOwner, flags: RolloutFlags, shell: Shell): Promise<number> {
  const { owner } = remote;
  const { apply = false, uses = defaultUses(owner) } = flags;
  const results = await withProgress(shell, false, async (log) => {
    log.info("Signing in to GitHub");
    const access = await accessTo({ ...remote, repo: "" }, shell, log);
    const repositories = select(await listRepositories(new Client(access)), owner, flags);
    const canWrite = !(await lacksWorkflowScope(new Client(access)));
    const rollout = new Rollout(access, uses);
    const planned = await rollout.read(repositories);
    if (planned.some(({ state, files }) => state === "no_caller" && files.length > 0)) await checkUses(access, uses);
    if (!canWrite)
      return planned.map((one) =>
        withObstacle(one, { kind: "workflow_scope", reason: new WorkflowsRefused().message }),
      );
    return apply ? rollout.apply(planned, progressOf(planned, shell)) : planned;
  });
  const report: RolloutReport = {
    version: 1,
    owner,
    applied: apply,
    uses,
    repositories: results.map((one) => rowOf(owner, one)),
  };
  shell.out.write(`${flags.format === "json" ? json(report) : rolloutText(report, styleFor(shell.out, shell))}\n`);
  const failed = ({ state, obstacle }: Result): boolean =>
    state === "unknown" || (apply && obstacle !== undefined && !NO_FAILURE.includes(obstacle.kind));
  return results.some(failed) ? EXIT.failure : EXIT.ok;
}

function select(
  all: readonly OwnedRepository[],
  owner: string,
  { name = [], topic = [] }: RolloutFlags,
): OwnedRepository[] {
  const isNamed = globMatcher(name);
  const selected = all.filter(
    (one) =>
      isNamed(one.name.toLowerCase()) && (topic.length === 0 || topic.some((wanted) => one.topics.includes(wanted))),
  );
  if (selected.length > 0) return selected;
  throw new Failure(
    `No repository of ${owner} matches. Check \`--name\`, which takes names without the owner, and \`--topic\`.`,
  );
}

/** Only a warning, since a caller may be allowed to use a workflow that this token cannot see. */
async function checkUses(access: Access, uses: string): Promise<void> {
  const [, owner = "", repo = "", path = "", ref = ""] = /^([^/]+)\/([^/]+)\/(.+)@(.+)$/.exec(uses) ?? [];
  const found = await fetchBytes(new Client({ ...access, owner, repo }), ref, path).catch(() => undefined);
  if (!found)
    access.log.warn(
      `${uses} could not be read, and new callers fail without it. Put it there, or name another with \`--uses\`.`,
    );
}

/** A lasting line for each repository, so that a log shows how far an interrupted run came. */
function progressOf(planned: readonly Result[], shell: Shell): (result: Result) => void {
  const total = planned.filter(({ files }) => files.length > 0).length;
  const clear = styleFor(shell.err, shell).width === undefined ? "" : "\r\x1b[K";
  let done = 0;
  return ({ repository, pullRequest }) =>
    void shell.err.write(`${clear}[${++done}/${total}] ${repository.name}: ${pullRequest ?? "not changed"}\n`);
}
