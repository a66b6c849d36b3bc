import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { AnthropicBedrock } from "@anthropic-ai/bedrock-sdk";
import { AnthropicFoundry } from "@anthropic-ai/foundry-sdk";
import Anthropic from "@anthropic-ai/sdk";
import { graphql as octokitGraphql } from "@octokit/graphql";
import { Octokit } from "@octokit/rest";
import { ProxyAgent, request } from "undici";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  AWS_ACCESS_KEY_ID,
  type ClaudeFault,
  filler,
  fillerFiles,
  KEYS,
  NAME,
  OWNER,
  sqlInjection,
  startProxy,
  totalBill,
  World,
  type WorldOptions,
} from "./index.js";

const repo = { owner: OWNER, repo: NAME };
const pull = { ...repo, pull_number: 1 };
const silent = { debug() {}, info() {}, warn() {}, error() {} };

async function start(options: WorldOptions = {}) {
  const world = await World.start({ files: sqlInjection.before, bugs: [sqlInjection], ...options });
  onTestFinished(() => world.close());
  const { github, claude } = world;
  const token = github.issueToken();
  const octokit = new Octokit({ auth: token, baseUrl: github.apiUrl, log: silent });
  const graphql = octokitGraphql.defaults({ baseUrl: github.apiUrl, headers: { authorization: `token ${token}` } });
  const query = (fields: string) => graphql(`{ repository(owner: "${OWNER}", name: "${NAME}") { ${fields} } }`);
  const anthropic = new Anthropic({ apiKey: KEYS.anthropic, authToken: null, baseURL: claude.url, maxRetries: 0 });
  return { world, github, claude, octokit, graphql, query, anthropic };
}

