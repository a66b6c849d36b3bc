import type { TrustedFiles } from "../config/documents.js";
import type { Settings } from "../config/schema.js";
import type { Change } from "../context/change.js";
import { ignoreRule } from "../diff/ignore.js";
import { companionsOf, pathsByCommit } from "./companions.js";
import { realInside } from "./disk.js";
import { changedFiles } from "./files.js";
import { Git } from "./git.js";
import type { Span } from "./target.js";
import { treeAt } from "./tree.js";

export interface LocalSource {
  readonly span: Span;
  readonly root: string;
  /** Git pathspecs that narrow the change, relative to where the span's git runs. */
  readonly paths: readonly string[];
  readonly trusted: TrustedFiles;
}

const MOST_COMMITS = 30;

/** The change between two trees of a local repository. */
export async function localChange({ span, root, paths, trusted }: LocalSource, settings: Settings): Promise<Change> {
  const git = new Git(root, span.git.env);
  const isIgnored = ignoreRule(settings.ignore);
  const [files, head, messages, earlier] = await Promise.all([
    changedFiles(span, paths, (path) => !isIgnored(path)),
    treeAt(git, span.head),
    messagesIn(git, span.commits),
    // What the paths leave out may well have changed too.
    paths.length ? [] : pathsByCommit(git, span.base),
  ]);
  const present = new Set(await head.paths());
  const companions = companionsOf(earlier, new Set(files.map(({ path }) => path)));
  const [only, another] = span.name === span.head ? messages : [];
  const isOneCommit = only && !another;
  return {
    title: isOneCommit ? only.subject : "",
    description: isOneCommit ? only.body : "",
    commits: isOneCommit ? [] : messages.map(({ subject }) => subject),
    issues: [],
    commit: span.name,
    files,
    companions: companions.filter((path) => present.has(path) && !isIgnored(path)),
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
    `-${MOST_COMMITS}`,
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
