import type { Command } from "commander";
import { uniqBy } from "es-toolkit";
import { Failure } from "../../core/errors.js";
import type { LearnFlags } from "../learn/run-learn.js";
import { choice, delegateOption, delegating, withCommonFlags } from "../options.js";
import type { Shell } from "../shell.js";
import { parseRepository, parseSince } from "./stats.js";

const MAX_REPOSITORIES = 10;

const EPILOGUE = `
The evidence is what people with write access declined, gave a thumbs down, or
asked for in their reviews. A rule needs some from two pull requests. The patch
is for REVIEW.md of the first repository: your copy if you are in a clone of it,
or else the default branch's. The others only add evidence.

Examples:
  claude-review learn owner/api > rules.patch
  claude-review learn owner/api owner/web --since 12w --write

Limits: ${MAX_REPOSITORIES} repositories, 200 pull requests of each, 5 rules, and \`max_cost_usd\`.
The token comes from GH_TOKEN, GITHUB_TOKEN or \`gh auth login\`.
Exit codes: 0 with or without rules, 3 while --delegate has a task due, or else 2.`;

export function addLearn(program: Command, shell: Shell, exit: (code: number) => void): void {
  const command = program
    .command("learn")
    .description("propose rules from what maintainers declined and asked for")
    .argument("<repository...>", "owner/repo, or its URL")
    .option("--since <time>", "read pull requests updated since: 12h, 30d, 8w or a date, YYYY-MM-DD", "30d")
    .option("--write", "also add the rules to REVIEW.md in this clone")
    .addOption(choice("--format <format>", "what to print", ["patch", "json"]).default("patch"))
    .addOption(delegateOption());
  withCommonFlags(command)
    .addHelpText("after", EPILOGUE)
    .action(async (names: string[], flags: LearnFlags) => {
      const since = parseSince(flags.since, Date.now());
      // Named twice, one pull request would count as two.
      const [target, ...others] = uniqBy(names.map(parseRepository), ({ owner, repo }) =>
        `${owner}/${repo}`.toLowerCase(),
      );
      if (!target || others.length >= MAX_REPOSITORIES) {
        throw new Failure(
          `\`learn\` reads ${MAX_REPOSITORIES} repositories at most. Name those that share their rules.`,
        );
      }
      const { runLearn } = await import("../learn/run-learn.js");
      exit(await delegating(flags, shell, (within) => runLearn({ target, others, since, flags }, within)));
    });
}
