// Under `per_commit`: which commits are to be read, and what of the whole change they leave over.
import { type Change, MAX_SERIES } from "../../core/change.js";
import type { DiffLine } from "../../core/diff/changed-file.js";
import { changedLines, type Slice } from "../../core/diff/slices.js";
import type { Log } from "../../core/log.js";
import type { Settings } from "../../core/settings/schema.js";
import { NOTHING_READ, type State } from "../history/state.js";
import { redactChange } from "../redact-change.js";
import type { ReviewRequest } from "../request.js";
import { type FileSelection, isProse, selectFiles } from "./select-files.js";

export interface SeriesCommit {
  /** With its secrets redacted. */
  readonly change: Change;
  /** Names its patch, so that a rebase does not have it read again. */
  readonly mark: string;
}

export interface Series {
  /** Of every commit, read or not. */
  readonly marks: readonly string[];
  readonly due: readonly (SeriesCommit & { readonly selection: FileSelection })[];
  /** What is due of the whole change and in no due commit: uncommitted work, or what a merge or a force-push brought about. */
  readonly remainder: readonly Slice[];
}

export async function selectCommits(
  change: Change,
  whole: FileSelection,
  { request, state, settings, log }: { request: ReviewRequest; state: State; settings: Settings; log: Log },
): Promise<Series | undefined> {
  if (!settings.per_commit || request.reads === "nothing" || !change.series) return undefined;
  const series = await change.series();
  if (!series) {
    log.warn(`\`per_commit\` takes ${MAX_SERIES} commits at most, so these are read as one change.`);
    return undefined;
  }
  const commits = await Promise.all(
    series.map(async (raw) => {
      const redacted = await redactChange(raw, settings);
      const selection = await selectFiles(redacted, request, NOTHING_READ, settings);
      return { change: redacted, mark: selection.patch, selection };
    }),
  );

  const marks = commits.map(({ mark }) => mark);
  // A commit that has gone may be the one that fixed another's finding.
  const isRewritten = state.commits?.some((mark) => !marks.includes(mark));
  const isRead = ({ mark }: SeriesCommit): boolean =>
    request.reads === "unread" &&
    Boolean(state.commits?.includes(mark)) &&
    !(isRewritten && state.notes.some(({ fixedLater }) => fixedLater === mark));
  const due = commits.filter((commit) => !isRead(commit));
  return { marks, due, remainder: await remainderOf(whole.due, change, commits, due) };
}

/** A file is left to its commits only if one of them is due, and they account for all that it holds now. */
async function remainderOf(
  slices: readonly Slice[],
  { head }: Change,
  commits: Series["due"],
  due: Series["due"],
): Promise<Slice[]> {
  const keyOf = ({ kind, text }: DiffLine): string => `${kind} ${text}`;
  const lines = new Set(commits.flatMap(({ selection }) => selection.due.flatMap(changedLines)).map(keyOf));
  const unexplained = slices.map(async ({ file, pieces }): Promise<Slice> => {
    const touching = commits.filter(({ selection }) => selection.due.some((one) => one.file.path === file.path));
    const isAccountedFor =
      touching.some((commit) => due.includes(commit)) &&
      (await touching.at(-1)?.change.head.read(file.path)) === (await head.read(file.path));
    return {
      file,
      pieces: pieces.filter((piece) => !isAccountedFor || piece.lines.some((line) => !lines.has(keyOf(line)))),
    };
  });
  const remainder = (await Promise.all(unexplained)).filter(({ pieces }) => pieces.length > 0);
  return remainder.every(({ file }) => isProse(file)) ? [] : remainder;
}
