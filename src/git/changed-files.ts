import { isUtf8 } from "node:buffer";
import type { ChangedFile, Content } from "../core/diff/changed-file.js";
import { isSubmodule, type Modes, withModes } from "../core/diff/file-modes.js";
import { compareVersions, readPatch, withDecodedLines } from "../core/diff/patch.js";
import { Git } from "./git.js";
import type { Comparison } from "./resolve-target.js";

type Named = Omit<ChangedFile, keyof Content>;

interface Entry {
  readonly file: Named;
  /** The ids of its two versions. One of zeros does not exist. */
  readonly blobs: readonly string[];
  readonly modes: Modes;
  /** A file that became a link, or the reverse. Git writes two patches for it. */
  readonly changedType: boolean;
}

const STATUS: Readonly<Record<string, ChangedFile["status"]>> = { A: "added", D: "removed", R: "renamed" };
/** The largest file that GitHub takes. A notebook of this size may still have little code. */
const MAX_COMPARED_BYTES = 100 * 1024 * 1024;

/** The files that differ between two trees. What git takes for binary is compared again where `wanted`. */
export async function changedFiles(
  comparison: Comparison,
  paths: readonly string[],
  wanted: (path: string) => boolean,
): Promise<ChangedFile[]> {
  // Unlike `git diff`, this heeds only these two of the user's settings for how a diff looks.
  const git = new Git(comparison.git.cwd, { ...comparison.git.env, GIT_DIFF_OPTS: undefined });
  const command = ["-c", "diff.suppressBlankEmpty=false", "diff-tree", "-r", "-M"];
  const diff = (...format: string[]): Promise<Buffer> =>
    git.bytes(...command, ...format, comparison.base, comparison.head, "--", ...paths);
  const [raw, patch] = await Promise.all([diff("--raw", "-z"), diff("--patch")]);
  // No line of a hunk starts this way, and git quotes a path that holds a line break.
  const sections = patch
    .toString("latin1")
    .split(/(?:^|\n)diff --git /)
    .slice(1);

  const files: ChangedFile[] = [];
  let at = 0;
  for (const entry of entriesIn(raw.toString())) {
    const own = sections.slice(at, at + (entry.changedType ? 2 : 1));
    at += own.length;
    const content = await contentOf(entry, own, wanted(entry.file.path), comparison.git);
    files.push(withModes({ ...entry.file, ...content }, entry.modes));
  }
  return files;
}

async function contentOf(entry: Entry, sections: readonly string[], isWanted: boolean, git: Git): Promise<Content> {
  const patches = sections.flatMap((section) => /\n(@@ .*?)\n?$/s.exec(section)?.[1] ?? []);
  const bytes = Buffer.from(patches.join("\n"), "latin1");
  const isBinary = patches.length === 0 && sections.some((section) => /^Binary files /m.test(section));
  const content: Content = isBinary ? { hunks: [], unreadable: "binary" } : readPatch(bytes.toString());
  if (!isWanted || isSubmodule(entry.modes) || (!content.unreadable && isUtf8(bytes))) return content;
  const [before, after] = await Promise.all(entry.blobs.map((id) => readBlob(id, git)));
  if (!before || !after) return content;
  return content.unreadable
    ? compareVersions(before, after, entry.file.path)
    : withDecodedLines(content, before, after);
}

function entriesIn(raw: string): Entry[] {
  const fields = raw.split("\0");
  const entries: Entry[] = [];
  for (let i = 0; fields[i]; ) {
    const [oldMode = "", newMode = "", before = "", after = "", [letter = ""] = ""] = (fields[i++] ?? "")
      .slice(1)
      .split(" ");
    const modes = { before: Number.parseInt(oldMode, 8), after: Number.parseInt(newMode, 8) };
    const previousPath = letter === "R" ? fields[i++] : undefined;
    const file = { path: fields[i++] ?? "", previousPath, status: STATUS[letter] ?? "modified" };
    entries.push({ file, blobs: [before, after], modes, changedType: letter === "T" });
  }
  return entries;
}

async function readBlob(id: string, git: Git): Promise<Buffer | undefined> {
  if (/^0+$/.test(id)) return Buffer.alloc(0);
  const size = Number(await git.text("cat-file", "-s", id));
  return size > MAX_COMPARED_BYTES ? undefined : git.bytes("cat-file", "blob", id);
}
