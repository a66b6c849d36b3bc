// What the arguments of the command say is to be reviewed.
import { compact } from "es-toolkit";
import { Failure } from "../core/errors.js";
import { listed, truncate } from "../core/text/format.js";
import { defaultBranchTips } from "./default-branch.js";
import type { Git } from "./git.js";
import { isJujutsu, jujutsuCommit } from "./jujutsu.js";
import { snapshotWorktree } from "./snapshot.js";

export interface LocalTarget {
  /** `work` is the working tree and the branch. `recent` is that, or else the last commit. */
  readonly kind: "recent" | "work" | "staged" | "audit" | "revision";
  readonly revision?: string;
  readonly paths: readonly string[];
}

/** Two trees to compare. */
export interface Comparison {
  readonly git: Git;
  readonly base: string;
  readonly head: string;
  /** The head's commit, or words for it. */
  readonly name: string;
  /** The commits between them, as `git log` takes them, if there are any. */
  readonly commits?: string;
}

const SHALLOW = "This clone is shallow, and lacks the commit to compare with. Run `git fetch --unshallow`.";

/** `objects` is where a snapshot is kept, if it is to outlast the process. */
export async function resolveTarget(
  real: Git,
  { kind, revision = "", paths }: LocalTarget,
  objects?: string,
): Promise<Comparison> {
  if (kind === "audit") {
    const { git, tree } = await snapshotWorktree(real, "working tree", objects);
    return { git, base: await emptyTree(git), head: tree, name: "the working tree" };
  }
  const head = await real.commitOf("HEAD");
  if (kind === "staged") {
    const { git, tree } = await snapshotWorktree(real, "index", objects);
    return { git, base: head ?? (await emptyTree(git)), head: tree, name: "the index" };
  }
  if (!head && isJujutsu(real.cwd)) return named(real, revision || "@", undefined);
  if (!head) throw new Failure("This repository has no commits yet. Make one, or stage files and use `--staged`.");
  if (kind === "revision") return named(real, revision, head);

  const work = await workSince(real, head, objects);
  // With paths, a quiet answer about those paths is of more use than a review of something else.
  const mayFallBack = kind === "recent" && paths.length === 0;
  const isEmpty = mayFallBack && (await real.text("rev-parse", `${work.base}^{tree}`)) === work.head;
  return isEmpty ? oneCommit(real, head) : work;
}

/** A mistyped path must not pass for one in which nothing is wrong. */
export async function requireMatches({ git, base, head }: Comparison, paths: readonly string[]): Promise<void> {
  if (paths.length === 0) return;
  const empty = await emptyTree(git);
  const holdsThem = async (tree: string): Promise<boolean> =>
    (await git.text("diff-tree", "-r", "--name-only", empty, tree, "--", ...paths)) !== "";
  if ((await holdsThem(head)) || (await holdsThem(base))) return;
  throw new Failure(
    `No file matches ${listed(paths, 5)}. Name files or folders of this repository that git does not ignore.`,
  );
}

async function workSince(real: Git, head: string, objects: string | undefined): Promise<Comparison> {
  // What a merge in progress brings in from the default branch is not this branch's work.
  const withMerge = real.commitOf("MERGE_HEAD").then((merging) => forkPoint(real, ...compact([head, merging])));
  const [{ git, tree }, fork] = await Promise.all([snapshotWorktree(real, "working tree", objects), withMerge]);
  const base = fork ?? head;
  return { git, base, head: tree, name: "the working tree", commits: `${base}..${head}` };
}

async function named(git: Git, revision: string, current: string | undefined): Promise<Comparison> {
  const [from, to] = revision.split(/\.{2,3}/);
  if (to !== undefined) {
    const [start, end] = [await commitNamed(git, from || "HEAD"), await commitNamed(git, to || "HEAD")];
    return between(git, (await mergeBase(git, start, end)) ?? start, end);
  }
  const commit = await commitNamed(git, revision);
  const isBranch =
    revision !== "HEAD" &&
    /^refs\/(heads|remotes)\//.test((await git.ask("rev-parse", "--symbolic-full-name", revision)) ?? "");
  const fork = isBranch ? await forkPoint(git, commit) : undefined;
  if (fork && fork !== commit) return between(git, fork, commit);
  // Whoever names the default branch from another means their own work against it.
  const shared = fork && current && (await mergeBase(git, commit, current));
  return shared && shared !== current ? between(git, shared, current) : oneCommit(git, commit);
}

export async function oneCommit(git: Git, commit: string): Promise<Comparison> {
  const parent = await git.commitOf(`${commit}^`);
  if (parent) return between(git, parent, commit);
  // A shallow clone hides the parent that the commit itself still names.
  const [header = ""] = (await git.text("cat-file", "commit", commit)).split("\n\n");
  if (/^parent /m.test(header)) throw new Failure(SHALLOW);
  return { git, base: await emptyTree(git), head: commit, name: commit, commits: commit };
}

function between(git: Git, base: string, head: string): Comparison {
  return { git, base, head, name: head, commits: `${base}..${head}` };
}

/** Where a commit, or the merge of several, left the default branch. */
async function forkPoint(git: Git, ...commits: string[]): Promise<string | undefined> {
  const tips = await defaultBranchTips(git);
  const bases = compact(await Promise.all(tips.map((tip) => mergeBase(git, tip, ...commits))));
  return bases.length > 1 ? (await git.text("merge-base", "--independent", ...bases)).split("\n")[0] : bases[0];
}

async function mergeBase(git: Git, ...commits: string[]): Promise<string | undefined> {
  const base = await git.ask("merge-base", ...commits);
  if (!base && (await isShallow(git))) throw new Failure(SHALLOW);
  return base;
}

async function commitNamed(git: Git, revision: string): Promise<string> {
  // To git, `@` is HEAD, which in a Jujutsu repository is the parent of what its user means.
  const commit =
    revision === "@" && isJujutsu(git.cwd)
      ? ((await jujutsuCommit(git, revision)) ?? (await git.commitOf(revision)))
      : ((await git.commitOf(revision)) ?? (await jujutsuCommit(git, revision)));
  if (commit) return refuseConflicts(git, commit, revision);
  const advice = (await isShallow(git))
    ? "This clone is shallow: run `git fetch --unshallow`."
    : "Check the name, or put `--` before paths.";
  throw new Failure(`There is no revision "${truncate(revision, 100)}". ${advice}`);
}

/** Jujutsu stores the sides of a conflict as folders, which would be reviewed as if they were the code. */
async function refuseConflicts(git: Git, commit: string, revision: string): Promise<string> {
  if (!isJujutsu(git.cwd)) return commit;
  const [stored, names] = await Promise.all([
    git.text("cat-file", "commit", commit),
    git.text("ls-tree", "--full-tree", "--name-only", commit),
  ]);
  const [header = ""] = stored.split("\n\n");
  if (!/^jj:trees /m.test(header) && !/^\.jjconflict-/m.test(names)) return commit;
  throw new Failure(`The revision "${truncate(revision, 100)}" has conflicts. Resolve them with \`jj resolve\`.`);
}

async function isShallow(git: Git): Promise<boolean> {
  return (await git.text("rev-parse", "--is-shallow-repository")) === "true";
}

/** Git knows these trees without their being stored. */
async function emptyTree(git: Git): Promise<string> {
  return (await git.text("rev-parse", "--show-object-format")) === "sha256"
    ? "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321"
    : "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
}
