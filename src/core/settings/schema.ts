import * as z from "zod";
import { isQuickToMatch } from "../paths/ignore.js";
import { SEVERITIES } from "../severity.js";

const text = z.string().trim().min(1);
const globs = z.array(text.max(1000));
const usdPerMillion = z.number().nonnegative();

const rule = z.object({
  text: text.describe("The rule, in plain words."),
  paths: globs.optional().describe("Globs of the files that it applies to. Without them it applies everywhere."),
});

const lens = z.object({
  name: text.max(40).describe("A name of your own, or a built-in lens's to change it."),
  prompt: text.optional().describe("What to look for. A lens of your own needs one."),
  paths: globs.optional().describe("Globs of the files that call for it. Without them it always runs."),
  enabled: z.boolean().optional().describe("`false` switches it off."),
});

const price = z.object({
  input: usdPerMillion.describe("US dollars per million input tokens."),
  output: usdPerMillion.describe("US dollars per million output tokens."),
  cache_read: usdPerMillion.optional().describe("Per million tokens read from the cache; a tenth of `input` if unset."),
  cache_write: usdPerMillion.optional().describe("Per million tokens written to it; 1.25 times `input` if unset."),
});

const skip = z.object({
  label: z
    .string()
    .trim()
    .default("skip-claude-review")
    .describe("A pull request with this label is not reviewed unasked."),
  drafts: z.boolean().default(true).describe("Skip drafts."),
  bots: z.boolean().default(true).describe("Skip pull requests that a bot opened."),
  titles: z.array(text).default(["WIP"]).describe("Skip titles that start with one of these, or hold it in brackets."),
});

const models = z.object({
  quick: text.default("claude-sonnet-5-5").describe("For quick reviews."),
  standard: text.default("claude-sonnet-5-5").describe("For most reviews, for audits and for answers."),
  deep: text.default("claude-opus-5-5").describe("For security reviews, and changes of more than 1,000 lines."),
});

const repositoryName = text.regex(/^(?:[\w-]+\/)?(?!\.+$)[\w.-]+$/, "expected owner/repo, or a name alone");

const mcpServer = z.object({
  name: text
    .regex(/^[\w-]{1,24}$/, "expected up to 24 letters, digits, - or _")
    .describe("A name, which its tools start with."),
  url: z.url({ protocol: /^https?$/ }).describe("Its Streamable HTTP endpoint."),
  token_env: text.optional().describe("The environment variable that holds its bearer token."),
  tools: z.array(text).min(1).max(20).describe("The tools that Claude is offered. List only ones that read."),
});

/** The one source of the settings' types, checks, defaults, JSON Schema and reference. */
export const settingsSchema = z.object({
  mention: text
    .max(100)
    .regex(/^\S+$/, "expected one word")
    .default("@claude")
    .describe("The word that calls the reviewer in a comment."),
  skip: skip.prefault({}).describe("When a push is not reviewed. A mention overrides these."),
  ignore: z
    .array(text.refine(isQuickToMatch, "expected `**` three times at most"))
    .default([])
    .describe("Files that Claude is not shown, in gitignore syntax. `!…` brings back one that is ignored by default."),
  min_severity: z.enum(SEVERITIES).default("medium").describe("Lesser findings get no comment."),
  notes: z
    .boolean()
    .default(true)
    .describe("List confirmed `low` findings in the summary, while `min_severity` is `medium`."),
  depth: z
    .enum(["standard", "thorough"])
    .default("standard")
    .describe("`thorough` pays for several independent finders, and shows them the rule packs."),
  effort: z
    .enum(["auto", "low", "medium", "high", "xhigh", "max"])
    .default("auto")
    .describe("How hard the model thinks. `auto` is what Anthropic recommends for each model."),
  max_comments: z.int().nonnegative().default(25).describe("Inline comments per run. The summary lists the rest."),
  reopen: z
    .enum(["unfixed", "claimed", "never"])
    .default("unfixed")
    .describe("Which threads that were resolved without a fix are reopened: all, those said to be fixed, or none."),
  fail_on: z
    .enum(["never", ...SEVERITIES])
    .default("never")
    .describe(
      "Fail the job and the status while a finding this severe is open, or while a part of the change is unread.",
    ),
  max_cost_usd: z.number().positive().default(5).describe("The most that one run may spend."),
  language: text.max(100).default("English").describe("The language of Claude's findings and answers."),
  models: models.prefault({}).describe("Model ids."),
  prices: z.record(text, price).default({}).describe("Prices by model id, for models that are not known or cost less."),
  rules: z.array(rule).default([]).describe("The team's rules, on top of CLAUDE.md and the like."),
  lenses: z.array(lens).default([]).describe("Lenses of your own, and changes to the built-in ones."),
  per_commit: z.boolean().default(false).describe("Read each commit by itself, with its message."),
  repositories: z
    .array(repositoryName)
    .max(10)
    .default([])
    .describe("Other repositories that Claude may search and read."),
  mcp_servers: z.array(mcpServer).max(5).default([]).describe("Organisation only: MCP servers for docs and tickets."),
  allow_fix: z.boolean().default(false).describe("Let the `fix` command commit to a pull request."),
  locked: z.array(text).default([]).describe("Organisation only: top-level keys that a repository cannot change."),
});

export type Settings = Readonly<z.output<typeof settingsSchema>>;

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({});
