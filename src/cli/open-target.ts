// Turns what a user wants reviewed, a local target or a pull request, into the pipeline's job.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { claudeModel } from "../claude/claude-model.js";
import { type Provider, readSignIn } from "../claude/connection.js";
import { mcpTools } from "../claude/mcp-tools.js";
import type { Change, ExternalTool } from "../core/change.js";
import { Failure } from "../core/errors.js";
import type { Log } from "../core/log.js";
import { describeSettings } from "../core/settings/layers.js";
import { loadSettings, type SettingsInput } from "../core/settings/load.js";
import type { Settings } from "../core/settings/schema.js";
import type { TrustedFiles } from "../core/settings/trusted-files.js";
import { decodeText } from "../core/text/decode.js";
import { type LocalRepository, requireRepository } from "../git/git.js";
import { localChange } from "../git/local-change.js";
import { type Comparison, type LocalTarget, requireMatches, resolveTarget } from "../git/resolve-target.js";
import { withSparseFiles } from "../git/sparse-files.js";
import type { Host } from "../pull/host.js";
import { loadPull } from "../pull/load-pull.js";
import { type History, NO_HISTORY } from "../review/history/history.js";
import type { Model } from "../review/model/model.js";
import { loadPrompts } from "../review/prompts/load-prompts.js";
import { accessTo, type RemotePull } from "./github-access.js";
import { outsideSources } from "./outside-sources.js";
import { skipParserOptimisation } from "./quick-exit.js";
import type { Shell } from "./shell.js";

export type ReviewTarget = LocalTarget | (RemotePull & { readonly kind: "pull" });

/** The flags of every command that reads settings or asks Claude. */
export interface CommonFlags {
  readonly provider: Provider;
  readonly model?: string;
  readonly config?: string;
  readonly verbose?: boolean;
  readonly exclude?: readonly string[];
  readonly perCommit?: boolean;
}

export interface Opened {
  readonly change: Change;
  readonly history: History;
  readonly settings: Settings;
  /** The subject with its revisions spelled out, so that it means the same later. */
  readonly pinned: ReviewTarget;
}

export async function openTarget(
  subject: ReviewTarget,
  flags: CommonFlags,
  shell: Shell,
  log: Log,
  found?: LocalRepository,
): Promise<Opened> {
  const input = settingsInput(flags, shell);
  const { config } = input;
  if (subject.kind === "pull") {
    const host = await hostFor(subject, shell, log);
    const pull = await host.load();
    const settings = await settingsFrom(host.trusted(pull), input, log);
    const externalTools = (): Promise<ExternalTool[]> => mcpTools(settings, shell.env, log);
    return { ...(await loadPull({ host, pull, settings, config, externalTools })), settings, pinned: subject };
  }
  const repository = found ?? (await requireRepository(shell, "name a pull request such as owner/repo#1"));
  const { git, root } = repository;
  const trusted = withSparseFiles(repository);
  const settings = await settingsFrom(trusted, input, log);
  const { delegation } = shell;
  const compare = (): Promise<Comparison> => resolveTarget(git, subject, delegation?.objects);
  const comparison = await (delegation ? delegation.pin(compare, git) : compare());
  const { paths } = subject;
  await requireMatches(comparison, paths);
  const change = await localChange({ comparison, root, paths, trusted }, settings);
  const description = subject.kind === "audit" ? loadPrompts().phrase("standing code") : change.description;
  const pinned: ReviewTarget =
    comparison.name === comparison.head ? { kind: "revision", revision: comparison.commits, paths } : subject;
  const outside = outsideSources(git, { settings, config }, shell, log);
  return { change: { ...change, description, outside }, history: NO_HISTORY, settings, pinned };
}

export async function hostFor(pull: RemotePull, shell: Shell, log: Log): Promise<Host> {
  const { githubHost } = await import("../github/host.js");
  return githubHost(await accessTo(pull, shell, log), pull.number, { mayBeReader: true });
}

export async function settingsFrom(trusted: TrustedFiles, input: SettingsInput, log: Log): Promise<Settings> {
  const loaded = await loadSettings(trusted, input);
  if (loaded.failure) throw loaded.failure;
  for (const warning of loaded.warnings) log.warn(warning);
  log.detail(describeSettings(loaded).join("\n"));
  return loaded.settings;
}

/** Call it once in a run: `--config` may name a pipe. */
export function settingsInput({ config, model, exclude, perCommit }: CommonFlags, { cwd }: Shell): SettingsInput {
  return {
    config: config && readConfig(resolve(cwd, config)),
    flags: { ignore: exclude, per_commit: perCommit, models: model && { quick: model, standard: model, deep: model } },
  };
}

function readConfig(path: string): string {
  try {
    const text = decodeText(readFileSync(path));
    if (text !== undefined) return text;
  } catch {
    // A missing file and a binary one have the same fix.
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
  const { connection, failure } = readSignIn(provider, env);
  if (failure) log.warn(failure.message);
  if (!connection) return undefined;
  skipParserOptimisation();
  return claudeModel({ connection, settings, log });
}
