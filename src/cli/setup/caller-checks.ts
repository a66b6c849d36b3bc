import { type Check, checksOn } from "./check.js";
import { COMMENT_EVENTS, describeGap, gapsIn } from "./outdated-caller.js";
import { checkSignIn } from "./sign-in-checks.js";
import { PLACEHOLDER } from "./templates.js";
import { bringsToken, type Caller, isShared, levelOf, WORKFLOWS, type Workflows } from "./workflows.js";

const PUSH_TYPES = ["opened", "synchronize"];
const GRANT = "`permissions: { contents: write, pull-requests: write, statuses: write, issues: read, checks: read }`";

export function checkWorkflows({ callers, broken }: Workflows): Check[] {
  const check = checksOn("Caller");
  if (callers.length + broken.length === 0) {
    return [check("fail", `No workflow in ${WORKFLOWS} runs claude-review. Run \`claude-review init\`.`)];
  }
  const own = callers.filter((caller) => !isShared(caller));
  return [
    ...broken.map(({ path, fault }) => check("fail", `${path} is not a valid workflow: ${fault}. Fix it there.`)),
    ...callers.flatMap((caller) =>
      isShared(caller) ? [checkUses(caller)] : [checkUses(caller), checkSignIn(caller), checkPermissions(caller)],
    ),
    // A merge gate may take the pushes, and leave the mentions to another workflow.
    ...(own.length ? [checkTriggers(own)] : []),
    ...checkGaps(own),
  ];
}

/** An older caller goes on working, so these only warn. */
function checkGaps(callers: readonly Caller[]): Check[] {
  const check = checksOn("Update");
  // A job that states no permissions has been told all of them.
  const gaps = gapsIn(callers).filter(({ kind, caller }) => kind !== "permission" || caller.permissions);
  const place = ({ path }: Caller): string => (callers.length > 1 ? `In ${path}, add` : "Add");
  return gaps.map((gap) => check("warn", `${place(gap.caller)} ${describeGap(gap)}.`));
}

function checkUses(caller: Caller): Check {
  const check = checksOn("Caller");
  const { path, uses } = caller;
  if (uses.startsWith(`${PLACEHOLDER}/`)) {
    return check(
      "fail",
      `${path} still says \`${PLACEHOLDER}\`. Replace it with the owner of your copy of claude-review.`,
    );
  }
  return check("ok", `${path} uses ${uses}${isShared(caller) ? ", for the repositories that call it" : ""}.`);
}

function checkPermissions(caller: Caller): Check {
  const check = checksOn("Permissions");
  if (bringsToken(caller)) {
    return check(
      "warn",
      "The job brings its own token. Check on GitHub that it may write contents, pull requests and statuses, and read issues and checks.",
    );
  }
  if (!caller.permissions) return check("fail", `The job states none, and the default may be read-only. Add ${GRANT}.`);
  const level = (scope: string): unknown => levelOf(caller, scope);
  const mayRead = (scope: string): boolean => level(scope) === "read" || level(scope) === "write";
  if (level("pull-requests") !== "write") return check("fail", `The job may not post reviews. Give it ${GRANT}.`);
  if (!mayRead("contents"))
    return check("fail", "The job may not read the code. Add `contents: write` to its `permissions`.");
  const lacks = [
    ...(level("contents") === "write" ? [] : ["Add `contents: write`, or threads cannot be resolved or reopened."]),
    ...(mayRead("issues") ? [] : ["Add `issues: read`, or linked issues cannot be read."]),
    // Where it is not stated, it is one of the gaps.
    ...((level("statuses") ?? "write") === "write"
      ? []
      : ["Raise `statuses` to `write`, or `fail_on` sets no status."]),
  ];
  return lacks.length
    ? check("warn", lacks.join(" "))
    : check("ok", "The job may post, resolve threads and read issues.");
}

function checkTriggers(callers: readonly Caller[]): Check {
  const check = checksOn("Triggers");
  const runsOn = (event: string, type: string): boolean =>
    callers.some(({ triggers }) => triggers.has(event) && (triggers.get(event)?.includes(type) ?? true));
  if (!PUSH_TYPES.every((type) => runsOn("pull_request", type) || runsOn("pull_request_target", type))) {
    return check(
      "fail",
      "Not every push is reviewed. Add `pull_request` to `on`, with the types `opened` and `synchronize`.",
    );
  }
  const deaf = COMMENT_EVENTS.filter((event) => !runsOn(event, "created")).map(
    (event) => `\`${event}: { types: [created] }\``,
  );
  return deaf.length
    ? check("warn", `Some mentions go unanswered. Add ${deaf.join(" and ")} to \`on\`.`)
    : check("ok", "Pushes to a pull request and mentions start a run.");
}
