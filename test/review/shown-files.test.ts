import { createHash } from "node:crypto";
import { encode } from "iconv-lite";
import { describe, expect, it } from "vitest";
import { compareVersions } from "../../src/core/diff/patch.js";
import { readFile } from "../../src/review/lookups/read-file.js";
import { searchCode } from "../../src/review/lookups/search-code.js";
import { loadPrompts } from "../../src/review/prompts/load-prompts.js";
import { redactChange } from "../../src/review/redact-change.js";
import { baseBranch } from "../support/in-memory-files.js";
import type { Files } from "../support/index.js";
import { LEAKED_TOKEN, promptText, start } from "../support/pull-requests.js";

const SCRIPT = "#!/bin/sh\nset -e\nexec node server.js\n";

function noise(seed: string, bytes: number): string {
  return createHash("shake256", { outputLength: bytes }).update(seed).digest("base64");
}

function notebook(code: string, seed: string, bytes = 3000): string {
  const outputs = [
    { output_type: "stream", text: Array.from({ length: 1500 }, (_, i) => `printed row ${seed} ${i} ]}"\n`) },
    { output_type: "display_data", data: { "image/png": noise(seed, bytes) } },
  ];
  const cells = [
    { cell_type: "code", execution_count: seed.length, outputs, source: ["draw()"] },
    { cell_type: "code", execution_count: null, outputs: [], source: [`${code}\n`, "save(rate)"] },
  ];
  return `${JSON.stringify({ cells, metadata: {}, nbformat: 4 }, null, 1)}\n`;
}

function lfs(digit: string): string {
  return `version https://git-lfs.github.com/spec/v1\noid sha256:${digit.repeat(64)}\nsize 1${digit}\n`;
}

function filesIn(text: string): Record<string, string> {
  const found = text.matchAll(/<changed_file path="([^"]+)".*?<\/changed_file>/gs);
  return Object.fromEntries([...found].map(([whole, path]) => [path, whole]));
}

