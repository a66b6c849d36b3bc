import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { Reply } from "../../src/cli/hook/output.js";
import { readMarker } from "../../src/review/history/markers.js";
import { type CommandOptions, missingAwait, offByOne, sqlInjection } from "../support/index.js";
import {
  emptyFolder,
  NO_KEY,
  promptText,
  SECRET,
  type TestRepository,
  testRepository,
} from "../support/test-repository.js";

const SAVED = ".git/claude-review/hook.json";

interface Stop extends Partial<CommandOptions> {
  readonly flags?: readonly string[];
  readonly event?: object;
}

async function openSession(): Promise<TestRepository & { stop(how?: Stop): Promise<Reply & { sent: string }> }> {
  const repository = await testRepository();
  const usual = {
    session_id: "one",
    cwd: repository.checkout.directory,
    hook_event_name: "Stop",
    stop_hook_active: false,
  };
  return {
    ...repository,
    async stop({ flags = [], event, ...options } = {}) {
      const stdin = JSON.stringify({ ...usual, ...event });
      const run = await repository.run(["hook", ...flags], { cwd: emptyFolder(), stdin, ...options });
      expect(run.exitCode).toBe(0);
      return { ...JSON.parse(run.stdout), sent: promptText(run) };
    },
  };
}

const passes = (words: string): object => ({ systemMessage: expect.stringContaining(words), sent: expect.any(String) });

describe("the Stop hook", () => {
  it("blocks on a critical finding until it is fixed, and again when the fix is undone", async () => {
    const { checkout, stop } = await openSession();
    checkout.write(sqlInjection.buggy);
    const { decision, reason } = await stop();
    expect(decision).toBe("block");
    for (const words of ["src/customers.ts:", sqlInjection.body, sqlInjection.suggestion])
      expect(reason).toContain(words);
    expect(await stop()).toMatchObject({ decision: "block", sent: "" });
    checkout.write(sqlInjection.fixed);
    expect(await stop()).toEqual(passes("is fixed"));
    expect(await stop()).toEqual({ sent: "" });
    checkout.write(sqlInjection.buggy);
    expect(await stop()).toMatchObject({ decision: "block" });
  });

  it("tells me of a lesser finding, blocks on it if I ask, and reads only what is new", async () => {
    const { checkout, stop } = await openSession();
    checkout.write({ ...missingAwait.buggy, "first.ts": "export const readOnce = 1;\n" });
    expect(await stop()).toEqual(passes(missingAwait.title));
    expect(await stop({ flags: ["--fail-on", "high"] })).toMatchObject({ decision: "block", sent: "" });
    checkout.write(offByOne.buggy);
    const second = await stop();
    expect(second).toEqual(passes("2 findings are open"));
    expect(second.sent).not.toContain("readOnce");
  });

  it("lets go after three blocks in a row, also at later stops, and still blocks on something new", async () => {
    const { checkout, stop } = await openSession();
    checkout.write(sqlInjection.buggy);
    for (const times of [1, 2, 3]) expect((await stop()).systemMessage).toContain(`${times} of 3`);
    expect(await stop()).toEqual(passes("may stop now"));
    expect(await stop()).toEqual(passes(sqlInjection.title));
    checkout.write({ "token.ts": `export const token = "${SECRET}";\n` });
    expect((await stop()).reason).toMatch(/1 problem.*token\.ts:1/s);
  });

  it("lets one stop through on --allow-once", async () => {
    const { checkout, run, stop } = await openSession();
    checkout.write(sqlInjection.buggy);
    await run(["hook", "--allow-once"]);
    expect(await stop()).toEqual(passes("this once"));
    expect(await stop()).toMatchObject({ decision: "block" });
  });

  it("reviews what is committed on the default branch between two looks, once", async () => {
    const { checkout, stop } = await openSession();
    expect(await stop()).toEqual({ sent: "" });
    checkout.commit(sqlInjection.buggy);
    expect(await stop()).toMatchObject({ decision: "block" });
    checkout.commit(sqlInjection.fixed);
    checkout.write({ [sqlInjection.path]: `${sqlInjection.fixed[sqlInjection.path]}export const more = 1;\n` });
    expect(await stop()).toEqual(passes("is fixed"));
    checkout.write({ "docs/notes.md": "Words.\n" });
    expect(await stop()).toEqual({ sent: "" });
    checkout.commit();
    expect(await stop()).toEqual({ sent: "" });
  });

  it("does not review what I pulled", async () => {
    const { checkout, stop } = await openSession();
    await stop();
    const theirs = await testRepository();
    theirs.checkout.git("fetch", "--quiet", checkout.directory);
    theirs.checkout.git("reset", "--quiet", "--hard", "FETCH_HEAD");
    theirs.checkout.commit(sqlInjection.buggy);
    checkout.commit(offByOne.buggy);
    checkout.git("pull", "--quiet", "--rebase", theirs.checkout.directory);
    expect(await stop()).toEqual(passes(`1 finding is open:\n- ${offByOne.path}`));
  });

  it("keeps a finding with its code from branch to branch, at no cost", async () => {
    const { checkout, stop } = await openSession();
    checkout.write(sqlInjection.buggy);
    await stop();
    checkout.git("switch", "--quiet", "--create", "search");
    checkout.commit();
    expect(await stop()).toMatchObject({ decision: "block", sent: "" });
    checkout.git("switch", "--quiet", "--create", "other", "main");
    expect(await stop()).toEqual({ sent: "" });
    checkout.git("switch", "--quiet", "search");
    expect(await stop()).toMatchObject({ decision: "block", sent: "" });
  });

  it.each([1, 2])("opens what version %i saved", async (version) => {
    const { checkout, stop } = await openSession();
    checkout.write({
      ...sqlInjection.buggy,
      [SAVED]: readFileSync(join(import.meta.dirname, `../samples/hook-v${version}.json`)),
    });
    expect(await stop()).toMatchObject({ systemMessage: expect.stringContaining("2 of 3"), sent: "" });
  });
});

