import { type Command, InvalidArgumentError } from "commander";
import { Failure } from "../../core/errors.js";
import { choice } from "../options.js";
import { parseOwner } from "../remote-owner.js";
import type { RolloutFlags } from "../rollout/run-rollout.js";
import type { Shell } from "../shell.js";

const USES = /^[\w-]+\/[\w.-]+\/\.github\/workflows\/[\w.-]+\.ya?ml@[\w./+-]+$/;

const EPILOGUE = `
Examples:
  claude-review rollout acme
  claude-review rollout acme --topic backend --name '!legacy-*' --apply
  claude-review rollout acme --uses acme/ci/.github/workflows/review.yml@main

A caller that is there keeps its \`uses\`, and gains only the events and permissions
that it lacks. Running it again opens no second pull request.

The token comes from GH_TOKEN, GITHUB_TOKEN or \`gh auth login\`. For --apply it must
write contents, pull requests and workflows.
Exit codes: 0, or 2 if a repository could not be read or changed, or the call was
wrong. An archived or empty repository, or a closed pull request, is no failure.`;

export function addRollout(program: Command, shell: Shell, exit: (code: number) => void): void {
  program
    .command("rollout")
    .description("show which repositories have the caller, and add or update it")
    .argument("<owner>", "an organisation or a user, or its URL")
    .option("--apply", "open a pull request in each repository that needs one")
    .option("--name <glob>", "only repositories of such a name, or with ! of another; repeatable", addFilter)
    .option("--topic <topic>", "only repositories with one of these topics; repeatable", addFilter)
    .option(
      "--uses <workflow>",
      "what a new caller calls (default: review.yml in OWNER/claude-review, at v1)",
      parseUses,
    )
    .addOption(choice("--format <format>", "what to print", ["table", "json"]).default("table"))
    .addHelpText("after", EPILOGUE)
    .action(async (name: string, flags: RolloutFlags) => {
      const owner = parseOwner(name);
      if (!owner)
        throw new Failure(
          `"${name}" is no organisation or user. Give its login, and choose repositories with \`--name\`.`,
        );
      const { runRollout } = await import("../rollout/run-rollout.js");
      exit(await runRollout(owner, flags, shell));
    });
}

function addFilter(filter: string, filters: readonly string[] = []): string[] {
  // An unset shell variable must not select every repository.
  if (filter.trim()) return [...filters, filter.trim().toLowerCase()];
  throw new InvalidArgumentError("It is empty. Leave the option out to take every repository.");
}

function parseUses(uses: string): string {
  if (USES.test(uses)) return uses;
  throw new InvalidArgumentError("Give it as OWNER/REPO/.github/workflows/FILE.yml@REF.");
}
