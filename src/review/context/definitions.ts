import { uniq } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { changedLines } from "../../core/diff/slices.js";
import { isTest } from "../../core/paths/file-kinds.js";
import { linesAt, type Repository } from "../../core/repository.js";
import { declarationsOf } from "./declarations.js";
import { importsOf, type Resolver, sharePackage } from "./imports.js";
import type { Excerpt, Shown } from "./numbered-code.js";

interface Call {
  readonly receiver: string | undefined;
  readonly name: string;
}

const CALL = /(?<![\w$.])(?:(?:this\.|self\.)?([A-Za-z_$][\w$]{0,80})\??(?:\.|::))?([A-Za-z_$][\w$]{2,80})\(/g;
const SCANNED_CHARACTERS = 500;
const MAX_CALLS = 80;
const MAX_FILES_PER_CALL = 12;
/** Part of a longer function would not save the turn that it takes to read it. */
const MAX_DEFINITION = 60;

/** The definitions of what the added lines call, in the file itself, its package or its imports. Shortest first. */
export async function definitionsFor(shown: readonly Shown[], head: Repository, resolve: Resolver): Promise<Excerpt[]> {
  const paths = await head.paths();
  const calls = shown.flatMap((one) => callsIn(one).map((call) => ({ call, path: one.slice.file.path })));
  const byFile = [...groupBy(calls.slice(0, MAX_CALLS), ({ path }) => path)].map(async ([path, some]) => {
    const text = (await head.read(path)) ?? "";
    const imports = importsOf(path, text);
    const siblings = paths.filter((other) => other !== path && !isTest(other) && sharePackage(path, other));
    const homesOf = ({ receiver, name }: Call): readonly string[] => {
      const names = receiver ? [receiver, typeOf(receiver, text)] : [name];
      const imported = imports.filter((one) => one.names.some((bound) => names.includes(bound)));
      if (imported.length > 0) return imported.flatMap(({ module }) => resolve(path, module));
      if (!receiver || /^(this|self|cls)$/.test(receiver) || path.endsWith(".go")) {
        return path.endsWith(".go") ? [path, ...siblings] : [path];
      }
      return siblings.filter((other) => names.some((one) => other.includes(`/${one}.`)));
    };
    return Promise.all(some.map(({ call }) => definitionOf(call.name, uniq(homesOf(call)), head)));
  });
  const found = (await Promise.all(byFile)).flat(2);
  const distinct = [...new Map(found.map((one) => [`${one.path}:${one.from}`, one])).values()];
  return distinct.sort((a, b) => a.to - a.from - (b.to - b.from));
}

function callsIn({ slice }: Shown): Call[] {
  const calls = changedLines(slice)
    .filter(({ kind }) => kind === "added")
    .flatMap(({ text }) => [...text.slice(0, SCANNED_CHARACTERS).matchAll(CALL)]);
  return [...new Map(calls.map(([whole, receiver, name = ""]) => [whole, { receiver, name }])).values()];
}

/** The class of a variable, where its file says so: `Cart cart`, `cart: Cart` or `cart = new Cart(`. */
function typeOf(variable: string, text: string): string | undefined {
  const name = variable.replaceAll("$", "\\$");
  const stated = new RegExp(`\\b([A-Z]\\w{1,80}) ${name}\\b|\\b${name}(?:: | = (?:new )?)([A-Z]\\w{1,80})`).exec(text);
  return stated?.[1] ?? stated?.[2];
}

/** A name that is declared more than once in these files could be either, and is left to a lookup. */
async function definitionOf(name: string, homes: readonly string[], head: Repository): Promise<Excerpt[]> {
  const found = homes
    .slice(0, MAX_FILES_PER_CALL)
    .map(async (path) => declarationsOf(name, await linesAt(head, path)).map((range) => ({ ...range, path, name })));
  const [only, another] = (await Promise.all(found)).flat();
  return only && !another && only.to - only.from < MAX_DEFINITION ? [only] : [];
}
