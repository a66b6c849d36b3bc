import type { Change } from "../context/change.js";
import type { Repository } from "../context/repository.js";
import { type ChangedFile, sideOf, textOf } from "../diff/file.js";
import { digest } from "../text/digest.js";
import { clip } from "../text/words.js";
import { conflictProblems } from "./checks/conflicts.js";
import type { Problem } from "./checks/problem.js";
import { secretProblems } from "./checks/secrets.js";
import { isWorkflow, workflowProblems } from "./checks/workflows.js";
import { BUILT_IN, type Finding } from "./finding.js";

/** Runs the built-in checks on a change as it came. What they quote is taken from its redacted twin. */
export async function screen(raw: Change, redacted: Change): Promise<Finding[]> {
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
      quote: clip(at.text, 500),
      confidence: 100,
      category: problem.cwe ? "security" : "correctness",
      lens: BUILT_IN,
    },
  ];
}
