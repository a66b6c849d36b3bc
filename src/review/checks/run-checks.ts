import type { Change } from "../../core/change.js";
import { type ChangedFile, sideOf, textOf } from "../../core/diff/changed-file.js";
import { BUILT_IN, type Finding } from "../../core/finding.js";
import type { Repository } from "../../core/repository.js";
import { digest } from "../../core/text/digest.js";
import { truncate } from "../../core/text/format.js";
import { secretProblems } from "./committed-secrets.js";
import { conflictProblems } from "./conflict-markers.js";
import type { Problem } from "./problem.js";
import { isWorkflow, workflowProblems } from "./workflows/check-workflow.js";

/** Runs the built-in checks on a change as it came. What they quote is taken from its redacted twin. */
export async function runChecks(raw: Change, redacted: Change): Promise<Finding[]> {
  const problems = await Promise.all(raw.files.map((file) => problemsIn(file, raw.head)));
  return redacted.files.flatMap((file, i) => problems[i]?.flatMap((one) => asFinding(one, file, raw.commit)) ?? []);
}

async function problemsIn(file: ChangedFile, head: Repository): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const hunk of file.hunks.filter((lines) => lines.some(({ kind }) => kind === "added"))) {
    const lines = sideOf(hunk, "RIGHT");
    const text = textOf(lines);
    const inFile = (line: number): number => (lines[0]?.newLine ?? 1) + line - 1;
    for (const problem of [...(await secretProblems(file.path, text)), ...conflictProblems(file.path, text)]) {
      problems.push({ ...problem, line: inFile(problem.line), causes: problem.causes?.map(inFile) });
    }
  }
  if (!isWorkflow(file.path) || file.status === "removed") return problems;
  return [...problems, ...workflowProblems(file.path, (await head.read(file.path)) ?? "")];
}

function asFinding({ line, causes = [], ...problem }: Problem, file: ChangedFile, commit: string): Finding[] {
  const added = file.hunks.flat().filter(({ kind }) => kind === "added");
  const [at] = [line, ...causes].flatMap((number) => added.find(({ newLine }) => newLine === number) ?? []);
  if (!at) return [];
  return [
    {
      ...problem,
      id: digest(commit, file.path, line, problem.title),
      path: file.path,
      line: at.newLine,
      endLine: at.newLine,
      side: "RIGHT",
      commentable: !file.rebuilt,
      quote: truncate(at.text, 500),
      confidence: 100,
      category: problem.cwe ? "security" : "correctness",
      lens: BUILT_IN,
    },
  ];
}