describe("GitHub", () => {
  it("refuses a whole review for one bad anchor", async () => {
    const { world, octokit } = await start({ files: { "a.ts": filler(40) } });
    const pr = world.open({ "a.ts": filler(40).replace("+ 2;", "- 2;").replace("+ 30;", "- 30;") });
    const post = (anchor: object) => {
      const comments = [{ line: 2 }, anchor].map((place) => ({ path: "a.ts", body: "Why?", ...place }));
      return octokit.pulls.createReview({ ...pull, event: "COMMENT", body: "Two things.", comments });
    };

    await expect(post({ line: 15 })).rejects.toThrow("Line could not be resolved");
    await expect(post({ line: 3, side: "LEFT" })).rejects.toThrow("Line could not be resolved");
    await expect(post({ start_line: 2, line: 2 })).rejects.toThrow("must precede the end line");
    await expect(post({ start_line: 2, line: 30 })).rejects.toThrow("same hunk");
    await expect(post({ line: 2, body: "x".repeat(65_537) })).rejects.toThrow("too long");
    expect(pr.threads).toEqual([]);

    await post({ start_line: 29, line: 31 });
    pr.push({ "a.ts": `// Rates\n${filler(40).replace("+ 30;", "- 30;")}` });
    expect(pr.threads.map(({ line }) => line)).toEqual([null, 32]);
  });

  it("lets a draft block the next review, and can store a review behind a 502", async () => {
    const { world, github, octokit } = await start();
    const pr = world.open(sqlInjection.buggy);
    const submit = () => octokit.pulls.createReview({ ...pull, event: "COMMENT", body: "Done." });

    const draft = await octokit.pulls.createReview(pull);
    await expect(submit()).rejects.toThrow("one pending review");
    await octokit.pulls.deletePendingReview({ ...pull, review_id: Number(draft.data.id) });
    github.fail("createReview", { kind: "status", status: 502, stored: true });
    await expect(submit()).rejects.toMatchObject({ status: 502 });
    expect(pr.reviews.map(({ body }) => body)).toEqual(["Done."]);
  });

  it("pages the files, ends at 3,000, and leaves patches out", async () => {
    const { world, octokit } = await start({ enterprise: true, files: { "old.ts": filler(9, "old") } });
    const odd = { "big.ts": filler(3_001), "logo.png": Buffer.of(0, 1), "old.ts": null, "é new.ts": filler(9, "old") };
    world.open(odd);
    world.open(fillerFiles(3_001, 1));

    const { data } = await octokit.pulls.listFiles(pull);
    expect(data.map(({ filename, status, changes, patch }) => [filename, status, changes, patch])).toEqual([
      ["big.ts", "added", 3_001, undefined],
      ["logo.png", "added", 0, undefined],
      ["é new.ts", "renamed", 0, undefined],
    ]);
    const all = await octokit.paginate(octokit.pulls.listFiles, { ...repo, pull_number: 2, per_page: 500 });
    expect(all).toHaveLength(3_000);
    expect(world.github.requests).toHaveLength(31);
  });

  it("moves the merge base with a rebase, and hides export-ignored files from the tarball", async () => {
    const { world, octokit } = await start();
    const pr = world.open({ ".gitattributes": "hidden.ts export-ignore\n", "hidden.ts": "// Unseen\n" });
    const tip = world.commit({ "other.ts": filler(1) });
    const mergeBase = async () => {
      const { data } = await octokit.repos.compareCommitsWithBasehead({ ...repo, basehead: `main...${pr.head}` });
      return data.merge_base_commit.sha;
    };

    expect(await mergeBase()).toBe(pr.baseOid);
    pr.rebase();
    expect(await mergeBase()).toBe(tip);
    world.commit({ "third.ts": filler(2) });
    expect(pr.updateBranch().files()).toHaveLength(2);

    const raw = await octokit.repos.getContent({
      ...repo,
      path: "hidden.ts",
      ref: pr.head,
      mediaType: { format: "raw" },
    });
    const tarball = await octokit.repos.downloadTarballArchive({ ...repo, ref: pr.head });
    expect(raw.data).toBe("// Unseen\n");
    expect(String(gunzipSync(tarball.data as ArrayBuffer))).toMatch(/^(?!.*Unseen).*getCustomer/s);
    expect(world.clone(pr).read("third.ts")).toBe(filler(2));
  });

  it("refuses invalid GraphQL and oversized pages, and records what it does not model", async () => {
    const { world, github, octokit, query } = await start();
    world.open(sqlInjection.buggy);
    const threads = (fields: string) => query(`pullRequest(number: 1) { reviewThreads${fields} }`);

    await expect(query("nonsense")).rejects.toThrow("Cannot query field");
    await expect(threads("{ nodes { id } }")).rejects.toThrow("`first` or `last`");
    await expect(threads("(first: 1) { nodes { comments(first: 101) { totalCount } } }")).rejects.toThrow(
      "limit of 100",
    );
    await expect(query("pullRequest(number: 2) { id }")).rejects.toMatchObject({ errors: [{ type: "NOT_FOUND" }] });
    await expect(query("stargazerCount")).rejects.toMatchObject({ status: 501 });
    await expect(octokit.pulls.merge(pull)).rejects.toMatchObject({ status: 501 });
    expect(github.gaps).toHaveLength(2);
  });

  it("takes a reply but refuses to resolve without contents: write", async () => {
    const { world, graphql, query } = await start({ permissions: { contents: "read" } });
    const pr = world.open(sqlInjection.buggy);
    pr.commentOn(sqlInjection.path, 10, "Is this safe?").edit("Is it?", { by: "bob" });

    const both = `mutation ($id: ID!) {
      resolveReviewThread(input: { threadId: $id }) { thread { id } }
      addPullRequestReviewThreadReply(input: { pullRequestReviewThreadId: $id, body: "No." }) { comment { id } }
    }`;
    await expect(graphql(both, { id: pr.thread().id })).rejects.toMatchObject({ errors: [{ type: "FORBIDDEN" }] });

    const comments = "comments(first: 9) { nodes { author { login } editor { login } viewerDidAuthor } }";
    const nodes = [
      { author: { login: "alice" }, editor: { login: "bob" }, viewerDidAuthor: false },
      { author: { login: "github-actions" }, editor: null, viewerDidAuthor: true },
    ];
    expect(
      await query(`pullRequest(number: 1) { reviewThreads(last: 1) { nodes { isResolved ${comments} } } }`),
    ).toEqual({
      repository: { pullRequest: { reviewThreads: { nodes: [{ isResolved: false, comments: { nodes } }] } } },
    });
  });

  it("commits only on top of the expected head", async () => {
    const { world, graphql, query } = await start();
    const pr = world.open(sqlInjection.buggy);
    const input = {
      branch: { repositoryNameWithOwner: `${OWNER}/${NAME}`, branchName: pr.branch },
      expectedHeadOid: pr.head,
      message: { headline: "Add a note" },
      fileChanges: { additions: [{ path: "docs/note.md", contents: btoa("Hello") }] },
    };
    const commit =
      "mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }";

    await graphql(commit, { input });
    await expect(graphql(commit, { input })).rejects.toThrow("Expected branch to point to");
    expect(await query(`object(expression: "${pr.head}:docs/note.md") { ... on Blob { text } }`)).toEqual({
      repository: { object: { text: "Hello" } },
    });
  });
});

