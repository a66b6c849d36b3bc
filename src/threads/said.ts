import { type Finding, wordsOf } from "../review/finding.js";
import { clip } from "../text/words.js";
import type { EarlierFindings } from "./earlier.js";
import { isAdrift } from "./follow.js";
import type { Precedent } from "./history.js";
import { passesAsFixed } from "./standing.js";
import type { Audit, OwnThread } from "./thread.js";

/** Something said already, which a candidate must not say again. */
export interface Said {
  readonly path: string;
  readonly line: number | undefined;
  readonly text: string;
  readonly resolved?: boolean;
  /** Set where the reviewer itself said it. */
  readonly finding?: Finding;
  /** Its lines have left its file, or its file the diff, so its code may be anywhere now. */
  readonly adrift: boolean;
}

/** What a candidate could repeat. */
export interface Known {
  readonly said: readonly Said[];
  /** Notes, questions and problems from before the change. A candidate may turn one into a finding. */
  readonly listed: readonly Finding[];
  /** The same mistake made again after a fix is news, except in the same place, where the fix was none. */
  readonly fixed: readonly Finding[];
  readonly precedents: readonly Precedent[];
}

type Role = "said" | "listed" | "fixed";

const CHARACTERS = 900;

export function whatWasSaid(earlier: EarlierFindings, audits: ReadonlyMap<string, Audit>): Known {
  const { threads, others, notes, precedents, fresh: hits, files } = earlier;
  const roleOf = (thread: OwnThread): Role => {
    const audit = audits.get(thread.id);
    if (audit?.state === "declined") return "said";
    return passesAsFixed(thread, audit) ? "fixed" : thread.kind === "defect" ? "said" : "listed";
  };
  const findingsAs = (role: Role): Finding[] =>
    threads.filter((thread) => roleOf(thread) === role).map(({ finding }) => finding);
  const own = [...findingsAs("said"), ...hits].map((finding) => saidIn(finding, isAdrift(finding, files)));
  const theirs = others.map((thread) => ({
    ...thread,
    path: files.find(({ previousPath }) => previousPath === thread.path)?.path ?? thread.path,
    adrift: false,
  }));
  return {
    said: [...own, ...theirs],
    listed: [...findingsAs("listed"), ...notes],
    fixed: findingsAs("fixed"),
    precedents,
  };
}

export function saidIn(finding: Finding, adrift: boolean): Said {
  const { path, line } = finding;
  return { path, line, text: clip(wordsOf(finding), CHARACTERS), finding, adrift };
}
