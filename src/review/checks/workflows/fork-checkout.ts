import type { Problem } from "../problem.js";
import { type Job, type Step, type Trigger, uses, type Value, variable, type Workflow } from "./parse-workflow.js";

const FORK_COMMIT =
  /^github\.event\.(?:pull_request\.(?:head\.sha|merge_commit_sha)|workflow_run\.head_(?:sha|commit\.id))$/;
const FORK_REPOSITORY = /^github\.event\.(?:pull_request\.head\.repo|workflow_run\.head_repository)\./;
const PULL_REF = /\bpull\/.{1,100}\/(?:head|merge)\b/;

/** Conditions that keep strangers out: on the repository, the person, a maintainer's label or the event. */
const GUARDS: readonly RegExp[] = [
  /(?:head\.repo|head_repository)\.(?:full_name|id)\s*==|==\s*github\.event\.\w+\.(?:head\.repo|head_repository)\./,
  /!\s*github\.event\.\w+\.(?:head\.repo|head_repository)\.fork|\.fork\s*(?:!=\s*true|==\s*false)/,
  /(?:actor|\.login)\s*==|author_association|\.labels?\b|\.merged\b/,
  /(?:workflow_run\.event|event_name)\s*(?:==\s*'(?:push|release|schedule)'|!=\s*'pull_request)/,
  /outputs\.[\w-]{0,40}(?:allow|approv|authori|member|permi|trust)/i,
];

/** Reports a fork's code that is checked out in a run that has the repository's secrets. */
export function forkCheckoutProblems({ triggers, jobs }: Workflow): Problem[] {
  const trigger = triggers.find(isPrivileged);
  if (!trigger) return [];
  return unguarded(jobs).flatMap(({ steps }) =>
    steps.flatMap((step, index): Problem[] => {
      const line = isGuard(step.keys.get("if")?.text ?? "") ? undefined : forkCheckoutLine(step);
      if (line === undefined || isOnlyData(step, steps.slice(index + 1))) return [];
      return [
        {
          line,
          causes: [trigger.line],
          severity: "critical",
          title: `A fork's code is checked out in a \`${trigger.name}\` run`,
          body:
            `A \`${trigger.name}\` run has the repository's secrets and token, and this step checks out code that ` +
            "anyone can supply from a fork. A later step that installs, builds or tests it hands them over. Run that " +
            "code under `pull_request`, or check out the base branch here.",
          cwe: "CWE-829",
        },
      ];
    }),
  );
}

function isPrivileged({ name, filtersBranches }: Trigger): boolean {
  // With a branch filter, `workflow_run` is the usual way to deploy after a push.
  return name === "pull_request_target" || (name === "workflow_run" && !filtersBranches);
}

function isGuard(condition: string): boolean {
  return GUARDS.some((guard) => guard.test(condition));
}

/** An environment can require approval, and a job waits for the guards of the jobs that it needs. */
function unguarded(jobs: readonly Job[]): Job[] {
  const guarded = new Set(jobs.filter((job) => job.hasEnvironment || isGuard(job.condition)).map((job) => job.id));
  for (const id of guarded) {
    for (const job of jobs) if (job.needs.includes(id)) guarded.add(job.id);
  }
  return jobs.filter((job) => !guarded.has(job.id));
}

function forkCheckoutLine(step: Step): number | undefined {
  const names = (contexts: readonly string[], pattern: RegExp): boolean =>
    contexts
      .flatMap((context) => variable(step, context)?.expressions.flatMap((inner) => inner.contexts) ?? context)
      .some((context) => pattern.test(context));
  const holds = (value: Value | undefined, pattern: RegExp): boolean =>
    value?.expressions.some(({ contexts }) => names(contexts, pattern)) ?? false;

  if (uses(step, "actions/checkout")) {
    const ref = step.inputs.get("ref");
    const repository = step.inputs.get("repository");
    // A branch name without the fork's repository is looked up in the base repository.
    if (holds(repository, FORK_REPOSITORY)) return (ref ?? repository)?.line;
    return holds(ref, FORK_COMMIT) || PULL_REF.test(ref?.text ?? "") ? ref?.line : undefined;
  }
  const run = step.keys.get("run");
  if (!run) return undefined;
  const fetchesPull = PULL_REF.test(run.text);
  const index = run.text.split("\n").findIndex((command) => {
    if (/^\s*#/.test(command)) return false;
    if (/\bgh pr checkout\b/.test(command)) return true;
    const target = /\bgit (?:checkout|switch|reset --hard) (.*)/.exec(command)?.[1] ?? "";
    return /pull_request\.head\.sha|workflow_run\.head_sha/.test(target) || (fetchesPull && /FETCH_HEAD/.test(target));
  });
  return index < 0 ? undefined : run.line + (run.isLiteralBlock ? index + 1 : 0);
}

/** A checkout into a folder of its own, which no later step enters or runs from. */
function isOnlyData(checkout: Step, later: readonly Step[]): boolean {
  const folder = checkout.inputs.get("path")?.text.replace(/^\.\/?/, "");
  if (!folder) return false;
  return !later.some((step) =>
    ["run", "uses", "working-directory"].some((key) => step.keys.get(key)?.text.includes(folder)),
  );
}
