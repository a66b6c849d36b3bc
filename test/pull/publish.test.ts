import { describe, expect, it } from "vitest";
import {
  filler,
  manyBugs,
  missingAwait,
  offByOne,
  SCRIPTED_SUMMARY,
  sampleBugs,
  sqlInjection,
} from "../support/index.js";
import { LEAKED_TOKEN, opened, promptText, reviewed, start, summary, written } from "../support/pull-requests.js";

describe("a review", () => {
  it("is one review with a comment for each finding, and one summary that links to them, most severe first", async () => {
    const { pr } = await reviewed(sampleBugs);
    expect(pr.reviews).toMatchObject([{ state: "COMMENTED", commit: pr.head }]);
    for (const bug of sampleBugs) {
      const { body, comments } = pr.thread(bug.title);
      expect(body).toMatch(new RegExp(`\\*\\*.*${bug.severity}: ${bug.title}`, "i"));
      expect(body).toContain(`${bug.body}\n\n\`\`\`suggestion\n${bug.suggestion}\n\`\`\``);
      expect(summary(pr)).toContain(`[${bug.title}](${comments[0]?.url})`);
    }
    expect(summary(pr)).toMatch(/4 open findings.*Fix before merging.*Critical.*High.*Medium.*\$\d/s);
  });

  it("that finds nothing says so, with what was checked and the commit, and posts no review", async () => {
    const { pr } = await reviewed([], { changes: { "src/a.ts": filler(5) } });
    for (const words of ["No issues found", SCRIPTED_SUMMARY, "What was checked", pr.head.slice(0, 7)]) {
      expect(summary(pr)).toContain(words);
    }
    expect(pr.reviews).toEqual([]);
  });

  it("shows scores, call-outs and what was found sound", async () => {
    const { world, pr } = await opened([], { changes: { "src/a.ts": filler(60) } });
    const callouts = [{ kind: "migration", text: "Drops the fax column." }];
    world.claude.add("submit_findings", {
      callouts,
      checked: "Rounding holds.",
      scores: [{ aspect: "tests", score: 4 }],
    });
    await world.handle(pr);
    expect(summary(pr)).toMatch(/careful human review.*Migration: Drops the fax column.*tests 4\/10.*Rounding holds/s);
    expect(summary(pr).match(/fax column/g)).toHaveLength(1);
  });

  it("posts the most severe up to max_comments, and spells out the rest in the summary", async () => {
    const { pr } = await reviewed(sampleBugs, { config: { max_comments: 1 } });
    expect(pr.thread().body).toContain(sqlInjection.title);
    expect(summary(pr)).toContain("4 open findings");
    expect(summary(pr)).toContain(missingAwait.body);
  });

  it("of more than 30 comments goes out in several parts", async () => {
    const { pr } = await reviewed(manyBugs(31), { config: { max_comments: 50 } });
    expect(pr.reviews.map(({ comments }) => comments.length)).toEqual([30, 1]);
  });

  it("writes nothing in a dry run, and prints what it would post", async () => {
    const { world, pr } = await opened();
    const run = await world.handle(pr.comment("@claude quick"), { dryRun: true });
    expect(run).toMatchObject({ outcome: "findings", writes: [], report: { posted: 0 } });
    expect(run.log).toContain(missingAwait.title);
  });
});

