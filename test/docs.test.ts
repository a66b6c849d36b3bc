import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";

const read = (path: string) => readFileSync(path, "utf8");
const below = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(ending))
    .map((path) => join(folder, path));

const pages = ["README.md", ...below("docs", ".md")];
const anchorsIn = (page: string) =>
  [...read(page).matchAll(/^#+ (.+)$/gm)].map(([, title = ""]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

it.each(pages)("%s links only to what exists", (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, target = ""]) => target);
  const broken = targets.filter((target) => {
    const [path, anchor] = target.split("#");
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor !== undefined && !anchorsIn(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});

it("the README shows the caller as it is, and lists every page", () => {
  expect(read("README.md")).toContain(read("examples/caller.yml"));
  expect(below("docs", ".md").filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});

it("the troubleshooting page quotes only messages that the product has", () => {
  const source = below("src", ".ts").map(read).join("\n");
  const quoted = [...read("docs/guides/troubleshooting.md").matchAll(/"([^"]+)"/g)].map(([, words = ""]) => words);
  expect(quoted.length).toBeGreaterThan(0);
  expect(quoted.filter((words) => !source.includes(words))).toEqual([]);
});
