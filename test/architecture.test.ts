import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, it } from "vitest";

const SOURCE = join(import.meta.dirname, "../src");

/** For each folder, its subfolders in rows. One may import only from the rows after its own. */
const ORDER: Record<string, string[][]> = {
  "": [["action", "cli"], ["github"], ["pull"], ["report", "claude", "git"], ["review"], ["core"]],
  cli: [["commands"], ["learn", "rollout"], ["eval", "setup", "review", "delegate"], ["hook"], ["agent-turn"]],
  pull: [["conversation"], ["publish", "gate", "stats", "learn"], ["trigger"]],
  report: [["formats"]],
  "report/formats": [["html"]],
  review: [
    ["answer", "audit", "fix", "reconcile"],
    ["verify"],
    ["find"],
    ["plan", "checks", "lookups"],
    ["context"],
    ["history", "model"],
    ["prompts"],
  ],
  "review/checks": [["workflows"]],
  core: [["cost", "diff", "proxy"], ["settings"], ["paths"], ["secrets"], ["text"]],
};

/** The only folders that may reach the outside through each package. */
const OUTSIDE: [RegExp, string[]][] = [
  [/^@octokit\//, ["github"]],
  [/^@anthropic-ai\//, ["claude"]],
  [/^@modelcontextprotocol\//, ["claude"]],
  [/^@actions\//, ["action"]],
  [/^node:child_process/, ["cli", "git"]],
];

const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"));

const imports = files.flatMap((path) =>
  [...readFileSync(join(SOURCE, path), "utf8").matchAll(/(?:\bfrom |\bimport\(|^import )"([^"]+)"/gm)].map(
    ([, name = ""]) => ({ path, name }),
  ),
);

/** Each import, as one between two entries of the innermost folder that holds both of its ends. */
const edges = imports
  .filter(({ name }) => name.startsWith("."))
  .map(({ path, name }) => {
    const [from, to] = [path.split("/"), posix.join(posix.dirname(path), name).replace(/\.js$/, ".ts").split("/")];
    const depth = from.findIndex((part, i) => part !== to[i]);
    return { folder: from.slice(0, depth).join("/"), from: from[depth] ?? "", to: to[depth] ?? "", path, name };
  });

describe("the source", () => {
  it("has a stated place for each of its folders", () => {
    const folders = new Set(
      files.flatMap((path) =>
        path
          .split("/")
          .slice(0, -1)
          .map((_, i, all) => all.slice(0, i + 1).join("/")),
      ),
    );
    const stated = Object.entries(ORDER).flatMap(([folder, rows]) =>
      rows.flat().map((name) => posix.join(folder, name)),
    );
    expect([...folders].sort()).toEqual(stated.sort());
    expect(files.filter((path) => !path.includes("/"))).toEqual([]);
  });

  it("has each folder import only from the rows below it", () => {
    const rowOf = (folder: string, name: string) => ORDER[folder]?.findIndex((row) => row.includes(name)) ?? -1;
    const between = edges.filter(({ from, to }) => !from.endsWith(".ts") && !to.endsWith(".ts"));
    const wrong = between.filter(({ folder, from, to }) => rowOf(folder, from) >= rowOf(folder, to));
    expect(between.length).toBeGreaterThan(0);
    expect(wrong.map(({ path, name }) => `${path} imports ${name}`)).toEqual([]);
  });

  it("has no cycle among the files and subfolders of any folder, through types either", () => {
    let left = edges;
    for (let before = 0; left.length !== before; ) {
      before = left.length;
      const importers = new Set(left.map(({ folder, from }) => `${folder}/${from}`));
      const imported = new Set(left.map(({ folder, to }) => `${folder}/${to}`));
      left = left.filter(
        ({ folder, from, to }) => importers.has(`${folder}/${to}`) && imported.has(`${folder}/${from}`),
      );
    }
    expect(left.map(({ path, name }) => `${path} imports ${name}`)).toEqual([]);
  });

  it.each(OUTSIDE)("keeps %s within %s", (pattern, folders) => {
    const users = imports.filter(({ name }) => pattern.test(name)).map(({ path }) => path.split("/")[0]);
    expect([...new Set(users)].sort()).toEqual(folders);
  });
});
