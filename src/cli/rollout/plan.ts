// What a repository needs, decided from a snapshot of it.
import { groupBy } from "../../core/collections.js";
import type { TrustedFiles } from "../../core/settings/trusted-files.js";
import type { OwnedRepository } from "../../github/owner-repositories.js";
import type { FileChange } from "../../github/propose-files.js";
import type { Snapshot, StoredFile } from "../../github/repository-snapshots.js";
import { checkWorkflows } from "../setup/caller-checks.js";
import { type Gap, gapsIn } from "../setup/outdated-caller.js";
import { callerOf } from "../setup/templates.js";
import { CALLER_FILE, isShared, readWorkflows, WORKFLOWS, type Workflows, withoutRef } from "../setup/workflows.js";
import { updateCaller } from "./update-caller.js";

export type State = "no_caller" | "out_of_date" | "current" | "pull_request_open" | "unknown";

/** Why a repository that needs a pull request gets none. */
export interface Obstacle {
  readonly kind:
    | "archived"
    | "empty"
    | "closed"
    | "no_write_access"
    | "workflow_scope"
    | "needs_edit"
    | "failed"
    | "rate_limit";
  /** The cause and its fix. */
  readonly reason: string;
}

export interface Plan {
  readonly state: State;
  readonly gaps: readonly Gap[];
  /** What a pull request would hold. Empty where none is needed, or an obstacle stands in the way. */
  readonly files: readonly FileChange[];
  /** What is wrong with the caller, and no pull request of this command fixes. */
  readonly warnings: readonly string[];
  readonly pullRequest?: string;
  readonly obstacle?: Obstacle;
}

const BY_HAND = "Run `claude-review doctor` there, and add by hand what it names.";

/** `uses` is what a new caller calls. */
export async function planFor(repository: OwnedRepository, snapshot: Snapshot, uses: string): Promise<Plan> {
  const workflows = await readWorkflows(asFiles(snapshot.files), uses);
  const hasCaller = workflows.callers.some((one) => !isShared(one));
  const gaps = gapsIn(workflows.callers);
  const plan = { gaps, files: [], warnings: offPolicy(workflows, uses) };
  if (hasCaller && gaps.length === 0) {
    const failed = checkWorkflows(workflows).filter(({ status }) => status === "fail");
    return { ...plan, state: "current", warnings: [...plan.warnings, ...failed.map(({ text }) => text)] };
  }
  const open = snapshot.pulls.find(({ state }) => state === "OPEN");
  if (open) return { ...plan, state: "pull_request_open", pullRequest: open.url };

  const state = hasCaller || workflows.broken.length > 0 ? "out_of_date" : "no_caller";
  const change =
    obstacleIn(repository, snapshot, workflows) ??
    (hasCaller ? update(snapshot.files, gaps) : add(snapshot.files, workflows, uses));
  return Array.isArray(change) ? { ...plan, state, files: change } : { ...plan, state, obstacle: change };
}

/** A caller keeps its `uses`, and so does not get the settings of the organisation's workflow. */
function offPolicy({ callers }: Workflows, uses: string): string[] {
  if (withoutRef(uses).endsWith(`/claude-review/${WORKFLOWS}/review.yml`)) return [];
  return callers
    .filter(
      (caller) => !isShared(caller) && !caller.uses.startsWith("./") && withoutRef(caller.uses) !== withoutRef(uses),
    )
    .map((caller) => `${caller.path} uses ${caller.uses}. To follow the policy, have it call ${uses}.`);
}

function obstacleIn(
  repository: OwnedRepository,
  { base, pulls: [last] }: Snapshot,
  { broken: [broken] }: Workflows,
): Obstacle | undefined {
  if (repository.isArchived) return { kind: "archived", reason: "It is archived." };
  if (!base) return { kind: "empty", reason: "It is empty. Push a first commit." };
  if (last?.state === "CLOSED")
    return { kind: "closed", reason: `${last.url} was closed unmerged. Reopen it if it is wanted.` };
  if (repository.isReadOnly)
    return { kind: "no_write_access", reason: "You have no write access. Ask one of its administrators." };
  return broken && needsEdit(`${broken.path} is not a valid workflow: ${broken.fault}. Fix it there.`);
}

function add(files: readonly StoredFile[], { callers }: Workflows, uses: string): FileChange[] | Obstacle {
  // In the repository that holds the organisation's workflow, that one has the usual name.
  const path = callers.some((shared) => shared.path === CALLER_FILE)
    ? `${WORKFLOWS}/claude-review-caller.yml`
    : CALLER_FILE;
  const taken = files.find((file) => file.path.toLowerCase().replace(/\.yaml$/, ".yml") === path);
  if (taken) return needsEdit(`${taken.path} is another workflow. Save a caller under another name.`);
  return [{ path, bytes: Buffer.from(callerOf(uses)) }];
}

function update(files: readonly StoredFile[], gaps: readonly Gap[]): FileChange[] | Obstacle {
  const guess = gaps.find(({ caller }) => caller.isGuess)?.caller;
  if (guess)
    return needsEdit(
      `${guess.path} passes an Anthropic key to ${guess.uses}. If that runs the review, name it with \`--uses\`.`,
    );
  const shared = gaps.find(
    ({ kind, caller }) => caller.hasOtherJobs && (kind !== "permission" || caller.inheritsPermissions),
  );
  if (shared)
    return needsEdit(
      `${shared.caller.path} has other jobs, which would get the new events or permissions too. ${BY_HAND}`,
    );
  const changes: FileChange[] = [];
  for (const [path, some] of groupBy(gaps, ({ caller }) => caller.path)) {
    const file = files.find((one) => one.path === path);
    const bytes = file?.bytes instanceof Uint8Array && updateCaller(file.bytes, some);
    if (!bytes)
      return needsEdit(`${path} is written in a way that cannot be edited safely, such as with aliases. ${BY_HAND}`);
    changes.push({ path, bytes, replaces: file.blob });
  }
  return changes;
}

function needsEdit(reason: string): Obstacle {
  return { kind: "needs_edit", reason };
}

function asFiles(files: readonly StoredFile[]): TrustedFiles {
  return {
    read: async (wanted) => files.find(({ path }) => path === wanted)?.bytes,
    list: async () => files.map(({ path }) => path.slice(WORKFLOWS.length + 1)),
  };
}
