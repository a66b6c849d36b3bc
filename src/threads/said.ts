import type { ChangedFile } from "../diff/file.js";
import { type Finding, sameFinding, wordsOf } from "../review/finding.js";
import { clip } from "../text/words.js";
import { isAdrift } from "./follow.js";
import { surelySame } from "./match.js";
import { passesAsFixed } from "./reconcile.js";
import type { Audit, OtherThread, OwnThread } from "./thread.js";

/** Something said already, which a candidate must not say again. */
export interface Said {
  readonly path: string;
  readonly line: number | undefined;
  readonly text: string;
  readonly own: boolean;
  /** Its lines have left its file, or its file the diff, so its code may be anywhere now. */
  readonly adrift: boolean;
  surelyRepeatedBy(candidate: Finding): boolean;
}

interface Sources {
  readonly threads: readonly OwnThread[];
  readonly others: readonly OtherThread[];
  readonly audits: ReadonlyMap<string, Audit>;
  /** What the built-in checks are about to post. */
  readonly hits: readonly Finding[];
  readonly files: readonly ChangedFile[];
}

const CHARACTERS = 900;

export function whatWasSaid({ threads, others, audits, hits, files }: Sources): Said[] {
  const standsForIt = (thread: OwnThread): boolean => {
    const audit = audits.get(thread.id);
    // The same mistake made again after a fix is news, and so is a question that has become a certainty.
    return audit?.state === "declined" || (!passesAsFixed(thread, audit) && thread.kind === "defect");
  };
  const raised = [...threads.filter(standsForIt).map(({ finding }) => finding), ...hits];
  const own = raised.map((finding) => saidIn(finding, isAdrift(finding, files)));
  const theirs = others.map(({ path, line, text }) => ({
    path: files.find(({ previousPath }) => previousPath === path)?.path ?? path,
    line,
    text,
    own: false,
    adrift: false,
    surelyRepeatedBy: (candidate: Finding) =>
      candidate.path === path &&
      line !== undefined &&
      candidate.line <= line &&
      line <= candidate.endLine &&
      surelySame(wordsOf(candidate), text),
  }));
  return [...own, ...theirs];
}

export function saidIn(finding: Finding, adrift: boolean): Said {
  const { path, line } = finding;
  const text = clip(wordsOf(finding), CHARACTERS);
  return { path, line, text, own: true, adrift, surelyRepeatedBy: (candidate) => sameFinding(candidate, finding) };
}
