import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { missingAwait, SCRIPTED_ANSWER, sqlInjection } from "../support/index.js";
import { NO_KEY, promptText, SECRET, testRepository } from "../support/test-repository.js";

const SAVED = ".git/claude-review/last-review.json";
const VERSION_1 = readFileSync(join(import.meta.dirname, "../samples/last-review-v1.json"), "utf8");

describe("asking about the last review", () => {
  it("shows Claude its findings and its code, and nothing that it left out", async () => {
    const { checkout, run } = await testRepository();
    checkout.write({ ...sqlInjection.buggy, ...missingAwait.buggy });
    await run(["--exclude", "orders.ts"]);
    const asked = await run(["ask", "why", "does it matter?"]);
    expect(asked).toMatchObject({
      exitCode: 0,
      stdout: `${SCRIPTED_ANSWER}\n`,
      stderr: expect.stringContaining("tokens"),
    });
    for (const words of ["why does it matter?", sqlInjection.title, "searchCustomers"])
      expect(promptText(asked)).toContain(words);
    expect(promptText(asked)).not.toContain("confirmOrder");
  });

  it("stays with the commit that was reviewed, though I have moved on and its folder is gone", async () => {
    const { checkout, run } = await testRepository();
    checkout.commit(sqlInjection.buggy);
    await run([], { cwd: join(checkout.directory, "shop") });
    rmSync(join(checkout.directory, "shop"), { recursive: true });
    checkout.commit(missingAwait.buggy);
    const text = promptText(await run(["ask", "why?"]));
    expect(text).toContain("searchCustomers");
    expect(text).not.toContain("confirmOrder");
  });

  it("saves no secret and sends none", async () => {
    const { checkout, run } = await testRepository();
    checkout.write({ "token.ts": `export const token = "${SECRET}";\n` });
    await run([], NO_KEY);
    expect(checkout.read(SAVED)).toContain("export const token");
    const text = promptText(await run(["ask", `Is ${SECRET} real?`]));
    expect(text).toContain("real?");
    expect(checkout.read(SAVED) + text).not.toContain(SECRET);
  });

  it("reads what version 1 saved, and cannot let the answer drive the terminal", async () => {
    const { checkout, claude, run } = await testRepository();
    checkout.write({ ...sqlInjection.buggy, [SAVED]: VERSION_1 });
    claude.on("submit_answer", () => ({ answer: "Yes\x1b[2J" }));
    const asked = await run(["ask", "why?"]);
    expect(promptText(asked)).toContain("words reach the database unbound");
    expect(asked.stdout).toBe("Yes\ufffd[2J\n");
  });

  it.each([
    ["there is none", null, {}, "Run `claude-review` first"],
    ["a later release saved it", VERSION_1.replace('"version": 1', '"version": 2'), {}, "Run `claude-review` first"],
    ["there is no key", VERSION_1, NO_KEY, "Set ANTHROPIC_API_KEY"],
  ])("says what to do when %s", async (_, saved, options, advice) => {
    const { checkout, run } = await testRepository();
    checkout.write({ [SAVED]: saved });
    expect(await run(["ask", "why?"], options)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(advice) });
  });
});
