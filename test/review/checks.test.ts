import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { conflictProblems } from "../../src/review/checks/conflict-markers.js";
import type { Problem } from "../../src/review/checks/problem.js";
import { isWorkflow, workflowProblems } from "../../src/review/checks/workflows/check-workflow.js";

const linesOf = (problems: readonly Problem[]): number[] => problems.map((problem) => problem.line);

describe("merge conflicts", () => {
  const [OURS, DIVIDER, THEIRS] = [`${"<".repeat(7)} HEAD`, "=".repeat(7), `${">".repeat(7)} topic`];
  const CONFLICT = [OURS, "a", DIVIDER, "b", THEIRS].join("\n");

  it("reports each conflict once, at its first marker", () => {
    expect(conflictProblems("a.ts", `x\n${CONFLICT}\n${CONFLICT.replaceAll("\n", "\r\n")}`)).toMatchObject([
      { line: 2, causes: [4, 6] },
      { line: 7, causes: [9, 11] },
    ]);
  });

  it("reports a marker that was left behind", () => {
    expect(linesOf(conflictProblems("a.ts", `a\n${THEIRS}`))).toEqual([2]);
  });

  it("reports a conflict in the prose of a document", () => {
    expect(linesOf(conflictProblems("a.md", `~~~sh\nls\n~~~\n${CONFLICT}`))).toEqual([4]);
  });

  it.each([
    ["the underline of a heading", "a.rst", `Install\n${DIVIDER}`],
    ["an example in a fenced block", "a.md", `\`\`\`\n${CONFLICT}\n\`\`\``],
    ["an example whose block opens above the hunk", "a.md", `${CONFLICT}\n\`\`\`\n\nText`],
    ["a patch", "fix.patch", CONFLICT],
  ])("says nothing of %s", (_, path, text) => {
    expect(conflictProblems(path, text)).toEqual([]);
  });
});

const PATH = ".github/workflows/ci.yml";
const TITLE = "github.event.pull_request.title";

/** The steps start on line 6. */
function check(steps: string, on = "pull_request_target", job = "runs-on: ubuntu-latest"): Problem[] {
  return workflowProblems(PATH, `on: ${on}\njobs:\n  a:\n    ${job}\n    steps:\n${steps.replace(/^/gm, "      ")}\n`);
}

