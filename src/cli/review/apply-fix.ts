// `--fix`: the fix for a review's findings, in the working tree.
import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { asFailure, Failure, messageOf } from "../../core/errors.js";
import type { Finding } from "../../core/finding.js";
import { foldersAbove } from "../../core/paths/file-kinds.js";
import { mostSevereFirst } from "../../core/severity.js";
import { listed } from "../../core/text/format.js";
import { Git, type LocalRepository } from "../../git/git.js";
import { isJujutsu } from "../../git/jujutsu.js";
import { realInside } from "../../git/working-files.js";
import type { Workspace } from "../../review/fix/apply-edits.js";
import { type Fix, prepareFix } from "../../review/fix/prepare-fix.js";
import { protectedFiles } from "../../review/fix/protected-files.js";
import type { Job } from "../../review/pipeline.js";
import { loadPrompts } from "../../review/prompts/load-prompts.js";
import type { Decision } from "../../review/reconcile/reconcile.js";
import type { Review } from "../../review/reconcile/summarize-round.js";

/** Gives the fix, or else why there is none. Nothing is written yet. */
export async function fixFor(
  review: Review,
  { model, settings, log }: Pick<Job, "model" | "settings" | "log">,
  { root, git }: LocalRepository,
): Promise<Fix | Failure> {
  const { change, decision } = review;
  const isElsewhere =
    /^[0-9a-f]{40,}$/.test(change.commit) &&
    !isJujutsu(root) &&
    (await git.ask("merge-base", "--is-ancestor", change.commit, "HEAD")) === undefined;
  if (isElsewhere && model)
    log.warn("The reviewed commit is not checked out here, so Claude writes no fix. Only suggestions are applied.");
  const reviewer = model && !isElsewhere ? { model, settings, log, change, prompts: loadPrompts() } : undefined;
  const isProtected = await protectedFiles(change, settings);
  const workspace: Workspace = {
    async read(path) {
      const file = await realInside(root, path);
      return file && lstatSync(file).isFile() ? readFileSync(file) : undefined;
    },
    async refusal(path) {
      const reason = isProtected(path);
      if (reason) return reason;
      if (leadsThroughLink(root, path)) return "it is behind a symbolic link";
      return (await new Git(root, git.env).ask("check-ignore", "--", path)) ? "git ignores it" : undefined;
    },
  };
  const findings = openFindings(decision).map((finding) => ({ finding, remarks: [] }));
  return prepareFix({ findings }, workspace, reviewer).catch(asFailure);
}

/** Writes every file of a fix or none, and gives the lines that say what was done. */
export function writeFix(fix: Fix | Failure, root: string): string[] {
  if (fix instanceof Failure) return [`Nothing was changed. ${fix.message}`];
  const before = new Map<string, Buffer | undefined>();
  try {
    for (const [path, bytes] of fix.files) {
      const file = join(root, path);
      const original = existsSync(file) ? readFileSync(file) : undefined;
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, bytes);
      before.set(file, original);
    }
  } catch (error) {
    for (const [file, bytes] of before) {
      if (bytes) writeFileSync(file, bytes);
      else rmSync(file);
    }
    return [`Nothing was changed, because a file could not be written (${messageOf(error)}).`];
  }
  const name = ({ path, line, title }: Finding): string => `${path}:${line} ${title}`;
  return [
    ...fix.fixed.map((finding) => `Applied ${name(finding)}`),
    ...fix.left.map(({ finding, reason }) => `Left ${name(finding)} (${reason})`),
    ...(fix.summary ? [fix.summary] : []),
    ...(fix.files.size > 0 ? [`Changed ${listed([...fix.files.keys()], 20)}. No tests were run.`] : []),
  ];
}

function openFindings({ comments, summaryOnly, threadDecisions }: Decision): Finding[] {
  const earlier = threadDecisions.filter(({ standing }) => standing === "open").map(({ thread }) => thread);
  const others = [...earlier, ...summaryOnly].filter(({ kind }) => kind === "defect").map(({ finding }) => finding);
  return [...comments, ...others].sort(mostSevereFirst);
}

function leadsThroughLink(root: string, path: string): boolean {
  for (const way of [...foldersAbove(path).slice(1), path]) {
    const entry = lstatSync(join(root, way), { throwIfNoEntry: false });
    if (!entry?.isDirectory()) return entry?.isSymbolicLink() ?? false;
  }
  return false;
}
