import picocolors from "picocolors";
import type { Git } from "../git/git.js";
import type { Comparison } from "../git/resolve-target.js";
import type { Style } from "../report/formats/terminal.js";
import { plainText } from "../report/plain-text.js";
import type { Model } from "../review/model/model.js";

export interface Stream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** All that a command knows of the process that it runs in. */
export interface Shell {
  /** The words that start this program, and the arguments that it was given. */
  readonly program: readonly string[];
  readonly args: readonly string[];
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  stdin(): Promise<string>;
  /** Asks the person for one line. Missing where there is no terminal. */
  readonly ask?: (question: string) => Promise<string>;
  readonly out: Stream;
  readonly err: Stream;
  /** Resolves once the process has nothing left to do. */
  idle(): Promise<undefined>;
  /** Set while another agent answers in place of the API. */
  readonly delegation?: Delegation;
}

export interface Delegation {
  /** Set where the command runs again only to reach one question. It must then post and write nothing. */
  readonly isReplay?: boolean;
  /** Where a snapshot of the working tree outlasts the process. */
  readonly objects: string;
  /** Gives the trees to compare, so that every turn of a task sees the same ones. */
  pin(compare: () => Promise<Comparison>, git: Git): Promise<Comparison>;
  /** Whether this run is for that part of the command. */
  covers(scope: string): boolean;
  model(scope?: string): Model;
}

export const EXIT = { ok: 0, gate: 1, failure: 2, due: 3 } as const;

const WIDEST = 100;

/** One line on standard error, where it does not mix with a report. */
export function printNotice({ err }: Shell, text: string): void {
  err.write(`${plainText(text)}\n`);
}

/** Colour and wrapping are for a terminal. What is piped stays plain. */
export function styleFor(stream: Stream, { env }: Shell): Style {
  const isTerminal = Boolean(stream.isTTY) && env.TERM !== "dumb";
  return {
    colors: picocolors.createColors(isTerminal && !env.NO_COLOR),
    width: isTerminal ? Math.min(stream.columns || WIDEST, WIDEST) : undefined,
  };
}
