import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DEFAULT_SETTINGS } from "../../src/core/settings/schema.js";
import { decide } from "../../src/pull/trigger/decide-task.js";
import { hasMention, readMention } from "../../src/pull/trigger/parse-mention.js";
import type { Pull } from "../../src/review/history/pull-request.js";
import { SEEDED } from "../support/in-memory-files.js";

function command(body: string, inThread = false, mention = "@claude"): string {
  const found = readMention(body, mention, inThread);
  return found?.kind === "review" ? found.type : (found?.kind ?? "nothing");
}

const SENTENCES: Readonly<Record<string, readonly string[]>> = {
  comprehensive: [
    "@claude",
    "@Claude REVIEW\r\n",
    "(@claude)",
    "**@claude** please review",
    "@claude can you take a look?",
    "@claude could you check the locking?",
    "@claude can you read the diff and check it?",
    "@claude ready for another review?",
    "@claude PTAL?",
    "@claude can you give this a look?",
    "@claude fix-up pushed, have a look",
    "@claude I pushed changes. Re-review?",
    "@claude re-review?",
    "Can you review this, @claude?",
    "Can you review this @claude? Thanks!",
    "I fixed the security bug. @claude review",
    "> @claude help\n\n@claude review",
    "```\ncode\n```\n@claude",
  ],
  security: [
    "@claude security",
    "[@claude: Security]",
    "@claude quick security pass",
    "@claude review performance and security",
    "@claude can you do a security review?",
    "@claude please check this for security issues",
    "Please do a security review @claude, thanks",
    "@claude - security",
    "@claude `security`",
    "@claude can you give this a once-over for security?",
    "@claude could you run the security check?",
  ],
  performance: ["@claude performance", "@claude performance, not security", "@claude a quick performance check"],
  quick: ["@claude quick", "hey @claude, a quick look please", "@claude\nquick"],
  fix: ["@claude fix", "@claude, fix this please", "@claude /fix"],
  help: ["@claude help", "@claude - help", "@claude help?", "@claude help me"],
  answer: [
    "@claude why is this a security problem?",
    "@claude why is this check here?",
    "@claude what does `review` do",
    "@claude is this thread-safe",
    "@claude fixed it, go again",
    "@claude see https://example.com/spec?page=2",
    "Why is CI red? Anyway. @claude have a go",
    "@claude fix will come in a follow-up",
    "@claude, fix is pushed",
    "@claude does this look right?",
    "@claude can you explain the retry logic",
    "@claude please explain the null check",
    "@claude can we drop this check?",
    "@claude could we do without the null check?",
    "@claude quick question: who calls this?",
    "@claude help me understand the cache",
    "@claude これは安全ですか？",
    "What does this do, @claude?",
    "Is this safe @claude? I am not sure",
  ],
  nothing: [
    "claude review",
    "@claude-bot review",
    "@claudette review",
    "@claude/team review",
    "@claude[bot] said so",
    "mail me@claude.ai",
    "https://example.com/@claude",
    "Type `@claude review` to start one",
    "> @claude review",
    "- > @claude review",
    "```\n@claude review\n```",
    "~~~\n@claude review",
    "Like so:\n\n    @claude review",
    "<!-- @claude review -->",
    '<pre lang="text">@claude review</pre>',
  ],
};

describe("a mention", () => {
  const rows = Object.entries(SENTENCES).flatMap(([wanted, bodies]) => bodies.map((body) => [body, wanted] as const));
  it.each(rows)("%j gets: %s", (body, wanted) => expect(command(body)).toBe(wanted));

  it.each([
    ["@claude please check the security of this", "answer"],
    ["@claude this is intentional", "answer"],
    ["@claude review", "comprehensive"],
    ["@claude fix", "fix"],
  ])("%j in a thread gets: %s", (body, wanted) => expect(command(body, true)).toBe(wanted));

  it("takes the rest of its text as the focus", () => {
    expect(readMention("@claude security the `upload` path", "@claude", false)).toMatchObject({
      focus: "the `upload` path",
    });
    expect(readMention("(@claude review)", "@claude", false)).toMatchObject({ focus: "" });
  });

  it.each(["/review", "@ai.bot", "c++", "@review-bot"])("may be set to %s", (word) => {
    expect([command(`${word} quick`, false, word), command("@claude quick", false, word)]).toEqual([
      "quick",
      "nothing",
    ]);
  });

  it("never counts in a quotation or in fenced code, whatever surrounds it", () => {
    const word = fc.constantFrom("@claude", " ", "`", "```", "review", "?", "<!--", "-->", "\n", "\r\n", "\ud800", ">");
    const property = fc.property(fc.string({ unit: word }), (body) => {
      expect(hasMention(body, "@claude")).toBe(command(body) !== "nothing");
      expect(command(`> ${body.replaceAll("\n", "\n> ")}`)).toBe("nothing");
      expect(command(`~~~\n${body}\n~~~`)).toBe("nothing");
    });
    fc.assert(property, SEEDED);
  });
});

describe("skip rules", () => {
  const [author, tip] = [
    { login: "alice", isBot: false },
    { branch: "main", commit: "a" },
  ];
  const pull: Pull = {
    ...{ number: 1, url: "", repositoryUrl: "", title: "Add totals", body: "", author, open: true, draft: false },
    ...{ fork: false, labels: [], commits: [], changedFiles: 1, head: tip, base: tip, defaultBranch: "main" },
    ...{ threads: [], comments: [] },
  };
  const comment = { id: "1", nodeId: "1", body: "@claude", author: "bob", byBot: false, inThread: false };
  const onPush = (state: Partial<Pull>) => decide({ kind: "push" }, { ...pull, ...state }, DEFAULT_SETTINGS, "auto");
  const onComment = (state: Partial<Pull>, byBot = false) =>
    decide({ kind: "comment", comment: { ...comment, byBot } }, { ...pull, ...state }, DEFAULT_SETTINGS, "auto");

  it.each<Partial<Pull>>([
    { draft: true },
    { labels: ["Skip-Claude-Review"] },
    { author: { login: "renovate", isBot: true } },
    ...["WIP", "wip: totals", "Totals [WIP]", "Totals (wip)", "🚧 WIP totals"].map((title) => ({ title })),
  ])("skip a push with %j, and give way to a mention", (state) => {
    expect([onPush(state).kind, onComment(state).kind]).toEqual(["skip", "review"]);
  });

  it.each(["Wipe the cache", "Remove the WIP badge", "Swipe to delete"])("let %j through", (title) => {
    expect(onPush({ title }).kind).toBe("review");
  });

  it("hold for a closed pull request and a bot's comment", () => {
    expect([onComment({ open: false }).kind, onComment({}, true).kind]).toEqual(["skip", "skip"]);
  });
});
