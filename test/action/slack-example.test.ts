import { execFile, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";
import { describe, expect, it, onTestFinished } from "vitest";
import { reviewJob, type Values } from "./workflow-files.js";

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
