import { execFile, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";
import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { truthy } from "@actions/expressions/result";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { describe, expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import { sqlInjection } from "../support/index.js";
import { opened } from "../support/pull-requests.js";

type Values = Record<string, string>;
type Declarations = Record<string, { default?: unknown; value?: string }>;
type Surface = { inputs?: Declarations; secrets?: Declarations; outputs?: Declarations };
type Step = { id?: string; name?: string; if?: string; uses?: string; run?: string; with?: Values };
type Job = {
  if?: string;
  "runs-on"?: string;
  uses?: string;
  with?: Values;
  secrets?: Values;
  outputs?: Values;
  permissions?: Values;
  concurrency?: Values;
  steps?: Step[];
};
type Workflow = { on: { workflow_call?: Surface }; permissions?: Values; jobs: Record<string, Job> };

const REVIEW = ".github/workflows/review.yml";
const ORGANISATION = "examples/organisation.yml";
const SETTINGS = "examples/settings.yml";

const root = join(import.meta.dirname, "../..");
const read = (path: string) => readFileSync(join(root, path), "utf8");
const load = (path: string): Workflow => parse(read(path));
const names = (map: object | undefined) => Object.keys(map ?? {});
const jobsOf = (path: string) => Object.values(load(path).jobs);
const reviewJob = (path: string) => load(path).jobs.review ?? expect.unreachable(`${path} has no review job`);
const runsAction = (step: Step) => step.uses === "your-org/claude-review@v1" || step.uses === "$/dist";
const actionInputs = (path: string) => reviewJob(path).steps?.find(runsAction)?.with ?? {};

const action: Surface = parse(read("action.yml"));
const reusable = load(REVIEW).on.workflow_call ?? {};
const workflows = [".github/workflows", "examples"]
  .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`))
  .filter((path) => path.endsWith(".yml") && path !== SETTINGS);

function evaluate(expression: string, contexts: object) {
  const tree = new Parser(new Lexer(expression).lex().tokens, names(contexts), []).parse();
  return new Evaluator(tree, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate();
}

function interpolate(template: string | undefined, contexts: object) {
  return (template ?? "").replace(/\$\{\{(.*?)\}\}/gs, (_, inner: string) => evaluate(inner, contexts).coerceString());
}

describe("GitHub's parser", () => {
  async function workflowErrors(content: string) {
    const { context, value } = parseWorkflow({ name: "workflow.yml", content }, new NoOperationTraceWriter());
    if (value) await convertWorkflowTemplate(context, value);
    return context.errors.getErrors().map((error) => error.message);
  }

  function actionErrors(content: string) {
    const { context } = parseAction({ name: "action.yml", content }, new NoOperationTraceWriter());
    return context.errors.getErrors().map((error) => error.message);
  }

  it.each(workflows)("accepts %s", async (path) => {
    expect(await workflowErrors(read(path))).toEqual([]);
  });

  it("accepts action.yml, and not with a misspelt key", () => {
    expect(actionErrors(read("action.yml"))).toEqual([]);
    expect(actionErrors(read("action.yml").replace("  main:", "  mian:")).join()).toContain("mian");
  });

  it.each([
    ["a misspelt key", "timeout-minutes:", "timeout:", "timeout"],
    ["an unknown value", "  queue: max", "  queue: all", "all"],
    ["a context that an `if` cannot read", "review.body, inputs.mention", "review.body, secrets.token", "secrets"],
  ])("rejects a workflow with %s", async (_, right, wrong, named) => {
    expect((await workflowErrors(read(REVIEW).replace(right, wrong))).join()).toContain(named);
  });
});

describe("the caller", () => {
  it("is 13 lines", () => {
    expect(read("examples/caller.yml").trimEnd().split("\n")).toHaveLength(13);
  });

  it("hands over one secret and five permissions", () => {
    expect(names(reviewJob("examples/caller.yml").secrets)).toEqual(["anthropic_api_key"]);
    expect(load("examples/caller.yml").permissions).toEqual({
      contents: "write",
      "pull-requests": "write",
      statuses: "write",
      issues: "read",
      checks: "read",
    });
  });

  it("has the triggers and permissions that this repository uses itself", () => {
    const { on, permissions } = load("examples/caller.yml");
    expect(load(".github/workflows/self-review.yml")).toMatchObject({ on, permissions });
  });
});

describe.each(workflows)("%s", (path) => {
  const outputsUsed = (text: string, owner: string) =>
    [...text.matchAll(new RegExp(`\\b${owner}\\.outputs\\.([\\w-]+)`, "g"))].map((match) => match[1]);

  it("uses only inputs, secrets and outputs that exist", () => {
    for (const [id, job] of Object.entries(load(path).jobs)) {
      for (const step of job.steps?.filter(runsAction) ?? []) {
        expect(names(action.inputs)).toEqual(expect.arrayContaining(names(step.with)));
        expect(names(action.outputs)).toEqual(
          expect.arrayContaining(outputsUsed(JSON.stringify(job), `steps.${step.id}`)),
        );
      }
      if (!job.uses) continue;
      expect([`./${REVIEW}`, `your-org/claude-review/${REVIEW}@v1`]).toContain(job.uses);
      // A caller can be pointed at either reusable workflow without any other change.
      for (const called of [reusable, load(ORGANISATION).on.workflow_call ?? {}]) {
        expect(names(called.inputs)).toEqual(expect.arrayContaining(names(job.with)));
        expect(names(called.secrets)).toEqual(expect.arrayContaining(names(job.secrets)));
      }
      expect(names(reusable.outputs)).toEqual(expect.arrayContaining(outputsUsed(read(path), `needs.${id}`)));
    }
  });

  it("pastes no expression into a shell", () => {
    for (const step of jobsOf(path).flatMap((job) => job.steps ?? [])) expect(step.run ?? "").not.toContain("${{");
  });
});

describe("the reusable workflow", () => {
  const passed = actionInputs(REVIEW);

  it("passes every input of the action through, with the same default", () => {
    expect(names(passed).sort()).toEqual(names(action.inputs).sort());
    expect(passed.anthropic_api_key).toBe("${{ secrets.anthropic_api_key }}");
    for (const name of names(action.inputs).filter((name) => !["anthropic_api_key", "github_token"].includes(name))) {
      expect(passed[name]).toContain(`\${{ inputs.${name} }}`);
      expect(names(reusable.inputs)).toContain(name);
      expect(String(reusable.inputs?.[name]?.default)).toBe(String(action.inputs?.[name]?.default));
    }
  });

  it("passes every output back, except the paths of files", () => {
    const outputs = names(action.outputs).filter((name) => !["report", "sarif"].includes(name));
    expect(names(reusable.outputs)).toEqual(outputs);
    for (const name of outputs) {
      expect(reusable.outputs?.[name]?.value).toBe(`\${{ jobs.review.outputs.${name} }}`);
      expect(reviewJob(REVIEW).outputs?.[name]).toBe(`\${{ steps.review.outputs.${name} }}`);
    }
  });

  it("posts with the caller's token if there is one, and else with the job's", () => {
    const github = { token: "the job's" };
    expect(interpolate(passed.github_token, { github, secrets: { token: "the caller's" } })).toBe("the caller's");
    expect(interpolate(passed.github_token, { github, secrets: { token: "" } })).toBe("the job's");
  });

  // The parser lets both of these through, and GitHub then refuses to start the run.
  it.each([REVIEW, ORGANISATION])("asks for no permission and no reserved secret in %s", (path) => {
    expect(load(path).permissions ?? reviewJob(path).permissions).toBeUndefined();
    expect(names(load(path).on.workflow_call?.secrets).filter((name) => /^github_/i.test(name))).toEqual([]);
  });

  it("runs its own commit's action, and no other that a policy could want pinned", () => {
    expect(reviewJob(REVIEW).steps?.map(({ uses }) => uses)).toEqual(["$/dist"]);
    expect(parse(read("dist/action.yml"))).toEqual({ ...action, runs: { using: "node24", main: "action.js" } });
  });

  it.each([
    ["ubuntu-latest", "ubuntu-latest"],
    ['["self-hosted", "linux"]', ["self-hosted", "linux"]],
  ])("runs on %s", (runs_on, labels) => {
    const chosen = evaluate(reviewJob(REVIEW)["runs-on"]?.slice(3, -2) ?? "", { inputs: { runs_on } });
    expect(JSON.parse(JSON.stringify(chosen, data.replacer))).toEqual(labels);
  });

  it.each([
    ["@claude", "", null],
    ["@claude", "fail_on: high", { fail_on: "high" }],
    ["@reviewer", "", { mention: "@reviewer" }],
    ["/review", "---\nignore:\n  - dist/\n", { ignore: ["dist/"], mention: "/review" }],
    ["/review", '# mention: "@claude"\nfail_on: high', { fail_on: "high", mention: "/review" }],
    ["/review", "mention: /review", { mention: "/review" }],
    ["/review", "fail_on: high\nmention: /review-it", { fail_on: "high", mention: "/review-it" }],
  ])("makes the mention %j and the config %j into the settings %j", (mention, config, settings) => {
    expect(parse(interpolate(passed.config, { inputs: { mention, config } }))).toEqual(settings);
  });
});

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

describe("the first release's workflows", () => {
  const RELEASED = "test/samples/workflows-v1";

  it.each([
    ["action.yml", parse(read(`${RELEASED}/action.yml`)), action],
    ["review.yml", load(`${RELEASED}/review.yml`).on.workflow_call, reusable],
  ])("find every input, secret and output of %s, with its default", (_, before: Surface, now: Surface) => {
    for (const kind of ["inputs", "secrets", "outputs"] as const) {
      for (const [name, declared] of Object.entries(before[kind] ?? {})) {
        expect(names(now[kind])).toContain(name);
        expect(now[kind]?.[name]?.default).toBe(declared.default);
      }
      expect(Object.values(now[kind] ?? {}).filter((one) => "required" in one && one.required)).toEqual([]);
    }
  });

  it.each([
    ["organisation.yml", 0],
    ["merge-gate.yml", 1],
  ])("still review with the settings of %s, and no right to set a status", async (name, exitCode) => {
    const config = jobsOf(`${RELEASED}/${name}`)[0]?.steps?.find(runsAction)?.with?.config;
    const { world, pr } = await opened([sqlInjection]);
    const run = await world.run(pr, { inputs: { config } });
    expect([run.outcome, run.exitCode, run.outputs.posted]).toEqual(["findings", exitCode, "1"]);
  });
});

describe("the sample settings", () => {
  it("change nothing as they stand", () => {
    expect(parse(read(SETTINGS))).toBeNull();
  });

  it("are YAML once uncommented", () => {
    const uncommented = read(SETTINGS).replace(/^# (?!yaml-language-server)/gm, "");
    expect(parse(uncommented)).toMatchObject({ mention: "@claude", skip: { drafts: true }, locked: [] });
  });
});

const hasTools = ["bash", "jq", "curl"].every((tool) => spawnSync(tool, ["--version"]).status === 0);

describe.skipIf(!hasTools)("the Slack example", () => {
  type Message = { text: string; blocks: { text: { type: string; text: string } }[] };
  const url = "https://github.com/acme/shop/pull/7";
  const critical = { path: "src/pay.ts", line: 3, severity: "critical", title: "Charges twice", body: "…", new: true };

  async function tellSlack(findings: object[], env: Values = {}) {
    const messages: Message[] = [];
    const slack = createServer(async (request, response) => {
      messages.push((await json(request)) as Message);
      response.end("ok");
    }).listen(0, "127.0.0.1");
    await once(slack, "listening");
    const folder = mkdtempSync(join(tmpdir(), "claude-review-slack-"));
    onTestFinished(() => {
      slack.close();
      rmSync(folder, { recursive: true });
    });

    const report = join(folder, "report.json");
    writeFileSync(report, JSON.stringify({ version: 1, outcome: "findings", url, findings }));
    const script = reviewJob("examples/slack.yml").steps?.find((step) => step.name === "Tell Slack")?.run ?? "exit 1";
    const { stdout, stderr } = await promisify(execFile)("bash", ["--norc", "-eo", "pipefail", "-c", script], {
      cwd: folder,
      env: {
        PATH: process.env.PATH,
        HOME: folder,
        RUNNER_TEMP: folder,
        REPORT: report,
        SLACK_WEBHOOK_URL: `http://127.0.0.1:${(slack.address() as AddressInfo).port}/`,
        ...env,
      },
    });
    return { messages, folder, log: stdout + stderr };
  }

  it("keeps a finding's words as text, in the shell, the log and Slack", async () => {
    const title = "$(touch ran) `touch ran` \"'; touch ran\n::error::x <!channel> <https://example.com|docs> & \\(1)";
    const { messages, folder, log } = await tellSlack([{ ...critical, title, path: "<@U1>.ts" }]);

    expect(existsSync(join(folder, "ran"))).toBe(false);
    expect(log).not.toContain("::error::");
    const heading = `New critical findings (1): <${url}>`;
    const text =
      "$(touch ran) `touch ran` \"'; touch ran\n" +
      "::error::x &lt;!channel&gt; &lt;https://example.com|docs&gt; &amp; \\(1)\n&lt;@U1&gt;.ts:3";
    expect(messages).toMatchObject([
      { text: heading, blocks: [{ text: { text: heading } }, { text: { type: "plain_text", text } }] },
    ]);
  });

  it("says nothing about lesser findings, or about one that it has told already", async () => {
    const { messages } = await tellSlack([
      { ...critical, severity: "high" },
      { ...critical, new: false },
    ]);
    expect(messages).toEqual([]);
  });

  it("passes on a fork's run, which has no webhook", async () => {
    expect((await tellSlack([critical], { SLACK_WEBHOOK_URL: "" })).messages).toEqual([]);
  });

  it("stays within Slack's limits", async () => {
    const long = { ...critical, title: "&".repeat(5000), path: "&".repeat(5000), line: null };
    const [message] = (await tellSlack(Array.from({ length: 60 }, () => long))).messages;
    expect(message?.text).toContain("(60)");
    expect(message?.blocks.length).toBeLessThanOrEqual(50);
    for (const block of message?.blocks ?? []) expect(block.text.text.length).toBeLessThanOrEqual(3000);
  });
});
