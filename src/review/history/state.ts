import type { ReadMarks } from "../../core/diff/slices.js";
import type { Finding, Found } from "../../core/finding.js";
import type { Severity } from "../../core/severity.js";
import type { Overview } from "../overview.js";
import type { RaisedElsewhere, ThreadStatus } from "./thread.js";

/** A finding that lives only in the summary. */
export interface SummaryFinding extends Found {
  readonly patch: string;
  /** The id of the conversation's last comment when it was raised. Only later ones can decline it. */
  readonly since: string;
}

/** What became of one finding. */
export interface Entry extends ThreadStatus {
  readonly id: string;
  readonly path: string;
  readonly title: string;
  readonly severity: Severity;
  readonly lens: string;
  readonly reopened: boolean;
}

/** What the summary's marker holds. Losing it costs a second reading, and never a second comment. */
export interface State {
  /** The patch of the last automatic round. */
  readonly patch?: string;
  readonly rounds: number;
  /** Of all runs together. */
  readonly costUsd: number;
  readonly read: ReadMarks;
  /** Under `per_commit`, the marks of the commits that have been read. */
  readonly commits?: readonly string[];
  /** The last security or performance review that read the whole patch. It marks nothing as read. */
  readonly focused?: { readonly type: string; readonly patch: string };
  readonly overview?: Overview;
  readonly summaryOnly: readonly SummaryFinding[];
  readonly notes: readonly Finding[];
  readonly raisedElsewhere?: readonly RaisedElsewhere[];
  readonly ledger: readonly Entry[];
}

export const NOTHING_READ: ReadMarks = { files: [], pieces: [] };
export const FIRST_STATE: State = { rounds: 0, costUsd: 0, read: NOTHING_READ, summaryOnly: [], notes: [], ledger: [] };
/** Laid over a state, it has the next round read everything again. */
export const UNREAD = { read: NOTHING_READ, commits: undefined, focused: undefined } as const;