const SHOWN = filler(40) + sqlInjection.quote;

function task(text = "Call submit_findings."): Anthropic.MessageCreateParamsNonStreaming {
  const names = ["read_file", "submit_findings", "submit_verdicts", "submit_thread_states"];
  const content: Anthropic.TextBlockParam[] = [
    { type: "text", text: SHOWN, cache_control: { type: "ephemeral" } },
    { type: "text", text },
  ];
  return {
    model: "claude-sonnet-5-5",
    max_tokens: 1_000,
    tools: names.map((name) => ({ name, input_schema: { type: "object" } })),
    messages: [{ role: "user", content }],
  };
}

const callOf = ({ content }: Anthropic.Message) => content.find((block) => block.type === "tool_use");

describe("Claude", () => {
  it("follows a bug from finding to fix", async () => {
    const { world, anthropic } = await start();
    const pr = world.open(sqlInjection.buggy);
    const ask = async (text?: string) => callOf(await anthropic.messages.stream(task(text)).finalMessage())?.input;
    const thread = (reply: string) => `<thread id="t">${sqlInjection.title}\n${reply}</thread>`;
    const candidate = `<candidate id="c">${sqlInjection.title}</candidate>`;
    const audit = (reply: string) => ask(`${thread(reply)} submit_thread_states`);

    expect(await ask()).toMatchObject({ findings: [{ path: sqlInjection.path, line: 10 }] });
    expect(await ask(`${candidate} submit_verdicts`)).toMatchObject({ verdicts: [{ verdict: "confirmed" }] });
    expect(await ask(`${candidate}${thread("")} submit_verdicts`)).toMatchObject({ verdicts: [{ duplicate_of: "t" }] });
    expect(await audit("Fixed.")).toMatchObject({ threads: [{ state: "unfixed", claimed_fixed: true }] });
    expect(await audit("Won't fix.")).toMatchObject({ threads: [{ state: "declined" }] });
    pr.push(sqlInjection.fixed);
    expect(await audit("")).toMatchObject({ threads: [{ state: "fixed" }] });
    expect(await ask()).toMatchObject({ findings: [] });
  });

  it.each<[string, Partial<Anthropic.MessageCreateParamsNonStreaming> | { temperature: number }]>([
    ["temperature", { temperature: 0 }],
    ["a thinking budget", { thinking: { type: "enabled", budget_tokens: 1_024 } }],
    ["a forced tool", { tool_choice: { type: "any" } }],
    ["a prefill", { messages: [...task().messages, { role: "assistant", content: "{" }] }],
    ["an empty block", task("")],
    ["a lone surrogate", task("\ud83d")],
  ])("refuses %s", async (_, change) => {
    const { anthropic } = await start();
    await expect(anthropic.messages.create({ ...task(), ...change })).rejects.toMatchObject({ status: 400 });
  });

  it("demands that a tool loop is append-only and keeps its thinking", async () => {
    const { claude, anthropic } = await start();
    claude.lookFirst("submit_findings", { name: "read_file", input: { path: "README.md" } });
    const first = await anthropic.messages.stream(task()).finalMessage();
    const result = { type: "tool_result", tool_use_id: callOf(first)?.id ?? "", content: "# Shop" } as const;
    const carryOn = (content: Anthropic.ContentBlock[], system?: string) =>
      anthropic.messages.create({
        ...task(),
        system,
        messages: [...task().messages, { role: "assistant", content }, { role: "user", content: [result] }],
      });

    await expect(carryOn(first.content.slice(1))).rejects.toThrow("thinking");
    await expect(carryOn(first.content, "Be brief.")).rejects.toThrow("thinking");
    expect(callOf(await carryOn(first.content))?.name).toBe("submit_findings");
  });

  it("bills requests that start together for a cache write each, and a later one for a read", async () => {
    const { claude, anthropic } = await start();
    claude.latency = { firstEvent: 500, end: 500 };
    const ask = (change = {}) => anthropic.messages.stream({ ...task(), ...change }).finalMessage();

    await Promise.all([ask(), ask()]);
    claude.latency = { firstEvent: 0, end: 0 };
    const { usage } = await ask();
    await ask({ output_config: { effort: "low" } });

    expect(claude.requests.map(({ bill }) => Boolean(bill?.tokens.read))).toEqual([false, false, true, false]);
    expect(totalBill(claude.requests.slice(2, 3)).dollars * 1e6).toBeCloseTo(
      usage.input_tokens * 2 + (usage.cache_read_input_tokens ?? 0) * 0.1 + usage.output_tokens * 10,
    );
  });

  it.each<[ClaudeFault, object]>([
    ["overloaded", { status: 529 }],
    ["spending-cap", { status: 429, error: { error: { details: { error_code: "enforced_spend_limit_reached" } } } }],
    ["no-credit", { status: 400, message: expect.stringContaining("credit balance is too low") }],
    ["overloaded-stream", { status: undefined, message: expect.stringContaining("overloaded_error") }],
    ["broken-stream", { message: expect.stringMatching(/terminated|connection/i) }],
    ["stalled-stream", { message: expect.stringMatching(/idle|time/i) }],
    ["max-tokens", { stop_reason: "max_tokens" }],
    ["refusal", { stop_reason: "refusal" }],
    ["prose", { stop_reason: "end_turn" }],
    ["malformed", { content: [{ type: "thinking" }, { input: { findings: 42 } }] }],
  ])("can fail as %s, once", async (fault, expected) => {
    const { claude, anthropic } = await start();
    const options = fault === "stalled-stream" ? { streamIdleTimeout: 200 } : {};
    claude.fail(fault);

    const failed = anthropic.messages.stream(task(), options).finalMessage();
    expect(await failed.catch((error: unknown) => error)).toMatchObject(expected);
    expect(await anthropic.messages.stream(task()).finalMessage()).toMatchObject({ stop_reason: "tool_use" });
  });

  it("speaks Bedrock's and Foundry's formats, and knows each one's keys and models", async () => {
    const { world, claude, anthropic } = await start();
    world.open(sqlInjection.buggy);
    const aws = { baseURL: claude.env.ANTHROPIC_BEDROCK_BASE_URL, awsRegion: "us-east-1", apiKey: null };
    const bedrock = new AnthropicBedrock({ ...aws, awsAccessKey: AWS_ACCESS_KEY_ID, awsSecretKey: "dummy" });
    const foundry = (apiKey: string) =>
      new AnthropicFoundry({ baseURL: claude.env.ANTHROPIC_FOUNDRY_BASE_URL, resource: null, apiKey });

    const answers = await Promise.all([
      bedrock.messages.stream({ ...task(), model: "global.anthropic.claude-sonnet-5-5" }).finalMessage(),
      foundry(KEYS.foundry).messages.stream(task()).finalMessage(),
    ]);
    for (const answer of answers) expect(callOf(answer)?.input).toMatchObject({ findings: [{ line: 10 }] });
    await expect(bedrock.messages.create(task())).rejects.toMatchObject({ status: 404 });
    await expect(foundry("wrong").messages.create(task())).rejects.toMatchObject({ status: 401 });
    await expect(anthropic.models.retrieve("claude-opus-5-5")).resolves.toMatchObject({ max_tokens: 128_000 });
    await expect(anthropic.models.retrieve("claude-2")).rejects.toMatchObject({ status: 404 });
  });
});

