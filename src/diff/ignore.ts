import ignore from "ignore";
import { holdsSecrets } from "../text/secrets.js";

/** Why Claude is not shown a file, or undefined if it is. */
export type IgnoreRule = (path: string) => string | undefined;

const BINARY = `png jpg jpeg gif webp avif ico icns bmp tiff psd svg pdf zip gz tgz bz2 xz zst 7z rar tar jar war whl woff
  woff2 ttf otf eot mp3 mp4 mov webm wav ogg flac wasm exe dll so dylib a o class pyc bin sqlite parquet onnx doc docx xls
  xlsx ppt pptx`;

/** In gitignore syntax, by the reason that the summary gives. */
const DEFAULTS: Readonly<Record<string, string>> = {
  "lock file": `*.lock *.lockb *.lockfile package-lock.json npm-shrinkwrap.json pnpm-lock.yaml packages.lock.json go.sum
    go.work.sum Package.resolved .terraform.lock.hcl`,
  vendored: "**/node_modules/** **/bower_components/** **/vendor/** **/third_party/** **/Pods/** **/.yarn/**",
  minified: "*.min.js *.min.mjs *.min.css *.js.map *.mjs.map *.cjs.map *.css.map *.ts.map",
  generated: `**/dist/** **/.next/** **/__generated__/** *.generated.* *.pb.go *_pb2.py *_pb2_grpc.py *.pb.cc *.pb.h
    *.g.dart *.designer.cs *.snap *.tsbuildinfo`,
  binary: BINARY.replace(/\w+/g, "*.$&"),
};

const defaults = Object.entries(DEFAULTS).map(([reason, patterns]) => ({
  reason,
  rules: gitignore(patterns.split(/\s+/)),
}));

export function ignoreRule(patterns: readonly string[]): IgnoreRule {
  const own = gitignore(patterns);
  const broughtBack = gitignore(patterns.flatMap((pattern) => /^!(.+)/.exec(pattern)?.[1] ?? []));
  return (path) => {
    if (holdsSecrets(path)) return "may hold secrets";
    if (own.ignores(path)) return "ignored in the settings";
    return broughtBack.ignores(path) ? undefined : defaults.find(({ rules }) => rules.ignores(path))?.reason;
  };
}

export function gitignore(patterns: readonly string[]): ignore.Ignore {
  const rooted = patterns.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/"));
  // Without this option a path such as "..." throws.
  return ignore({ allowRelativePaths: true }).add(rooted);
}
