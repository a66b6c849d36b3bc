import type { Settings } from "../config/schema.js";
import type { Change } from "../context/change.js";
import { guard, type Repository } from "../context/repository.js";
import { type ChangedFile, type DiffLine, type Hunk, type Side, sideOf, textOf } from "../diff/file.js";
import { digest } from "../text/digest.js";
import { holdsSecrets, REDACTED, redact } from "../text/secrets.js";
import { clip } from "../text/words.js";
import { conflictProblems } from "./checks/conflicts.js";
import type { Problem } from "./checks/problem.js";
import { secretProblems } from "./checks/secrets.js";
import { isWorkflow, workflowProblems } from "./checks/workflows.js";
import { BUILT_IN, type Finding } from "./finding.js";

/** Runs the built-in checks on a change as it came, and gives it back safe to show: no later step sees a secret. */
export async function screen(raw: Change, settings: Settings): Promise<{ change: Change; hits: Finding[] }> {
  const change = await redactChange(raw, settings);
  const problems = await Promise.all(raw.files.map((file) => problemsIn(file, raw.head)));
  const hits = change.files.flatMap((file, i) => problems[i]?.flatMap((one) => asFinding(one, file, raw.commit)) ?? []);
  return { change, hits };
}

export async function redactChange(raw: Change, settings: Settings): Promise<Change> {
  const files = await Promise.all(raw.files.map(redactFile));
  return { ...raw, files, title: await redact(raw.title), head: guard(raw.head, settings.ignore) };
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

async function redactFile(file: ChangedFile): Promise<ChangedFile> {
  return { ...file, hunks: await Promise.all(file.hunks.map((hunk) => redactHunk(hunk, file.path))) };
}

/** Each side is redacted as running text, because a key that spans lines is not known with the other side among them. */
async function redactHunk(hunk: Hunk, path: string): Promise<Hunk> {
  // A file of credentials holds more of them than a scanner knows.
  if (holdsSecrets(path)) return hunk.map((line) => ({ ...line, text: REDACTED }));
  const replaced = new Map<DiffLine, string>();
  const sides: readonly Side[] = hunk.some(({ kind }) => kind === "removed") ? ["LEFT", "RIGHT"] : ["RIGHT"];
  for (const side of sides) {
    const lines = sideOf(hunk, side);
    const texts = (await redact(textOf(lines), path)).split("\n");
    for (const [i, line] of lines.entries()) if (texts[i] !== line.text) replaced.set(line, texts[i] ?? "");
  }
  return replaced.size ? hunk.map((line) => ({ ...line, text: replaced.get(line) ?? line.text })) : hunk;
}
