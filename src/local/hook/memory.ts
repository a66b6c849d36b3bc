// What the hook keeps from one stop to the next. A change to it needs a new version, and a reader for the old one.
import * as z from "zod";
import { strongestFirst } from "../../review/finding.js";
import { readMarker, writeMarker } from "../../threads/markers.js";
import { FIRST_STATE, type State, type SummaryFinding } from "../../threads/state.js";
import type { Workplace } from "../git.js";
import { type Store, store } from "../store.js";

const FILE = "hook.json";
const MOST_BRANCHES = 20;
const MOST_SESSIONS = 20;
const MOST_FINDINGS = 200;
const MOST_MARKS = 20_000;

const objectId = z.string().regex(/^[0-9a-f]{40,64}$/);

const branch = z.object({
  name: z.string(),
  /** The commit up to which the default branch holds nothing for the hook to look at. */
  since: objectId,
  /** The working tree at the last look, if that look left nothing to try again. */
  tree: objectId.optional(),
  /** The ids of the findings that stood open. */
  open: z.array(z.string()),
});

const schema = z.object({
  version: z.literal(1),
  /** Written as a pull request's summary has it, so that one reader serves both through every release. */
  state: z.string(),
  /** Latest first. */
  branches: z.array(branch),
  /** The sessions whose last stop was blocked, and how many times in a row. Latest first. */
  blocked: z.array(z.object({ session: z.string(), times: z.number() })),
  /** The ids of the findings that the hook has given up blocking on. */
  released: z.array(z.string()),
});

export type Branch = z.output<typeof branch>;

/** All branches share one state, because work moves between them. Its read marks are kept latest first. */
export type Memory = Readonly<Omit<z.output<typeof schema>, "version" | "state"> & { state: State }>;

const NO_MEMORY: Memory = { state: FIRST_STATE, branches: [], blocked: [], released: [] };

export function recall(workplace: Workplace): { memory: Memory; wasLost: boolean } {
  const file = store(workplace, FILE, schema);
  const saved = file.read();
  const state = saved && readMarker("summary", saved.state);
  if (state) return { memory: { ...saved, state }, wasLost: false };
  return { memory: NO_MEMORY, wasLost: file.exists() };
}

export function keep(workplace: Workplace, { state, branches, blocked, released }: Memory): void {
  const open = new Set(branches.flatMap((one) => one.open));
  const isOpen = ({ finding }: SummaryFinding): number => Number(open.has(finding.id));
  const summaryOnly = state.summaryOnly
    .toSorted((a, b) => isOpen(b) - isOpen(a) || strongestFirst(a.finding, b.finding))
    .slice(0, MOST_FINDINGS);
  const ids = new Set(summaryOnly.map(({ finding }) => finding.id));
  const isKept = (id: string): boolean => ids.has(id);
  const read = { files: state.read.files.slice(0, MOST_MARKS), pieces: state.read.pieces.slice(0, MOST_MARKS) };
  store(workplace, FILE, schema).write({
    version: 1,
    state: writeMarker("summary", { ...state, read, summaryOnly, ledger: state.ledger.filter(({ id }) => isKept(id)) }),
    branches: branches.slice(0, MOST_BRANCHES).map((one) => ({ ...one, open: one.open.filter(isKept) })),
    blocked: blocked.slice(0, MOST_SESSIONS),
    released: released.filter(isKept),
  });
}

const override = z.object({ version: z.literal(1), pending: z.boolean() });

/** A file of its own, because a person sets it while a review may be running. */
export function overrideIn(workplace: Workplace): Store<z.output<typeof override>> {
  return store(workplace, "hook-override.json", override);
}
