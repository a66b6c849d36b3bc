import { type Check, checksOn } from "./check.js";
import { PLACEHOLDER } from "./templates.js";
import { type Caller, isShared, WORKFLOWS, type Workflows } from "./workflows.js";

const PUSH_TYPES = ["opened", "synchronize"];
const COMMENT_EVENTS = ["issue_comment", "pull_request_review_comment"];
const GRANT = "`permissions: { contents: write, pull-requests: write, issues: read }`";

export function checkWorkflows({ callers, broken }: Workflows): Check[] {
  const check = checksOn("Caller");
  if (callers.length + broken.length === 0) {
    return [check("fail", `No workflow in ${WORKFLOWS} runs claude-review. Run \`claude-review init\`.`)];
  }
  const own = callers.filter((caller) => !isShared(caller));
  return [
    ...broken.map(({ path, fault }) => check("fail", `${path} is not a valid workflow: ${fault}. Fix it there.`)),
    ...callers.flatMap((caller) =>
      isShared(caller) ? [checkUses(caller)] : [checkUses(caller), checkSecret(caller), checkPermissions(caller)],
    ),
    // A merge gate may take the pushes, and leave the mentions to another workflow.
    ...(own.length ? [checkTriggers(own)] : []),
  ];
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

function checkSecret({ kind, given, inheritsSecrets }: Caller): Check {
  const check = checksOn("Secret");
  const provider = given.get("provider") ?? "anthropic";
  if (kind === "step" && provider !== "anthropic") return check("ok", `The job signs in to ${provider} by itself.`);
  if (inheritsSecrets) return check("ok", "The job passes on all secrets, which works within one organisation.");
  if (given.has("anthropic_api_key") || given.has("anthropic_auth_token")) return check("ok", "The job passes a key.");
  const place = kind === "job" ? "the job's `secrets`" : "the step's `with`";
  return check(
    "fail",
    `The job passes no key. Add \`anthropic_api_key: \${{ secrets.ANTHROPIC_API_KEY }}\` to ${place}.`,
  );
}

function checkPermissions({ permissions, given }: Caller): Check {
  const check = checksOn("Permissions");
  if (given.has("github_token") || given.has("token")) {
    const token = String(given.get("github_token") ?? given.get("token"));
    if (!/github[._]token/i.test(token))
      return check(
        "warn",
        "The job brings its own token. Check on GitHub that it may write contents and pull requests.",
      );
  }
  if (!permissions) return check("fail", `The job states none, and the default may be read-only. Add ${GRANT}.`);
  const level = (scope: string): unknown =>
    typeof permissions === "string" ? permissions.replace("-all", "") : permissions[scope];
  const mayRead = (scope: string): boolean => level(scope) === "read" || level(scope) === "write";
  if (level("pull-requests") !== "write") return check("fail", `The job may not post reviews. Give it ${GRANT}.`);
  if (!mayRead("contents"))
    return check("fail", "The job may not read the code. Add `contents: write` to its `permissions`.");
  const lacks = [
    ...(level("contents") === "write" ? [] : ["Add `contents: write`, or threads cannot be resolved or reopened."]),
    ...(mayRead("issues") ? [] : ["Add `issues: read`, or linked issues cannot be read."]),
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
