import type { Usage } from "../cost/budget.js";
import { rounded } from "../report/report.js";
import type { Finding } from "../review/finding.js";
import { strongestFirst } from "../review/finding.js";
import type { Review } from "../review/result.js";
import { clip } from "../text/words.js";
import { writeMarker } from "../threads/markers.js";
import type { Ruling } from "../threads/reconcile.js";
import { type Entry, NOTHING_READ, type State, type SummaryFinding } from "../threads/state.js";

/** Of the 65,536 characters of a comment. The rest is for the summary's text. */
const MOST_MARKER_CHARACTERS = 44_000;

export interface Delivery {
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
  { toggled, since, usage }: Delivery,
): State {
  const { comments, summaryOnly, rulings } = decision;
  const kept = rulings.filter(({ thread, standing }) => thread.kind === "defect" || standing !== "fixed");
  const carried = kept.flatMap(({ thread: { home, finding } }) => {
    const entry = home === "summary" && before.summaryOnly.find((one) => one.finding.id === finding.id);
    return entry ? [{ ...entry, finding }] : [];
  });
  const raised = [...comments, ...summaryOnly.map(({ finding }) => finding)];
  return {
    ...progress,
    costUsd: rounded(before.costUsd + usage.usd),
    summaryOnly: [...carried, ...summaryOnly.map((entry): SummaryFinding => ({ ...entry, patch: plan.patch, since }))],
    notes: decision.notes,
    ledger: [
      ...kept.map((ruling) => entryFor(ruling, toggled.has(ruling.thread.id))),
      ...raised.map((finding): Entry => ({ ...brief(finding), standing: "open", reopened: false })),
    ],
  };
}

function entryFor({ thread, audit, standing, action, decline }: Ruling, toggled: boolean): Entry {
  return {
    ...brief(thread.finding),
    standing,
    reopened: (toggled && action === "reopen") || thread.acts.some((act) => act.kind === "reopened" && !act.stuck),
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
    if (marker.length <= MOST_MARKER_CHARACTERS) return marker;
    smaller = (ECONOMIES[step] ?? halved)(smaller);
  }
}

const ECONOMIES: readonly ((state: State) => State)[] = [
  (state) => ({ ...state, notes: state.notes.map(shortened) }),
  // A file that changes again is then read whole.
  (state) => ({ ...state, read: { ...state.read, pieces: [] } }),
  (state) => ({ ...state, summaryOnly: state.summaryOnly.map((one) => ({ ...one, finding: shortened(one.finding) })) }),
  (state) => ({ ...state, notes: [] }),
  // Threads that stand open or are fixed are then audited again.
  (state) => ({ ...state, ledger: state.ledger.filter(({ standing }) => standing === "declined") }),
];

/** Nothing counts as read any more, so the next round finds again what is dropped here. */
function halved(state: State): State {
  const summaryOnly = state.summaryOnly.toSorted((a, b) => strongestFirst(a.finding, b.finding));
  const half = <T>(items: readonly T[]): T[] => items.slice(0, items.length >> 1);
  return {
    ...state,
    read: NOTHING_READ,
    overview: undefined,
    summaryOnly: half(summaryOnly),
    ledger: half(state.ledger),
  };
}

function shortened(finding: Finding): Finding {
  return { ...finding, body: clip(finding.body, 200), quote: finding.quote.slice(0, 200), suggestion: undefined };
}
