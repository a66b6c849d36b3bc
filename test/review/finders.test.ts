import { describe, expect, it } from "vitest";
import { type Files, filler, missingAwait, offByOne } from "../support/index.js";
import { calls, opened, promptText, reviewed } from "../support/pull-requests.js";

const LARGER = { "src/rates.ts": `${filler(60)}for (const rate of rates) await db.query(rate);\n` };
const OWNERSHIP = { "src/things.ts": "export const mine = (req) => things.of(req.user);\n" };

/** The lenses of each finder. */
async function finders(changes: Files, config: object = {}): Promise<string[][]> {
  const { world, pr } = await opened([], { changes });
  const run = await world.handle(pr, { config });
  return calls(run, "submit_findings").map(({ task }) => task.match(/(?<=## Lens: )[\w-]+/g) ?? []);
}

describe("a change is read", () => {
  it("by one finder with a short checklist, if it is small", async () => {
    expect(await finders({ "src/rates.ts": filler(2) })).toEqual([["essentials"]]);
  });

  it("by one finder with every lens, if it is larger", async () => {
    expect(await finders(LARGER)).toEqual([expect.arrayContaining(["correctness", "security", "performance"])]);
  });

  it.each([
    ["its path", { "src/auth/rates.ts": filler(2) }],
    ["what its code handles", OWNERSHIP],
  ])("also by a security finder, if it is sensitive by %s", async (_, changes) => {
    const lenses = await finders(changes);
    expect(lenses).toHaveLength(2);
    expect(lenses).toContainEqual(["security", "access"]);
  });

  it("by a finder for each group of lenses under `depth: thorough`", async () => {
    const lenses = await finders(LARGER, { depth: "thorough" });
    expect(lenses.map(([first]) => first).sort()).toEqual(["contracts", "correctness", "performance", "security"]);
  });
});

describe("a team's lenses", () => {
  it("join the one finder where their paths apply, and replace or switch off built-in ones", async () => {
    const lenses = [
      { name: "money", prompt: "Amounts are in cents." },
      { name: "mobile", prompt: "Mind the battery.", paths: ["ios/**"] },
      { name: "correctness", prompt: "Only look at rounding." },
      { name: "performance", enabled: false },
    ];
    const { world, pr } = await opened([], { changes: LARGER });
    const [finder, ...others] = calls(await world.handle(pr, { config: { lenses } }), "submit_findings");
    expect(others).toEqual([]);
    expect(finder?.task).toContain("Amounts are in cents.");
    expect(finder?.task).toContain("Only look at rounding.");
    expect(finder?.task).not.toMatch(/Mind the battery|Lens: performance/);
  });

  it("get a finder of their own under `depth: thorough`", async () => {
    const config = { depth: "thorough", lenses: [{ name: "money", prompt: "Amounts are in cents." }] };
    expect(await finders(LARGER, config)).toContainEqual(["money"]);
  });
});

describe("the verifier", () => {
  const files = { "lib/ledger.ts": "export const ledger = lockEveryRow;\n" };

  it("is shown what the finder looked up", async () => {
    const { world, pr } = await opened([missingAwait], { files });
    world.claude.lookFirst("submit_findings", { name: "read_file", input: { path: "lib/ledger.ts" } });
    expect(promptText(await world.handle(pr), "submit_verdicts")).toContain("lockEveryRow");
  });

  it("is shown the lines that a finding cites, unless they are withheld", async () => {
    const bug = { ...missingAwait, fields: { evidence: ["lib/ledger.ts:1", "private/plan.ts:1"] } };
    const { world, pr } = await opened([bug], { files: { ...files, "private/plan.ts": "classified();\n" } });
    const text = promptText(await world.handle(pr, { config: { ignore: ["private/"] } }), "submit_verdicts");
    expect(text).toContain("lockEveryRow");
    expect(text).not.toContain("classified");
  });

  it("sets the severity, upwards and downwards", async () => {
    const { world, pr } = await opened([{ ...offByOne, severity: "low" }, missingAwait]);
    world.claude.on("submit_verdicts", ({ candidates }) => ({
      verdicts: candidates.map(({ id, text }) => ({
        id,
        verdict: "confirmed",
        severity: text.includes(offByOne.title) ? "high" : "low",
        reason: "It was traced.",
      })),
    }));
    const { report, gate } = await world.handle(pr, { config: { fail_on: "high" } });
    expect(report.findings).toMatchObject([{ title: offByOne.title, severity: "high" }]);
    expect(report.notes).toMatchObject([{ title: missingAwait.title, severity: "low" }]);
    expect(gate).toBeDefined();
  });
});

describe("two findings on one line in similar words", () => {
  const twin = { ...missingAwait, title: "Orders are confirmed before the stock is counted" };

  it("are both posted if the verifier confirms both", async () => {
    const { pr } = await reviewed([missingAwait, twin]);
    expect(pr.threads).toHaveLength(2);
  });

  it("are both posted if they come in different rounds", async () => {
    const { world, pr } = await reviewed([missingAwait]);
    world.claude.bugs = [missingAwait, twin];
    await world.handle(pr.comment("@claude review"));
    expect(pr.threads.map(({ body }) => body.includes(twin.title))).toEqual([false, true]);
  });

  it("are posted once if the verifier calls one a duplicate", async () => {
    const { world, pr } = await opened([missingAwait, twin]);
    world.claude.on("submit_verdicts", (_, { verdicts: [first, second] }) => ({
      verdicts: [first, { ...second, verdict: "duplicate", duplicate_of: first?.id }],
    }));
    expect((await world.handle(pr)).report).toMatchObject({ posted: 1, questions: [] });
  });
});