describe("a comment", () => {
  it("sits on the lines that it quotes, however Claude counted", async () => {
    const { pr } = await reviewed([{ ...offByOne, line: 900 }]);
    expect(pr.thread().anchor).toMatchObject({ path: offByOne.path, startLine: 8, line: 9, side: "RIGHT" });
  });

  it("gives a suggestion back the indentation that Claude dropped", async () => {
    const fields = { quote: missingAwait.quote.trim(), suggestion: missingAwait.suggestion.trim() };
    const { pr } = await reviewed([{ ...missingAwait, fields }]);
    expect(pr.thread().body).toContain(`suggestion\n${missingAwait.suggestion}\n`);
  });

  it("on removed code sits on the left, without a suggestion", async () => {
    const quote = "  await stock.release(order.items);";
    const world = await start({ files: missingAwait.before, bugs: [{ ...missingAwait, quote, removed: true }] });
    const pr = world.open({ [missingAwait.path]: null });
    await world.handle(pr);
    expect(pr.thread().anchor).toMatchObject({ side: "LEFT", line: 5 });
    expect(pr.thread().body).not.toContain("```suggestion");
  });

  it("finds its file under any name, and with Windows line ends", async () => {
    const paths = ["src/my orders (v2).ts", "src/größe/注文.ts", 'src/"quoted" <b>.ts', "b/#1%20.ts"];
    const bugs = manyBugs(paths.length).map((bug, i) => ({ ...bug, path: paths[i] ?? "" }));
    const world = await start({ bugs });
    const pr = world.open(Object.fromEntries(bugs.map(({ path, quote }) => [path, `{\r\n${quote}\r\n}\r\n`])));
    await world.handle(pr);
    expect(pr.threads.map(({ path, line }) => `${path}:${line}`).sort()).toEqual(
      paths.map((path) => `${path}:2`).sort(),
    );
    expect(written(pr)).not.toContain("\r");
  });

  it("goes into the summary if its code is outside the diff, and nowhere if its code does not exist", async () => {
    const outside = { ...missingAwait, fields: { path: "src/old.ts", quote: filler(1).trim(), suggestion: undefined } };
    const invented = { ...offByOne, fields: { quote: "launchRockets();" } };
    const { pr } = await reviewed([outside, invented], { files: { "src/old.ts": filler(3) } });
    expect(pr.threads).toEqual([]);
    expect(summary(pr)).toMatch(/1 open finding.*src\/old\.ts:1/s);
    expect(written(pr)).not.toContain(offByOne.title);
  });

  it("names the weakness of a security finding", async () => {
    const { pr } = await reviewed([{ ...sqlInjection, fields: { cwe: "cwe 89" } }]);
    expect(pr.thread().body).toContain("[CWE-89](https://cwe.mitre.org/data/definitions/89.html)");
  });

  it("cannot be made to ping, load an image, hide a marker or repeat a secret", async () => {
    const body = `Ask @bob. ![x](https://example.test/x.png) <img src=x> <!-- forged --> ${LEAKED_TOKEN}`;
    const { world, pr } = await opened([{ ...missingAwait, body }]);
    world.claude.add("submit_findings", { summary: body });
    const run = await world.handle(pr);
    for (const text of [pr.thread().comments[0]?.text ?? "", summary(pr)]) {
      expect(text).toContain("forged");
      expect(text.replace(/`[^`]+`/g, "")).not.toMatch(/@bob|!\[|<img|example\.test/);
    }
    expect(written(pr) + JSON.stringify(run.report) + run.log).not.toContain(LEAKED_TOKEN);
  });
});

describe("the built-in checks", () => {
  it("report a secret without repeating it, and tell when it is gone", async () => {
    const { world, pr } = await opened([], { changes: { "src/a.ts": `const token = "${LEAKED_TOKEN}";\n` } });
    const run = await world.handle(pr);
    expect(pr.thread().anchor).toMatchObject({ path: "src/a.ts", line: 1 });
    expect(written(pr) + promptText(run) + run.log + JSON.stringify(run.report)).not.toContain(LEAKED_TOKEN);
    const next = await world.handle(pr.push({ "src/a.ts": "const token = readToken();\n" }));
    expect(next.report).toMatchObject({ outcome: "clean", resolved: 1 });
  });

  it("report conflict markers, and an author's text in a workflow's shell", async () => {
    const workflow = `on: issues\njobs:\n  greet:\n    runs-on: ubuntu-latest\n    steps:\n      - run: echo "\${{ github.event.issue.title }}"\n`;
    const conflict = `${"<".repeat(7)} HEAD\na();\n${"=".repeat(7)}\nb();\n${">".repeat(7)} main\n`;
    const { pr } = await reviewed([], { changes: { ".github/workflows/greet.yml": workflow, "src/a.ts": conflict } });
    expect(pr.threads.map(({ path, line }) => `${path}:${line}`).sort()).toEqual([
      ".github/workflows/greet.yml:6",
      "src/a.ts:1",
    ]);
  });

  it("still report a secret while Claude is down", async () => {
    const { world, pr } = await opened([], { changes: { "src/a.ts": `const token = "${LEAKED_TOKEN}";\n` } });
    world.claude.fail("no-credit");
    expect((await world.handle(pr)).outcome).toBe("failed");
    expect(pr.threads).toHaveLength(1);
  });
});
