import { truthy } from "@actions/expressions/result";
import { describe, expect, it } from "vitest";
import {
  evaluate,
  interpolate,
  jobsOf,
  load,
  names,
  ORGANISATION,
  REVIEW,
  reusable,
  reviewJob,
  runsAction,
  workflows,
} from "./workflow-files.js";

describe("events", () => {
  const pull_request = { number: 7, head: { repo: { full_name: "acme/shop" } } };
  const issue = { number: 7, pull_request: { url: "https://api.github.com/repos/acme/shop/pulls/7" } };
  const comment = (body: string, type = "User") => ({ body, user: { type } });
  const reply = (type = "User") => ({ ...comment("This is intentional", type), in_reply_to_id: 1 });
  const contextsOf = (event: object, inputs: object = {}, actor = "author") => ({
    github: { event, actor, repository: "acme/shop", sha: "abc" },
    inputs: { mention: reusable.inputs?.mention?.default, replies: reusable.inputs?.replies?.default, ...inputs },
  });
  const starts = (path: string, contexts: object) => truthy(evaluate(reviewJob(path).if ?? "true", contexts));
  const hearsComments = workflows.filter(
    (path) =>
      jobsOf(path).some((job) => job.steps?.some(runsAction)) &&
      names(load(path).on).some((event) => event === "workflow_call" || event.endsWith("_comment")),
  );

  describe.each(hearsComments)("in %s", (path) => {
    it.each([
      ["a push to a pull request", true, { pull_request }],
      ["a manual run", true, {}],
      ["a mention on a pull request", true, { issue, comment: comment("@claude security") }],
      ["a mention in a thread, in capitals", true, { pull_request, comment: comment("Why, @Claude?") }],
      ["an ordinary comment", false, { issue, comment: comment("Looks good") }],
      ["a reply in a thread", true, { pull_request, comment: reply() }],
      ["a bot's reply in a thread", false, { pull_request, comment: reply("Bot") }],
      ["a new thread", false, { pull_request, comment: comment("Why?") }],
      ["a mention in a review", true, { pull_request, review: comment("@claude quick") }],
      ["an approval with no words", false, { pull_request, review: { body: null, user: { type: "User" } } }],
      ["a bot's review", false, { pull_request, review: comment("@claude", "Bot") }],
      ["the merge queue", true, { merge_group: { head_sha: "abc" } }],
      ["a mention on a plain issue", false, { issue: { number: 7 }, comment: comment("@claude") }],
      ["a bot's mention", false, { issue, comment: comment("@claude", "Bot") }],
    ])("%s starts a runner: %s", (_, expected, event) => {
      expect(starts(path, contextsOf(event))).toBe(expected);
    });

    it("a push and a comment wait in one queue, and cancel nothing", () => {
      const { group, ...rest } = reviewJob(path).concurrency ?? {};
      expect(rest).toEqual({ queue: "max" });
      expect(interpolate(group, contextsOf({ pull_request }))).toBe("claude-review-7");
      expect(interpolate(group, contextsOf({ issue }))).toBe("claude-review-7");
    });
  });

  it.each([REVIEW, ORGANISATION])("a sweep joins the pull request's queue in %s", (path) => {
    expect(interpolate(reviewJob(path).concurrency?.group, contextsOf({}, { pr_number: "7" }))).toBe("claude-review-7");
  });

  it("a mention of the caller's choice replaces @claude", () => {
    const saying = (body: string) => contextsOf({ issue, comment: comment(body) }, { mention: "/review" });
    expect(starts(REVIEW, saying("/review quick"))).toBe(true);
    expect(starts(REVIEW, saying("@claude quick"))).toBe(false);
  });

  it.each(["app-token", "bedrock", "vertex"])("runs that cannot sign in start no runner in %s.yml", (name) => {
    const fork = { number: 7, head: { repo: { full_name: "stranger/shop" } } };
    expect(starts(`examples/${name}.yml`, contextsOf({ pull_request: fork }))).toBe(false);
    expect(starts(`examples/${name}.yml`, contextsOf({ pull_request }, {}, "dependabot[bot]"))).toBe(false);
  });

  it("a caller can switch replies off, and still hears a mention in a thread", () => {
    const replying = (words: object) => contextsOf({ pull_request, comment: words }, { replies: false });
    expect(starts(REVIEW, replying(reply()))).toBe(false);
    expect(starts(REVIEW, replying({ ...reply(), body: "@claude why?" }))).toBe(true);
  });
});
