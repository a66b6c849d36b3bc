import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Checkout, filler, missingAwait, offByOne, queryInLoop, sqlInjection } from "../support/index.js";
import { emptyFolder, promptText, type TestRepository, testRepository, titles } from "../support/test-repository.js";

/** A branch of two commits, which the default branch has since left behind. */
async function onBranch(): Promise<TestRepository> {
  const repository = await testRepository();
  const { checkout } = repository;
  checkout.git("branch", "feature");
  checkout.commit(queryInLoop.buggy, "Name the customers");
  checkout.git("switch", "--quiet", "feature");
  checkout.commit(sqlInjection.buggy, "Search for customers");
  checkout.commit(missingAwait.buggy, "Confirm orders");
  return repository;
}

describe("what is reviewed", () => {
  it("is my branch, my edits and my untracked files, and not what git ignores", async () => {
    const { checkout, planned } = await onBranch();
    checkout.write({ ...offByOne.buggy, "new.ts": filler(3), "notes.ts": filler(3), ".git/info/exclude": "notes.ts" });
    expect(await planned()).toEqual(["new.ts", sqlInjection.path, missingAwait.path, offByOne.path]);
  });

  it("is the last commit when nothing is new, and the command says so", async () => {
    const { checkout, run } = await testRepository();
    checkout.commit(sqlInjection.buggy);
    checkout.commit(missingAwait.buggy, "Confirm orders at once");
    const review = await run();
    expect(review.stdout).toMatch(
      /^The working tree and the branch hold nothing new, so this is about the last commit/,
    );
    expect(review.stdout).toContain(missingAwait.title);
    expect(review.stdout).not.toContain(sqlInjection.title);
    expect(promptText(review)).toContain("Confirm orders at once");
  });

  it("is the staged version with --staged, whatever the working tree holds", async () => {
    const { checkout, claude, run } = await testRepository();
    checkout.stage(sqlInjection.buggy);
    checkout.write({ ...sqlInjection.fixed, ...missingAwait.buggy });
    claude.head = () => new Map([[sqlInjection.path, Buffer.from(checkout.git("show", `:${sqlInjection.path}`))]]);
    const review = await run(["--staged", "--format", "json"]);
    expect(titles(review)).toEqual([sqlInjection.title]);
    expect(promptText(review)).not.toContain("confirmOrder");
  });

  it.each([
    ["one commit", ["HEAD~1"], [sqlInjection.path]],
    ["a branch since it left the default one", ["feature"], [sqlInjection.path, missingAwait.path]],
    ["my commits when I name the default branch", ["main"], [sqlInjection.path, missingAwait.path]],
    ["a range, without what only its start holds", ["main..HEAD~1"], [sqlInjection.path]],
    ["a range with three dots and an open start", ["...main"], [queryInLoop.path]],
    ["the paths after --", ["main..feature", "--", "src/ord*"], [missingAwait.path]],
  ])("is %s", async (_, args, paths) => {
    const { checkout, planned } = await onBranch();
    checkout.write(offByOne.buggy);
    expect(await planned(args)).toEqual(paths);
  });

  it("is the whole change from a subfolder, where paths are relative to that folder", async () => {
    const { checkout, planned } = await testRepository();
    checkout.write({ ...sqlInjection.buggy, ...missingAwait.buggy, ...queryInLoop.buggy });
    const cwd = join(checkout.directory, "src");
    expect(await planned([], { cwd })).toHaveLength(3);
    expect(await planned(["--", "orders.ts", "../shop"], { cwd })).toEqual([queryInLoop.path, missingAwait.path]);
  });

  it("is a file as it stands with --audit, though it has not changed", async () => {
    const { run } = await testRepository({ ...sqlInjection.buggy, ...queryInLoop.buggy });
    expect(titles(await run(["--audit", "src", "--format", "json"]))).toEqual([sqlInjection.title]);
  });

  it("leaves out what a merge in progress brings in, and reports its conflict markers", async () => {
    const { checkout, run } = await onBranch();
    checkout.git("switch", "--quiet", "main");
    checkout.commit(sqlInjection.fixed);
    checkout.git("switch", "--quiet", "feature");
    expect(() => checkout.git("merge", "main")).toThrow();
    const review = await run(["--format", "json"]);
    expect(review.report().findings).toContainEqual(
      expect.objectContaining({ lens: "built-in", path: sqlInjection.path }),
    );
    expect(titles(review)).not.toContain(queryInLoop.title);
    expect(await run(["--staged"])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("unresolved conflicts"),
    });
    expect(checkout.git("ls-files", "--unmerged")).toContain(sqlInjection.path);
  });

  it("is a linked worktree's own change", async () => {
    const { checkout, planned } = await onBranch();
    const cwd = emptyFolder();
    checkout.git("worktree", "add", "--quiet", "--detach", cwd, "HEAD~1");
    checkout.write(offByOne.buggy);
    expect(await planned([], { cwd })).toEqual([sqlInjection.path]);
  });

  it("stops at a submodule, and at a repository inside this one", async () => {
    const [{ checkout, run }, library] = [
      await testRepository(),
      await testRepository({ "inner.ts": "const innerWorks = 1;\n" }),
    ];
    checkout.git("-c", "protocol.file.allow=always", "submodule", "--quiet", "add", library.checkout.directory, "lib");
    checkout.git("init", "--quiet", "scratch");
    checkout.write({
      ...sqlInjection.buggy,
      "lib/inner.ts": "const innerWorks = 2;\n",
      "scratch/a.ts": "innerWorks;\n",
    });
    const review = await run(["--format", "json"]);
    expect(titles(review)).toEqual([sqlInjection.title]);
    expect(promptText(review)).not.toContain("innerWorks");
  });
});

