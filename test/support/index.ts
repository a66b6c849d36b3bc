/**
 * A GitHub, a Claude and an Actions runner on loopback, around a real git repository.
 *
 *     const world = await World.start({ files: sqlInjection.before, bugs: [sqlInjection] });
 *     const pr = world.open(sqlInjection.buggy);
 *     await world.run(pr);                                    // pull_request: opened
 *
 *     pr.thread(sqlInjection.title).resolve();
 *     world.github.fail("updateComment", { kind: "status", status: 502, stored: true });
 *     world.claude.fail("overloaded", { on: "submit_thread_states" });
 *     const run = await world.run(pr.push({ "a.ts": filler(5) }), { config: { reopen: "unfixed" } });
 *     console.log(run.outcome, run.outputs.reopened, run.prompts, pr.thread().replies, pr.ownComment().text);
 *
 *     await world.run(pr.comment("@claude security"));        // issue_comment
 *     await world.run(pr.thread().reply("@claude why?"));     // pull_request_review_comment
 *     await world.run(pr.review("@claude review"));           // pull_request_review
 *     await world.run(dispatch(), { inputs: { pr_number: "1" } });
 *     await world.handle(pr, { config: { fail_on: "high" } }); // the source, in this process
 *     await world.close();
 *
 * The command needs no GitHub:
 *
 *     const checkout = Checkout.create(sqlInjection.before);
 *     checkout.write(sqlInjection.buggy);
 *     const claude = await Claude.start({ bugs: [sqlInjection], head: checkout.directory });
 *     const { exitCode, stdout } = await runCommand(["--format", "json"], { cwd: checkout.directory, claude });
 *
 * A run throws if it asked a server for something that is not modelled.
 */
export * from "./bugs.js";
export type { ClaudeFault } from "./claude/faults.js";
export { type Bill, type ClaudeRequest, totalBill } from "./claude/ledger.js";
export type { Prompt } from "./claude/prompt.js";
export { AWS_ACCESS_KEY_ID, ENTRA_TOKEN, KEYS, type Provider } from "./claude/providers.js";
export { type Bug, SCRIPTED_ANSWER, SCRIPTED_SUMMARY } from "./claude/script.js";
export { Claude } from "./claude/server.js";
export { ENTRA, FEDERATION } from "./claude/sign-in.js";
export { filler, fillerFiles } from "./filler.js";
export { Checkout } from "./git/checkout.js";
export type { Files } from "./git/command.js";
export { IDENTITIES, type Identity, NAME, OWNER, REPOSITORY } from "./github/access.js";
export type { Comment, Review, Thread } from "./github/conversation.js";
export { dispatch, plainIssueComment, type WorkflowEvent } from "./github/events.js";
export type { GitHubFault } from "./github/faults.js";
export type { PullRequest, PullRequestOptions } from "./github/pull-request.js";
export type { GitHubRequest } from "./github/server.js";
export { startProxy } from "./proxy.js";
export type { ActionOptions, ActionRun } from "./runner/action.js";
export { type CommandOptions, type CommandRun, runCommand } from "./runner/command.js";
export type { Report } from "./runner/files.js";
export type { SourceOptions, SourceRun } from "./runner/source.js";
export { World, type WorldOptions } from "./world.js";
