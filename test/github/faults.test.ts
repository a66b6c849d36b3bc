import { describe, expect, it } from "vitest";
import { type GitHubFault, manyBugs, missingAwait, offByOne, sampleBugs } from "../support/index.js";
import { opened, reviewed, summary } from "../support/pull-requests.js";

const FAULTS: [string, GitHubFault][] = [
  ["a 502 that stored nothing", { kind: "status", status: 502 }],
  ["a 502 that stored the write", { kind: "status", status: 502, stored: true }],
  ["a connection that drops after the write", { kind: "disconnect", stored: true }],
  ["a rate limit", { kind: "rate-limit", status: 429, retryAfter: 0 }],
];

describe("a write", () => {
  it.each(FAULTS)("happens exactly once through %s", async (_, fault) => {
    const { world, pr } = await opened();
    for (const write of ["createReview", "createComment", "updateComment", "resolveReviewThread"] as const) {
      world.github.fail(write, fault);
    }
    expect((await world.handle(pr)).report).toMatchObject({ outcome: "findings", posted: 1 });
    expect((await world.handle(pr.push(missingAwait.fixed))).report).toMatchObject({ outcome: "clean", resolved: 1 });
    expect(pr.thread().replies).toHaveLength(1);
    expect(pr.ownComment().text).toContain("No issues left open");
  });

  it("that hangs is looked for, and not sent again", async () => {
    const { world, pr } = await opened();
    world.github.fail("createReview", { kind: "hang", stored: true });
    expect((await world.handle(pr, { timeoutMs: 500 })).report.posted).toBe(1);
    expect(pr.reviews).toHaveLength(1);
  });

  it("of a review that never gets through leaves its findings in the summary", async () => {
    const { world, pr } = await opened();
    world.github.fail("createReview", 500, { times: Infinity });
    expect((await world.handle(pr)).report).toMatchObject({ outcome: "findings", posted: 0 });
    expect(summary(pr)).toContain(missingAwait.body);
  });

  it("of one refused anchor costs only that comment", async () => {
    const { world, pr } = await opened(sampleBugs);
    world.github.fail(
      ({ input }) => JSON.stringify(input.comments ?? []).includes(offByOne.path),
      { kind: "status", status: 422, message: "Line could not be resolved" },
      { times: Infinity },
    );
    expect((await world.handle(pr)).report.posted).toBe(3);
    expect(pr.threads).toHaveLength(3);
    expect(summary(pr)).toContain(offByOne.body);
  });

  it("of the summary that never gets through fails the run, and the next one posts no comment twice", async () => {
    const { world, pr } = await opened();
    world.github.fail("createComment", 503, { times: Infinity });
    expect((await world.handle(pr)).outcome).toBe("failed");
    world.github.recover();
    expect((await world.handle(pr)).report).toMatchObject({ outcome: "findings", posted: 0 });
    expect(pr.threads).toHaveLength(1);
  });

  it("is counted in the outputs even if the run fails after it", async () => {
    const { world, pr } = await opened();
    world.github.fail("createComment", 503, { times: Infinity });
    const { report } = await world.handle(pr);
    expect(pr.threads).toHaveLength(1);
    expect(report).toMatchObject({ outcome: "failed", posted: 1 });
  });

  it("to a thread that fails under HTTP 200 is made by the next run, without a second audit", async () => {
    const { world, pr } = await reviewed();
    world.github.fail("resolveReviewThread", { kind: "graphql-error" }, { times: Infinity });
    expect((await world.handle(pr.push(missingAwait.fixed))).report.resolved).toBe(0);
    world.github.recover();
    expect(await world.handle(pr)).toMatchObject({ prompts: [], report: { resolved: 1 } });
  });

  it("of a summary that was deleted a moment ago makes a new one", async () => {
    const { world, pr } = await reviewed();
    world.github.before("updateComment", () => pr.ownComment().delete());
    await world.handle(pr.push(missingAwait.fixed));
    expect(summary(pr)).toContain("No issues left open");
  });

  it("of a summary with more than fits in a comment is cut, and no finding is dropped", async () => {
    const bugs = manyBugs(70).map((bug) => ({ ...bug, body: `${bug.body} ${"<b> & 注文 ".repeat(60)}` }));
    const config = { max_comments: 0 };
    const { world, pr } = await reviewed(bugs, { config });
    expect(summary(pr)).toContain("70 open findings");
    expect((await world.handle(pr, { config })).report.findings).toHaveLength(70);
  });

  it("of the reaction may fail without harm", async () => {
    const { world, pr } = await opened();
    world.github.fail("addReaction", 500);
    expect((await world.handle(pr.comment("@claude quick"))).report.posted).toBe(1);
  });
});

