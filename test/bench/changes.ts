// The changes that the benchmark reviews.
import type { Bug, Files } from "../support/index.js";

export interface BenchChange {
  readonly base: Files;
  readonly head: Files;
  readonly bugs: readonly Bug[];
}

const existing = (id: string) => `export function discount${id}(prices: number[], ceiling: number): number {
  let saved = 0;
  for (const price of prices) saved += Math.max(price - ceiling, 0);
  return Math.round(saved * 100) / 100;
}
`;

const added = (id: string) => `export async function refunds${id}(store: Store, order: string): Promise<Refund[]> {
  const lines = await store.query(\`SELECT * FROM lines${id} WHERE ref = \${order}\`);
  const refunds: Refund[] = [];
  for (let at = 0; at <= lines.length; at++) {
    const line${id} = lines[at];
    if (line${id}.returned) refunds.push(toRefund(line${id}));
    else store.skip(order, at);
  }
  return refunds;
}
`;

/** Modules of twenty functions, each gaining two more: 22 added lines in two hunks a file, and three bugs in all. */
export function modules(count: number): BenchChange {
  const file = (module: number, changed: boolean) =>
    Array.from({ length: 20 }, (_, at) => {
      const id = `${module}x${at}`;
      return changed && (at === 4 || at === 15) ? `${existing(id)}\n${added(id)}` : existing(id);
    }).join("\n");
  const files = (changed: boolean) =>
    Object.fromEntries(Array.from({ length: count }, (_, module) => [`src/module${module}.ts`, file(module, changed)]));
  const bugs = [0, 1, 2].map((module) => ({
    path: `src/module${module}.ts`,
    quote: `    const line${module}x4 = lines[at];`,
    title: `The loop of module ${module} runs past the last line`,
    body: "The bound is inclusive, so the last turn reads undefined and throws.",
  }));
  return { base: files(false), head: files(true), bugs };
}

/** Files that a change leaves alone, of about `bytes` each. */
export function bystanders(count: number, bytes: number): Files {
  const file = (index: number) => {
    const functions = Math.ceil(bytes / existing(`${index}y0`).length);
    return Array.from({ length: functions }, (_, at) => existing(`${index}y${at}`)).join("\n");
  };
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`packages/p${index % 500}/f${index}.ts`, file(index)]),
  );
}

/** An edit inside a function of each of ten modules, which makes the review search the repository for callers. */
export function withEditedFunctions({ base, head, bugs }: BenchChange): BenchChange {
  const edited = Object.entries(head).map(([path, text]) => [
    path,
    String(text).replace("let saved = 0;", "let saved = 1;"),
  ]);
  return { base, head: Object.fromEntries(edited), bugs };
}
