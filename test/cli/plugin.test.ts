import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import * as z from "zod";
import { PROJECT_ROOT } from "../support/runner/process.js";
import { testRepository } from "../support/test-repository.js";

const read = (path: string): string => readFileSync(join(PROJECT_ROOT, path), "utf8");
const SKILLS = readdirSync(join(PROJECT_ROOT, "skills"));
const skillTexts = SKILLS.map((skill) => read(`skills/${skill}/SKILL.md`));

/** Claude Code keeps names with its own in them for itself. */
const name = z.string().regex(/^(?!.*(claude|anthropic))[a-z]+(-[a-z]+)*$/);
const person = z.strictObject({ name: z.string() });
const description = z.string().min(1).max(1024);
const groups = z.array(
  z.strictObject({
    hooks: z.array(z.strictObject({ type: z.literal("command"), command: z.string(), timeout: z.int() })),
  }),
);

describe("the Claude Code plugin", () => {
  it("has a valid manifest, marketplace, hooks and skills", () => {
    const plugin = z
      .object({ name, description, author: person })
      .parse(JSON.parse(read(".claude-plugin/plugin.json")));
    const entry = z.strictObject({ name: z.literal(plugin.name), source: z.literal("./"), description });
    z.object({ name, owner: person, plugins: z.tuple([entry]) }).parse(
      JSON.parse(read(".claude-plugin/marketplace.json")),
    );
    const hooks = z.strictObject({ UserPromptSubmit: groups, Stop: groups });
    z.strictObject({ description, hooks }).parse(JSON.parse(read("hooks/hooks.json")));
    for (const [i, skill] of SKILLS.entries()) {
      z.strictObject({
        name: z.literal(skill),
        description,
        "argument-hint": z.string().optional(),
        "disable-model-invocation": skill === "review" ? z.undefined().optional() : z.literal(true),
      }).parse(parse(skillTexts[i]?.split(/^---$/m)[1] ?? ""));
    }
  });

  it("names only files, skills, commands and options that exist", async () => {
    const { run } = await testRepository();
    const text = [...skillTexts, read("hooks/hooks.json")].join("\n");
    for (const [, path = ""] of text.matchAll(/CLAUDE_PLUGIN_ROOT}\/([\w./]+)/g)) {
      expect(existsSync(join(PROJECT_ROOT, path)), path).toBe(true);
    }
    const plugin: string = JSON.parse(read(".claude-plugin/plugin.json")).name;
    for (const [named] of text.matchAll(/\/\w+:\w+/g))
      expect(SKILLS.map((one) => `/${plugin}:${one}`)).toContain(named);
    const calls = [...text.matchAll(/cli\.js" ([^`\n]+)/g)].map(([, words = ""]) => words.split(" "));
    expect(calls.length).toBeGreaterThan(3);
    for (const words of calls) {
      const command = words.filter((word) => !word.startsWith("-"));
      const { stdout } = await run([...command, "--help"]);
      expect(stdout).toContain(["Usage: claude-review", ...command, "["].join(" "));
      for (const word of words) expect(stdout).toContain(word);
    }
  });

  it("has hooks that do nothing until I switch them on, or where the project runs the hook itself", async () => {
    const { checkout, run } = await testRepository();
    const hook = async (event: string, env = {}): Promise<string> => {
      const stdin = JSON.stringify({ hook_event_name: event });
      const done = await run([], {
        bundle: join(checkout.directory, ".git"),
        stdin,
        env: { CLAUDE_PLUGIN_ROOT: PROJECT_ROOT, ...env },
      });
      expect(done.exitCode).toBe(0);
      return done.output;
    };
    // The runner starts the `cli.js` of the folder that it is given.
    checkout.write({ ".git/cli.js": `import(${JSON.stringify(join(PROJECT_ROOT, "hooks/run.mjs"))});` });
    const byVariables = { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "claude-review.hooks", GIT_CONFIG_VALUE_0: "true" };
    expect([await hook("UserPromptSubmit"), await hook("Stop"), await hook("Stop", byVariables)]).toEqual(["", "", ""]);
    expect(existsSync(join(checkout.directory, ".git/claude-review"))).toBe(false);

    checkout.git("config", "claude-review.hooks", "true");
    expect(await hook("UserPromptSubmit")).toBe("");
    checkout.write({ "notes.md": "Words.\n" });
    expect(await hook("Stop")).toMatch(/Created: notes.md.*\/reviewer:undo/);
    await run(["init", "--hook"]);
    expect(await hook("Stop")).toBe("");
  });
});
