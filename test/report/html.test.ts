import { createHash } from "node:crypto";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  type Bug,
  type CommandOptions,
  type Files,
  filesOf,
  filler,
  fillerFiles,
  missingAwait,
  offByOne,
  SCRIPTED_SUMMARY,
  sqlInjection,
  World,
} from "../support/index.js";

interface Scenario extends Pick<CommandOptions, "env"> {
  readonly before?: Files;
  readonly after: Files;
  readonly bugs?: readonly Bug[];
  readonly summary?: string;
  readonly args?: readonly string[];
}

async function start(files: Files | undefined, bugs: readonly Bug[] | undefined): Promise<World> {
  const world = await World.start({ files, bugs });
  onTestFinished(() => world.close());
  return world;
}

async function pageOf({ before, after, bugs, summary = SCRIPTED_SUMMARY, args = [], env }: Scenario): Promise<string> {
  const world = await start(before, bugs);
  world.claude.on("submit_findings", (_, scripted) => ({ ...scripted, summary }));
  const checkout = world.clone();
  checkout.write(after);
  const run = await world.command(["--format", "html", ...args], { cwd: checkout.directory, env });
  expect(run.exitCode, run.stderr).toBe(0);
  return run.stdout;
}

const decoded = (html: string) => html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));
const textOf = (html: string) => decoded(html.replace(/<style>.*?<\/style>|<[^>]*>/gs, ""));
const sectionOf = (page: string, title: string) => page.split(`<h2>${title}</h2>`)[1]?.split("</section>")[0] ?? "";
const cardOf = (page: string, { title }: Bug) =>
  page.match(/<article.*?<\/article>/gs)?.find((card) => textOf(card).includes(title)) ?? "";
const lineAbove = (page: string, bug: Bug) => page.split(cardOf(page, bug))[0]?.trimEnd().split("\n").at(-1) ?? "";

