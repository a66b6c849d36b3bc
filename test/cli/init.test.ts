import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { emptyFolder, testRepository } from "../support/test-repository.js";

const CALLER = ".github/workflows/claude-review.yml";
const SETTINGS = ".github/claude-review.yml";
const CLAUDE = ".claude/settings.json";

describe("init", () => {
  it.each(["git@github.com:acme/shop.git", "https://me:word@github.com/acme/shop/", "ssh://git@ghe.test:22/acme/shop"])(
    "writes a caller of 13 lines and the settings at the root, for the owner of %s",
    async (url) => {
      const { checkout, run } = await testRepository();
      checkout.git("remote", "add", "origin", url);
      const { exitCode, stdout } = await run(["init"], { cwd: join(checkout.directory, "src") });
      expect(exitCode).toBe(0);
      expect(stdout).toMatch(/Next:.*ANTHROPIC_API_KEY.*doctor/s);
      expect(checkout.read(CALLER).trimEnd().split("\n")).toHaveLength(13);
      expect(checkout.read(CALLER)).toContain("uses: acme/claude-review/");
      expect(checkout.read(CALLER) + checkout.read(SETTINGS)).not.toMatch(/your-org|Save (it|them)/);
    },
  );

  it("tells me to replace the placeholder where the remote names no owner", async () => {
    const { checkout, run } = await testRepository();
    checkout.git("remote", "add", "origin", "../acme/shop");
    expect((await run(["init"])).stdout).toContain("Replace `your-org`");
  });

  it("keeps a .yaml twin, a link that leads nowhere, and a caller of another name", async () => {
    const { checkout, run } = await testRepository();
    const outside = emptyFolder();
    checkout.write({ ".github/claude-review.yaml": "", [CALLER]: { symlink: join(outside, "new.yml") } });
    expect((await run(["init"])).stdout).not.toContain("Wrote");
    expect((await run(["init", "--org"])).stdout).not.toContain("Wrote");
    expect(readdirSync(outside)).toEqual([]);
    checkout.write({
      [CALLER]: null,
      ".github/workflows/ai.yml": "on: push\njobs: { a: { uses: a/claude-review/r.yml@v1 } }",
    });
    expect((await run(["init"])).stdout).toContain("Kept .github/workflows/ai.yml");
    expect([CALLER, SETTINGS].filter((path) => existsSync(join(checkout.directory, path)))).toEqual([]);
  });

  it.each([[[]], [["--org"]], [["--hook"]]])("writes nothing through a linked folder, given %j", async (flags) => {
    const { checkout, run } = await testRepository();
    const outside = emptyFolder();
    checkout.write({ ".github": { symlink: outside }, ".claude": { symlink: outside } });
    expect(await run(["init", ...flags])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("symbolic link"),
    });
    expect(readdirSync(outside)).toEqual([]);
  });

  it("writes the organisation's workflow, and says how to call it", async () => {
    const { checkout, run } = await testRepository();
    checkout.git("remote", "add", "origin", "git@github.com:acme/ci.git");
    expect((await run(["init", "--org"])).stdout).toContain(`acme/ci/${CALLER}@main`);
    expect(checkout.read(CALLER)).toMatch(/uses: acme\/ci\/.*workflow_call.*uses: acme\/claude-review@v1/s);
  });

  it("has help, and needs a repository", async () => {
    const { run } = await testRepository();
    expect(await run(["init", "--help"])).toMatchObject({ exitCode: 0, stdout: expect.stringContaining("--org") });
    expect(await run(["init"], { cwd: emptyFolder() })).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("git init"),
    });
  });
});

describe("init --hook", () => {
  it("registers the hook once", async () => {
    const { checkout, run } = await testRepository();
    await run(["init", "--hook"]);
    expect((await run(["init", "--hook"])).stdout).toContain("already");
    expect(JSON.parse(checkout.read(CLAUDE))).toEqual({
      hooks: {
        UserPromptSubmit: [{ hooks: [{ type: "command", command: "claude-review hook", timeout: 60 }] }],
        Stop: [{ hooks: [{ type: "command", command: "claude-review hook", timeout: 1260 }] }],
      },
    });
  });

  it.each(["utf8", "utf16le"] as const)(
    "keeps my settings, their order, tabs and CRLF, saved as %s",
    async (encoding) => {
      const { checkout, run } = await testRepository();
      const mine = { model: "é", hooks: { PreToolUse: [], Stop: [{ hooks: [{ type: "command", command: "make" }] }] } };
      const text = JSON.stringify(mine, undefined, "\t").replaceAll("\n", "\r\n");
      checkout.write({ [CLAUDE]: Buffer.from(`\ufeff${text}`, encoding) });
      await run(["init", "--hook"]);
      expect(checkout.read(CLAUDE)).toContain(text.slice(0, text.indexOf("make")));
      expect(JSON.parse(checkout.read(CLAUDE)).hooks.Stop).toHaveLength(2);
    },
  );

  it.each([
    ["{ // mine\n}", "is not valid JSON"],
    ["[]", "must be an object"],
    ['{"hooks":{"Stop":"make"}}', "must be an object"],
  ])("leaves %j as it is", async (text, fault) => {
    const { checkout, run } = await testRepository();
    checkout.write({ [CLAUDE]: text });
    expect(await run(["init", "--hook"])).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(fault) });
    expect(checkout.read(CLAUDE)).toBe(text);
  });
});
