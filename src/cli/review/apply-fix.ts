import { readFileSync, writeFileSync } from "node:fs";
import { groupBy } from "../../core/collections.js";
import { applyEdits } from "../../core/diff/apply-suggestions.js";
import { messageOf } from "../../core/errors.js";
import { realInside } from "../../git/working-files.js";
import type { ReportedFinding } from "../../report/report.js";

/** Applies the findings' suggestions to the working tree, and gives one line for each finding on what was done. */
export async function applySuggestions(findings: readonly ReportedFinding[], root: string): Promise<string[]> {
  const lines: string[] = [];
  const say = (what: string, { path, line, title }: ReportedFinding, why = ""): void =>
    void lines.push(`${what} ${path}:${line} ${title}${why && ` (${why})`}`);

  for (const [path, edits] of groupBy(findings, (finding) => finding.path)) {
    const file = await realInside(root, path);
    if (!file) {
      for (const edit of edits) say("Left", edit, "its file is not in the working tree");
      continue;
    }
    try {
      const { bytes, applied, left } = applyEdits(readFileSync(file), edits);
      if (applied.length > 0) writeFileSync(file, bytes);
      for (const edit of applied) say("Applied", edit);
      for (const { edit, reason } of left) say("Left", edit, reason);
    } catch (error) {
      for (const edit of edits) say("Left", edit, messageOf(error));
    }
  }
  return lines;
}
