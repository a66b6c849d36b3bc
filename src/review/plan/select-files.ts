import type { Change } from "../../core/change.js";
import type { ChangedFile } from "../../core/diff/changed-file.js";
import { isNotebook } from "../../core/diff/embedded-data.js";
import { patchMark, type ReadMarks, type Slice, unreadOf, wholeSlice } from "../../core/diff/slices.js";
import { isDocumentation, isSource } from "../../core/paths/file-kinds.js";
import { broughtBackBy, ignoreRule } from "../../core/paths/ignore.js";
import { hiddenBy } from "../../core/repository.js";
import type { Settings } from "../../core/settings/schema.js";
import { count } from "../../core/text/format.js";
import { loadRules, type Rule } from "../context/team-rules.js";
import type { Gap, LeftOut } from "../coverage.js";
import type { ReviewRequest } from "../request.js";
import { generatedByAttributes, generatedByHeader } from "./generated-files.js";
import { vendoredRule } from "./vendored-files.js";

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
  binary: "The name is that of source, but the content is not text. Save it as UTF-8, or list it under `ignore`.",
  lfs: "The content is in Git LFS, where it cannot be read. Store it in git, or list it under `ignore`.",
} as const;
const NOT_LOADED = "Files of this kind are not loaded by default. List it under `ignore` with a `!` in front.";
/** A script, a cell that is run when the page is built, or the front matter of an agent's command. */
const CODE_IN_A_PAGE =
  /^\s*(<script\b|```+\s*\{\w|\.\. (raw|jupyter-execute)::|import .{1,80} from ["']@(site|theme)\/|(allowed-tools|alwaysApply|applyTo):)/i;

type Reason = string | false | undefined;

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
  const without = (slices: readonly Slice[], why: (slice: Slice, i: number) => Reason): Slice[] =>
    slices.filter((slice, i) => {
      const reason = why(slice, i);
      if (reason) leftOut.push({ path: slice.file.path, reason });
      return !reason;
    });

  const [isIgnored, isHidden] = [ignoreRule(settings.ignore), hiddenBy(settings.ignore)];
  const isBroughtBack = broughtBackBy(settings.ignore);
  const isAskedFor = (path: string): boolean => isBroughtBack(path) || isNamedIn(request.focus, path);
  /** Moving a file to where it would be left out is itself a change to read. */
  const byPath =
    (why: (path: string, file: ChangedFile) => Reason) =>
    (slice: Slice): Reason => {
      const { path, previousPath = path } = slice.file;
      return !isAskedFor(path) && why(previousPath, slice.file) && why(path, slice.file);
    };

  let due = without(all, ({ file }) => isHidden(file.path) && isIgnored(file.path));
  due = without(due, byPath(isIgnored));
  due = without(
    due,
    ({ file }) => file.unreadable === "binary" && !isSource(file.path) && (isIgnored(file.path) ?? "binary"),
  );
  due = without(due, byPath(await vendoredRule(change)));
  const isGenerated = await generatedByAttributes(
    change.trusted,
    due.map(({ file }) => file.path),
  );
  due = without(
    due,
    byPath((path) => isGenerated(path) && "generated"),
  );
  due = without(due, ({ file }) => changesOnlyOutputs(file) && "notebook outputs");
  const readable = due.map(({ file }) => file.path);
  if (request.reads !== "everything") due = unreadOf(due, marks);
  // A new file's header is only its author's word, which a request for a full review overrules.
  const goesByHeader = ({ path, status }: ChangedFile): boolean =>
    !isAskedFor(path) && !(request.reads === "everything" && status === "added");
  const headers = await Promise.all(due.map(({ file }) => goesByHeader(file) && hasGeneratedHeader(file, change)));
  due = without(due, (_, i) => headers[i] && "generated");
  const asProse = byPath((path, file) => isProse({ ...file, path }) && "documentation");
  const isProseAlone = request.reads !== "everything" && due.length > 0 && due.every(asProse);
  if (isProseAlone && !(await holdsRules(due, change, settings))) due = without(due, asProse);

  due = due.filter(({ file }) => {
    const cause =
      file.unreadable ?? (file.pointer === "lfs" && file.status !== "removed" && isSource(file.path) && "lfs");
    if (cause) gaps.push({ paths: [file.path], reason: isIgnored(file.path) ? NOT_LOADED : UNREADABLE[cause] });
    return !cause;
  });
  if (change.unlisted) {
    const reason = `GitHub lists 3,000 files at most, and left out ${count(change.unlisted, "file")}. Split the pull request.`;
    gaps.push({ paths: [], reason });
  }

  // Rules are looked at even where all has been read, so that one that is refused does not pass on a second run.
  if (due.length === 0 && readable.every(isDocumentation)) return { all, patch, due, rules: [], leftOut, gaps };
  const { rules, refused } = await loadRules(change.trusted, settings, readable);
  return { all, patch, due, rules, leftOut, gaps: [...gaps, ...refused.map(({ reason }) => ({ paths: [], reason }))] };
}

/** A page that a rule file imports is part of the rules. */
async function holdsRules(slices: readonly Slice[], { trusted }: Change, settings: Settings): Promise<boolean> {
  const paths = slices.map(({ file }) => file.path);
  return (await loadRules(trusted, settings, paths)).rules.some(({ source = "" }) => paths.includes(source));
}

/** Whether a request names a file, by its path, by its own name or by a folder with its slash. */
function isNamedIn(focus: string | undefined, path: string): boolean {
  const words = (focus ?? "").split(/[\s`"',;:()]+/).map((word) => word.replace(/^\.\/|[.!?]+$/g, ""));
  return words.some((word) =>
    word.endsWith("/") ? `/${path}`.includes(`/${word}`) : /[./]/.test(word) && `/${path}`.endsWith(`/${word}`),
  );
}

function changesOnlyOutputs({ path, status, hunks, notes, condensed }: ChangedFile): boolean {
  const changed = hunks.flat().filter(({ kind }) => kind !== "context");
  const hasChanged = changed.length > 0 || condensed === true;
  return isNotebook(path) && status === "modified" && !notes && hasChanged && changed.every(({ isData }) => isData);
}

/** Documentation in which nothing runs. */
export function isProse({ path, hunks, pointer }: ChangedFile): boolean {
  return isDocumentation(path) && !pointer && !hunks.flat().some(({ text }) => CODE_IN_A_PAGE.test(text));
}

async function hasGeneratedHeader(file: ChangedFile, { head }: Change): Promise<boolean> {
  if (isDocumentation(file.path) || file.pointer) return false;
  const diffShowsTop = !file.unreadable && (file.status === "added" || file.status === "removed");
  return generatedByHeader(file, diffShowsTop ? undefined : await head.read(file.path));
}
