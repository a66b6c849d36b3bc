// Reads imports by their look, and finds the files that they name. A mistake only shows the model less.
import { posix } from "node:path";
import { groupBy } from "../../core/collections.js";
import { folderOf, isTest } from "../../core/paths/file-kinds.js";

export interface Import {
  /** As a path without an ending. It starts with a dot where it is relative. */
  readonly module: string;
  /** The names that it brings into the file. */
  readonly names: readonly string[];
}

/** The files that an import in the file `from` may mean. */
export type Resolver = (from: string, module: string) => readonly string[];

const SCANNED_CHARACTERS = 30_000;
const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|py|go|java|kt|scala|rs|rb|php|cs|c|h|cc|cpp|hpp)$/;
/** The files of a folder see each other without an import. */
const PACKAGED = /\.(?:go|java|kt|scala|cs)$/;
const INDEX = /\/(?:index|__init__|mod)$/;

const wordsIn = (text = ""): string[] => text.match(/[A-Za-z_$][\w$]*/g) ?? [];
const lastOf = (module: string): string[] => wordsIn(module).slice(-1);
const slashed = (name = ""): string => name.replace(/::|[.\\]/g, "/");

type Reader = readonly [files: RegExp, statement: RegExp, read: (groups: (string | undefined)[]) => Import[]];

const READERS: readonly Reader[] = [
  [
    /\.(?:[cm]?[jt]sx?|vue|svelte)$/,
    /\b(?:import|export) ([^'";()]{0,2000}?)from ?['"]([^'"\n]+)['"]|(?:(?:const|let|var) ([^=;]{1,300})= ?(?:await )?)?\b(?:require|import) ?\(?['"]([^'"\n]+)['"]/g,
    ([names, module, bound, required]) => [
      { module: (module ?? required ?? "").replace(SOURCE, ""), names: wordsIn(names ?? bound) },
    ],
  ],
  [
    /\.py$/,
    /^[ \t]*from (\.*)([\w.]*) import (\([^)]{0,2000}\)|.*)|^[ \t]*import ([\w.]+)(?: as (\w+))?/gm,
    ([dots = "", from, list, whole, alias]) => {
      if (whole) return [{ module: slashed(whole), names: alias ? [alias] : wordsIn(whole) }];
      const module = `${dots && `./${"../".repeat(dots.length - 1)}`}${slashed(from)}`;
      // What is imported from a package may be a module of its own.
      return [
        { module, names: wordsIn(list) },
        ...wordsIn(list).map((name) => ({ module: `${module}/${name}`, names: [name] })),
      ];
    },
  ],
  [
    /\.go$/,
    /^(?:import |\t)(?:(\w+) )?"([\w./-]+)"$/gm,
    ([alias, module = ""]) => [{ module, names: alias ? [alias] : lastOf(module) }],
  ],
  [
    /\.(?:java|kt|scala|php)$/,
    /^(?:import|use) (static )?([\w.\\]+)/gm,
    ([isMember, name = ""]) => [{ module: isMember ? folderOf(slashed(name)) : slashed(name), names: lastOf(name) }],
  ],
  [
    /\.rs$/,
    /^[ \t]*(?:pub )?use (?:crate|super|self)::([\w:]+)(\{[^;]{0,2000})?/gm,
    ([path = "", list]) => {
      const module = slashed(path.replace(/::$/, ""));
      if (list) return [{ module, names: wordsIn(list) }];
      return [module, folderOf(module)].map((one) => ({ module: one, names: lastOf(path) }));
    },
  ],
  [
    /\.(?:rb|c|h|cc|cpp|hpp)$/,
    /^(?:require(?:_relative)?|#include) ['"]([^'"\n]+)['"]/gm,
    ([module = ""]) => [{ module: module.replace(SOURCE, ""), names: [] }],
  ],
];

export function importsOf(path: string, text: string): Import[] {
  const [, statement, read] = READERS.find(([files]) => files.test(path)) ?? [];
  if (!statement || !read) return [];
  return [...text.slice(0, SCANNED_CHARACTERS).matchAll(statement)].flatMap((match) => read(match.slice(1)));
}

export function sharePackage(a: string, b: string): boolean {
  return PACKAGED.test(a) && posix.extname(a) === posix.extname(b) && folderOf(a) === folderOf(b);
}

/** An alias such as `@shop/lib/tax` is not expanded: it means the file whose path has the longest end in common. */
export function resolverFor(paths: readonly string[]): Resolver {
  const modules = paths
    .filter((path) => SOURCE.test(path) && !isTest(path))
    .flatMap((path) => {
      const bare = path.replace(SOURCE, "");
      const names = path.endsWith(".go") ? [folderOf(path)] : INDEX.test(bare) ? [bare, folderOf(bare)] : [bare];
      return names.map((name) => ({ path, name }));
    });
  const byLastPart = groupBy(modules, ({ name }) => posix.basename(name));

  return (from, module) => {
    const isRelative = module.startsWith(".");
    const wanted = isRelative ? posix.join(folderOf(from), module).replace(/\/$/, "") : module;
    const alike = (byLastPart.get(posix.basename(wanted)) ?? []).filter(
      ({ path }) => familyOf(path) === familyOf(from),
    );
    if (isRelative) return alike.filter(({ name }) => name === wanted).map(({ path }) => path);

    const parts = wanted.split("/");
    const isScript = familyOf(from) === "script";
    // A bare name in JavaScript is a package from the registry.
    if (isScript && parts.length === 1) return [];
    const scored = alike.map(({ path, name }) => {
      const own = name.split("/").filter((part) => part !== "src" || parts.includes("src"));
      const shared = sharedParts(own.toReversed(), parts.toReversed());
      // Only the start of a module's name may be an alias, or the root of a Go module.
      const fits =
        shared >= Math.min(own.length, parts.length - Number(isScript), from.endsWith(".go") ? 2 : parts.length);
      return { path, score: fits ? shared * 100 + sharedParts(own, from.split("/")) : 0 };
    });
    const best = Math.max(1, ...scored.map(({ score }) => score));
    return scored.filter(({ score }) => score === best).map(({ path }) => path);
  };
}

function sharedParts(a: readonly string[], b: readonly string[]): number {
  const differs = a.findIndex((part, i) => part !== b[i]);
  return differs < 0 ? a.length : differs;
}

function familyOf(path: string): string {
  if (/\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(path)) return "script";
  if (/\.(?:java|kt|scala)$/.test(path)) return "jvm";
  return /\.(?:c|h|cc|cpp|hpp)$/.test(path) ? "c" : posix.extname(path);
}
