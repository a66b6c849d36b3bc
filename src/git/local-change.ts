import { type Change, MAX_SERIES } from "../core/change.js";
import { ignoreRule } from "../core/paths/ignore.js";
import type { Settings } from "../core/settings/schema.js";
import type { TrustedFiles } from "../core/settings/trusted-files.js";
import { changedFiles } from "./changed-files.js";
import { coChangedFiles, pathsByCommit } from "./co-changed-files.js";
import { Git } from "./git.js";
import { type Comparison, oneCommit } from "./resolve-target.js";
import { treeAt } from "./tree.js";
import { realInside } from "./working-files.js";

export interface LocalSource {
  readonly comparison: Comparison;
  readonly root: string;
  /** Git pathspecs that narrow the change, relative to where the comparison's git runs. */
  readonly paths: readonly string[];
  readonly trusted: TrustedFiles;
}

const MAX_COMMITS = 30;

/** The change between two trees of a local repository. */
export async function localChange(source: LocalSource, settings: Settings): Promise<Change> {
  const { comparison, root, paths } = source;
  const git = new Git(root, comparison.git.env);
  const [change, earlier] = await Promise.all([
    changeBetween(git, source, settings),
    // What the paths leave out may well have changed too.
    paths.length ? [] : pathsByCommit(git, comparison.base),
  ]);
  const [present, isIgnored] = [new Set(await change.head.paths()), ignoreRule(settings.ignore)];
  const coChanged = coChangedFiles(earlier, new Set(change.files.map(({ path }) => path)));
  return {
    ...change,
    coChanged: coChanged.filter((path) => present.has(path) && !isIgnored(path)),
    series: () => seriesOf(git, source, settings),
  };
}

async function seriesOf(atRoot: Git, source: LocalSource, settings: Settings): Promise<Change[] | undefined> {
  const { git, commits } = source.comparison;
  const listed = commits && (await git.text("rev-list", "--no-merges", "--topo-order", "--reverse", commits, "--"));
  const ids = listed ? listed.split("\n") : [];
  if (ids.length > MAX_SERIES) return undefined;
  const series: Change[] = [];
  for (const id of ids)
    series.push(await changeBetween(atRoot, { ...source, comparison: await oneCommit(git, id) }, settings));
  return series;
}

/** `git` runs at the repository's root. */
async function changeBetween(
  git: Git,
  { comparison, paths, trusted }: LocalSource,
  settings: Settings,
): Promise<Change> {
  const isIgnored = ignoreRule(settings.ignore);
  const [files, head, messages] = await Promise.all([
    changedFiles(comparison, paths, (path) => !isIgnored(path)),
    treeAt(git, comparison.head),
    messagesIn(git, comparison.commits),
  ]);
  const [only, another] = comparison.name === comparison.head ? messages : [];
  const isOneCommit = only && !another;
  return {
    title: isOneCommit ? only.subject : "",
    description: isOneCommit ? only.body : "",
    commits: isOneCommit ? [] : messages.map(({ subject }) => subject),
    issues: [],
    commit: comparison.name,
    files,
    head,
    trusted: withoutIgnored(trusted, git),
  };
}

/** Rules go to Claude, so neither an import nor a symbolic link may make one of a file that git ignores. */
function withoutIgnored(trusted: TrustedFiles, git: Git): TrustedFiles {
  return {
    list: (folder) => trusted.list(folder),
    async read(path) {
      const real = await realInside(git.cwd, path);
      return real && (await git.ask("check-ignore", "--", real)) ? undefined : trusted.read(path);
    },
  };
}

async function messagesIn(git: Git, commits: string | undefined): Promise<{ subject: string; body: string }[]> {
  if (!commits) return [];
  const log = await git.text(
    "log",
    `-${MAX_COMMITS}`,
    "--reverse",
    "--encoding=UTF-8",
    "--no-show-signature",
    "-z",
    "--format=%s%n%b",
    commits,
    "--",
  );
  return log
    .split("\0")
    .filter(Boolean)
    .map((message) => {
      const [subject = "", ...body] = message.split("\n");
      return { subject, body: body.join("\n").trim() };
    });
}
