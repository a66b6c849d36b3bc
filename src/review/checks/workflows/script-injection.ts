import type { Problem } from "../problem.js";
import { type PlacedExpression, type Step, uses, type Value, variable, type Workflow } from "./parse-workflow.js";

const COMMIT_FIELDS = ["message", "author.name", "author.email", "committer.name", "committer.email"];

/** Free text that the author of an issue, comment, branch or commit chooses. */
const AUTHOR_TEXT: readonly string[] = [
  "github.head_ref",
  ...[
    ...["issue", "pull_request", "discussion"].flatMap((item) => [`${item}.title`, `${item}.body`]),
    ...["comment", "review", "review_comment", "answer"].map((item) => `${item}.body`),
    ...["ref", "label", "repo.default_branch", "repo.description", "repo.homepage"].map(
      (field) => `pull_request.head.${field}`,
    ),
    ...["head_commit", "commits.*", "workflow_run.head_commit"].flatMap((commit) =>
      COMMIT_FIELDS.map((field) => `${commit}.${field}`),
    ),
    "changes.title.from",
    "changes.body.from",
    "pages.*.page_name",
    "pages.*.title",
    "workflow_run.display_title",
    "workflow_run.head_branch",
    "workflow_run.head_repository.description",
    "workflow_run.pull_requests.*.head.ref",
  ].map((field) => `github.event.${field}`),
];

/** Events that a stranger can cause, and whose runs have the repository's secrets. */
const OPEN_TO_STRANGERS = /^(?:pull_request_target|workflow_run|issues|issue_comment|discussion(?:_comment)?)$/;

/** Reports text that an author controls where GitHub pastes it into a script. */
export function injectionProblems({ triggers, jobs }: Workflow): Problem[] {
  const exposed = triggers.some(({ name }) => OPEN_TO_STRANGERS.test(name));
  const problems = new Map<number, Problem>();
  for (const step of jobs.flatMap((job) => job.steps)) {
    const isJavaScript = uses(step, "actions/github-script");
    const script = isJavaScript ? step.inputs.get("script") : step.keys.get("run");
    if (!script) continue;
    for (const expression of script.expressions) {
      const source = authorText(expression, step);
      if (!source || isInertJson(expression, script, isJavaScript)) continue;
      problems.set(expression.line, {
        line: expression.line,
        ...(source.line !== expression.line && { causes: [source.line] }),
        severity: exposed ? "critical" : "high",
        title: `Script injection through \`${source.context}\``,
        body:
          `GitHub pastes \`${source.context}\` into the script before it runs, so whoever writes that text can run ` +
          "code with this job's token and secrets. Quotes do not prevent it. Set a variable under `env:` and read it " +
          `as \`${isJavaScript ? "process.env.NAME" : '"$NAME"'}\`.`,
        cwe: isJavaScript ? "CWE-94" : "CWE-78",
      });
    }
  }
  return [...problems.values()];
}

function authorText(expression: PlacedExpression, step: Step): { context: string; line: number } | undefined {
  // A variable is safe when the script reads it, but not when an expression pastes it in.
  const variables = expression.contexts.flatMap((context) => variable(step, context)?.expressions ?? []);
  for (const { contexts, source, line } of [expression, ...variables]) {
    const serializes = /tojson/i.test(source);
    const context = contexts.find((name) =>
      AUTHOR_TEXT.some((text) => text === name || (serializes && text.startsWith(`${name}.`))),
    );
    if (context) return { context, line };
  }
  return undefined;
}

/** JSON is a harmless literal in JavaScript, and it cannot end a quoted here-document. */
function isInertJson({ source, offset }: PlacedExpression, script: Value, isJavaScript: boolean): boolean {
  if (!/^tojson\([^()]*\)$/i.test(source)) return false;
  const before = script.text.slice(Math.max(0, offset - 500), offset);
  if (isJavaScript) return /(?:^|[=(,:[])\s*$/.test(before) && before.split("`").length % 2 === 1;
  const [, delimiter, content] = /^<<-? ?['"](\w+)['"](.*)/s.exec(before.slice(before.lastIndexOf("<<"))) ?? [];
  return content !== undefined && !content.split("\n").some((line) => line.trim() === delimiter);
}
