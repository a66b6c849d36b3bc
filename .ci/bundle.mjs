// Builds dist/, or the folder given. The action and the command share one set of chunks, each loaded when it is needed.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ncc from "@vercel/ncc";

const root = join(import.meta.dirname, "..");
const compiled = join(root, ".build");
const target = resolve(process.argv[2] ?? join(root, "dist"));

rmSync(compiled, { recursive: true, force: true });
execFileSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", root], { stdio: "inherit" });
writeFileSync(
  join(compiled, "index.js"),
  'export const action = () => import("./action.js");\nexport const cli = () => import("./cli.js");\n',
);

const { code, assets } = await ncc(join(compiled, "index.js"), {
  cache: false,
  minify: true,
  quiet: true,
  target: "es2022",
  license: "licenses.txt",
});

const write = (name, content, mode = 0o644) => {
  mkdirSync(dirname(join(target, name)), { recursive: true });
  writeFileSync(join(target, name), content, { mode });
};
const starter = (entry) => `import { ${entry} } from "./index.js";\n\nawait ${entry}();\n`;

rmSync(target, { recursive: true, force: true });
for (const [name, { source }] of Object.entries(assets)) write(name, source);
write("index.js", code);
write("action.js", starter("action"));
write("cli.js", `#!/usr/bin/env node\n${starter("cli")}`, 0o755);
