import { gzipSync } from "node:zlib";
import { COMMITTER, type Files, git } from "./command.js";
import { type ChangedFile, parseDiff } from "./diff.js";

export const DEFAULT_BRANCH = "main";

/** A commit that was made here, rather than by a rebase or a merge. */
interface Made extends Commit {
  readonly parent: string | undefined;
  readonly files: Files;
}

export interface Commit {
  readonly oid: string;
  readonly headline: string;
}

/**
 * The repository that GitHub hosts. Commits never change, so git is asked each question about them once.
 * Starting it is most of a test's time, so it is not asked at all what follows plainly from the commits made here.
 */
export class Repository {
  readonly #tips = new Map<string, string>();
  readonly #commits = new Set<string>();
  readonly #made = new Map<string, Made>();
  readonly #blobs = new Map<string, Buffer>();
  readonly #answers = new Map<string, Buffer>();
  readonly #diffs = new Map<string, ChangedFile[]>();
  readonly #trees = new Map<string, Map<string, Buffer>>();
  #hasModes = false;
  #clock = 1_790_000_000;

  constructor(
    readonly directory: string,
    files: Files,
  ) {
    git(directory, ["init", "--quiet", "--template=", `--initial-branch=${DEFAULT_BRANCH}`]);
    this.commit(DEFAULT_BRANCH, files, "Start the project");
  }