describe("--format html", () => {
  const bugs = [sqlInjection, missingAwait, offByOne];
  const shop = { before: filesOf("before", bugs), after: filesOf("buggy", bugs), bugs };

  it("is named in the help", async () => {
    expect((await (await start({}, [])).command(["--help"])).stdout).toContain('"html"');
  });

  it("gives the verdict, and sets each finding and its suggestion under its last line", async () => {
    const page = await pageOf(shop);
    expect(textOf(page)).toMatch(/3 open findings\s+Fix before merging\. Risk: high\./);
    expect(textOf(page)).toContain(SCRIPTED_SUMMARY);
    for (const bug of bugs) {
      expect(textOf(lineAbove(page, bug))).toBe(bug.quote.split("\n").at(-1));
      expect(textOf(cardOf(page, bug))).toContain(bug.suggestion);
    }
  });

  it("has a filter for each severity found, and a link to each finding", async () => {
    const page = await pageOf(shop);
    expect(page.match(/(?<=id="show-)\w+/g)).toEqual(["critical", "high", "medium"]);
    expect(cardOf(page, missingAwait)).toContain('class="card high"');
    expect(page.match(/(?<=href="#)[\w-]+/g)).toEqual(page.match(/(?<=<article [^>]*id=")[\w-]+/g));
  });

  it("loads nothing, and has a policy that allows its own styles alone", async () => {
    const page = await pageOf(shop);
    const styles = /<style>(.*?)<\/style>/s.exec(page)?.[1] ?? "";
    const hash = createHash("sha256").update(styles).digest("base64");
    expect(decoded(page)).toContain(`content="default-src 'none'; style-src 'sha256-${hash}'; base-uri 'none';`);
    expect(page).not.toMatch(/<script|<link|\b(src|style)=|url\(|@import|https?:/);
  });

  it("sets a finding about removed code under the removed line", async () => {
    const quote = "  await stock.release(order.items);";
    const bug: Bug = { path: missingAwait.path, quote, removed: true, title: "Stock is lost", body: "It stays held." };
    const after = { [bug.path]: missingAwait.before[bug.path]?.replace(`${quote}\n`, "") ?? "" };
    const page = await pageOf({ before: missingAwait.before, after, bugs: [bug] });
    expect(lineAbove(page, bug)).toContain(`<del><code>${quote}</code></del>`);
  });

  it("shows questions, and findings outside the diff with their quotes", async () => {
    const question: Bug = { ...offByOne, verdict: "unsure" };
    const old = `${missingAwait.buggy[missingAwait.path]}${filler(12)}`;
    const added = "export const retries = 3;";
    const page = await pageOf({
      before: { ...offByOne.before, [missingAwait.path]: old },
      after: { ...offByOne.buggy, [missingAwait.path]: `${old}${added}\n` },
      bugs: [question, { ...missingAwait, quote: added, fields: { quote: missingAwait.quote } }],
    });
    expect(textOf(sectionOf(page, "Questions"))).toContain(question.title);
    expect(textOf(sectionOf(page, "Outside the diff"))).toContain(missingAwait.quote);
  });

  it("says what was not read", async () => {
    const page = await pageOf({ ...shop, env: { ANTHROPIC_API_KEY: undefined } });
    expect(page).toContain("<title>Claude review: Incomplete</title>");
    expect(textOf(sectionOf(page, "Not read"))).toContain("ANTHROPIC_API_KEY");
    expect(sectionOf(page, "The change")).toContain("<strong>not read</strong>");
  });

  it("names the files that were left out, and shows nothing of them, even under a finding", async () => {
    const conflict = `${"<".repeat(7)} unseen\na\n${"=".repeat(7)}\nb\n${">".repeat(7)} theirs\n`;
    const after = { ...shop.after, "yarn.lock": "unseen\n", "private/plan.ts": conflict };
    const page = await pageOf({ ...shop, after, args: ["--exclude", "private/"] });
    expect(textOf(sectionOf(page, "Left out"))).toMatch(/private\/plan\.ts.*yarn\.lock/s);
    expect(sectionOf(page, "Outside the diff")).toContain("private/plan.ts:1");
    expect(page).not.toContain("unseen");
  });

  it("keeps text from the code and the model as text", async () => {
    const hostile = `"'></code></style><script>alert(1)</script><img src=x onerror=alert(2)>&lt;`;
    const path = `src/"><img src=x onerror=alert(3)>.ts`;
    const quote = `export const a = 1; // ${hostile}`;
    const body = `[a](javascript:alert(4)) \`${hostile}\`\n\`\`\`"><b\n${hostile}\n\`\`\`\n\u001b[2J`;
    const bug: Bug = { path, quote, title: hostile, body, suggestion: `// ${hostile}` };
    const page = await pageOf({ after: { [path]: `${quote}\n// \u202eevil\n` }, bugs: [bug], summary: hostile });
    expect(page).not.toMatch(/<script|<img|href="javascript|\u202e/);
    expect(page).not.toContain("\u001b");
    expect(textOf(lineAbove(page, bug))).toBe(quote);
    expect(textOf(cardOf(page, bug))).toContain(`${path}:1`);
  });

  it("bounds a huge diff, says so, and still sets each finding among its lines", async () => {
    const after = { [missingAwait.path]: `${filler(5200)}${missingAwait.quote}\n`, "src/table.ts": filler(5100) };
    const page = await pageOf({ after, bugs: [missingAwait], args: ["--type", "quick"] });
    expect(textOf(page)).toMatch(/The page has room for 5,000 lines of diff in 300 files.*\nNot shown: src\/table\.ts/);
    expect(textOf(lineAbove(page, missingAwait))).toBe(missingAwait.quote);
    expect(page.match(/class="line /g)).toHaveLength(4);
  });

  it("bounds the number of files", async () => {
    const page = await pageOf({ after: fillerFiles(305, 1), env: { ANTHROPIC_API_KEY: undefined } });
    expect(page.match(/<details class="file"/g)).toHaveLength(300);
  });

  it("shows a pull request with its links and what is settled", async () => {
    const world = await start(shop.before, bugs);
    const pull = world.open(shop.after);
    await world.run(pull);
    await world.run(pull.push(sqlInjection.fixed));
    const { stdout: page } = await world.command([pull.url, "--format", "html"]);
    expect(page).toContain(`href="${pull.url}"`);
    expect(textOf(sectionOf(page, "Settled"))).toContain(`Fixed: ${sqlInjection.title}`);
    expect(textOf(lineAbove(page, missingAwait))).toBe(missingAwait.quote);
  });

  it("is still a page when there is nothing to review", async () => {
    const page = await pageOf({ after: { "README.md": "# The shop\n" } });
    expect(textOf(page)).toMatch(
      /Nothing to review\s+Claude read nothing, because every changed file was left out \(documentation/,
    );
  });
});
