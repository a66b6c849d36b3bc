import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, it } from "vitest";

const SOURCE = join(import.meta.dirname, "../src");

const PLAIN = ["collections", "failure", "home", "log", "text", "vocabulary"];
const DECIDING = [
  "config",
  "context",
  "conversation",
  "cost",
  "diff",
  "publish",
  "report",
  "review",
  "stats",
  "threads",
  "trigger",
];
const BELOW_THE_PIPELINE = [...PLAIN, ...DECIDING];
const FLOWS = [...BELOW_THE_PIPELINE, "pipeline", "pull"];

/** What each part of src/ may import besides itself. */
const MAY_IMPORT: Record<string, string[]> = {
  ...Object.fromEntries(PLAIN.map((part) => [part, PLAIN])),
  ...Object.fromEntries(DECIDING.map((part) => [part, BELOW_THE_PIPELINE])),
  pipeline: BELOW_THE_PIPELINE,
  pull: FLOWS,
  github: BELOW_THE_PIPELINE,
  claude: BELOW_THE_PIPELINE,
  proxy: [],
  runner: [...BELOW_THE_PIPELINE, "claude"],
  eval: [...FLOWS, "local"],
  local: [...FLOWS, "claude", "github", "eval"],
  action: [...FLOWS, "claude", "github", "runner", "proxy"],
  cli: ["local", "proxy"],
};

/** The only parts that may reach the outside through each package. */
const OUTSIDE: [RegExp, string[]][] = [
  [/^@octokit\//, ["github"]],
  [/^@anthropic-ai\//, ["claude"]],
  [/^@actions\//, ["action", "runner"]],
  [/^node:child_process/, ["local"]],
];

const partOf = (path: string) => path.split(/[/.]/)[0] ?? "";

const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"))
  .map((path) => ({ path, text: readFileSync(join(SOURCE, path), "utf8") }));

const imports = files.flatMap(({ path, text }) =>
  [...text.matchAll(/(?:\bfrom |\bimport\(|^import )"([^"]+)"/gm)].map(([, name = ""]) => ({
    path,
    name,
    part: name.startsWith(".") ? partOf(posix.join(posix.dirname(path), name)) : undefined,
  })),
);

describe("the source", () => {
  it("has a stated place for each of its parts", () => {
    expect([...new Set(files.map(({ path }) => partOf(path)))].sort()).toEqual(Object.keys(MAY_IMPORT).sort());
  });

  it("imports one way: entry points, flows, deciding folders, plain types", () => {
    const inside = imports.filter(({ path, part }) => part && part !== partOf(path));
    const wrong = inside.filter(({ path, part = "" }) => !MAY_IMPORT[partOf(path)]?.includes(part));
    expect(inside.length).toBeGreaterThan(0);
    expect(wrong).toEqual([]);
  });

  it.each(OUTSIDE)("keeps %s within %s", (pattern, parts) => {
    const users = imports.filter(({ name }) => pattern.test(name)).map(({ path }) => partOf(path));
    expect([...new Set(users)].sort()).toEqual(parts);
  });
});
