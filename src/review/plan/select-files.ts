import type { Change } from "../../core/change.js";
import { patchMark, type ReadMarks, type Slice, unreadOf, wholeSlice } from "../../core/diff/slices.js";
import { isDocumentation } from "../../core/paths/file-kinds.js";
import { ignoreRule } from "../../core/paths/ignore.js";
import type { Settings } from "../../core/settings/schema.js";
import { count } from "../../core/text/format.js";
import { loadRules, type Rule } from "../context/team-rules.js";
import type { Gap, LeftOut } from "../coverage.js";
import type { ReviewRequest } from "../request.js";
import { generatedByAttributes, generatedByHeader } from "./generated-files.js";

/** A change, sorted into what is to be read and what is not. */
export interface FileSelection {
  /** Every changed file, whole. */
  readonly all: readonly Slice[];
  /** Names the whole patch by its content. */
  readonly patch: string;
  readonly due: readonly Slice[];
  readonly rules: readonly Rule[];
  readonly leftOut: readonly LeftOut[];
  readonly gaps: readonly Gap[];
}

const UNREADABLE = {
  "too large": "The patch is larger than 1 MB, the limit for one file. Split the file, or list it under `ignore`.",
  unavailable: "The patch was left out, and could not be rebuilt. Run the review again, or split the pull request.",
} as const;

export async function selectFiles(
  change: Change,
  request: ReviewRequest,
  marks: ReadMarks,
  settings: Settings,
): Promise<FileSelection> {
  const all = change.files.map(wholeSlice);
  const patch = patchMark(all);
  const leftOut: LeftOut[] = [];
  const gaps: Gap[] = [];
  const without = (slices: readonly Slice[], why: (slice: Slice, i: number) => string | false | undefined): Slice[] =>
    slices.filter((slice, i) => {
      const reason = why(slice, i);
      if (reason) leftOut.push({ path: slice.file.path, reason });
      return !reason;
    });

  const isIgnored = ignoreRule(settings.ignore);
  let due = without(all, ({ file }) => isIgnored(file.path) ?? (file.unreadable === "binary" && "binary"));
  const isGenerated = await generatedByAttributes(
    change.trusted,
    due.map(({ file }) => file.path),
  );
  due = without(due, ({ file }) => isGenerated(file.path) && "generated");
  const readable = due.map(({ file }) => file.path);
  if (request.reads !== "everything") due = unreadOf(due, marks);
  const headers = await Promise.all(due.map((slice) => hasGeneratedHeader(slice, change)));
  due = without(due, (_, i) => headers[i] && "generated");
  if (request.reads !== "everything" && due.every(({ file }) => isDocumentation(file.path))) {
    due = without(due, () => "documentation");
  }

  for (const { file } of due) {
    if (file.unreadable && file.unreadable !== "binary")
      gaps.push({ paths: [file.path], reason: UNREADABLE[file.unreadable] });
  }
  due = due.filter(({ file }) => !file.unreadable);
  if (change.unlisted) {
    const reason = `GitHub lists 3,000 files at most, and left out ${count(change.unlisted, "file")}. Split the pull request.`;
    gaps.push({ paths: [], reason });
  }

  // Rules are looked at even where all has been read, so that one that is refused does not pass on a second run.
  if (due.length === 0 && readable.every(isDocumentation)) return { all, patch, due, rules: [], leftOut, gaps };
  const { rules, refused } = await loadRules(change.trusted, settings, readable);
  return { all, patch, due, rules, leftOut, gaps: [...gaps, ...refused.map(({ reason }) => ({ paths: [], reason }))] };
}

async function hasGeneratedHeader({ file }: Slice, { head }: Change): Promise<boolean> {
  if (isDocumentation(file.path)) return false;
  const diffShowsTop = !file.unreadable && (file.status === "added" || file.status === "removed");
  return generatedByHeader(file, diffShowsTop ? undefined : await head.read(file.path));
}
