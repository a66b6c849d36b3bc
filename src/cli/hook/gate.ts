import type { WorkReview } from "./review-work.js";
import type { HookState } from "./state.js";

export const MAX_BLOCKS = 3;

/** Whether the agent may stop, and why. */
export type Gate =
  | { readonly kind: "block"; readonly times: number }
  | { readonly kind: "pass" | "overridden" | "let go" | "uncounted" };

export function gateFor({ hookState, blocking }: WorkReview, session: string, isOverridden: boolean): Gate {
  if (blocking.length === 0) return { kind: "pass" };
  if (isOverridden) return { kind: "overridden" };
  const times = hookState.blocked.find((one) => one.session === session)?.times ?? 0;
  return times < MAX_BLOCKS ? { kind: "block", times: times + 1 } : { kind: "let go" };
}

/** What was let go blocks no more while it stays open, or a false alarm would cost three turns after every prompt. */
export function hookStateAfter({ hookState, blocking }: WorkReview, session: string, gate: Gate): HookState {
  const others = hookState.blocked.filter((one) => one.session !== session);
  const isOpen = (id: string): boolean => hookState.branches.some(({ open }) => open.includes(id));
  const letGo = gate.kind === "let go" ? blocking.map(({ id }) => id) : [];
  return {
    ...hookState,
    blocked: gate.kind === "block" ? [{ session, times: gate.times }, ...others] : others,
    released: [...hookState.released.filter(isOpen), ...letGo],
  };
}
