import { sum } from "../collections.js";
import type { Slice } from "../diff/pieces.js";
import { clip, fitting, listed } from "../text/words.js";
import type { Change } from "./change.js";
import type { Range } from "./declarations.js";
import { fence } from "./fence.js";
import { listSlice, type Shown } from "./listing.js";
import type { Guide, Prompts } from "./prompts.js";
import { relatedCode } from "./related.js";
import { linesAt, type Repository } from "./repository.js";
import type { Rule } from "./rules.js";

/** How many characters the functions around the changes may add. Past it, a file gets its hunks alone. */
const SURROUNDING_CHARACTERS = 40_000;
const DESCRIPTION_CHARACTERS = 5000;
const ISSUE_CHARACTERS = 1500;
const MOST_OTHER_FILES = 80;

export interface Briefing {
  readonly context: string;
  /** The lines of the changed files that it holds, by path. */
  readonly shown: ReadonlyMap<string, readonly Range[]>;
}

interface Material {
  readonly slices: readonly Slice[];
  readonly rules: readonly Rule[];
  readonly packs: readonly Guide[];
}

/** All that the model is shown of one batch. Every finder, and the verifier, get this same text. */
export async function briefing(
  change: Change,
  { slices, rules, packs }: Material,
  prompts: Prompts,
): Promise<Briefing> {
  const shown = await showSlices(slices, change.head);
  const related = await relatedCode(shown, change.head);
  const parts = [
    packs.length > 0 && prompts.phrase("packs", { packs: packs.map((pack) => pack.text).join("\n\n") }),
    ...rules.map(({ source = "settings", scope, text }) => fence("team_rule", { source, applies_to: scope }, text)),
    describeChange(change),
    otherFiles(change, new Set(slices.map(({ file }) => file.path))),
    change.companions?.length &&
      fence("other_files", {}, prompts.phrase("companions", { paths: listed(change.companions, 10) })),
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
  const written = clip(description, 4 * DESCRIPTION_CHARACTERS)
    .replace(/<!--(?:(?!<!--).)*?-->/gs, "")
    .trim();
  const subjects = fitting(
    commits.map((subject) => `* ${clip(subject, 120)}`),
    2000,
  ).join("\n");
  const text = [clip(title, 300), clip(written, DESCRIPTION_CHARACTERS), subjects].filter(Boolean).join("\n\n");
  const linked = issues.map((issue) =>
    fence("linked_issue", { number: issue.number }, clip(`${issue.title}\n\n${issue.body}`, ISSUE_CHARACTERS)),
  );
  return fence("pull_request", {}, text, ...linked);
}

/** The changed files that are not in `shown`, by name. */
export function otherFiles({ files }: Change, shown: ReadonlySet<string>): string {
  const others = files.filter(({ path }) => !shown.has(path)).map(({ path, status }) => `${path} (${status})`);
  return others.length ? fence("other_files", {}, listed(others, MOST_OTHER_FILES)) : "";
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
  const isAll = sum(pieces, (piece) => piece.lines.length) === sum(file.hunks, (hunk) => hunk.length);
  return file.status === "removed" || (isAll && file.status !== "modified");
}
