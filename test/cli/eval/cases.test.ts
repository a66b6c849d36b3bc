import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { loadCases } from "../../../src/cli/eval/load-cases.js";
import { DEFAULT_SETTINGS } from "../../../src/core/settings/schema.js";
import { NO_HISTORY } from "../../../src/review/history/history.js";
import { prepare } from "../../../src/review/pipeline.js";
import { GIT_ENV } from "../../support/git/command.js";
import { sqlInjection } from "../../support/index.js";
import { testRepository } from "../../support/test-repository.js";
import { caseOf, fileWith } from "./fixtures.js";

const SHELL = { cwd: import.meta.dirname, env: { ...GIT_ENV, PATH: process.env.PATH } };
const SILENT = { detail() {}, info() {}, warn() {} };
const { cases } = await loadCases([], SHELL);

describe("the shipped cases", () => {
  it("are at least 30, in five languages, and ten of them clean", () => {
    expect(cases.length).toBeGreaterThanOrEqual(30);
    expect(new Set(cases.map(({ language }) => language)).size).toBeGreaterThanOrEqual(5);
    expect(cases.filter(({ labels }) => labels.length === 0).length).toBeGreaterThanOrEqual(10);
  });

  it.each(cases)("$id is due for a review, and each label stands on the line that it quotes", async (one) => {
    const { base, head, labels } = parse(
      readFileSync(join(import.meta.dirname, `../../eval-cases/${one.id}.yml`), "utf8"),
    );
    const quoted = one.labels.map(({ places }) =>
      places.map(({ path, side, line, endLine }) => {
        const text: string = side === "LEFT" ? base[path] : (head[path] ?? base[path]);
        const lines = text.split("\n").map((row) => row.trim());
        return lines.slice(line - 1, endLine).join("\n");
      }),
    );
    type Quoting = { quote: string; also?: Quoting[] };
    expect(quoted).toEqual(labels.map((label: Quoting) => [label, ...(label.also ?? [])].map(({ quote }) => quote)));

    const settings = DEFAULT_SETTINGS;
    const change = await one.change(await one.trusted(), settings);
    const request = { type: one.review, reads: "unread" } as const;
    const { plan } = await prepare({ change, request, settings, history: NO_HISTORY, model: undefined, log: SILENT });
    expect(plan).toMatchObject({ type: expect.any(String), gaps: [] });
    const ruleFiles = Object.keys(base ?? {}).filter((path) => /(CLAUDE|AGENTS|REVIEW)\.md$|^\.claude\//.test(path));
    expect(plan.rules.map(({ source }) => source)).toEqual(ruleFiles);
  });
});

describe("a file of cases", () => {
  const yaml = caseOf(sqlInjection);
  const load = (name: string, content: string | Buffer) => loadCases([fileWith(name, content)], SHELL);

  it.each([
    ["with a byte-order mark and CRLF", `\ufeff${yaml.replaceAll("\n", "\r\n")}`],
    ["with CR", yaml.replaceAll("\n", "\r")],
    ["as UTF-16", Buffer.from(`\ufeff${yaml}`, "utf16le")],
  ])("is the same when saved %s", async (_, content) => {
    const [plain, other] = [await load("a.yml", yaml), await load("a.YAML", content)];
    expect(other.cases[0]?.digest).toBe(plain.cases[0]?.digest);
  });

  it.each([
    ["a.json", " \n", "a.json cannot be used. It is empty."],
    ["a.json", Buffer.from([0x50, 0x4b, 0, 0, 0, 1]), "It is not text"],
    ["a.json", '[{"id": "a"},]', "It is not valid JSON"],
    ["a.json", "{}", "`top level` (Invalid input: expected array"],
    ["a.json", '[{"id": "../a"}]', "`[0].id` (expected up to 100 letters"],
    ["a.json", "[]", "There are no cases."],
    ["a.yml", "head:\n\ta: b", "It is not valid YAML"],
    ["a.yml", yaml.replace("labels:", "lables:"), 'Unrecognized key: "lables"'],
    ["a.yml", "head: {}\nlabels: []", "changes nothing"],
    [
      "a.yml",
      "head: { a.go: x }\nlabels: [{ path: a.go, quote: nowhere, text: t }]",
      '"nowhere", which is not in a.go',
    ],
    ["a b.yml", yaml, "Its name may hold only"],
  ])("is refused with the cause: %s %#", async (name, content, cause) => {
    await expect(load(name, content)).rejects.toThrow(cause);
  });

  it.each([
    [{ repository: "missing" }, "is not a git repository"],
    [{ head: "gone" }, 'has no commit "gone". Fetch it.'],
    [{ base: "HEAD", head: "HEAD~" }, "the wrong way round"],
    [{ labels: [{ path: "b.go", line: 1, text: "t" }] }, "the head has no such path"],
    [{ labels: [{ path: "a.go", line: 2, side: "LEFT", text: "t" }] }, "which has 1 line in the base"],
    [{ id: "FIRST" }, "Two cases are called FIRST"],
  ])("is refused where a case has %j", async (fault, cause) => {
    const { checkout } = await testRepository({ "a.go": "one\n" });
    checkout.commit({ "a.go": "one\ntwo\n" });
    const sound = { id: "first", repository: checkout.directory, base: "HEAD~", head: "HEAD", labels: [] };
    await expect(load("a.json", JSON.stringify([sound, { ...sound, id: "second", ...fault }]))).rejects.toThrow(cause);
  });
});
