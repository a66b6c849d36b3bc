import type { Finding } from "../../core/finding.js";
import type { FailedCheck } from "./checks.js";
import type { HookState } from "./state.js";

export const MAX_BLOCKS = 3;

/** Whether the agent may stop, and why. */
export type Gate =
  | { readonly kind: "block"; readonly times: number }
  | { readonly kind: "pass" | "overridden" | "let go" | "uncounted" };

/** What stands against a stop. */
export interface Problems {
  readonly hookState: HookState;
  readonly failed: readonly FailedCheck[];
  readonly blocking: readonly Finding[];
}

export function blockingChecks({ hookState, failed }: Problems): FailedCheck[] {
  return failed.filter(({ id }) => !hookState.releasedChecks.includes(id));
}

export function gateFor(problems: Problems, session: string, isOverridden: boolean): Gate {
  if (problems.blocking.length + blockingChecks(problems).length === 0) return { kind: "pass" };
  if (isOverridden) return { kind: "overridden" };
  const times = problems.hookState.blocked.find((one) => one.session === session)?.times ?? 0;
  return times < MAX_BLOCKS ? { kind: "block", times: times + 1 } : { kind: "let go" };
}

/** What was let go blocks no more while it stays open, or a false alarm would cost three turns after every prompt. */
export function hookStateAfter(problems: Problems, session: string, gate: Gate): HookState {
  const { hookState, blocking, failed } = problems;
  const others = hookState.blocked.filter((one) => one.session !== session);
  const isOpen = (id: string): boolean => hookState.branches.some(({ open }) => open.includes(id));
  const isLetGo = gate.kind === "let go";
  // While a check blocks, the agent is shown no finding.
  const letGo = isLetGo && blockingChecks(problems).length === 0 ? blocking.map(({ id }) => id) : [];
  return {
    ...hookState,
    blocked: gate.kind === "block" ? [{ session, times: gate.times }, ...others] : others,
    released: [...hookState.released.filter(isOpen), ...letGo],
    releasedChecks: failed.map(({ id }) => id).filter((id) => isLetGo || hookState.releasedChecks.includes(id)),
  };
}
