// Turns what a user wants reviewed, a local target or a pull request, into the pipeline's job.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { claudeModel } from "../claude/model.js";
import { connectionFrom, type Provider } from "../claude/providers.js";
import type { TrustedFiles } from "../config/documents.js";
import { describeSettings } from "../config/layers.js";
import { loadSettings, type SettingsInput } from "../config/load.js";
import type { Settings } from "../config/schema.js";
import type { Change } from "../context/change.js";
import { loadPrompts } from "../context/prompts.js";
import { Failure } from "../failure.js";
import type { Log } from "../log.js";
import { failedAs, type Host } from "../publish/host.js";
import { loadPull } from "../pull/load.js";
import type { Model } from "../review/model.js";
import { decodeText } from "../text/decode.js";
import { type History, NO_HISTORY } from "../threads/history.js";
import { localChange } from "./change.js";
import { workingFiles } from "./disk.js";
import { requireWorkplace } from "./git.js";
import { accessTo, type RemotePull } from "./remote.js";
import type { Shell } from "./shell.js";
import { type LocalTarget, requireMatches, resolveTarget, type Span } from "./target.js";

export type Subject = LocalTarget | (RemotePull & { readonly kind: "pull" });

/** The flags of every command that reads settings or asks Claude. */
export interface CommonFlags {
  readonly provider: Provider;
  readonly model?: string;
  readonly config?: string;
  readonly verbose?: boolean;
  readonly exclude?: readonly string[];
}

export interface Opened {
  readonly change: Change;
  readonly history: History;
  readonly settings: Settings;
  /** The subject with its revisions spelled out, so that it means the same later. */
  readonly pinned: Subject;
}

export async function openSubject(subject: Subject, flags: CommonFlags, shell: Shell, log: Log): Promise<Opened> {
  if (subject.kind === "pull") {
    const host = await hostFor(subject, shell, log);
    const pull = await host.load();
    const settings = await settingsFrom(host.trusted(pull), flags, shell, log);
    return { ...(await loadPull({ host, pull, settings })), settings, pinned: subject };
  }
  const { git, root } = await requireWorkplace(shell, "name a pull request such as owner/repo#1");
  const trusted = workingFiles(root);
  const settings = await settingsFrom(trusted, flags, shell, log);
  const { delegation } = shell;
  const compare = (): Promise<Span> => resolveTarget(git, subject, delegation?.objects);
  const span = await (delegation ? delegation.pin(compare, git) : compare());
  const { paths } = subject;
  await requireMatches(span, paths);
  const change = await localChange({ span, root, paths, trusted }, settings);
  const description = subject.kind === "audit" ? loadPrompts().phrase("standing code") : change.description;
  const pinned: Subject = span.name === span.head ? { kind: "revision", revision: span.commits, paths } : subject;
  return { change: { ...change, description }, history: NO_HISTORY, settings, pinned };
}

export async function hostFor(pull: RemotePull, shell: Shell, log: Log): Promise<Host> {
  const { githubHost } = await import("../github/host.js");
  const host = githubHost(await accessTo(pull, shell, log), pull.number);
  // Whoever may only read a repository can review its pull requests, and cannot ask who else may write to it.
  const mayWrite = (login: string): Promise<boolean> =>
    host.mayWrite(login).catch((error: unknown) => (failedAs(error, "forbidden") ? false : Promise.reject(error)));
  return { ...host, mayWrite };
}

export async function settingsFrom(
  trusted: TrustedFiles,
  flags: CommonFlags,
  shell: Shell,
  log: Log,
): Promise<Settings> {
  const loaded = await loadSettings(trusted, settingsInput(flags, shell));
  if (loaded.failure) throw loaded.failure;
  for (const warning of loaded.warnings) log.warn(warning);
  log.detail(describeSettings(loaded).join("\n"));
  return loaded.settings;
}

export function settingsInput({ config, model, exclude }: CommonFlags, { cwd }: Shell): SettingsInput {
  return {
    config: config && readConfig(resolve(cwd, config)),
    flags: { ignore: exclude, models: model && { quick: model, standard: model, deep: model } },
  };
}

function readConfig(path: string): string {
  try {
    const text = decodeText(readFileSync(path));
    if (text !== undefined) return text;
  } catch {
    // A missing file and a binary one have the same cure.
  }
  throw new Failure(`${path} cannot be read as text. Give \`--config\` a YAML file of the organisation's settings.`);
}

/** Gives undefined where there is no key. */
export function connect(
  { provider }: Pick<CommonFlags, "provider">,
  settings: Settings,
  { env, delegation }: Shell,
  log: Log,
): Model | undefined {
  if (delegation) return delegation.model();
  const connection = connectionFrom(provider, env);
  return connection && claudeModel({ connection, settings, log });
}
