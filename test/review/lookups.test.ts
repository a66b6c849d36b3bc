import { describe, expect, it } from "vitest";
import { type Files, filler, missingAwait } from "../support/index.js";
import { calls, LEAKED_TOKEN, opened } from "../support/pull-requests.js";

const read = (path: string, more: object = {}) => ({ name: "read_file", input: { path, ...more } });
const search = (query: string, more: object = {}) => ({ name: "search_code", input: { query, ...more } });
const list = (glob: string) => ({ name: "list_files", input: { glob } });
const [BEFORE, REGEX] = [{ before: true }, { regex: true }];

/** What Claude gets for one turn of lookups, in a review that still ends well. */
async function results(setting: { files?: Files; changes?: Files }, ...uses: { name: string; input: object }[]) {
  const { world, pr } = await opened([missingAwait], setting);
  world.claude.lookFirst("submit_findings", uses);
  const run = await world.handle(pr, { type: "quick", config: { ignore: ["private/"] } });
  expect(run.report.findings.map(({ title }) => title)).toContain(missingAwait.title);
  const texts = calls(run, "submit_findings").flatMap(({ toolResults }) => toolResults.map(({ text }) => text));
  expect(texts).toHaveLength(uses.length);
  return texts;
}

describe("reading a file", () => {
  it("gives 600 lines at once, or the lines that were asked for", async () => {
    const files = { "big.ts": filler(600, "big") };
    const [whole, part] = await results({ files }, read("big.ts"), read("big.ts", { start_line: 7, end_line: 8 }));
    expect(whole).toContain("bigStep600");
    expect(part?.match(/bigStep\d+/g)).toEqual(["bigStep7", "bigStep8"]);
  });

  it("as it was before the change works for changed, deleted, renamed and untouched files", async () => {
    const files = { "gone.ts": "farewell();\n", "from.ts": filler(9, "moved"), "same.ts": "steady();\n" };
    const changes = { "gone.ts": null, "from.ts": null, "to.ts": filler(9, "moved"), "new.ts": "fresh();\n" };
    const paths = [missingAwait.path, "gone.ts", "from.ts", "same.ts", "new.ts"];
    const [changed, ...others] = await results({ files, changes }, ...paths.map((path) => read(path, BEFORE)));
    expect(changed).toContain("cancelOrder");
    expect(changed).not.toContain("confirmOrder");
    expect(others).toEqual(
      ["farewell", "movedStep9", "steady", "no earlier version"].map((words) => expect.stringContaining(words)),
    );
  });

  it("as it was before the change shows nothing that is ignored or secret", async () => {
    const files = {
      "private/changed.ts": "classified(1);\n",
      "private/gone.ts": "classified(2);\n",
      "private/same.ts": "classified(3);\n",
      "private/from.ts": filler(9, "classified"),
      ".env": "PASSWORD=classified\n",
      "src/key.ts": `use("${LEAKED_TOKEN}");\n`,
    };
    const changes = {
      "private/changed.ts": "other();\n",
      "private/gone.ts": null,
      "private/from.ts": null,
      "src/to.ts": filler(9, "classified"),
      ".env": null,
      "src/key.ts": "use(key);\n",
    };
    const paths = [...Object.keys(files), "src/../private/gone.ts"];
    const texts = await results({ files, changes }, ...paths.map((path) => read(path, BEFORE)));
    expect(texts.join()).toContain("use(");
    expect(texts.join()).not.toMatch(/classified|ghp_/);
  });
});

describe("a search", () => {
  it("gives every hit of one file, takes a pattern, and shows the lines around a hit", async () => {
    const [all, pattern, around, bad] = await results(
      { files: { "lib/rates.ts": filler(30, "rate") } },
      search("rateStep", { glob: "lib/rates.ts" }),
      search("rateStep(7|19)\\b", REGEX),
      search("rateStep12", { context: 1 }),
      search("rate(", REGEX),
    );
    expect(all?.match(/^lib\/rates\.ts:\d+/gm)).toHaveLength(30);
    expect(pattern?.match(/rateStep\d+/g)).toEqual(["rateStep7", "rateStep19"]);
    expect(around?.match(/rateStep\d+/g)).toEqual(["rateStep11", "rateStep12", "rateStep13"]);
    expect(bad).toContain("The pattern cannot be used");
  });

  it("reaches generated and lock files, after the source, and never what the team ignores", async () => {
    const paths = ["dist/app.min.js", "package-lock.json", "private/plan.ts", "src/pad.ts"];
    const files = Object.fromEntries(paths.map((path) => [path, "leftPad\n"]));
    const uses = [search("leftPad"), search("left.ad", REGEX), list("private/**"), read("package-lock.json")];
    const [literal, pattern, listed, lock] = await results({ files }, ...uses);
    expect(literal?.match(/^[^:]+/gm)).toEqual(["src/pad.ts", "dist/app.min.js", "package-lock.json"]);
    expect(pattern).toBe(literal);
    expect(listed).not.toContain("plan.ts");
    expect(lock).toContain("leftPad");
  });

  it("says when its glob matches no file", async () => {
    expect(await results({}, search("order", { glob: "nowhere/**" }))).toEqual([
      expect.stringContaining("No file matches"),
    ]);
  });

  it.each([
    ["pattern", search("^(a+)+$", REGEX), "takes too long"],
    ["glob", list(`${"*a".repeat(25)}*b`), "Nothing found"],
  ])("is not held up by a %s that backtracks without end", async (_, use, words) => {
    const files = { [`${"a".repeat(100)}.txt`]: `${"a".repeat(100)}!\n` };
    expect(await results({ files }, use)).toEqual([expect.stringContaining(words)]);
  });
});

describe("related code", () => {
  it("is what an import ties to the change, and not what shares a name with it", async () => {
    const total = (body: string) =>
      `import { roundCents } from "./money.js";\n\nexport function grandTotal(cart) {\n  return ${body};\n}\n`;
    const { world, pr } = await opened([], {
      files: {
        "src/total.ts": total("cart.sum"),
        "src/money.ts": "export function roundCents(sum) {\n  return importedHelper(sum);\n}\n",
        "src/invoice.ts": 'import { grandTotal } from "./total.js";\n\nexport const due = grandTotal(realCaller);\n',
        "games/money.ts": "export function roundCents(sum) {\n  return namesakeHelper(sum);\n}\n",
        "games/score.ts": 'import { grandTotal } from "points";\n\nexport const due = grandTotal(namesakeCaller);\n',
      },
      changes: { "src/total.ts": total("roundCents(cart.sum)") },
    });
    const [related] = /<related.*<\/related>/s.exec((await world.handle(pr)).prompts[0]?.context ?? "") ?? [];
    expect(related).toContain("importedHelper");
    expect(related).toContain("realCaller");
    expect(related).not.toContain("namesake");
  });
});
