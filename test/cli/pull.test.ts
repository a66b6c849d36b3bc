import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { accessTo } from "../../src/cli/github-access.js";
import { REPOSITORY, SCRIPTED_ANSWER, sqlInjection, World } from "../support/index.js";
import { emptyFolder, promptText, titles } from "../support/test-repository.js";

const SHORT = `${REPOSITORY}#1`;

async function startWorld(): Promise<World> {
  const files = { ...sqlInjection.before, "REVIEW.md": "Bind every parameter.\n" };
  const world = await World.start({ files, bugs: [sqlInjection] });
  onTestFinished(() => world.close());
  return world;
}

/** A PATH with a `gh` that prefers a token in its environment to the stored one, as the real one does. */
function pathWithGh(host: string, stored: string): string {
  const folder = emptyFolder();
  const script = `#!/bin/sh
[ "$*" = "auth token --hostname ${host}" ] || exit 1
echo "\${GH_TOKEN:-\${GITHUB_TOKEN:-\${GH_ENTERPRISE_TOKEN:-${stored}}}}"
`;
  writeFileSync(join(folder, "gh"), script, { mode: 0o755 });
  return folder;
}

describe("a pull request", () => {
  it("is reviewed from any folder, by its short name or its URL, and nothing is written", async () => {
    const world = await startWorld();
    const pr = world.open(sqlInjection.buggy, { draft: true });
    for (const target of [SHORT, `${pr.url}/files?w=1`]) {
      const run = await world.command([target, "--format", "json"]);
      expect(titles(run)).toEqual([sqlInjection.title]);
      expect(run.writes).toEqual([]);
    }
    expect(await world.command([SHORT, "--plan"])).toMatchObject({
      stdout: expect.stringContaining(sqlInjection.path),
      prompts: [],
    });
  });

  it("gets a comment and a summary with --post, and no second of either", async () => {
    const world = await startWorld();
    const pr = world.open(sqlInjection.buggy);
    expect((await world.command([SHORT, "--post"])).stderr).toBe(`Posted 1, resolved 0, reopened 0: ${pr.url}\n`);
    expect((await world.command([pr.url, "--post"])).stderr).toContain("Posted 0");
    expect([pr.threads.length, pr.comments.length]).toEqual([1, 1]);
  });

  it("is judged by its base branch's rules, and can be fixed and asked about in my clone", async () => {
    const world = await startWorld();
    const clone = world.clone(world.open({ ...sqlInjection.buggy, ".github/claude-review.yml": "ignore: [src]\n" }));
    clone.write({ "REVIEW.md": "Anything goes.\n" });
    const run = await world.command([SHORT, "--fix"], { cwd: clone.directory });
    expect(promptText(run)).toContain("Bind every parameter.");
    expect(promptText(run)).not.toContain("Anything goes.");
    expect(clone.read(sqlInjection.path)).toBe(sqlInjection.fixed[sqlInjection.path]);
    const asked = await world.command(["ask", "why?"], { cwd: clone.directory });
    expect(asked).toMatchObject({ stdout: `${SCRIPTED_ANSWER}\n`, writes: [] });
  });

  it("gets one line when it does not exist", async () => {
    const run = await (await startWorld()).command([`${REPOSITORY}#9`]);
    expect(run).toMatchObject({
      exitCode: 2,
      stdout: "",
      stderr: expect.stringMatching(/^.*pull request 9 of .* Check that it exists.*\n$/),
    });
  });
});

describe("my GitHub token", () => {
  it("comes from gh when the environment has none, and else I am told how to get one", async () => {
    const world = await startWorld();
    const PATH = pathWithGh(new URL(world.open(sqlInjection.buggy).url).host, world.github.issueToken());
    const run = await world.command([SHORT], { env: { GITHUB_TOKEN: undefined, PATH } });
    expect(run.stdout).toContain(sqlInjection.title);
    expect(await world.command([SHORT], { env: { GITHUB_TOKEN: undefined } })).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(/GITHUB_TOKEN.*gh auth login/),
    });
  });

  it("never goes to another host that a URL names, not even by way of gh", async () => {
    const [world, other] = [await startWorld(), await startWorld()];
    const { url } = other.open(sqlInjection.buggy);
    const tokens = { GITHUB_TOKEN: "dummy-mine", GH_TOKEN: "dummy-mine", GH_ENTERPRISE_TOKEN: "dummy-mine" };
    expect((await world.command([url], { env: tokens })).stderr).toContain("There is no token for");
    expect(other.github.requests).toEqual([]);

    const PATH = pathWithGh(new URL(url).host, "dummy-theirs");
    const access = await accessFor(new URL(url).origin, { ...world.github.env, ...tokens, PATH });
    expect(access.token).toBe("dummy-theirs");
  });

  it("is not sent in the clear because a URL says http, nor to GH_HOST when it is github.com's", async () => {
    const PATH = pathWithGh("git.invalid", "dummy-stored");
    expect((await accessFor("http://git.invalid", { PATH })).apiUrl).toBe("https://git.invalid/api/v3");
    const env = { PATH: emptyFolder(), GH_HOST: "git.invalid", GITHUB_TOKEN: "dummy-mine" };
    await expect(accessFor(undefined, env)).rejects.toThrow("There is no token for git.invalid");
  });
});

/** Picks the address and the token, and sends nothing. */
function accessFor(server: string | undefined, env: Record<string, string>): ReturnType<typeof accessTo> {
  const [silent, quiet] = [{ write: (): void => {} }, (): void => {}];
  const shell = { cwd: ".", env, stdin: async () => "", out: silent, err: silent };
  return accessTo({ server, owner: "acme", repo: "shop" }, shell, { detail: quiet, info: quiet, warn: quiet });
}
