import picocolors from "picocolors";
import { plain } from "../report/plain.js";
import type { Style } from "../report/terminal.js";

export interface Stream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** All that a command knows of the process that it runs in. */
export interface Shell {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  stdin(): Promise<string>;
  readonly out: Stream;
  readonly err: Stream;
}

export const EXIT = { ok: 0, gate: 1, failure: 2 } as const;

const WIDEST = 100;

/** One line on standard error, where it does not mix with a report. */
export function note({ err }: Shell, text: string): void {
  err.write(`${plain(text)}\n`);
}

/** Colour and wrapping are for a terminal. What is piped stays plain. */
export function styleFor(stream: Stream, { env }: Shell): Style {
  const isTerminal = Boolean(stream.isTTY) && env.TERM !== "dumb";
  return {
    colors: picocolors.createColors(isTerminal && !env.NO_COLOR),
    width: isTerminal ? Math.min(stream.columns || WIDEST, WIDEST) : undefined,
  };
}
