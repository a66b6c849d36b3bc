// Carries findings and read marks from one look to the next, through commits and from branch to branch.
import { uniq } from "es-toolkit";
import type { Usage } from "../../core/cost/budget.js";
import type { ChangedFile } from "../../core/diff/changed-file.js";
import { idsOf, wholeSlice } from "../../core/diff/slices.js";
import type { Finding } from "../../core/finding.js";
import { asThread, type History, NO_HISTORY } from "../../review/history/history.js";
import type { State } from "../../review/history/state.js";
import { hasLeftDiff, trackThreads } from "../../review/history/track-code.js";
import { nextState } from "../../review/reconcile/next-state.js";
import type { Review } from "../../review/reconcile/summarize-round.js";

/** The findings that stood `open` on this branch, and those whose code is in the change. The rest wait, unaudited. */
export function historyFor(state: State, open: readonly string[], files: readonly ChangedFile[]): History {
  const ledger = new Map(state.ledger.map((entry) => [entry.id, entry]));
  const all = state.summaryOnly.map((entry) => asThread(entry, ledger.get(entry.finding.id), []));
  const threads = trackThreads(all, files).filter(({ id, finding }) => open.includes(id) || isAbout(finding, files));
  return { ...NO_HISTORY, state, threads };
}

export function isAbout(finding: Finding, files: readonly ChangedFile[]): boolean {
  return finding.commentable ? !hasLeftDiff(finding, files) : files.some(({ path }) => path === finding.path);
}

/** Unlike a pull request's, this state keeps what has left the change, which a checkout or a stash can bring back. */
export function stateAfter(before: State, review: Review, usage: Usage): State {
  const after = nextState(before, review, { toggled: new Set(), since: "", usage });
  const seen = new Set(after.ledger.map(({ id }) => id));
  return {
    ...after,
    overview: undefined,
    notes: [],
    read: {
      files: uniq([...after.read.files, ...before.read.files]),
      pieces: uniq([...after.read.pieces, ...before.read.pieces]),
    },
    // Nothing else can block, so nothing else is worth an audit at every stop.
    summaryOnly: [...after.summaryOnly, ...before.summaryOnly.filter(({ finding }) => !seen.has(finding.id))].filter(
      ({ kind }) => kind === "defect",
    ),
    ledger: [...after.ledger, ...before.ledger.filter(({ id }) => !seen.has(id))],
  };
}

/** Content that has been read falls into other pieces when it is compared with another base. */
export function withRead(state: State, files: readonly ChangedFile[]): State {
  return { ...state, read: { ...state.read, pieces: uniq([...idsOf(files.map(wholeSlice)), ...state.read.pieces]) } };
}
