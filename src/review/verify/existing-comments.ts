import { type Finding, wordsOf } from "../../core/finding.js";
import { truncate } from "../../core/text/format.js";
import type { EarlierFindings } from "../history/earlier-findings.js";
import { passesAsFixed } from "../history/finding-status.js";
import type { EarlierDecline } from "../history/history.js";
import type { Audit, OwnThread, RaisedBy } from "../history/thread.js";
import { hasLeftDiff } from "../history/track-code.js";

/** Something said already, which a candidate must not say again. */
export interface ExistingComment {
  readonly path: string;
  readonly line: number | undefined;
  readonly text: string;
  readonly resolved?: boolean;
  /** Set where a person or another tool said it. */
  readonly raisedBy?: RaisedBy;
  /** Set where the reviewer itself said it. */
  readonly finding?: Finding;
  /** Its lines have left its file, or its file the diff, so its code may be anywhere now. */
  readonly leftDiff: boolean;
}

/** What a candidate could repeat. */
export interface PriorContext {
  readonly comments: readonly ExistingComment[];
  /** Notes, questions and problems from before the change. A candidate may turn one into a finding. */
  readonly listed: readonly Finding[];
  /** The same mistake made again after a fix is news, except in the same place, where the fix was none. */
  readonly fixed: readonly Finding[];
  readonly earlierDeclines: readonly EarlierDecline[];
}

type Role = "said" | "listed" | "fixed";

const CHARACTERS = 900;

export function existingComments(earlier: EarlierFindings, audits: ReadonlyMap<string, Audit>): PriorContext {
  const { threads, others, notes, earlierDeclines, fresh: hits, files } = earlier;
  const roleOf = (thread: OwnThread): Role => {
    const audit = audits.get(thread.id);
    if (audit?.state === "declined") return "said";
    return passesAsFixed(thread, audit) ? "fixed" : thread.kind === "defect" ? "said" : "listed";
  };
  const findingsAs = (role: Role): Finding[] =>
    threads.filter((thread) => roleOf(thread) === role).map(({ finding }) => finding);
  const own = [...findingsAs("said"), ...hits].map((finding) =>
    asExistingComment(finding, hasLeftDiff(finding, files)),
  );
  const theirs = others.map((thread) => ({
    ...thread,
    path: files.find(({ previousPath }) => previousPath === thread.path)?.path ?? thread.path,
    leftDiff: false,
  }));
  return {
    comments: [...own, ...theirs],
    listed: [...findingsAs("listed"), ...notes],
    fixed: findingsAs("fixed"),
    earlierDeclines,
  };
}

export function asExistingComment(finding: Finding, leftDiff: boolean): ExistingComment {
  const { path, line } = finding;
  return { path, line, text: truncate(wordsOf(finding), CHARACTERS), finding, leftDiff };
}