describe("a Stop hook in trouble", () => {
  it("says that it has no key, still blocks on a secret, and neither shows nor saves it", async () => {
    const { checkout, stop } = await openSession();
    checkout.write(sqlInjection.buggy);
    expect(await stop(NO_KEY)).toEqual(passes("set CLAUDE_REVIEW_API_KEY"));
    checkout.write({ "token.ts": `export const token = "${SECRET}";\n` });
    const reply = await stop(NO_KEY);
    expect(reply.decision).toBe("block");
    const state = JSON.stringify(readMarker("summary", JSON.parse(checkout.read(SAVED)).state));
    expect(state).toContain("export const token");
    expect(state + JSON.stringify(reply)).not.toContain(SECRET);
  });

  it("says that Claude failed, tries again later, and does not block on what it could not check", async () => {
    const { checkout, stop } = await openSession();
    const refused = { env: { ANTHROPIC_API_KEY: "dummy-wrong" } };
    checkout.write(sqlInjection.buggy);
    expect(await stop(refused)).toEqual(passes("could not review this work"));
    expect(await stop()).toMatchObject({ decision: "block" });
    checkout.write(sqlInjection.fixed);
    expect(await stop(refused)).toEqual(passes("did not accept the key"));
  });

  it("starts anew from a damaged state, and blocks only once where it can save none", async () => {
    const { checkout, stop } = await openSession();
    checkout.write({ [SAVED]: "{" });
    expect(await stop()).toEqual(passes("started anew"));
    checkout.write({ ...sqlInjection.buggy, [SAVED]: null, [`${SAVED}/in-the-way`]: "" });
    expect(await stop()).toMatchObject({ decision: "block" });
    expect(await stop({ event: { stop_hook_active: true } })).toEqual(passes("cannot save its state"));
  });

  it("reports bad input, no repository and broken settings", async () => {
    const { checkout, stop } = await openSession();
    for (const stdin of ["", "[]"]) expect(await stop({ stdin })).toEqual(passes("not the JSON of a Stop hook"));
    expect(await stop({ event: { cwd: emptyFolder() } })).toEqual(passes("not a git repository"));
    checkout.write({ ".github/claude-review.yml": "mention: @claude" });
    expect(await stop()).toEqual(passes("not valid YAML"));
  });

  it("has help, and never exits with 2, which would block", async () => {
    const { run } = await testRepository();
    expect(await run(["hook", "--help"])).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining("--allow-once"),
    });
    for (const wrong of [["--nope"], ["--fail-on", "severe"], ["extra"], ["--allow-once"]]) {
      expect((await run(["hook", ...wrong], { cwd: emptyFolder() })).exitCode).toBe(1);
    }
  });
});
