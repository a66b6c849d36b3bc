import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Bug } from "./claude/script.js";
import { Claude } from "./claude/server.js";
import { Checkout } from "./git/checkout.js";
import type { Files } from "./git/command.js";
import { DEFAULT_BRANCH, Repository } from "./git/repository.js";
import type { WorkflowEvent } from "./github/events.js";
import { PullRequest, type PullRequestOptions } from "./github/pull-request.js";
import { GitHub } from "./github/server.js";
import type { SiteOptions } from "./github/site.js";
import { type ActionOptions, type ActionRun, runAction } from "./runner/action.js";
import { type CommandOptions, type CommandRun, runCommand } from "./runner/command.js";
import type { SourceOptions, SourceRun } from "./runner/source.js";
import { makeScratch, removeScratch } from "./scratch.js";

export interface WorldOptions extends SiteOptions {
  /** What the default branch holds at first. */
  readonly files?: Files;
  readonly bugs?: readonly Bug[];
}

/** An event, or the pull request, comment or review that causes one. */
export type Trigger = WorkflowEvent | { event(): WorkflowEvent };

/** One repository on one GitHub, with a Claude to review it. */
export class World {
  readonly #checkouts: Checkout[] = [];

  private constructor(
    readonly github: GitHub,
    readonly claude: Claude,
    readonly scratch: string,
  ) {}

  static async start({ files, bugs, ...site }: WorldOptions = {}): Promise<World> {
    const scratch = makeScratch();
    const directory = join(scratch, "repository");
    mkdirSync(directory);
    const repository = new Repository(directory, { "README.md": "# Shop\n", ...files });
    return new World(await GitHub.start(repository, site), await Claude.start({ bugs }), scratch);
  }

  open(files: Files, options: PullRequestOptions = {}): PullRequest {
    const pull = new PullRequest(this.github, files, options);
    this.#lookAt(pull);
    return pull;
  }

  /** Commits to a base branch, as another merged pull request would. A new branch starts from the default one. */
  commit(files: Files, { branch = DEFAULT_BRANCH, message = "Move the base on" } = {}): string {
    const { repository } = this.github;
    return repository.commit(branch, files, message, repository.resolve(branch) ?? repository.tip(DEFAULT_BRANCH));
  }

  /** A developer's clone, on a pull request's branch or on the default one. */
  clone(pull?: PullRequest): Checkout {
    const checkout = Checkout.clone(this.github.repository.directory, pull?.ref ?? DEFAULT_BRANCH);
    this.#checkouts.push(checkout);
    return checkout;
  }

  run(trigger: Trigger, options: ActionOptions = {}): Promise<ActionRun> {
    const event = "event" in trigger ? trigger.event() : trigger;
    this.#lookAt(event.pull ?? this.github.pull(Number(options.inputs?.pr_number)));
    return runAction(this, event, options);
  }

  /** Like `run`, but through the source and in this process, which is several times as fast. */
  async handle(trigger: Trigger, options: SourceOptions = {}): Promise<SourceRun> {
    const event = "event" in trigger ? trigger.event() : trigger;
    this.#lookAt(event.pull ?? this.github.pull(Number(options.prNumber)));
    return (await import("./runner/source.js")).runSource(this, event, options);
  }

  /** Runs the command. With a `cwd`, Claude takes that working tree for the head. */
  command(args: readonly string[], options: Omit<CommandOptions, "claude" | "github"> = {}): Promise<CommandRun> {
    const [, number] = /(?:#|\/pull\/)(\d+)/.exec(args.join(" ")) ?? [];
    if (number) this.#lookAt(this.github.pull(Number(number)));
    else if (options.cwd) this.claude.head = options.cwd;
    return runCommand(args, { ...options, claude: this.claude, github: this.github });
  }

  async close(): Promise<void> {
    await Promise.all([this.github.close(), this.claude.close()]);
    for (const checkout of this.#checkouts) checkout.remove();
    removeScratch(this.scratch);
  }

  /** A run for no pull request in particular may review them all, so Claude then sees the changes of each. */
  #lookAt(pull: PullRequest | undefined): void {
    const { repository, pulls } = this.github;
    const changesOf = (each: PullRequest) => {
      const changed = new Set(each.files().map(({ path }) => path));
      return [...repository.tree(each.head)].filter(([path]) => changed.has(path));
    };
    this.claude.head = () =>
      pull
        ? repository.tree(pull.head)
        : new Map([...repository.tree(repository.tip("HEAD")), ...pulls.flatMap(changesOf)]);
  }
}
