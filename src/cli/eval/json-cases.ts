// Cases that point at two commits of a local repository, as those of a public benchmark do.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import * as z from "zod";
import { Failure } from "../../core/errors.js";
import { insideRepository } from "../../core/repository.js";
import { SEVERITIES } from "../../core/severity.js";
import { decodeText, linesOf } from "../../core/text/decode.js";
import { digest } from "../../core/text/digest.js";
import { count } from "../../core/text/format.js";
import { findRepository, Git } from "../../git/git.js";
import { localChange } from "../../git/local-change.js";
import { type Comparison, resolveTarget } from "../../git/resolve-target.js";
import { treeAt } from "../../git/tree.js";
import type { Shell } from "../shell.js";
import { type Case, COMMON_FIELDS, caseId, GRADES, isWorthFixing, type Label, trustedFilesIn, words } from "./case.js";
import { parseAs } from "./read-data.js";

const label = z
  .strictObject({
    path: words,
    line: z.int().positive(),
    end_line: z.int().positive().optional(),
    side: z.enum(["LEFT", "RIGHT"]).default("RIGHT"),
    text: words,
    severity: z.enum(SEVERITIES).optional(),
    grade: z.enum(GRADES).optional(),
  })
  .refine(({ line, end_line = line }) => end_line >= line, "`end_line` is before `line`");
const entry = z
  .strictObject({
    ...COMMON_FIELDS,
    id: caseId,
    repository: words.optional(),
    /** Another name for `repository`. */
    source: words.optional(),
    base: words,
    head: words,
    labels: z.array(label),
    other: z
      .array(label.refine(({ grade }) => !isWorthFixing(grade), "needs a `grade` of nit, old or false"))
      .default([]),
  })
  .refine(({ repository, source }) => (repository ?? source) !== undefined, "needs a `repository`");

/** `folder` is what the paths of repositories are relative to. */
export async function jsonCases(data: unknown, folder: string, env: Shell["env"]): Promise<Case[]> {
  const cases: Case[] = [];
  for (const written of parseAs(z.array(entry), data)) {
    try {
      cases.push(
        await jsonCase(written, await gitIn(resolve(folder, written.repository ?? written.source ?? ""), env)),
      );
    } catch (error) {
      throw error instanceof Failure ? new Failure(`Case ${written.id}: ${error.message}`) : error;
    }
  }
  return cases;
}

async function gitIn(cwd: string, env: Shell["env"]): Promise<Git> {
  const clone = statSync(cwd, { throwIfNoEntry: false })?.isDirectory() && (await findRepository({ cwd, env }));
  if (clone) return new Git(clone.root, env);
  throw new Failure(`${cwd} is not a git repository with a working tree. Clone it there.`);
}

async function jsonCase(written: z.output<typeof entry>, git: Git): Promise<Case> {
  const { id, language, review, title, description } = written;
  const commitOf = async (revision: string): Promise<string> => {
    const commit = await git.commitOf(revision);
    if (commit) return commit;
    throw new Failure(`${git.cwd} has no commit "${revision}". Fetch it.`);
  };
  const [base, head] = [await commitOf(written.base), await commitOf(written.head)];
  const comparison = await resolveTarget(git, { kind: "revision", revision: `${base}..${head}`, paths: [] });
  if (comparison.base === head)
    throw new Failure("`head` has no commit that `base` lacks. They may be the wrong way round.");
  const labels: Label[] = [];
  for (const one of [...written.labels, ...written.other]) {
    labels.push(one.grade ? labelOf(one) : await checkedLabel(comparison, one));
  }
  return {
    id,
    digest: digest(base, head, language, review, title, description, labels),
    language,
    review,
    labels,
    trusted: async () => trustedFilesIn(await treeAt(git, base)),
    async change(trusted, settings) {
      const change = await localChange({ comparison, root: git.cwd, paths: [], trusted }, settings);
      return { ...change, title: title ?? change.title, description: description ?? change.description, trusted };
    },
  };
}

function labelOf({ path, side, line, end_line: endLine = line, text, severity, grade }: z.output<typeof label>): Label {
  return { places: [{ path, side, line, endLine }], text, severity, grade };
}

/** Without a grade a label is matched by its place, so one that points nowhere would pass for the reviewer's miss. */
async function checkedLabel({ git, base, head }: Comparison, written: z.output<typeof label>): Promise<Label> {
  const { path, side, line } = written;
  const [commit, name] = side === "LEFT" ? [base, "base"] : [head, "head"];
  const blob = await git.ask("rev-parse", "--verify", "--quiet", `${commit}:${path}`);
  if (!blob || insideRepository(path) !== path) {
    throw new Failure(`A label is in ${path}, and the ${name} has no such path. Give it from the repository's root.`);
  }
  const { length } = linesOf(decodeText(await git.bytes("cat-file", "blob", blob)) ?? "");
  if (line > length) {
    throw new Failure(`A label is on line ${line} of ${path}, which has ${count(length, "line")} in the ${name}.`);
  }
  return labelOf(written);
}
