// Builds dist/, or the folder given. The action and the command share one set of chunks, each loaded when it is needed.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ncc from "@vercel/ncc";
import { transformSync } from "esbuild";

const root = join(import.meta.dirname, "..");
const compiled = join(root, ".build");
const target = resolve(process.argv[2] ?? join(root, "dist"));

const starter = (entry) => `import { ${entry} } from "./index.js";\n\nawait ${entry}();\n`;

const files = new Map([
  ["action.js", starter("action")],
  ["cli.js", `#!/usr/bin/env node\n${starter("cli")}`],
  // The Actions toolkit imports undici for its own HTTP client, which nothing here calls, and every run would load it.
  ["no-undici.cjs", "exports.ProxyAgent = class {};\nexports.fetch = globalThis.fetch;\n"],
]);

async function bundle(entry, folder, externals = {}) {
  const options = { externals, cache: false, quiet: true, target: "es2022", license: "licenses.txt" };
  const { code, assets } = await ncc(join(compiled, entry), options);
  for (const [name, { source }] of Object.entries({ ...assets, "index.js": { source: code } })) {
    // ncc can minify only its main file, and nearly all of the code is in the chunks.
    const minify = () => transformSync(String(source), { minify: true, legalComments: "none", lineLimit: 500 }).code;
    files.set(join(folder, name), name.endsWith(".js") ? minify() : source);
  }
}

rmSync(compiled, { recursive: true, force: true });
execFileSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", root], { stdio: "inherit" });
writeFileSync(
  join(compiled, "index.js"),
  'export const action = () => import("./action.js");\nexport const cli = () => import("./cli.js");\n',
);

await bundle("index.js", ".", { undici: "./no-undici.cjs" });
// The source imports these with `webpackIgnore`. The clouds need all of the Anthropic SDK and the proxy needs undici,
// so they are built apart, and leave the usual run only what it uses.
for (const [entry, name] of [
  ["claude/clouds.js", "clouds"],
  ["proxy/agent.js", "agent"],
]) {
  await bundle(entry, name);
  files.set(`${name}.js`, `export * from "./${name}/index.js";\n`);
}

rmSync(target, { recursive: true, force: true });
for (const [name, content] of files) {
  mkdirSync(dirname(join(target, name)), { recursive: true });
  writeFileSync(join(target, name), content, { mode: name === "cli.js" ? 0o755 : 0o644 });
}
