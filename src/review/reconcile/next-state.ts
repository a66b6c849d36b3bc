import type { Usage } from "../../core/cost/budget.js";
import { roundUsd } from "../../core/cost/prices.js";
import { type Finding, strongestFirst } from "../../core/finding.js";
import { truncate } from "../../core/text/format.js";
import { writeMarker } from "../history/markers.js";
import { type Entry, type State, type SummaryFinding, UNREAD } from "../history/state.js";
import type { ThreadDecision } from "./reconcile.js";
import type { Review } from "./summarize-round.js";

/** Of the 65,536 characters of a comment. The rest is for the summary's text. */
const MAX_MARKER_CHARACTERS = 44_000;

export interface PublishResult {
  /** The threads whose state this run changed. */
  readonly toggled: ReadonlySet<string>;
  /** The id of the conversation's last comment, as the run found it. */
  readonly since: string;
  readonly usage: Usage;
}

/** The state that the next run starts from. */
export function nextState(
  before: State,
  { decision, progress, plan }: Review,
  { toggled, since, usage }: PublishResult,
): State {
  const { comments, summaryOnly, threadDecisions } = decision;
  const kept = threadDecisions.filter(({ thread, standing }) => thread.kind === "defect" || standing !== "fixed");
  const carried = kept.flatMap(({ thread: { home, finding } }) => {
    const entry = home === "summary" && before.summaryOnly.find((one) => one.finding.id === finding.id);
    return entry ? [{ ...entry, finding }] : [];
  });
  const raised = [...comments, ...summaryOnly.map(({ finding }) => finding)];
  return {
    ...progress,
    costUsd: roundUsd(before.costUsd + usage.usd),
    summaryOnly: [...carried, ...summaryOnly.map((entry): SummaryFinding => ({ ...entry, patch: plan.patch, since }))],
    notes: decision.notes,
    raisedElsewhere: decision.raisedElsewhere?.length
      ? decision.raisedElsewhere.map((one) => ({ ...one, finding: shortened(one.finding) }))
      : undefined,
    ledger: [
      ...kept.map((threadDecision) => entryFor(threadDecision, toggled.has(threadDecision.thread.id))),
      ...raised.map((finding): Entry => ({ ...brief(finding), standing: "open", reopened: false })),
    ],
  };
}

function entryFor({ thread, audit, standing, action, decline }: ThreadDecision, toggled: boolean): Entry {
  return {
    ...brief(thread.finding),
    standing,
    reopened: (toggled && action === "reopen") || thread.replies.some((act) => act.kind === "reopened" && !act.stuck),
    resolvedFixed: (thread.resolved && !toggled && (standing === "fixed" || thread.before?.resolvedFixed)) || undefined,
    decline,
    // The action's own resolving or reopening is no news to the next audit.
    audit: audit && toggled ? { ...audit, resolved: !thread.resolved } : (audit ?? thread.before?.audit),
  };
}

function brief({
  id,
  path,
  title,
  severity,
  lens,
}: Finding): Pick<Entry, "id" | "path" | "title" | "severity" | "lens"> {
  return { id, path, title, severity, lens };
}

/** The summary's marker. A state that does not fit gives up first what costs least to lose. */
export function stateMarker(state: State): string {
  let smaller = state;
  for (let step = 0; ; step++) {
    const marker = writeMarker("summary", smaller);
    if (marker.length <= MAX_MARKER_CHARACTERS) return marker;
    smaller = (SIZE_REDUCTIONS[step] ?? halved)(smaller);
  }
}

const SIZE_REDUCTIONS: readonly ((state: State) => State)[] = [
  (state) => ({ ...state, notes: state.notes.map(shortened) }),
  // A file that changes again is then read whole.
  (state) => ({ ...state, read: { ...state.read, pieces: [] } }),
  (state) => ({ ...state, summaryOnly: state.summaryOnly.map((one) => ({ ...one, finding: shortened(one.finding) })) }),
  (state) => ({ ...state, notes: [], raisedElsewhere: undefined }),
  // Threads that are open or are fixed are then audited again.
  (state) => ({ ...state, ledger: state.ledger.filter(({ standing }) => standing === "declined") }),
];

/** Nothing counts as read any more, so the next round finds again what is dropped here. */
function halved(state: State): State {
  const summaryOnly = state.summaryOnly.toSorted((a, b) => strongestFirst(a.finding, b.finding));
  const half = <T>(items: readonly T[]): T[] => items.slice(0, items.length >> 1);
  return {
    ...state,
    ...UNREAD,
    overview: undefined,
    summaryOnly: half(summaryOnly),
    ledger: half(state.ledger),
  };
}

function shortened(finding: Finding): Finding {
  return { ...finding, body: truncate(finding.body, 200), quote: finding.quote.slice(0, 200), suggestion: undefined };
}
