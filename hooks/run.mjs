// The plugin's hooks run in every project, so this loads the program only where they are switched on. The switch is
// in git's own settings, which a clone does not bring.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// biome-ignore lint/style/noProcessEnv: this is an entry point.
const project = process.env.CLAUDE_PROJECT_DIR || process.cwd();

/** @param {string[]} args */
function git(...args) {
  return spawnSync("git", args, { cwd: project, encoding: "utf8" }).stdout?.trim() ?? "";
}

function isSwitchedOn() {
  // A project's settings can set variables, and git takes settings from those too, under the scope `command`.
  const setting = git("config", "--show-scope", "--type=bool", "--get", "claude-review.hooks");
  return (
    /^(system|global|local|worktree)\s+true$/.test(setting) && git("rev-parse", "--is-inside-work-tree") === "true"
  );
}

/** Where `init --hook` has registered the hook too, every stop would be reviewed and paid for twice. */
function isRegistered() {
  return ["settings.json", "settings.local.json"].some((name) => {
    try {
      const { hooks } = JSON.parse(readFileSync(join(project, ".claude", name), "utf8").trim());
      return /claude-review\S*\s+hook\b/.test(JSON.stringify(hooks.Stop));
    } catch {
      return false;
    }
  });
}

if (isSwitchedOn() && !isRegistered()) {
  const program = new URL("../dist/cli.js", import.meta.url);
  process.argv.splice(1, Infinity, fileURLToPath(program), "hook");
  await import(program.href);
}
