import type { Problem } from "./problem.js";

const QUOTES_CONFLICTS = /\.(?:patch|diff|rej|snap)$|(?:^|\/)(?:testdata|_*fixtures_*)\//i;
const DOC = /\.(?:mdx?|markdown|rst|adoc|txt)$/i;
const FENCE = /^\s*(`{3,}|~{3,})([^`]*)$/;
const OPENING = /^<{7}(?: \S|$)/;
const DIVIDER = /^(?:={7}$|\|{7}(?: |$))/;
const CLOSING = /^>{7}(?: \S|$)/;

/** Reports each merge conflict once, also when only one of its outer markers is left. `text` is a hunk's new side. */
export function conflictProblems(path: string, text: string): Problem[] {
  if (QUOTES_CONFLICTS.test(path)) return [];
  const lines = text.split("\n").map((line) => line.trimEnd());
  return markerGroups(DOC.test(path) ? withoutExamples(lines) : lines)
    .filter((markers) => markers.length > 1 || markers.some((line) => lines[line - 1]?.includes(" ")))
    .map(([line = 1, ...causes]) => ({
      line,
      causes,
      severity: "high",
      title: "Unresolved merge conflict",
      body:
        "Git's conflict markers are still in this file, and whatever reads it will take them for content. " +
        "Keep the right lines from each side and delete the markers.",
    }));
}

/** The line numbers of each conflict's markers. A divider alone may be the underline of a heading. */
function markerGroups(lines: readonly string[]): number[][] {
  const groups: number[][] = [];
  let open: number[] | undefined;
  for (const [index, line] of lines.entries()) {
    if (OPENING.test(line)) {
      open = [index + 1];
      groups.push(open);
    } else if (DIVIDER.test(line)) {
      open?.push(index + 1);
    } else if (CLOSING.test(line)) {
      if (open) open.push(index + 1);
      else groups.push([index + 1]);
      open = undefined;
    }
  }
  return groups;
}

/** Blanks the lines in fenced blocks. */
function withoutExamples(lines: readonly string[]): string[] {
  let fence = fenceOpenAtStart(lines);
  return lines.map((line) => {
    const [, mark, language] = FENCE.exec(line) ?? [];
    if (!fence) fence = mark;
    else if (mark?.startsWith(fence) && !language) fence = undefined;
    return fence ? "" : line;
  });
}

/** A hunk can start inside a block. Its first fence then names no language, ends a paragraph and starts none. */
function fenceOpenAtStart(lines: readonly string[]): string | undefined {
  const index = lines.findIndex((line) => FENCE.test(line));
  const [, mark, language] = FENCE.exec(lines[index] ?? "") ?? [];
  return !language && lines[index - 1] && !lines[index + 1] ? mark : undefined;
}
