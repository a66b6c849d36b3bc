import { chmodSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { Checkout, filler, missingAwait, queryInLoop, sqlInjection } from "../support/index.js";
import { emptyFolder, promptText, testRepository } from "../support/test-repository.js";

describe("in a fork whose origin lags", () => {
  it.each(["upstream", "acme"])("only my branch is reviewed, where main follows %s", async (remote) => {
    const { checkout, planned } = await testRepository();
    checkout.git("update-ref", "refs/remotes/origin/main", "main");
    checkout.commit(queryInLoop.buggy);
    checkout.git("remote", "add", remote, emptyFolder());
    checkout.git("update-ref", `refs/remotes/${remote}/main`, "main");
    checkout.git("branch", "--set-upstream-to", `${remote}/main`);
    checkout.git("switch", "--quiet", "--create", "feature");
    checkout.commit(sqlInjection.buggy);
    checkout.commit(missingAwait.buggy);
    // A colleague who has merged my work has not reviewed it.
    checkout.git("update-ref", "refs/remotes/bob/main", "feature^");
    for (const target of [[], ["main"], ["feature"]]) {
      expect(await planned(target)).toEqual([sqlInjection.path, missingAwait.path]);
    }
  });
});

describe.each([
  ["a sparse clone", []],
  ["a blobless one", ["--filter=blob:none"]],
  ["a treeless one", ["--filter=tree:0"]],
])("in %s", (_, filter) => {
  async function cloned() {
    const elsewhere = Array.from({ length: 30 }, (_, i) => [`teams/t${i}/a.ts`, `export const team${i} = ${i};\n`]);
    const repository = await testRepository({
      ...Object.fromEntries(elsewhere),
      ".github/claude-review.yml": "ignore: [src/rows.ts]\n",
      ".claude/rules/money.md": "Count money in cents.\n",
      "src/a.ts": filler(2),
    });
    repository.checkout.git("config", "uploadpack.allowFilter", "true");
    repository.checkout.git("config", "uploadpack.allowAnySHA1InWant", "true");
    const clone = Checkout.create();
    onTestFinished(() => clone.remove());
    clone.git("clone", "--quiet", "--sparse", ...filter, `file://${repository.checkout.directory}`, "work");
    clone.git("-C", "work", "sparse-checkout", "set", "src");
    clone.write({ "work/src/a.ts": filler(5), "work/src/rows.ts": "export const WITHHELD = 1;\n" });
    const trace = join(clone.directory, "trace");
    const review = async () => {
      writeFileSync(trace, "");
      const run = await repository.run([], { cwd: join(clone.directory, "work"), env: { GIT_TRACE: trace } });
      return { text: promptText(run), fetches: readFileSync(trace, "utf8").split("built-in: git fetch").length - 1 };
    };
    return { claude: repository.claude, review };
  }

  it("the settings and rules count, although they are not checked out", async () => {
    const { text } = await (await cloned()).review();
    expect(text).toContain("Count money in cents.");
    expect(text).not.toContain("WITHHELD");
  });

  it("a file is fetched only when it is needed, and once", async () => {
    const { claude, review } = await cloned();
    claude.lookFirst("submit_findings", [
      { name: "search_code", input: { query: "team1" } },
      { name: "read_file", input: { path: "teams/t7/a.ts" } },
    ]);
    const first = await review();
    expect(first.text).toContain("team7 = 7");
    expect(first.text.includes("Only part of the repository could be searched")).toBe(filter.length > 0);
    expect(first.fetches).toBeLessThanOrEqual(3);
    expect((await review()).fetches).toBe(0);
  });
});

// The `jj` here is a script that answers as its documentation says.
describe.skipIf(process.platform === "win32")("in a Jujutsu repository", () => {
  async function withJujutsu() {
    const repository = await testRepository();
    const { checkout } = repository;
    checkout.write({ ".jj/repo/store/type": "git", ".git/info/exclude": ".jj" });
    const commits = [sqlInjection.buggy, missingAwait.buggy, { ".jjconflict-side-0/a.ts": filler(2) }].map((files) => {
      checkout.commit(files);
      return checkout.git("rev-parse", "HEAD");
    });
    checkout.git("checkout", "--quiet", "--detach", "HEAD~2");
    const script = join(emptyFolder(), "jj");
    writeFileSync(
      script,
      `#!/bin/sh
case "$*" in
  "git root") echo "${checkout.directory}/.jj/repo/store/git" ;;
  "log --no-graph -r @- -T commit_id") printf ${commits[0]} ;;
  "log --no-graph -r @ -T commit_id") printf ${commits[1]} ;;
  "log --no-graph -r kxqp -T commit_id") printf ${commits[2]} ;;
  "log --no-graph -r mine() -T commit_id") printf ${commits.join("")} ;;
  *) echo "Error: Revision doesn't exist" >&2; exit 1 ;;
esac
`,
    );
    chmodSync(script, 0o755);
    return { ...repository, options: { env: { PATH: `${dirname(script)}${delimiter}${process.env.PATH}` } } };
  }

  it("a target is one of its revisions, and `@` is the working copy", async () => {
    const { planned, options } = await withJujutsu();
    expect(await planned(["@"], options)).toEqual([missingAwait.path]);
    expect(await planned(["@-"], options)).toEqual([sqlInjection.path]);
    expect(await planned(["main~3..@"], options)).toEqual([sqlInjection.path, missingAwait.path]);
  });

  it("works without a .git of its own", async () => {
    const { checkout, planned, options } = await withJujutsu();
    renameSync(join(checkout.directory, ".git"), join(checkout.directory, ".jj/repo/store/git"));
    expect(await planned(["@"], options)).toEqual([missingAwait.path]);
  });

  it.each([
    ["kxqp", "has conflicts. Resolve them with `jj resolve`."],
    ["mine()", "names several commits"],
    ["nope", "Jujutsu refused: Error: Revision doesn't exist"],
  ])("%s is refused", async (revision, message) => {
    const { run, options } = await withJujutsu();
    expect(await run([revision], options)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
  });
});
