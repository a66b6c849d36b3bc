import type { Look } from "./look.js";
import type { Memory } from "./memory.js";

export const MOST_BLOCKS = 3;

/** Whether the agent may stop, and why. */
export type Gate =
  | { readonly kind: "block"; readonly times: number }
  | { readonly kind: "pass" | "overridden" | "let go" | "uncounted" };

export function gateFor({ memory, blocking }: Look, session: string, isOverridden: boolean): Gate {
  if (blocking.length === 0) return { kind: "pass" };
  if (isOverridden) return { kind: "overridden" };
  const times = memory.blocked.find((one) => one.session === session)?.times ?? 0;
  return times < MOST_BLOCKS ? { kind: "block", times: times + 1 } : { kind: "let go" };
}

/** What was let go blocks no more while it stays open, or a false alarm would cost three turns after every prompt. */
export function memoryAfter({ memory, blocking }: Look, session: string, gate: Gate): Memory {
  const others = memory.blocked.filter((one) => one.session !== session);
  const isOpen = (id: string): boolean => memory.branches.some(({ open }) => open.includes(id));
  const letGo = gate.kind === "let go" ? blocking.map(({ id }) => id) : [];
  return {
    ...memory,
    blocked: gate.kind === "block" ? [{ session, times: gate.times }, ...others] : others,
    released: [...memory.released.filter(isOpen), ...letGo],
  };
}
