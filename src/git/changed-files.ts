import type { ChangedFile } from "../core/diff/changed-file.js";
import { compareVersions, readPatch } from "../core/diff/patch.js";
import { decodeText } from "../core/text/decode.js";
import { Git } from "./git.js";
import type { Comparison } from "./resolve-target.js";

type Named = Omit<ChangedFile, "hunks">;

interface Entry {
  readonly file: Named;
  /** The ids of its two versions. One of zeros does not exist. */
  readonly blobs: readonly string[];
  /** A file that became a link, or the reverse. Git writes two patches for it. */
  readonly changedType: boolean;
}

const STATUS: Readonly<Record<string, ChangedFile["status"]>> = { A: "added", D: "removed", R: "renamed" };
const MAX_COMPARED_BYTES = 8 * 1024 * 1024;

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
    at += entry.changedType ? 2 : 1;
    const section = sections[at - 1] ?? "";
    const start = section.indexOf("\n@@ ");
    if (start >= 0) {
      const bytes = Buffer.from(section.slice(start + 1), "latin1");
      files.push({ ...entry.file, ...readPatch((decodeText(bytes) ?? bytes.toString()).replace(/\n$/, "")) });
    } else {
      const compare = /^Binary files /m.test(section) && wanted(entry.file.path);
      files.push({ ...entry.file, ...(compare ? await compareBlobs(entry, comparison) : { hunks: [] }) });
    }
  }
  return files;
}

function entriesIn(raw: string): Entry[] {
  const fields = raw.split("\0");
  const entries: Entry[] = [];
  for (let i = 0; fields[i]; ) {
    const [, , before = "", after = "", [letter = ""] = ""] = (fields[i++] ?? "").split(" ");
    const previousPath = letter === "R" ? fields[i++] : undefined;
    const file = { path: fields[i++] ?? "", previousPath, status: STATUS[letter] ?? "modified" };
    entries.push({ file, blobs: [before, after], changedType: letter === "T" });
  }
  return entries;
}

async function compareBlobs({ blobs }: Entry, { git }: Comparison): Promise<Pick<ChangedFile, "hunks" | "unreadable">> {
  const read = async (id: string): Promise<Buffer | undefined> => {
    if (/^0+$/.test(id)) return Buffer.alloc(0);
    return Number(await git.text("cat-file", "-s", id)) > MAX_COMPARED_BYTES
      ? undefined
      : git.bytes("cat-file", "blob", id);
  };
  const [before, after] = await Promise.all(blobs.map(read));
  return before && after ? compareVersions(before, after) : { hunks: [], unreadable: "binary" };
}
