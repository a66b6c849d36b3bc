// The situations that the action's tests start from.
import { createHash } from "node:crypto";
import { onTestFinished } from "vitest";
import {
  type ClaudeRequest,
  type Files,
  filesOf,
  missingAwait,
  type PullRequest,
  type PullRequestOptions,
  type SampleBug,
  type SourceOptions,
  World,
  type WorldOptions,
} from "./index.js";

export interface Scenario {
  readonly world: World;
  readonly pr: PullRequest;
}

interface Setting extends Omit<WorldOptions, "bugs"> {
  /** What the pull request changes besides the files of its bugs. */
  readonly changes?: Files;
  readonly pull?: PullRequestOptions;
}

export const SETTINGS = ".github/claude-review.yml";

/** Made up, and put together here so that no scanner takes this file for a leak. */
export const LEAKED_TOKEN = `ghp_${createHash("sha256").update("leak").digest("base64").replace(/\W/g, "").slice(0, 36)}`;

/** A world that closes with the test. */
export async function start(options: WorldOptions = {}): Promise<World> {
  const world = await World.start(options);
  onTestFinished(() => world.close());
  return world;
}

/** A pull request that brings these bugs in. */
export async function opened(bugs: readonly SampleBug[] = [missingAwait], setting: Setting = {}): Promise<Scenario> {
  const { files, changes, pull, ...site } = setting;
  const world = await start({ ...site, bugs, files: { ...filesOf("before", bugs), ...files } });
  return { world, pr: world.open({ ...filesOf("buggy", bugs), ...changes }, pull) };
}

/** The same, after its first review. */
export async function reviewed(bugs?: readonly SampleBug[], setting: Setting & SourceOptions = {}): Promise<Scenario> {
  const scene = await opened(bugs, setting);
  const { outcome, log } = await scene.world.handle(scene.pr, setting);
  if (outcome !== "findings" && outcome !== "clean") throw new Error(`The first review ended ${outcome}.\n${log}`);
  return scene;
}

type Asked = { readonly prompts: readonly ClaudeRequest[] };

export function calls({ prompts }: Asked, tool: string): ClaudeRequest[] {
  return prompts.filter((prompt) => prompt.tool === tool);
}

/** All that Claude was told in a run, or in its calls that end with one tool. */
export function promptText(run: Asked, tool?: string): string {
  return (tool ? calls(run, tool) : run.prompts).map(({ text }) => text).join("\n");
}

export function summary(pr: PullRequest): string {
  return pr.ownComment("### Claude review").text;
}

/** Everything that has been written on a pull request, markers included. */
export function written({ comments, reviews, threads }: PullRequest): string {
  return [...comments, ...reviews, ...threads.flatMap((thread) => thread.comments)].map(({ body }) => body).join("\n");
}
