// What the hook keeps from one stop to the next. A change to it needs a new version, and a reader for the old one.
import * as z from "zod";
import { strongestFirst } from "../../core/finding.js";
import type { LocalRepository } from "../../git/git.js";
import { type Store, store } from "../../git/state-files.js";
import { readMarker, writeMarker } from "../../review/history/markers.js";
import { FIRST_STATE, type State, type SummaryFinding } from "../../review/history/state.js";

const FILE = "hook.json";
const MAX_BRANCHES = 20;
const MAX_SESSIONS = 20;
const MAX_FINDINGS = 200;
const MAX_MARKS = 20_000;

const objectId = z.string().regex(/^[0-9a-f]{40,64}$/);

const branch = z.object({
  name: z.string(),
  /** The commit up to which the default branch holds nothing for the hook to look at. */
  since: objectId,
  /** The working tree at the last look, if that look left nothing to try again. */
  tree: objectId.optional(),
  /** The ids of the findings that were open. */
  open: z.array(z.string()),
});

const version1 = z.object({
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

const version2 = version1.extend({
  version: z.literal(2),
  /** Likewise the checks, until they pass again. */
  releasedChecks: z.array(z.string()),
});

const schema = z.union([version2, version1.transform((old) => ({ ...old, version: 2 as const, releasedChecks: [] }))]);

export type Branch = z.output<typeof branch>;

/** All branches share one state, because work moves between them. Its read marks are kept latest first. */
export type HookState = Readonly<Omit<z.output<typeof version2>, "version" | "state"> & { state: State }>;

const EMPTY_STATE: HookState = { state: FIRST_STATE, branches: [], blocked: [], released: [], releasedChecks: [] };

export function loadHookState(repository: LocalRepository): { hookState: HookState; wasLost: boolean } {
  const file = store(repository, FILE, schema);
  const saved = file.read();
  const state = saved && readMarker("summary", saved.state);
  if (state) return { hookState: { ...saved, state }, wasLost: false };
  return { hookState: EMPTY_STATE, wasLost: file.exists() };
}

export function saveHookState(repository: LocalRepository, hookState: HookState): void {
  const { state, branches, blocked, released, releasedChecks } = hookState;
  const open = new Set(branches.flatMap((one) => one.open));
  const isOpen = ({ finding }: SummaryFinding): number => Number(open.has(finding.id));
  const summaryOnly = state.summaryOnly
    .toSorted((a, b) => isOpen(b) - isOpen(a) || strongestFirst(a.finding, b.finding))
    .slice(0, MAX_FINDINGS);
  const ids = new Set(summaryOnly.map(({ finding }) => finding.id));
  const isKept = (id: string): boolean => ids.has(id);
  const read = { files: state.read.files.slice(0, MAX_MARKS), pieces: state.read.pieces.slice(0, MAX_MARKS) };
  store(repository, FILE, schema).write({
    version: 2,
    state: writeMarker("summary", { ...state, read, summaryOnly, ledger: state.ledger.filter(({ id }) => isKept(id)) }),
    branches: branches.slice(0, MAX_BRANCHES).map((one) => ({ ...one, open: one.open.filter(isKept) })),
    blocked: blocked.slice(0, MAX_SESSIONS),
    released: released.filter(isKept),
    releasedChecks,
  });
}

const override = z.object({ version: z.literal(1), pending: z.boolean() });

/** A file of its own, because a person sets it while a review may be running. */
export function overrideIn(repository: LocalRepository): Store<z.output<typeof override>> {
  return store(repository, "hook-override.json", override);
}
