import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { describeSettings } from "../../src/core/settings/layers.js";
import { loadSettings, SETTINGS_FILE } from "../../src/core/settings/load.js";
import { DEFAULT_SETTINGS, settingsSchema } from "../../src/core/settings/schema.js";
import { baseBranch, SEEDED } from "../support/in-memory-files.js";

const load = (file: string | Buffer, config = "") => loadSettings(baseBranch({ [SETTINGS_FILE]: file }), { config });

describe("layers of settings", () => {
  it("merge maps, add up ignore and rules, and replace the rest", async () => {
    const loaded = await load(
      "skip: { titles: [Draft] }\nignore: [b]\nrules: [Two]\nmax_comments: 2",
      "skip: { drafts: false, titles: [Hold] }\nignore: [a]\nrules: [One]\nmax_comments: 1",
    );
    expect(loaded.settings).toMatchObject({
      skip: { drafts: false, bots: true, titles: ["Draft"] },
      ignore: ["a", "b"],
      rules: [{ text: "One" }, { text: "Two" }],
      max_comments: 2,
    });
    expect(describeSettings(loaded)).toContain(`max_comments: 2 (the \`config\` input, then ${SETTINGS_FILE})`);
  });

  it("hold what the organisation locks, however the key is spelt, and let no repository unlock it", async () => {
    const { settings, warnings } = await load(
      "locked: []\nFail-On: never\nignore: [a]",
      "fail_on: high\nlocked: [fail-on, ignore]",
    );
    expect(settings).toMatchObject({ fail_on: "high", ignore: [] });
    expect(warnings).toHaveLength(3);
  });

  it("keep a repository from raising a locked cap by lowering the prices", async () => {
    const { settings } = await load("prices: { claude-opus-5-5: { input: 0, output: 0 } }", "locked: [max_cost_usd]");
    expect(settings.prices).toEqual({});
  });

  it("are the defaults where examples/settings.yml is uncommented", async () => {
    const example = readFileSync("examples/settings.yml", "utf8").replace(/^# (?!yaml-language-server)/gm, "");
    expect(parse(example)).toEqual(DEFAULT_SETTINGS);
    expect(await load("", example)).toMatchObject({ settings: DEFAULT_SETTINGS, warnings: [] });
  });
});

describe("a value", () => {
  it.each([
    ["min_severity: High", { min_severity: "high" }],
    ['allow_fix: yes\nmax_comments: "3"', { allow_fix: true, max_comments: 3 }],
    ["ignore: legacy/", { ignore: ["legacy/"] }],
    ["rules: { text: No, paths: api }", { rules: [{ text: "No", paths: ["api"] }] }],
    ["rules:\n- &a { text: A, paths: [x] }\n- { <<: *a, text: B }", { rules: [{}, { text: "B", paths: ["x"] }] }],
    ["skip:\n\u00a0\u00a0drafts:\u00a0false", { skip: { drafts: false } }],
    ["skip:\nlanguage:", DEFAULT_SETTINGS],
    ["skip: { titles: [] }", { skip: { titles: [] } }],
    ["---\n# nothing yet\n", DEFAULT_SETTINGS],
    [Buffer.from("\ufefflanguage: Français\r\n", "utf16le"), { language: "Français" }],
  ])("in %j is read as it was meant", async (file, settings) => {
    expect(await load(file)).toMatchObject({ settings, warnings: [] });
  });

  it.each([
    ["min_severty: low", "Did you mean `min_severity`?"],
    ["min_severity: severe", '`min_severity` cannot be "severe"'],
    ["max_cost_usd: -1", "`max_cost_usd` cannot be -1"],
    ["skip: { drafts: maybe }", "`skip.drafts` cannot be"],
    ["skip: { titles: { a: b } }", "`skip.titles[0]` cannot be"],
    ['ignore: "**/a/**/b/**/c/**"', "three times at most"],
    ["prices: { mine: { input: 1 } }", "`output`"],
    ["__proto__: { allow_fix: true }", "`__proto__` is not a setting"],
  ])("in %j falls back alone, with a warning", async (bad, warning) => {
    const { settings, warnings } = await load(`${bad}\nmax_comments: 3`);
    expect(settings).toEqual({ ...DEFAULT_SETTINGS, max_comments: 3 });
    expect(warnings).toEqual([expect.stringContaining(warning)]);
    expect(warnings[0]).toContain(SETTINGS_FILE);
  });

  it("of any shape leaves valid settings, and no trace on other objects", async () => {
    const key = fc.constantFrom(
      ...Object.keys(DEFAULT_SETTINGS),
      "__proto__",
      "constructor",
      "text",
      "paths",
      "name",
      "input",
      "output",
      "titles",
      "",
    );
    const yaml = fc.letrec<{ value: string; map: string }>((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("1", "high", "true", "~", '""', ".nan", "!!set {a}", "!!binary YQ==", "!!timestamp 2020-01-01"),
        fc.array(tie("value"), { maxLength: 3 }).map((items) => `[${items.join(", ")}]`),
        tie("map"),
      ),
      map: fc
        .uniqueArray(fc.tuple(key, tie("value")), { maxLength: 4, selector: ([name]) => name })
        .map((pairs) => `{${pairs.map(([name, value]) => `"${name}": ${value}`).join(", ")}}`),
    })).map;
    const property = fc.asyncProperty(yaml, yaml, async (file, config) => {
      const { settings, failure } = await load(file, config);
      expect([settingsSchema.parse(settings), failure, Object.keys(Object.prototype)]).toEqual([
        settings,
        undefined,
        [],
      ]);
    });
    await fc.assert(property, SEEDED);
  });
});

describe("a settings file", () => {
  const bomb = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join("\n");

  it.each([
    ["has an unquoted mention", "language: English\nmention: @bot", "line 2"],
    ["is a list", "- a", "must be a map"],
    ["repeats a key", "ignore: [a]\nignore: [b]", "`ignore` is repeated at line 2"],
    ["holds two documents", "ignore: [a]\n---\nignore: [b]", "second document"],
    ["has an unquoted glob", "ignore:\n  - *.sql", "put quotes"],
    ["refers to itself", "ignore: &a [*a]", "Aliases repeat too much"],
    ["is an alias bomb", `a0: &a0 []\n${bomb}`, "Aliases repeat too much"],
    ["nests without end", "[".repeat(100_000), "levels deep"],
    ["is too large", `# ${"a".repeat(300_000)}`, "256 KB"],
  ])("that %s fails the run, and says why", async (_, file, cause) => {
    const message = (await load(file)).failure?.message;
    expect(message).toContain(cause);
    expect(message).toContain(SETTINGS_FILE);
  });

  it("with hundreds of mistakes does not flood the log", async () => {
    expect((await load(`ignore: [${"[],".repeat(500)}]`)).warnings).toHaveLength(51);
  });
});
