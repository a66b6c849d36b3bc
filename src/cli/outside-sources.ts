import { once } from "es-toolkit";
import { mcpTools } from "../claude/mcp-tools.js";
import type { OutsideSources } from "../core/change.js";
import { describeError, Failure } from "../core/errors.js";
import type { Log } from "../core/log.js";
import type { Settings } from "../core/settings/schema.js";
import type { Git } from "../git/git.js";
import { accessTo, originOf } from "./github-access.js";
import type { Shell } from "./shell.js";

/** For a local change. Other repositories are read from GitHub, as the one that `origin` names would read them. */
export function outsideSources(
  git: Git,
  { settings, config }: { readonly settings: Settings; readonly config?: string },
  shell: Shell,
  log: Log,
): OutsideSources {
  const open = async (): Promise<OutsideSources["repository"]> => {
    const origin = await originOf(git);
    if (!origin) throw new Failure("This clone has no `origin` on GitHub. Add one.");
    const { otherRepositories } = await import("../github/other-repositories.js");
    return otherRepositories(await accessTo(origin, shell, log), settings.repositories, config);
  };
  const opened = once(() =>
    open().catch((error: unknown) => log.warn(`Claude could not look into \`repositories\`. ${describeError(error)}`)),
  );
  return {
    repository: async (name) => (settings.repositories.length > 0 ? (await opened())?.(name) : undefined),
    tools: once(() => mcpTools(settings, shell.env, log)),
  };
}