describe("a call that cannot work", () => {
  const oneLine = (words: string): object => ({
    exitCode: 2,
    stdout: "",
    stderr: expect.stringMatching(new RegExp(`^[^\\n]*${words}[^\\n]*\\n$`)),
    prompts: [],
  });

  it.each([
    [["mian"], 'There is no revision "mian"'],
    [["--", "scr"], "No file matches scr"],
    [["--audit", "scr", "--plan"], "No file matches scr"],
    [["--", "../elsewhere"], "outside repository"],
    [["HEAD", "--staged"], "not both"],
    [["--post"], "needs a pull request"],
    [["--format", "xml"], "Use one of text, json"],
    [["--plan", "--format", "sarif"], "text or json"],
    [["--config", "missing.yml"], "cannot be read as text"],
    [["--provider", "bedrock", "ask", "why?"], "Put the options after `ask`"],
  ])("gets one line for %j", async (args, words) => {
    const { run } = await testRepository();
    expect(await run(args)).toMatchObject(oneLine(words));
  });

  it("says that there is no repository, or why git refuses the one that is there", async () => {
    const { checkout, run } = await testRepository();
    expect(await run([], { cwd: emptyFolder() })).toMatchObject(oneLine("not a git repository"));
    checkout.write({ ".git/config": "[broken" });
    expect(await run()).toMatchObject(oneLine("bad config line"));
  });

  it("says that there are no commits, and its advice works", async () => {
    const { run, planned } = await testRepository();
    const fresh = Checkout.create();
    fresh.stage(sqlInjection.buggy);
    const cwd = fresh.directory;
    const [plain, staged] = await Promise.all([run([], { cwd }), planned(["--staged"], { cwd })]).finally(() =>
      fresh.remove(),
    );
    expect(plain).toMatchObject(oneLine("no commits yet.*--staged"));
    expect(staged).toEqual([sqlInjection.path]);
  });

  it("says that a shallow clone lacks the commit to compare with", async () => {
    const { checkout, run } = await onBranch();
    const cwd = emptyFolder();
    checkout.git("clone", "--quiet", "--depth=1", `file://${checkout.directory}`, cwd);
    expect(await run([], { cwd })).toMatchObject(oneLine("shallow.*git fetch --unshallow"));
  });

  it("says that there is nothing to review, which is no failure", async () => {
    const { run } = await testRepository();
    const stdout = "Nothing to review. No files have changed.\n";
    expect(await run(["--staged", "--fail-on", "low"])).toMatchObject({ exitCode: 0, stdout, stderr: "", prompts: [] });
  });

  it.each([[["hook", "--wrong"]], [["--wrong", "hook"]], [["--verbose", "hook"]]])(
    "exits with 1 for %j, because 2 would keep Claude Code from stopping",
    async (args) => {
      const { run } = await testRepository();
      expect(await run(args)).toMatchObject({ exitCode: 1, stdout: "", stderr: expect.stringContaining("option") });
    },
  );
});