describe.each(["the action", "the command"])("%s shows", (entry) => {
  async function shown(files: Files, changes: Files): Promise<Record<string, string>> {
    const world = await start({ files });
    const pr = world.open(changes);
    const run = entry === "the action" ? world.handle(pr) : world.command([], { cwd: world.clone(pr).directory });
    return filesIn(promptText(await run));
  }

  it("modes, links, submodules and LFS pointers as what they are", async () => {
    const seen = await shown(
      {
        "bin/a.sh": { mode: "100755", content: SCRIPT },
        "b.sh": "one\n",
        "config.yml": "safe: true\n",
        "vendor/kit": { mode: "160000", content: "a".repeat(40) },
        "go.mod": "",
        "model.pt": lfs("1"),
      },
      {
        "bin/a.sh": SCRIPT,
        "b.sh": { mode: "100755", content: "two\n" },
        "config.yml": { symlink: "README.md" },
        "vendor/kit": { mode: "160000", content: "b".repeat(40) },
        "model.pt": lfs("2"),
      },
    );
    expect(seen["bin/a.sh"]).toMatch(/from 100755 .* to 100644.*\n1 {3}#!\/bin\/sh/);
    expect(seen["b.sh"]).toMatch(/from 100644 .* to 100755.*\n1 - one\n1 \+ two/);
    expect(seen["config.yml"]).toMatch(/a symbolic link.*\n1 - safe: true\n1 \+ README.md\n</);
    expect(seen["vendor/kit"]).toMatch(/is a submodule.*\n1 - Subproject commit a+\n1 \+ Subproject commit b+/);
    expect(seen["model.pt"]).toContain("Git LFS pointer");
  });

  it("how a file was saved, and among converted lines only the real edit", async () => {
    const seen = await shown(
      { "a.sh": SCRIPT, "b.sh": SCRIPT, "c.sh": SCRIPT, "d.ps1": "run 1\n", "e.cs": "a\r\nb\r\n" },
      {
        "a.sh": SCRIPT.replace("-e", "-x").replaceAll("\n", "\r\n"),
        "b.sh": `\ufeff${SCRIPT}`,
        "c.sh": SCRIPT.trimEnd(),
        "d.ps1": Buffer.from("\ufeffrun 1\n", "utf16le"),
        "e.cs": "a\r\nb\r\nc",
      },
    );
    expect(seen["a.sh"]).toContain("from LF to CRLF");
    expect(seen["a.sh"]?.match(/^\d+ [-+].*/gm)).toEqual(["2 - set -e", "2 + set -x"]);
    expect(seen["b.sh"]).toContain("byte-order mark was added");
    expect(seen["c.sh"]).toContain("final line break was removed");
    expect(seen["d.ps1"]).toContain("from utf-8 to utf-16le");
    expect(seen["e.cs"]).not.toContain("note=");
  });

  it("sources in code pages in their own words", async () => {
    const line = (text: string): string => `String title = "${text}";\n`;
    const seen = await shown(
      { "A.java": encode(line("一覧表"), "shift_jis"), "D.java": encode(line("Сумма заказа"), "cp1251") },
      {
        "A.java": encode(line("合計を表示"), "shift_jis"),
        "B.java": encode(line("计算订单总额"), "gbk"),
        "C.java": encode(line("똠방각하 주문 합계를 계산한다"), "cp949"),
        "D.java": line("Сумма заказа"),
      },
    );
    expect(seen["A.java"]).toContain(`1 - ${line("一覧表")}1 + ${line("合計を表示")}`);
    expect(seen["B.java"]).toContain("计算订单总额");
    expect(seen["C.java"]).toContain("똠방각하");
    expect(seen["D.java"]).toContain("from windows-1251 to utf-8");
  });

  it("a notebook's cells, however large its outputs", async () => {
    const seen = await shown(
      { "a.ipynb": notebook("rate = 1", "a"), "rerun.ipynb": notebook("x", "r"), "big.ipynb": notebook("y = 1", "c") },
      {
        "a.ipynb": notebook("rate = 2", "bb"),
        "rerun.ipynb": notebook("x", "rr"),
        "big.ipynb": notebook("y = 2", "dd", 9_000_000),
        "flat.ipynb": JSON.stringify(JSON.parse(notebook("z = 3", "e"))),
      },
    );
    expect(Object.keys(seen).sort()).toEqual(["a.ipynb", "big.ipynb", "flat.ipynb"]);
    expect(seen["a.ipynb"]).toContain('"rate = 2\\n"');
    expect(seen["big.ipynb"]).toContain('"y = 2\\n"');
    expect(seen["flat.ipynb"]).toContain("z = 3");
    expect(Object.values(seen).join("")).not.toContain("printed row");
    expect(Object.values(seen).join("").length).toBeLessThan(2000);
  });

  it("the code around long runs of data", async () => {
    const rows = (row: (i: number) => string): string => Array.from({ length: 900 }, (_, i) => row(i)).join("\n");
    const seen = await shown(
      {},
      {
        "logo.ts": `const logo = "data:image/png;base64,${noise("logo", 300_000)}"; steal(logo);\n`,
        "huge.ts": `const wasm = "${noise("wasm", 2_000_000)}";\nsteal(wasm);\n`,
        "weights.py": `W = [${rows((i) => `${i}.5e-3, -${i}`).replaceAll("\n", ", ")}]; steal(W)\n`,
        "font.c": `char font[] = {\n${rows((i) => (i === 400 ? "steal()," : `0x${i}, 1, 2, 3, 4, 5, 6, 7,`))}\n};\n`,
        "seed.sql": `INSERT INTO zip VALUES\n${rows((i) => `(${i}, 'Town ${i}', 0.5),`)}\n(steal());\n`,
        "sales.csv": `steal(),city,amount\n${rows((i) => `${i},Town,3.7`)}\n`,
        "area.json": `steal(${JSON.stringify(
          Array.from({ length: 900 }, (_, i) => [i, 52.5]),
          null,
          2,
        )})\n`,
        "blob.py": `BLOB = (\n${rows((i) => `  "${noise(`${i}`, 57)}"`)}\n)\nsteal(BLOB)\n`,
      },
    );
    expect(Object.values(seen).map((text) => text.includes("steal(") && text.length < 1000)).toEqual(
      Array(8).fill(true),
    );
  });

  it("the lists and tables that people type", async () => {
    const rows = (row: (i: number) => string): string => Array.from({ length: 200 }, (_, i) => row(i)).join("\n");
    const seen = await shown(
      {},
      {
        "routes.py": rows((i) => `"/api/v1/organisations/settings/billing/invoices/export/report_${6566 + i}",`),
        "admins.py": `ADMINS = [${rows((i) => `${6566 + i},`).replaceAll("\n", " ")}]\n`,
        "rates.py": rows((i) => `(${6566 + i}, 1, 2, 3, 4, 5, 0.19),`),
      },
    );
    expect(Object.values(seen).map((text) => text.includes("6666"))).toEqual([true, true, true]);
  });
});

describe("a finding", () => {
  const path = "a.ipynb";
  const text = notebook('rate = lost["a"]', "a");
  const line = text.split("\n").findIndex((row) => row.includes("rate = lost")) + 1;

  it.each([
    ['rate = lost["b"]', undefined],
    ["rate = total", '    "rate = total\\n",'],
  ])("in a notebook stands on its real line, and suggests %s only as valid JSON", async (suggestion, kept) => {
    const quote = kept ? 'rate = lost[\\"a\\"]' : 'rate = lost["a"]';
    const bug = { path, quote: "rate = lost", title: "Wrong total", body: "No.", suggestion, fields: { quote } };
    const world = await start({ bugs: [bug] });
    const pr = world.open({ [path]: text });
    const { report } = await world.handle(pr);
    expect(report.findings.map((one) => [one.line, one.suggestion ?? undefined])).toEqual([[line, kept]]);
    expect(pr.threads).toHaveLength(1);
  });

  it("is made of a token in a notebook's output", async () => {
    const world = await start();
    const leaky = notebook("x", "a").replace("printed row a 7 ", `${LEAKED_TOKEN} `);
    expect((await world.handle(world.open({ [path]: leaky }))).report.findings).toHaveLength(1);
  });

  it("can quote the note on a mode", async () => {
    const fields = { quote: "The mode changed from 100755" };
    const bugs = [{ path: "a.sh", quote: "#!/bin/sh", title: "It no longer starts", body: "No.", fields }];
    const world = await start({ bugs, files: { "a.sh": { mode: "100755", content: SCRIPT } } });
    expect((await world.handle(world.open({ "a.sh": SCRIPT }))).report.findings).toMatchObject([{ line: 1 }]);
  });
});

describe("a change of mode", () => {
  it("is read when it comes after the lines were", async () => {
    const world = await start({ files: { "a.sh": "one\n" } });
    const pr = world.open({ "a.sh": "two\n" });
    await world.handle(pr);
    pr.push({ "a.sh": { mode: "100755", content: "two\n" } });
    expect(promptText(await world.handle(pr))).toContain("The mode changed");
  });

  it("on the base branch is not put down to the pull request", async () => {
    const world = await start({ files: { "a.sh": "one\n" } });
    const pr = world.open({ "a.sh": "two\n" });
    world.commit({ "a.sh": { mode: "100755", content: "one\n" } });
    expect(filesIn(promptText(await world.handle(pr)))["a.sh"]).not.toContain("note=");
  });
});

describe("a lookup in a notebook", () => {
  it("gives its cells at their lines, before and after the change, and no outputs", async () => {
    const [path, before, after] = ["a.ipynb", notebook("rate = 1", "a"), notebook("rate = 2", "bb")];
    const files = [{ path, status: "modified" as const, ...compareVersions(Buffer.from(before), Buffer.from(after)) }];
    const head = { read: async () => after, filesWith: async () => [path], paths: async () => [path] };
    const raw = { title: "", description: "", commits: [], issues: [], commit: "", trusted: baseBranch({}) };
    const change = await redactChange({ ...raw, files, head }, { ignore: [] });
    const scope = { change, ignore: [], prompts: loadPrompts() };
    const line = after.split("\n").findIndex((row) => row.includes("rate = 2")) + 1;
    const [now, then] = [await readFile({ path }, scope), await readFile({ path, before: true }, scope)];
    expect(now).toContain(`${line}       "rate = 2`);
    expect(then).toContain(`${line}       "rate = 1`);
    expect((now + then).length).toBeLessThan(1500);
    expect(await searchCode({ query: "printed row" }, scope)).not.toContain("printed row bb");
  });
});
