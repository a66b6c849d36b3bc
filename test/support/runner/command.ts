import type { Claude } from "../claude/server.js";
import type { GitHub } from "../github/server.js";
import { makeScratch, removeScratch } from "../scratch.js";
import { parseReport, type Report } from "./files.js";
import { type Exit, launch, type ProcessOptions } from "./process.js";
import { type Traffic, watch } from "./watch.js";

export interface CommandOptions extends ProcessOptions {
  /** An empty folder unless given. */
  readonly cwd?: string;
  readonly stdin?: string;
  /** Needed even for a run without a key (`env: { ANTHROPIC_API_KEY: undefined }`): it keeps the SDKs on loopback. */
  readonly claude: Claude;
  readonly github?: GitHub;
}

export interface CommandRun extends Exit, Traffic {
  /** What `--format json` printed. */
  report(): Report;
}

export async function runCommand(args: readonly string[], options: CommandOptions): Promise<CommandRun> {
  const { claude, github } = options;
  const home = makeScratch();
  const token = github?.issueToken();
  // Without a GitHub, a stray call to it lands on Claude's server, which does not model it and so fails the run.
  const nowhere = { GITHUB_API_URL: claude.url, GITHUB_GRAPHQL_URL: `${claude.url}/graphql` };
  const env = { ...claude.env, ...(github?.env ?? nowhere), GITHUB_TOKEN: token, ...options.env };
  const traffic = watch(claude, github, token);
  try {
    const exit = await launch({ ...options, script: "cli.js", args, home, cwd: options.cwd ?? home, env }).exit;
    return { ...exit, ...traffic(), report: () => parseReport(exit.stdout) };
  } finally {
    removeScratch(home);
  }
}