describe("workflow files", () => {
  it("knows workflows and actions by their path", () => {
    const paths = [PATH, "action.yaml", ".github/actions/a/action.yml", "ci.yml", ".github/dependabot.yml"];
    expect(paths.map(isWorkflow)).toEqual([true, true, true, false, false]);
  });

  it("says nothing of invalid YAML", () => {
    expect(check(`- run: echo \${{ ${TITLE} }}\n- [`)).toEqual([]);
  });

  it("survives any expression and any shape of file", () => {
    const token = fc.constantFrom(TITLE, "(", ")", "[", "]", ".", ",", "'", "!", "&&", "||", "==", "format", "}}");
    fc.assert(
      fc.property(fc.array(token, { maxLength: 30 }), fc.json(), (tokens, json) => {
        expect([[], [7]]).toContainEqual(linesOf(check(`- run: |\n    \${{ ${tokens.join(" ")} }}`)));
        expect(workflowProblems(PATH, `{ on: ${json}, jobs: { a: { steps: ${json} }, b: ${json} } }`)).toEqual([]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each([500, 1_000, 2_000, 20_000])("survives %i levels of nesting", (depth) => {
    expect(workflowProblems(PATH, "[".repeat(depth) + "]".repeat(depth))).toEqual([]);
  });
});

describe("script injection", () => {
  it.each([
    TITLE,
    "GitHub.Head_Ref",
    "github.event['issue']['body']",
    "github.event.commits[0].message",
    `github.event.number && ${TITLE} || 'none'`,
    `format('}} {0}', ${TITLE})`,
    "toJSON(github.event)",
  ])("reports %s in a command", (expression) => {
    expect(check(`- run: echo \${{ ${expression} }}`)).toMatchObject([{ line: 6, severity: "critical" }]);
  });

  it.each([
    "github.event.pull_request.number",
    "github.event.pull_request.head.sha",
    `contains(${TITLE}, 'WIP')`,
    `${TITLE} == 'a' && 'yes' || 'no'`,
    `${TITLE} && 'titled'`,
    `!${TITLE}`,
    `case(${TITLE} == 'a', 1, 2)`,
    `'${TITLE}'`,
  ])("says nothing of %s", (expression) => {
    expect(check(`- run: echo \${{ ${expression} }}`)).toEqual([]);
  });

  it.each(["|", ">-"])("points at the exact line of a %s block", (style) => {
    expect(linesOf(check(`- run: ${style}\n    echo \${{ github.sha }}\n\n    echo \${{ ${TITLE} }}`))).toEqual([9]);
  });

  it("accepts a variable that the script reads, but not one that is pasted in", () => {
    const step = `- env:\n    TITLE: \${{ ${TITLE} }}\n  run: echo `;
    expect(check(`${step}"$TITLE"`)).toEqual([]);
    expect(check(`${step}\${{ env.TITLE }}`)).toMatchObject([{ line: 8, causes: [7] }]);
  });

  it("reports text in github-script, unless it is a JSON literal", () => {
    const step = "- uses: actions/github-script@v8\n  with:\n    script: const title = ";
    expect(linesOf(check(`${step}"\${{ ${TITLE} }}"`))).toEqual([8]);
    expect(check(`${step}\${{ toJSON(${TITLE}) }}`)).toEqual([]);
  });

  it("accepts JSON in a quoted here-document only", () => {
    const dump = (delimiter: string): string => `- run: |\n    cat <<${delimiter}\n    \${{ toJSON(github) }}\n    EOF`;
    expect(check(dump("'EOF'"))).toEqual([]);
    expect(linesOf(check(dump("EOF")))).toEqual([8]);
  });

  it("checks composite actions, and follows an alias", () => {
    const action = `name: &a echo \${{ ${TITLE} }}\nruns:\n  using: composite\n  steps:\n    - run: *a`;
    expect(workflowProblems("action.yml", action)).toMatchObject([{ line: 1, severity: "high" }]);
  });
});

describe("a fork's code in a privileged run", () => {
  const HEAD = "ref: ${{ github.event.pull_request.head.sha }}";
  const checkout = (...inputs: string[]): string =>
    `- uses: actions/checkout@v5\n  with:\n    ${inputs.join("\n    ")}\n- run: npm test`;

  it.each([
    ["pull_request_target", checkout(HEAD)],
    ["[push, pull_request_target]", checkout("ref: refs/pull/${{ github.event.number }}/merge")],
    ["pull_request_target", checkout("repository: ${{ github.event.pull_request.head.repo.full_name }}")],
    ["{ workflow_run: { workflows: [CI] } }", checkout("ref: ${{ github.event.workflow_run.head_sha }}")],
    ["pull_request_target", "- run: |\n    cd repo\n    gh pr checkout 1\n    make"],
  ])("reports a checkout on %s, with the trigger as its cause (%#)", (on, steps) => {
    expect(check(steps, on)).toMatchObject([{ line: 8, causes: [1], severity: "critical" }]);
  });

  it("says nothing of an ordinary run, or of the base branch", () => {
    expect(check(checkout(HEAD), "pull_request")).toEqual([]);
    expect(check(checkout("ref: ${{ github.event.pull_request.base.sha }}"))).toEqual([]);
  });

  it("reports a checkout into its own folder only when a later step goes there", () => {
    expect(check(checkout(HEAD, "path: fork"))).toEqual([]);
    expect(check(`${checkout(HEAD, "path: fork")}\n  working-directory: fork`)).toHaveLength(1);
  });

  it.each([
    "if: github.event.pull_request.head.repo.full_name == github.repository",
    "if: contains(github.event.pull_request.labels.*.name, 'safe to test')",
    "environment: approval",
  ])("trusts a job with `%s`", (guard) => {
    expect(check(checkout(HEAD), "pull_request_target", guard)).toEqual([]);
  });

  it.each([
    "if: github.event.pull_request.head.repo.fork == true",
    "if: github.event.pull_request.head.repo.full_name != github.repository",
  ])("does not take `%s` for a guard", (condition) => {
    expect(check(checkout(HEAD), "pull_request_target", condition)).toHaveLength(1);
  });
});
