import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { agentSession } from "../support/agent-session.js";
import { sqlInjection } from "../support/index.js";
import { SECRET } from "../support/test-repository.js";

const WITH_KEY = {};
const checks = (...commands: string[]): string[] => commands.flatMap((command) => ["--check", command]);

describe("hook --check", () => {
  it("sends the agent back with every failure before any model call, and reviews once they pass", async () => {
    const { checkout, stop } = await agentSession();
    checkout.write(sqlInjection.buggy);
    const flags = checks("echo $((1 + 1)) broke >&2; exit 3", "echo fine", "no-such-program");
    const reply = await stop({}, flags, WITH_KEY);
    expect(reply).toMatchObject({ decision: "block", calls: 0 });
    expect(reply.reason).toMatch(/^2 checks failed.*exited with 3:\n {4}2 broke.*not found/s);
    const next = await stop({ cwd: "src" }, checks("test -d src"), WITH_KEY);
    expect(next.systemMessage).toContain("2 of 3");
    expect(next.reason).toContain(sqlInjection.title);
  });

  it("lets go after three blocks, until the check has passed, even where the review cannot run", async () => {
    const { checkout, stop } = await agentSession();
    checkout.write({ ".github/claude-review.yml": "mention: @claude" });
    const flags = checks("test -e ok");
    for (const times of [1, 2, 3]) expect((await stop({}, flags)).systemMessage).toContain(`${times} of 3`);
    expect((await stop({}, flags)).systemMessage).toMatch(/exited with 1.*not valid YAML.*may stop now/s);
    expect((await stop({}, flags)).decision).toBeUndefined();
    await stop({}, checks("true"));
    expect((await stop({}, flags)).systemMessage).toContain("1 of 3");
  });

  it("shows the end of the output, without secrets or colours, and keeps the reviewer's key from the command", async () => {
    const { checkout, stop } = await agentSession();
    checkout.write({
      "check.cjs": `console.log("line\\n".repeat(1e5) + "\\x1b[31m${SECRET}\\x1b[0m");
        console.log(Object.keys(process.env).filter((name) => name === process.argv[2]).join() || "no keys");
        process.exitCode = 1;`,
    });
    const { reason = "" } = await stop({}, checks("node check.cjs CLAUDE_REVIEW_API_KEY"), {
      env: { CLAUDE_REVIEW_API_KEY: "dummy-own" },
    });
    expect(reason).toMatch(/line\n {4}\[redacted secret]\n {4}no keys$/);
    expect(reason.length).toBeLessThan(12_000);
    expect((await stop({}, checks("node check.cjs ANTHROPIC_API_KEY"), WITH_KEY)).reason).toMatch(/no keys$/);
  });

  it("ends all that a command started, at the time limit", async () => {
    const { checkout, stop } = await agentSession();
    const command = "node -e 'setTimeout(() => {}, 9e4)' & echo $! > pid; wait";
    expect((await stop({}, [...checks(command), "--check-timeout", "1"])).reason).toContain("time limit of 1 second");
    const state = () =>
      spawnSync("ps", ["-o", "stat=", "-p", checkout.read("pid").trim()])
        .stdout.toString()
        .trim();
    await expect.poll(state).toMatch(/^(Z.*)?$/);
  });

  it("neither checks, reviews nor blocks while a background task runs", async () => {
    const { checkout, prompt, stop } = await agentSession();
    await prompt();
    checkout.write(sqlInjection.buggy);
    expect(await stop({ background_tasks: [{ status: "running" }] }, checks("exit 1"), WITH_KEY)).toEqual({
      systemMessage: expect.stringContaining("1 background task"),
      calls: 0,
    });
    expect(await stop({ background_tasks: [] }, [], WITH_KEY)).toMatchObject({ decision: "block" });
  });
});

describe("init --hook over an old registration", () => {
  it.each([
    ['"/my tools/claude-review" hook --fail-on high', '"/my tools/claude-review" hook'],
    ["make && claude-review hook", "claude-review hook"],
  ])("keeps %s, and adds the checkpoint", async (command, added) => {
    const { checkout, run } = await agentSession();
    const entry = (command: string, timeout: number): object[] => [{ hooks: [{ type: "command", command, timeout }] }];
    checkout.write({ ".claude/settings.json": JSON.stringify({ hooks: { Stop: entry(command, 960) } }) });
    expect((await run(["init", "--hook"])).stdout).toMatch(/Added the UserPromptSubmit hook.*CLAUDE_REVIEW_API_KEY/s);
    expect(JSON.parse(checkout.read(".claude/settings.json")).hooks).toEqual({
      Stop: entry(command, 1260),
      UserPromptSubmit: entry(added, 60),
    });
  });
});