describe("a draft review under the same identity", () => {
  it("is cleared away if it is empty", async () => {
    const { world, pr } = await opened();
    pr.review("", { by: world.github.login, state: "PENDING" });
    expect((await world.handle(pr)).report.posted).toBe(1);
  });

  it("is kept if it is another workflow's, and the findings go into the summary", async () => {
    const { world, pr } = await opened();
    const draft = pr.review("Lint results", { by: world.github.login, state: "PENDING" });
    await world.handle(pr);
    expect(pr.reviews).toContain(draft);
    expect(summary(pr)).toContain(missingAwait.body);
  });
});

describe("a read", () => {
  it("is tried again after an error, an error under HTTP 200 and a hang", async () => {
    const { world, pr } = await opened();
    world.github.fail("repository", { kind: "graphql-error" });
    world.github.fail("listFiles", { kind: "hang" });
    world.github.fail("downloadTarballArchive", 502);
    expect(await world.handle(pr, { timeoutMs: 500 })).toMatchObject({ outcome: "findings", warnings: [] });
  });

  it("that keeps failing fails the run on the pull request, where earlier findings stay listed", async () => {
    const { world, pr } = await reviewed();
    world.github.fail("listFiles", 500, { times: Infinity });
    expect((await world.handle(pr.push(missingAwait.fixed))).outcome).toBe("failed");
    expect(summary(pr)).toMatch(new RegExp(`Failed.*HTTP 500.*again.*${missingAwait.title}.*was not reviewed`, "s"));
  });

  it("does not wait out a limit of an hour, and says when to come back", async () => {
    const { world, pr } = await opened();
    world.github.fail("listFiles", { kind: "rate-limit", resetIn: 3000 });
    await world.handle(pr);
    expect(summary(pr)).toMatch(/Failed.*rate limit.*5\d min/s);
  });

  it("of the archive may fail: the review goes on, and warns that searches are narrower", async () => {
    const { world, pr } = await opened();
    world.github.fail("downloadTarballArchive", 500, { times: Infinity });
    const run = await world.handle(pr);
    expect(run.report.posted).toBe(1);
    expect(run.warnings).toEqual([expect.stringContaining("only the changed files")]);
  });

  it("of who may ask, when it fails, is not taken for a yes", async () => {
    const { world, pr } = await opened();
    world.github.fail("getCollaboratorPermissionLevel", 500, { times: Infinity });
    expect(await world.handle(pr.comment("@claude review"))).toMatchObject({ outcome: "failed", prompts: [] });
  });
});

describe("a token", () => {
  it.each([
    [{ pullRequests: "read" }, "pull-requests: write"],
    [{ contents: "none" }, "contents: read"],
  ] as const)("with only %j fails the run, and names the permission", async (permissions, advice) => {
    const { world, pr } = await opened([missingAwait], { permissions });
    expect((await world.handle(pr)).report).toMatchObject({
      outcome: "failed",
      reason: expect.stringContaining(advice),
    });
  });

  it.each([
    ["The `acme` organization has an IP allow list enabled, and your IP address is not permitted.", "Use a runner"],
    ["Resource protected by organization SAML enforcement.", "Authorize the token"],
    ["Repository was archived so is read-only.", "Unarchive"],
    ["The enterprise forbids access via a personal access token (classic).", "which policy"],
  ])("that is refused with %j gives GitHub's words, and blames no permission", async (message, advice) => {
    const { world, pr } = await opened();
    world.github.fail("createReview", { kind: "status", status: 403, message });
    const { reason } = (await world.handle(pr)).report;
    expect(reason).toContain(message.slice(0, -1));
    expect(reason).toContain(advice);
    expect(reason).not.toContain("`permissions`");
  });

  it("that may not post leaves the findings that were paid for in the report", async () => {
    const { world, pr } = await opened([missingAwait], { permissions: { pullRequests: "read" } });
    const { report } = await world.handle(pr);
    expect(report.findings).toMatchObject([{ title: missingAwait.title }]);
  });
});
