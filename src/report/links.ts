import type { Finding } from "../core/finding.js";
import { findingIn } from "../review/history/history.js";
import type { Pull } from "../review/history/pull-request.js";

export interface Links {
  finding(finding: Finding): string | undefined;
  rule(path: string): string | undefined;
}

export const NO_LINKS: Links = { finding: () => undefined, rule: () => undefined };

/** Links into a pull request, and into its code at the commit that was read. */
export function linksInto(pull: Pull, commit: string): Links {
  const threads = new Map(pull.threads.map((thread) => [findingIn(thread)?.finding.id, thread.posts[0]?.url]));
  const file = (at: string, path: string): string => `${pull.repositoryUrl}/blob/${at}/${encodePath(path)}`;
  return {
    finding: ({ id, path, line, side, fixedLater, commit: own = commit }) =>
      threads.get(id) ?? (side === "LEFT" ? `${pull.url}/files` : `${file(fixedLater ? own : commit, path)}#L${line}`),
    rule: (path) => file(pull.trunk.commit, path),
  };
}

export function encodePath(path: string): string {
  return path.toWellFormed().split("/").map(encodeURIComponent).join("/");
}