  /** The commit that a branch, `HEAD` or a full commit id stands for. */
  resolve(revision: string): string | undefined {
    if (this.#commits.has(revision)) return revision;
    return this.#tips.get(revision === "HEAD" ? DEFAULT_BRANCH : revision.replace(/^(refs\/)?heads\//, ""));
  }

  parents(commit: string): string[] {
    return this.#ask("rev-parse", `${commit}^@`).toString().split("\n").filter(Boolean);
  }

  tip(branch: string): string {
    const oid = this.resolve(branch);
    if (!oid) throw new Error(`There is no branch ${branch}.`);
    return oid;
  }

  /** Commits on top of `parent`, which is the tip of the branch unless given. */
  commit(branch: string, files: Files, message: string, parent = this.#tips.get(branch)): string {
    this.#hasModes ||= Object.values(files).some((one) => one && typeof one === "object" && !Buffer.isBuffer(one));
    const script = [
      `commit refs/heads/${branch}\nmark :1\n`,
      `committer ${COMMITTER.name} <${COMMITTER.email}> ${this.#clock++} +0000\n`,
      ...data(message),
      parent ? `from ${parent}\n` : "",
      ...Object.entries(files).flatMap(fileCommand),
      "\nget-mark :1\n",
    ];
    const input = Buffer.concat(script.map((part) => Buffer.from(part)));
    const oid = this.#remember(branch, git(this.directory, ["fast-import", "--quiet", "--force"], input));
    const [subject = ""] = message.trim().split("\n\n");
    this.#made.set(oid, { oid, headline: subject.replaceAll("\n", " "), parent, files: { ...files } });
    return oid;
  }

  /** Rebases the branch onto `other`, or merges `other` into it. */
  integrate(how: "rebase" | "merge", branch: string, other: string): string {
    git(this.directory, ["checkout", "--quiet", "--force", branch]);
    git(this.directory, [how, "--quiet", other]);
    const oid = this.#remember(branch, git(this.directory, ["rev-parse", "HEAD"]));
    for (const commit of this.commitsBetween(this.tip(other), oid)) this.#commits.add(commit.oid);
    return oid;
  }

  mergeBase(one: string, other: string): string {
    const theirs = this.#lineage(other);
    const shared = this.#lineage(one)?.find((commit) => theirs?.includes(commit));
    return shared?.oid ?? this.#ask("merge-base", one, other).toString().trim();
  }

  /** Oldest first. */
  commitsBetween(base: string, head: string): Commit[] {
    const [before, all] = [this.#lineage(base), this.#lineage(head)];
    if (before && all)
      return all
        .filter((one) => !before.includes(one))
        .map(({ oid, headline }) => ({ oid, headline }))
        .reverse();
    const lines = this.#ask("log", "--reverse", "--format=%H%s", `${base}..${head}`).toString().split("\n");
    return lines.filter(Boolean).map((line) => ({ oid: line.slice(0, 40), headline: line.slice(40) }));
  }

  diff(from: string, to: string): readonly ChangedFile[] {
    if (from === to) return [];
    return memoise(this.#diffs, from + to, () =>
      parseDiff(git(this.directory, ["diff-tree", "-r", "-M", "-z", "--raw", "--patch", from, to]).toString()),
    );
  }

  /** Every file of a commit, by path. */
  tree(commit: string): ReadonlyMap<string, Buffer> {
    return memoise(this.#trees, commit, () => {
      const made = this.#made.get(commit);
      const plain = made && laidOver(made.parent ? this.tree(made.parent) : new Map(), made.files);
      if (plain) return plain;
      const listing = git(this.directory, ["ls-tree", "-r", "-z", commit]).toString();
      const entries = [...listing.matchAll(/blob (\w+)\t([^\0]+)\0/g)].map(([, oid = "", path = ""]) => ({
        oid,
        path,
      }));
      this.#loadBlobs(entries.map(({ oid }) => oid).filter((oid) => !this.#blobs.has(oid)));
      return new Map(entries.map(({ oid, path }) => [path, this.#blobs.get(oid) ?? Buffer.alloc(0)]));
    });
  }

  /** What a folder holds. The root is `""`. */
  list(commit: string, folder: string): { name: string; type: string; mode: number }[] {
    const prefix = folder.replace(/(?<=[^/])$/, "/");
    if (this.#hasModes) {
      const rows = this.#ask("ls-tree", "-z", commit, "--", prefix || ".")
        .toString()
        .matchAll(/(\d+) (\w+) \w+\t([^\0]+)\0/g);
      return [...rows].map(([, mode = "", type = "", path = ""]) => ({
        name: path.slice(prefix.length),
        type,
        mode: Number.parseInt(mode, 8),
      }));
    }
    const entries = new Map<string, "blob" | "tree">();
    for (const path of this.tree(commit).keys()) {
      if (!path.startsWith(prefix)) continue;
      const [name = "", ...deeper] = path.slice(prefix.length).split("/");
      entries.set(name, deeper.length > 0 ? "tree" : "blob");
    }
    return [...entries].map(([name, type]) => ({ name, type, mode: type === "tree" ? 0o40000 : 0o100644 }));
  }

  tarball(commit: string, topFolder: string): Buffer {
    return memoise(this.#answers, `tarball ${commit}`, () =>
      gzipSync(git(this.directory, ["archive", `--prefix=${topFolder}/`, commit]), { level: 1 }),
    );
  }

  /** A commit and its ancestors, newest first, if all of them were made here. */
  #lineage(oid: string | undefined): Made[] | undefined {
    if (oid === undefined) return [];
    const made = this.#made.get(oid);
    const older = made && this.#lineage(made.parent);
    return made && older && [made, ...older];
  }

  #remember(branch: string, output: Buffer): string {
    const oid = output.toString().trim();
    this.#tips.set(branch, oid);
    this.#commits.add(oid);
    return oid;
  }

  #ask(...args: string[]): Buffer {
    return memoise(this.#answers, args.join(" "), () => git(this.directory, args));
  }

  #loadBlobs(oids: readonly string[]): void {
    if (oids.length === 0) return;
    const output = git(this.directory, ["cat-file", "--batch=%(objectsize)"], `${oids.join("\n")}\n`);
    let offset = 0;
    for (const oid of oids) {
      const start = output.indexOf("\n", offset) + 1;
      const end = start + Number(output.toString("ascii", offset, start));
      this.#blobs.set(oid, output.subarray(start, end));
      offset = end + 1;
    }
  }
}

/** The tree after a commit, in git's order. Undefined where a folder is deleted or swaps places with a file, or a mode is set. */
function laidOver(before: ReadonlyMap<string, Buffer>, files: Files): Map<string, Buffer> | undefined {
  const tree = new Map(before);
  for (const [path, content] of Object.entries(files)) {
    if (content === null) {
      if (!tree.delete(path)) return undefined;
    } else if (typeof content === "string" || Buffer.isBuffer(content)) tree.set(path, Buffer.from(content));
    else return undefined;
  }
  const isBelowFile = (path: string) => [...path.matchAll(/\//g)].some(({ index }) => tree.has(path.slice(0, index)));
  return [...tree.keys()].some(isBelowFile) ? undefined : new Map([...tree].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function memoise<Value>(cache: Map<string, Value>, key: string, compute: () => Value): Value {
  const value = cache.get(key) ?? compute();
  cache.set(key, value);
  return value;
}

function fileCommand([path, content]: [string, Files[string]]): (string | Buffer)[] {
  const quoted = `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  if (content === null) return [`D ${quoted}\n`];
  if (typeof content === "string" || Buffer.isBuffer(content)) return [`M 100644 inline ${quoted}\n`, ...data(content)];
  if ("mode" in content && content.mode === "160000") return [`M 160000 ${content.content} ${quoted}\n`];
  if ("mode" in content) return [`M ${content.mode} inline ${quoted}\n`, ...data(content.content)];
  return [`M 120000 inline ${quoted}\n`, ...data(content.symlink)];
}

function data(content: string | Buffer): (string | Buffer)[] {
  return [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
}
