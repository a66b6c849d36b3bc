import { createHash } from "node:crypto";
import { onTestFinished } from "vitest";
import {
  type Bug,
  Checkout,
  Claude,
  type CommandOptions,
  type CommandRun,
  type Files,
  filesOf,
  runCommand,
  sampleBugs,
} from "./index.js";
import { makeScratch, removeScratch } from "./scratch.js";

export const NO_KEY = { env: { ANTHROPIC_API_KEY: undefined } };
/** Has the shape of a token, and opens nothing. */
export const SECRET = `ghp_${createHash("sha256").update("dummy").digest("base64").replace(/\W/g, "").slice(0, 36)}`;

/** A developer's repository and a Claude to review it, which last for one test. */
export interface TestRepository {
  readonly checkout: Checkout;
  readonly claude: Claude;
  run(args?: readonly string[], options?: Partial<CommandOptions>): Promise<CommandRun>;
  /** The files that the command would have Claude read, sorted. */
  planned(args?: readonly string[], options?: Partial<CommandOptions>): Promise<string[]>;
}

export async function testRepository(
  files: Files = filesOf("before"),
  bugs: readonly Bug[] = sampleBugs,
): Promise<TestRepository> {
  const checkout = Checkout.create(files);
  const claude = await Claude.start({ bugs, head: checkout.directory });
  onTestFinished(async () => {
    await claude.close();
    checkout.remove();
  });
  const run: TestRepository["run"] = (args = [], options = {}) =>
    runCommand(args, { cwd: checkout.directory, claude, ...options });
  return {
    checkout,
    claude,
    run,
    async planned(args = [], options = {}) {
      const { stdout, stderr } = await run(["--plan", "--format", "json", ...args], options);
      if (!stdout) throw new Error(stderr);
      const plan: { files: { path: string }[] } = JSON.parse(stdout);
      return plan.files.map(({ path }) => path).sort();
    },
  };
}

export function emptyFolder(): string {
  const folder = makeScratch();
  onTestFinished(() => removeScratch(folder));
  return folder;
}

/** All that Claude was told in a run. */
export function promptText({ prompts }: CommandRun): string {
  return prompts.map(({ text }) => text).join("\n");
}

export function titles(run: CommandRun): string[] {
  return run.report().findings.map(({ title }) => title);
}
