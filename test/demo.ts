// Plays one pull request's life on the loopback servers, and prints what its author would see.
import { filesOf, missingAwait, offByOne, type PullRequest, sqlInjection, World } from "./support/index.js";

const bugs = [sqlInjection, missingAwait, offByOne];
const world = await World.start({ files: filesOf("before", bugs), bugs });
world.claude.on("submit_findings", (_, scripted) => ({
  ...scripted,
  summary: "Adds customer search, order confirmation and paging.",
}));
const seen = new Set<object>();

const heading = (text: string) => console.log(`\n━━ ${text} ${"━".repeat(Math.max(3, 96 - text.length))}\n`);
const readable = (markdown: string) =>
  markdown
    .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
    .replace(/<\/?(sub|details|summary)>/g, "")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
const quoted = (markdown: string) => readable(markdown).replace(/^/gm, "  │ ").replace(/ +$/gm, "");

async function review(pull: PullRequest): Promise<void> {
  const run = await world.run(pull);
  if (run.exitCode !== 0) throw new Error(run.log);
  for (const thread of pull.threads) {
    const news = thread.comments.filter((comment) => !seen.has(comment));
    if (news.length > 0)
      console.log(`${thread.path}:${thread.anchor.line} (${thread.isResolved ? "resolved" : "open"})`);
    for (const comment of news) {
      seen.add(comment);
      console.log(`  ${comment.author}:\n${quoted(comment.text)}\n`);
    }
  }
  console.log(`The summary:\n${quoted(pull.ownComment().text)}\n`);
  const { outcome, posted, resolved, reopened } = run.outputs;
  console.log(
    `outcome ${outcome}, posted ${posted}, resolved ${resolved}, reopened ${reopened}, model calls ${run.prompts.length}`,
  );
}

try {
  console.log("The built action runs against a loopback GitHub. Its model is scripted, so this shows the");
  console.log("follow-through, and nothing of how well Claude reviews.");

  heading("1. The author opens a pull request with three bugs");
  const pull = world.open(filesOf("buggy", bugs), { title: "Add search, confirmation and paging", author: "author" });
  await review(pull);

  heading("2. One is fixed, one is resolved without a fix, and one is declined");
  pull.push(sqlInjection.fixed);
  pull.thread(missingAwait.title).resolve();
  pull.thread(offByOne.title).reply("This is intentional: pages are numbered from 0 in this API.");
  await review(pull);

  heading("3. The second bug is fixed after all");
  await review(pull.push(missingAwait.fixed));

  heading("4. The branch is rebased, which costs nothing");
  world.commit({ "NOTICE.md": "The base has moved on.\n" });
  await review(pull.rebase());
} finally {
  await world.close();
}
