// A fix must not change what runs with the repository's secrets, how it is reviewed, or what no one may see.
import type { Change } from "../../core/change.js";
import { ignoreRule } from "../../core/paths/ignore.js";
import { insideRepository } from "../../core/repository.js";
import { holdsSecrets } from "../../core/secrets/secret-files.js";
import type { Settings } from "../../core/settings/schema.js";
import { isWorkflow } from "../checks/workflows/check-workflow.js";
import { isRuleFile, loadRules } from "../context/team-rules.js";

/** Gives the reason why a file may not be edited, if there is one. */
export async function protectedFiles(
  { trusted, files }: Change,
  settings: Settings,
): Promise<(path: string) => string | undefined> {
  const isIgnored = ignoreRule(settings.ignore);
  const { rules } = await loadRules(
    trusted,
    settings,
    files.map(({ path }) => path),
  );
  return (path) => {
    if (insideRepository(path) !== path || /[\\:\p{Cc}]|[. ](\/|$)/u.test(path))
      return "it is no plain path inside the repository";
    if (/^\.github\/(workflows|actions)\//i.test(path) || isWorkflow(path.toLowerCase()))
      return "workflows are never changed this way";
    const isSettings = /^\.github\/claude-review\.ya?ml$|(^|\/)(\.claude\/|\.gitattributes$)/i.test(path);
    if (isSettings || isRuleFile(path) || rules.some(({ source }) => source === path)) {
      return "the reviewer's settings and rules are never changed this way";
    }
    if (holdsSecrets(path)) return "it may hold credentials";
    return isIgnored(path) && "it is ignored";
  };
}
