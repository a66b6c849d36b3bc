// Where `learn` reads: the repositories on GitHub, and the clone that it runs in.
import { Failure } from "../../core/errors.js";
import type { Log } from "../../core/log.js";
import { ignoreRule } from "../../core/paths/ignore.js";
import type { SettingsInput } from "../../core/settings/load.js";
import type { Settings } from "../../core/settings/schema.js";
import type { TrustedFiles } from "../../core/settings/trusted-files.js";
import { findRepository, type LocalRepository } from "../../git/git.js";
import { withSparseFiles } from "../../git/sparse-files.js";
import { Client } from "../../github/client.js";
import { filesAt } from "../../github/file-contents.js";
import { fetchFeedback } from "../../github/recent-feedback.js";
import { type Evidence, evidenceIn } from "../../pull/learn/evidence.js";
import { accessTo, originOf, type RemoteRepository } from "../github-access.js";
import { settingsFrom } from "../open-target.js";
import type { Shell } from "../shell.js";

export interface Source {
  readonly client: Client;
  readonly files: TrustedFiles;
  readonly settings: Settings;
}

/** The clone that the command runs in, unless that is a clone of something else. */
export async function cloneOf({ repo }: RemoteRepository, shell: Shell): Promise<LocalRepository | undefined> {
  const local = await findRepository(shell);
  const origin = local && (await originOf(local.git));
  // The owner is not compared, since `origin` is often a fork.
  return !origin || origin.repo.toLowerCase() === repo.toLowerCase() ? local : undefined;
}

/** With a `clone`, settings and rules are its working tree's. Without, they are the default branch's. */
export async function openSource(
  remote: RemoteRepository,
  clone: LocalRepository | undefined,
  input: SettingsInput,
  shell: Shell,
  log: Log,
): Promise<Source> {
  const client = new Client(await accessTo(remote, shell, log));
  const files = clone ? withSparseFiles(clone) : filesAt(client, "HEAD");
  try {
    return { client, files, settings: await settingsFrom(files, input, log) };
  } catch (error) {
    throw error instanceof Failure ? new Failure(`${remote.owner}/${remote.repo}: ${error.message}`) : error;
  }
}

/** What is said of a file often quotes it, so nothing is taken about one that Claude may not be shown. */
export async function readEvidence(
  { client, settings }: Source,
  since: Date,
): Promise<{ readonly pulls: number; readonly evidence: Evidence[] }> {
  const { pulls, maintainers } = await fetchFeedback(client, since);
  const isIgnored = ignoreRule(settings.ignore);
  const evidence = pulls.flatMap((pull) => evidenceIn(pull, maintainers, settings.mention));
  return { pulls: pulls.length, evidence: evidence.filter(({ path }) => !path || !isIgnored(path)) };
}
