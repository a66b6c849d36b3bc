// What an older caller lacks. Whatever else differs from examples/caller.yml is taken for the repository's choice.
import { bringsToken, type Caller, isShared } from "./workflows.js";

/** One thing to add to a caller. Without `types`, an event is heard with GitHub's defaults. */
export type Gap = { readonly caller: Caller; readonly benefit: string } & (
  | { readonly kind: "type"; readonly event: string; readonly type: string }
  | { readonly kind: "event"; readonly event: string; readonly types?: readonly string[] }
  | { readonly kind: "permission"; readonly scope: string; readonly level: "read" | "write" }
);

const PUSH_EVENTS = ["pull_request", "pull_request_target"];
export const COMMENT_EVENTS = ["issue_comment", "pull_request_review_comment"];
/** What a push event hears when it states no `types`. */
export const DEFAULT_TYPES = ["opened", "synchronize", "reopened"];

const TYPES = [
  { type: "edited", benefit: "a change of base or title starts a run" },
  { type: "labeled", benefit: "adding the skip label updates the status" },
];
const FIRST_PERMISSIONS = [
  { scope: "contents", level: "write", benefit: "threads can be resolved" },
  { scope: "pull-requests", level: "write", benefit: "reviews can be posted" },
  { scope: "issues", level: "read", benefit: "linked issues can be read" },
] as const;
const LATER_PERMISSIONS = [
  { scope: "statuses", level: "write", benefit: "`fail_on` sets a commit status that can be required" },
  { scope: "checks", level: "read", benefit: "the review sees what CI found" },
] as const;

/** Takes all callers of a repository, since one may hear the pushes and leave the mentions to another. */
export function gapsIn(callers: readonly Caller[]): Gap[] {
  const own = callers.filter((caller) => !isShared(caller));
  return [...typeGaps(own), ...eventGaps(own), ...own.flatMap(permissionGaps)];
}

export function nameOfGap(gap: Gap): string {
  if (gap.kind === "permission") return `${gap.scope}: ${gap.level}`;
  return gap.kind === "type" ? gap.type : gap.event;
}

/** Starts in lower case, to follow "Add". */
export function describeGap(gap: Gap): string {
  const place = gap.kind === "type" ? `the types of \`${gap.event}\`` : gap.kind === "event" ? "`on`" : "`permissions`";
  const text = gap.kind === "event" ? `${gap.event}:${gap.types ? ` { types: [${gap.types}] }` : ""}` : nameOfGap(gap);
  return `\`${text}\` to ${place}, so that ${gap.benefit}`;
}

function typeGaps(callers: readonly Caller[]): Gap[] {
  const listeners = callers.flatMap((caller) =>
    PUSH_EVENTS.filter((event) => caller.triggers.has(event)).map((event) => ({
      caller,
      event,
      types: caller.triggers.get(event) ?? DEFAULT_TYPES,
    })),
  );
  const main = listeners.find(({ types }) => types.includes("synchronize")) ?? listeners[0];
  if (!main) return [];
  const unheard = TYPES.filter(({ type }) => !listeners.some(({ types }) => types.includes(type)));
  return unheard.map((one) => ({ kind: "type", caller: main.caller, event: main.event, ...one }));
}

/** A new event joins those of its sort, so a caller that hears no mentions is given none. */
function eventGaps(callers: readonly Caller[]): Gap[] {
  const hearing = (events: readonly string[]): Caller | undefined =>
    callers.find(({ triggers }) => events.some((event) => triggers.has(event)));
  const wanted = [
    {
      event: "pull_request_review",
      types: ["submitted"],
      caller: hearing(COMMENT_EVENTS),
      benefit: "a mention in a review's body is answered",
    },
    { event: "merge_group", caller: hearing(PUSH_EVENTS), benefit: "a merge queue gets the status" },
  ];
  return wanted.flatMap(({ caller, ...one }) =>
    caller && !hearing([one.event]) ? [{ kind: "event", caller, ...one }] : [],
  );
}

/** A scope that is stated at a lower level is a choice. */
function permissionGaps(caller: Caller): Gap[] {
  const { permissions } = caller;
  if (bringsToken(caller) || typeof permissions === "string") return [];
  // Stating one scope takes away the defaults of all others.
  const wanted = permissions ? LATER_PERMISSIONS : [...FIRST_PERMISSIONS, ...LATER_PERMISSIONS];
  return wanted.filter(({ scope }) => !permissions?.[scope]).map((one) => ({ kind: "permission", caller, ...one }));
}
