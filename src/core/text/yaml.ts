// The YAML library takes quadratic time over keys and aliases, and deep nesting kills the process. This bounds all three.

import { sumBy } from "es-toolkit";
import {
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  Lexer,
  LineCounter,
  Parser,
  parseDocument,
} from "yaml";

const MAX_DEPTH = 50;
const MAX_ALIASES = 100;
/** Values and their characters, with every alias written out. A file of 256 KB without aliases stays below it. */
const MAX_SIZE = 1_000_000;

/** The data of a YAML text. Throws an error whose message says what is wrong, and where. */
export function readYaml(written: string): unknown {
  // Text that is copied from a web page brings no-break spaces, which YAML takes for letters.
  const text = written.replaceAll("\u00a0", " ");
  refuseDeepNesting(text);
  const lineCounter = new LineCounter();
  const fault = (problem: string, offset = 0): Error =>
    new Error(`${problem} at line ${lineCounter.linePos(offset).line}`);
  const options = { lineCounter, logLevel: "error", merge: true, prettyErrors: false, uniqueKeys: false } as const;
  const document = parseDocument(text, options);
  const [error] = document.errors;
  if (error) throw fault(error.code === "MULTIPLE_DOCS" ? "A second document starts" : error.message, error.pos[0]);
  refuseRepetition(document.contents, fault);
  return document.toJS({ maxAliasCount: -1 });
}

function refuseDeepNesting(text: string): void {
  const parser = new Parser();
  for (const token of new Lexer().lex(text)) {
    Array.from(parser.next(token));
    if (parser.stack.length > MAX_DEPTH) throw new Error(`It nests more than ${MAX_DEPTH} levels deep`);
  }
}

function refuseRepetition(root: unknown, fault: (problem: string, offset?: number) => Error): void {
  const anchored = new Map<string, number>();
  let aliases = 0;
  const sizeOf = (node: unknown): number => {
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (!isNode(node)) return 0;
    if (isAlias(node)) {
      if (++aliases > MAX_ALIASES) throw fault(`More than ${MAX_ALIASES} aliases are used`, node.range?.[0]);
      const size = anchored.get(node.source);
      if (size === undefined) throw fault(`\`*${node.source}\` needs quotes`, node.range?.[0]);
      return size;
    }
    const keys = new Set<unknown>();
    for (const key of isMap(node) ? node.items.map((pair) => pair.key).filter(isScalar) : []) {
      if (keys.has(key.value)) throw fault(`The key \`${key.source}\` is repeated`, key.range?.[0]);
      keys.add(key.value);
    }
    // An alias inside its own anchor has no end.
    if (node.anchor) anchored.set(node.anchor, Number.POSITIVE_INFINITY);
    const size = isCollection(node) ? 1 + sumBy<unknown>(node.items, sizeOf) : 1 + String(node.value).length;
    if (size > MAX_SIZE) throw fault("Aliases repeat too much", node.range?.[0]);
    if (node.anchor) anchored.set(node.anchor, size);
    return size;
  };
  sizeOf(root);
}
