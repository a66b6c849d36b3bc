import type { Change } from "../core/change.js";
import { wholeSlice } from "../core/diff/slices.js";
import type { Finding } from "../core/finding.js";
import { ignoreRule } from "../core/paths/ignore.js";
import type { Settings } from "../core/settings/schema.js";
import { describeChange, otherFiles, showSlices } from "./context/batch-context.js";
import { showCode } from "./context/thread-prompt.js";
import { packBatches } from "./plan/batches.js";
import { vendoredRule } from "./plan/vendored-files.js";

/** How much of the diff is shown. The model looks up the rest. */
const DIFF_CHARACTERS = 50_000;

/** What the model is shown for a question or a fix: the diff, or that of one file, and the code of these findings. */
export async function discussionContext(
  change: Change,
  settings: Settings,
  findings: readonly Finding[],
  only?: string,
): Promise<string> {
  const isIgnored = ignoreRule(settings.ignore);
  const isVendored = await vendoredRule(change);
  const files = change.files.filter(
    (file) => !isIgnored(file.path) && (only === undefined ? !isVendored(file.path, file) : file.path === only),
  );
  const [slices = []] = packBatches(files.map(wholeSlice), DIFF_CHARACTERS);
  const diff = (await showSlices(slices, change.head)).map(({ text }) => text);
  const shown = new Set(slices.map(({ file }) => file.path));
  const code = await showCode(
    findings.filter(({ path }) => !shown.has(path) && !isIgnored(path)),
    change,
  );
  return [describeChange(change), otherFiles(change, shown), ...diff, ...code].filter(Boolean).join("\n\n");
}
