import { memoised } from "../../core/collections.js";
import type { Slice } from "../../core/diff/slices.js";
import { isDocumentation, isTest } from "../../core/paths/file-kinds.js";
import { globMatcher } from "../../core/paths/globs.js";
import type { Lens } from "./load-prompts.js";

/** A line is searched this far, which keeps a careless pattern from taking long on a huge one. */
const SEARCHED_CHARACTERS = 500;

const matcherFor = memoised(({ paths = [] }: Lens) => globMatcher(paths), new WeakMap());

/** Whether a lens or a rule pack is called for by these files. */
export function applies(guide: Lens, slices: readonly Slice[], hasRules: boolean): boolean {
  if (guide.needs === "rules" && !hasRules) return false;
  const { contains } = guide;
  const covers = matcherFor(guide);
  return slices.some(({ file }) => {
    if (!covers(file.path)) return false;
    if (guide.needs === "source" && (isTest(file.path) || isDocumentation(file.path))) return false;
    if (!contains || contains.test(file.path)) return true;
    return file.hunks.some((hunk) => hunk.some(({ text }) => contains.test(text.slice(0, SEARCHED_CHARACTERS))));
  });
}
