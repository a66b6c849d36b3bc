// Builds dist/, or the folder given: one file for the action, one for the command, and one for each part that not every run needs.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build } from "esbuild";

const root = join(import.meta.dirname, "..");
const target = resolve(process.argv[2] ?? join(root, "dist"));

const ENTRY_POINTS = { action: "src/action/main.ts", command: "src/cli/main.ts" };
/**
 * Node parses the whole of a file that it loads, so these stay out of the entry points, which `import()` them. Each has
 * its own copy of what it imports, so it must share no class or state with the rest.
 */
const LOADED_ON_DEMAND = [
  "src/claude/anthropic-client.ts",
  "src/claude/cloud-clients.ts",
  "src/core/proxy/agent.ts",
  "src/claude/mcp-client.ts",
  "src/core/secrets/secretlint.ts",
];

/** The same for synchronous callers, which `require()` them. */
const REQUIRED_ON_DEMAND = ["src/core/text/code-page-libraries.cjs"];

/** Packages in CommonJS call `require` for Node's own modules, and an ES module has none. */
const REQUIRE = 'import { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);';

/**
 * The command runs again and again on one machine, so Node keeps its compiled code where it can (22.8 and later). Node's
 * own choice of folder is one that other users can write to. A runner starts afresh, so the action would gain nothing.
 */
const STARTER = `#!/usr/bin/env node
import module from "node:module";

const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
const caches = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && HOME + "/.cache");
if (caches) module.enableCompileCache?.(caches + "/claude-review");
await import("./command.js");
`;

const outputOf = (source) => `${basename(source, ".ts")}.js`;

const keepApart = {
  name: "keep apart",
  setup({ onResolve }) {
    onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const wanted = join(resolveDir, path.replace(/\.js$/, ".ts"));
      const source = LOADED_ON_DEMAND.find((one) => join(root, one) === wanted);
      return source && { path: `./${outputOf(source)}`, external: true };
    });
  },
};

/** `@actions/core` imports these for functions that nothing here calls, and one of them brings all of undici. */
const dropUnused = {
  name: "drop unused",
  setup({ onResolve, resolve: find }) {
    onResolve({ filter: /^@actions\/(http-client|exec)/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      return { ...(await find(path, { kind, resolveDir, pluginData: "found" })), sideEffects: false };
    });
  },
};

/** The licence of every package that has code in the bundle. */
function licences(outputs) {
  const inputs = Object.values(outputs).flatMap((output) => Object.entries(output.inputs));
  const folders = inputs.flatMap(([path, { bytesInOutput }]) =>
    bytesInOutput > 0 ? (/^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []) : [],
  );
  const notices = [...new Set(folders)].map((folder) => {
    const read = (file) => readFileSync(join(root, folder, file), "utf8").trim();
    const { name, license } = JSON.parse(read("package.json"));
    const files = readdirSync(join(root, folder)).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    return [name, license, ...files.sort().map(read)].join("\n");
  });
  return `${[...new Set(notices)].sort().join("\n\n")}\n`;
}

const options = {
  absWorkingDir: root,
  entryNames: "[name]",
  // The files are written below, so that the target's path has no part in them.
  outdir: "dist",
  write: false,
  metafile: true,
  bundle: true,
  platform: "node",
  target: "node20.11",
  minify: true,
  lineLimit: 500,
  legalComments: "none",
};
const modules = await build({
  ...options,
  entryPoints: {
    ...ENTRY_POINTS,
    ...Object.fromEntries(LOADED_ON_DEMAND.map((path) => [basename(path, ".ts"), path])),
  },
  format: "esm",
  banner: { js: REQUIRE },
  plugins: [keepApart, dropUnused],
});
const scripts = await build({
  ...options,
  entryPoints: REQUIRED_ON_DEMAND,
  format: "cjs",
  outExtension: { ".js": ".cjs" },
});

const files = new Map([
  ...[...modules.outputFiles, ...scripts.outputFiles].map(({ path, text }) => [basename(path), text]),
  ["licenses.txt", licences({ ...modules.metafile.outputs, ...scripts.metafile.outputs })],
  ["package.json", '{ "type": "module" }\n'],
  ["cli.js", STARTER],
  // `uses: $/…` takes a folder and not the root, so the reusable workflow runs the action from here.
  ["action.yml", readFileSync(join(root, "action.yml"), "utf8").replace("main: dist/", "main: ")],
]);

rmSync(target, { recursive: true, force: true });
mkdirSync(target, { recursive: true });
for (const [name, content] of files) {
  writeFileSync(join(target, name), content, { mode: name === "cli.js" ? 0o755 : 0o644 });
}
