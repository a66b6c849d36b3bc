import { sumBy } from "es-toolkit";
import type { Change } from "../../core/change.js";
import type { Slice } from "../../core/diff/slices.js";
import { linesAt, type Repository } from "../../core/repository.js";
import { listed, takeFitting, truncate } from "../../core/text/format.js";
import type { Lens, Prompts } from "../prompts/load-prompts.js";
import type { Range } from "./declarations.js";
import { fence } from "./fence.js";
import { listSlice, type Shown } from "./numbered-code.js";
import { relatedCode } from "./related-code.js";
import type { Rule } from "./team-rules.js";

/** How many characters the functions around the changes may add. Past it, a file gets its hunks alone. */
const SURROUNDING_CHARACTERS = 40_000;
const DESCRIPTION_CHARACTERS = 5000;
const ISSUE_CHARACTERS = 1500;
const MAX_OTHER_FILES = 80;

export interface BatchContext {
  readonly context: string;
  /** The lines of the changed files that it holds, by path. */
  readonly shown: ReadonlyMap<string, readonly Range[]>;
}

interface BatchContents {
  readonly slices: readonly Slice[];
  readonly rules: readonly Rule[];
  readonly packs: readonly Lens[];
}

/** All that the model is shown of one batch. Every finder, and the verifier, get this same text. */
export async function batchContext(
  change: Change,
  { slices, rules, packs }: BatchContents,
  prompts: Prompts,
): Promise<BatchContext> {
  const shown = await showSlices(slices, change.head);
  const related = await relatedCode(shown, change.head);
  const parts = [
    packs.length > 0 && prompts.phrase("packs", { packs: packs.map((pack) => pack.text).join("\n\n") }),
    ...rules.map(({ source = "settings", scope, text }) => fence("team_rule", { source, applies_to: scope }, text)),
    describeChange(change),
    otherFiles(change, new Set(slices.map(({ file }) => file.path))),
    change.coChanged?.length &&
      fence("other_files", {}, prompts.phrase("companions", { paths: listed(change.coChanged, 10) })),
    ...shown.map(({ text }) => text),
    related.length > 0 && fence("related", {}, "", ...related),
  ];
  return {
    context: parts.filter(Boolean).join("\n\n"),
    shown: new Map(shown.map(({ slice, ranges }) => [slice.file.path, ranges])),
  };
}

export function describeChange({ title, description, commits, issues }: Change): string {
  // Templates leave their instructions behind in comments.
  const written = truncate(description, 4 * DESCRIPTION_CHARACTERS)
    .replace(/<!--(?:(?!<!--).)*?-->/gs, "")
    .trim();
  const subjects = takeFitting(
    commits.map((subject) => `* ${truncate(subject, 120)}`),
    2000,
  ).join("\n");
  const text = [truncate(title, 300), truncate(written, DESCRIPTION_CHARACTERS), subjects].filter(Boolean).join("\n\n");
  const linked = issues.map((issue) =>
    fence("linked_issue", { number: issue.number }, truncate(`${issue.title}\n\n${issue.body}`, ISSUE_CHARACTERS)),
  );
  return fence("pull_request", {}, text, ...linked);
}

/** The changed files that are not in `shown`, by name. */
export function otherFiles({ files }: Change, shown: ReadonlySet<string>): string {
  const others = files.filter(({ path }) => !shown.has(path)).map(({ path, status }) => `${path} (${status})`);
  return others.length ? fence("other_files", {}, listed(others, MAX_OTHER_FILES)) : "";
}

export async function showSlices(slices: readonly Slice[], head: Repository): Promise<(Shown & { text: string })[]> {
  const files = await Promise.all(slices.map((slice) => (showsWholeFile(slice) ? [] : linesAt(head, slice.file.path))));
  let room = SURROUNDING_CHARACTERS;
  return slices.map((slice, i) => {
    const lines = files[i] ?? [];
    const [bare, full] = [listSlice(slice, []), listSlice(slice, lines)];
    const extra = full.text.length - bare.text.length;
    if (extra > room) return { slice, lines, ...bare };
    room -= extra;
    return { slice, lines, ...full };
  });
}

function showsWholeFile({ file, pieces }: Slice): boolean {
  const isAll = sumBy(pieces, (piece) => piece.lines.length) === sumBy(file.hunks, (hunk) => hunk.length);
  return file.status === "removed" || (isAll && file.status !== "modified");
}
