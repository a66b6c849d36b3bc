// Under `per_commit`: which commits are to be read, and what of the whole change they leave over.
import { type Change, MAX_SERIES } from "../../core/change.js";
import type { DiffLine } from "../../core/diff/changed-file.js";
import { changedLines, type Slice } from "../../core/diff/slices.js";
import type { Log } from "../../core/log.js";
import { isDocumentation } from "../../core/paths/file-kinds.js";
import type { Settings } from "../../core/settings/schema.js";
import { NOTHING_READ, type State } from "../history/state.js";
import { redactChange } from "../redact-change.js";
import type { ReviewRequest } from "../request.js";
import { type FileSelection, selectFiles } from "./select-files.js";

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
  /** What is due of the whole change and in no commit: uncommitted work, or what a merge brought about. */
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

  const keyOf = ({ kind, text }: DiffLine): string => `${kind} ${text}`;
  const inCommits = commits.flatMap(({ selection }) => selection.due);
  const [lines, paths] = [
    new Set(inCommits.flatMap(changedLines).map(keyOf)),
    new Set(inCommits.map(({ file }) => file.path)),
  ];
  const remainder = whole.due
    .map(({ file, pieces }) => ({
      file,
      pieces: pieces.filter((piece) => !paths.has(file.path) || piece.lines.some((line) => !lines.has(keyOf(line)))),
    }))
    .filter(({ pieces }) => pieces.length > 0);
  const isRead = ({ mark }: SeriesCommit): boolean =>
    request.reads === "unread" && (state.commits?.includes(mark) ?? false);
  return {
    marks: commits.map(({ mark }) => mark),
    due: commits.filter((commit) => !isRead(commit)),
    remainder: remainder.every(({ file }) => isDocumentation(file.path)) ? [] : remainder,
  };
}