describe("the runner", () => {
  /** A bundle whose two entry points are `code`, which can `load` the project's packages. */
  function bundleOf(world: World, code: string) {
    const from = JSON.stringify(pathToFileURL(import.meta.filename));
    const script = `const load = require("node:module").createRequire(${from}); (async () => { ${code} })();`;
    for (const name of ["action.js", "cli.js"]) writeFileSync(join(world.scratch, name), script);
    return { bundle: world.scratch };
  }

  const comment = `
    const { GITHUB_API_URL, GITHUB_EVENT_PATH, GITHUB_OUTPUT, INPUT_GITHUB_TOKEN, INPUT_REVIEW_TYPE } = process.env;
    const url = GITHUB_API_URL + "/repos/acme/shop/issues/" + require(GITHUB_EVENT_PATH).number + "/comments";
    const headers = { authorization: "token " + INPUT_GITHUB_TOKEN };
    for (const body of ["one", "two", "three"]) {
      const { status } = await fetch(url, { method: "POST", headers, body: JSON.stringify({ body }) });
      console.log("It said ##[warning]" + status);
    }
    require("node:fs").appendFileSync(GITHUB_OUTPUT, "review_type<<END\\n" + INPUT_REVIEW_TYPE + "\\nEND\\n");`;

  it("hands over the event and the inputs, restricts a fork's token, and kills at a write", async () => {
    const { world } = await start();
    const bundle = bundleOf(world, comment);
    const [pr, fork] = [world.open(sqlInjection.buggy), world.open(sqlInjection.buggy, { fork: true })];

    expect(await world.run(fork, bundle)).toMatchObject({
      outputs: { review_type: "auto" },
      warnings: ["403", "403", "403"],
    });
    expect(await world.run(pr, { ...bundle, killAtWrite: 2 })).toMatchObject({ signal: "SIGKILL", outputs: {} });
    expect(pr.ownComments.map(({ body }) => body)).toEqual(["one", "two"]);
  });

  it("fails a run that asks for something unmodelled", async () => {
    const { world } = await start();
    const bundle = bundleOf(world, 'await fetch(process.env.GITHUB_API_URL + "/user");');
    await expect(world.command([], bundle)).rejects.toThrow("GET /user");
  });

  it("sets up Vertex's SDK by the environment alone", async () => {
    const { world } = await start();
    const checkout = world.clone();
    checkout.write(sqlInjection.buggy);
    const ask = `
      const { AnthropicVertex } = load("@anthropic-ai/vertex-sdk");
      const params = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
      console.log(JSON.stringify(await new AnthropicVertex().messages.stream(params).finalMessage()));`;

    const options = { ...bundleOf(world, ask), cwd: checkout.directory, stdin: JSON.stringify(task()) };
    const run = await world.command([], options);
    expect(run.output).toContain(sqlInjection.title);
    expect(run.prompts).toMatchObject([{ provider: "vertex", tool: "submit_findings" }]);
  });
});

it("proxies to 127.0.0.1 and to no other name", async () => {
  const { claude } = await start();
  const proxy = await startProxy();
  const dispatcher = new ProxyAgent(proxy.url);
  onTestFinished(() => proxy.close());
  const get = (url: string) => request(`${url}/v1/models/claude-opus-5-5`, { dispatcher });

  expect((await get(claude.url)).statusCode).toBe(401);
  await expect(get(claude.url.replace("127.0.0.1", "localhost"))).rejects.toThrow("403");
  expect(proxy.targets[0]).toBe(new URL(claude.url).host);
});
