import ignore from "ignore";
import { holdsSecrets } from "../secrets/redact.js";

/** Why Claude is not shown a file, or undefined if it is. */
export type IgnoreRule = (path: string) => string | undefined;

const BINARY = `png jpg jpeg gif webp avif ico icns bmp tiff psd svg pdf zip gz tgz bz2 xz zst 7z rar tar jar war whl woff
  woff2 ttf otf eot mp3 mp4 mov webm wav ogg flac wasm exe dll so dylib a o class pyc bin sqlite parquet onnx doc docx xls
  xlsx ppt pptx`;

/** By the reason that the summary gives. A name that ends in a slash is a folder's, at any depth. */
const DEFAULTS: Readonly<Record<string, string>> = {
  "lock file": `*.lock *.lockb *.lockfile package-lock.json npm-shrinkwrap.json pnpm-lock.yaml packages.lock.json go.sum
    go.work.sum Package.resolved .terraform.lock.hcl`,
  vendored: "node_modules/ bower_components/ .yarn/cache/ .yarn/releases/ .yarn/plugins/ .yarn/sdks/ .yarn/unplugged/",
  minified: "*.min.js *.min.mjs *.min.css *.js.map *.mjs.map *.cjs.map *.css.map *.ts.map",
  generated: `.next/ __generated__/ *.generated.* *.pb.go *_pb2.py *_pb2_grpc.py *.pb.cc *.pb.h *.g.dart
    *.designer.cs *.snap *.tsbuildinfo`,
  binary: BINARY.replace(/\w+/g, "*.$&"),
};

export const IGNORED_BY_DEFAULT = Object.entries(DEFAULTS).map(([reason, text]) => ({
  reason,
  names: text.split(/\s+/),
}));

const defaults = IGNORED_BY_DEFAULT.map(({ reason, names }) => {
  const globs = names.filter((name) => !name.endsWith("/"));
  // With the `i` flag, compiling these takes 15 ms.
  const files = new RegExp(`^(?:${globs.join("|").toLowerCase().replaceAll(".", "\\.").replaceAll("*", ".*")})$`, "s");
  const folders = names.filter((name) => name.endsWith("/"));
  // A folder named `chart.svg` is no image.
  const covers = (path: string): boolean =>
    folders.some((folder) => `/${path}`.includes(`/${folder}`)) ||
    files.test(path.slice(path.lastIndexOf("/") + 1).toLowerCase());
  return { reason, covers };
});

export function ignoreRule(patterns: readonly string[]): IgnoreRule {
  const own = gitignore(patterns);
  const isBroughtBack = broughtBackBy(patterns);
  return (path) => {
    if (holdsSecrets(path)) return "may hold secrets";
    if (own.ignores(path)) return "ignored in the settings";
    return isBroughtBack(path) ? undefined : defaults.find(({ covers }) => covers(path))?.reason;
  };
}

/** Tells the paths that a `!pattern` names, which nothing but the settings and secrecy keeps from being read. */
export function broughtBackBy(patterns: readonly string[]): (path: string) => boolean {
  const negated = gitignore(linesIn(patterns).flatMap((pattern) => /^!(.+)/.exec(pattern)?.[1] ?? []));
  return (path) => negated.ignores(path);
}

/** Each `**` multiplies the time that a match can take. */
export function isQuickToMatch(patterns: string): boolean {
  return patterns.split("\n").every((pattern) => pattern.split("**").length <= 4);
}

export function gitignore(patterns: readonly string[]): ignore.Ignore {
  const rooted = linesIn(patterns).map((pattern) => pattern.replace(/^(!?)\.\//, "$1/"));
  // Without this option a path such as "..." throws.
  return ignore({ allowRelativePaths: true }).add(rooted);
}

/** One value may hold a whole pasted `.gitignore`. */
function linesIn(patterns: readonly string[]): string[] {
  return patterns.flatMap((text) => text.split("\n").map((line) => line.trim()));
}
