import type { Git } from "../../git/git.js";
import type { Comparison } from "../../git/resolve-target.js";

const MAX_REFLOG_ENTRIES = 1000;
/** What the reflog calls a commit that was written here, as opposed to one that was pulled or checked out. */
const WRITTEN_HERE =
  /^(\w+) (?:commit(?: \(amend\))?:|cherry-pick:|revert:|am:|[^:]*\((?:pick|reword|squash|fixup|continue)\):)/;

/**
 * A commit on the default branch moves the base of `work` past itself, so that no review would see it. This takes the
 * base back to before the first commit that was written here and has landed after `since`.
 */
export async function withLandedWork(git: Git, work: Comparison, since: string | undefined): Promise<Comparison> {
  if (since === undefined || since === work.base) return work;
  const [landed = "", reflog = ""] = await Promise.all([
    git.ask("rev-list", "--reverse", "--topo-order", `${since}..${work.base}`, "--"),
    git.ask("log", "--walk-reflogs", `-${MAX_REFLOG_ENTRIES}`, "--no-show-signature", "--format=%H %gs", "HEAD", "--"),
  ]);
  const own = new Set(reflog.split("\n").flatMap((entry) => WRITTEN_HERE.exec(entry)?.[1] ?? []));
  const first = landed.split("\n").find((commit) => own.has(commit));
  const base = first && (await git.commitOf(`${first}^`));
  return base ? { ...work, base, commits: `${base}..HEAD` } : work;
}
