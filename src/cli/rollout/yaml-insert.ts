// Adds to a YAML text where its parsed nodes say. Printing the document anew would restyle lines that nobody changed.
import {
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  type Node,
  parseDocument,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";

export type Path = readonly string[];

const STEP = "  ";

/** Adds `key: value` to the map at `path`, which may be empty. `value` is YAML on one line, or nothing. */
export function addEntry(text: string, path: Path, key: string, value: string): string {
  const node = nodeAt(text, path);
  if (isMap(node)) return append(text, node, `${key}: ${value || (node.flow ? "null" : "")}`.trimEnd());
  if (!isScalar(node) || node.value !== null) return text;
  const [start, end] = rangeOf(node);
  const from = text.slice(0, start).trimEnd().length;
  return splice(text, from, start === end ? from : end, ` { ${key}: ${value} }`);
}

/** Adds a word to the list at `path`, which may be written as its only item. */
export function addItem(text: string, path: Path, item: string): string {
  const node = nodeAt(text, path);
  if (isSeq(node)) return append(text, node, node.flow ? item : `- ${item}`);
  if (!isScalar(node)) return text;
  const [start, end] = rangeOf(node);
  return splice(text, start, end, `[${text.slice(start, end)}, ${item}]`);
}

/** Rewrites the word or list of words under a top-level key as a map with those keys. */
export function listToMap(text: string, key: string): string {
  const node = nodeAt(text, [key]);
  if (!isScalar(node) && !isSeq(node)) return text;
  const [start, end] = rangeOf(node);
  if (isSeq(node) && !node.flow) {
    const from = startOfLine(text, start);
    return splice(text, from, end, text.slice(from, end).replace(/^ *- +(\S+)/gm, `${STEP}$1:`));
  }
  const words = isSeq(node) ? node.items : [node];
  const lines = words.map((word) => `${lineEndOf(text)}${STEP}${word}:`);
  return splice(text, text.slice(0, start).trimEnd().length, end, lines.join(""));
}

function append(text: string, collection: YAMLMap | YAMLSeq, source: string): string {
  const [start, end] = rangeOf(collection);
  const last = collection.items.at(-1);
  if (last === undefined) return splice(text, start, end, isMap(collection) ? `{ ${source} }` : `[${source}]`);
  const after = endOf(last);
  if (collection.flow) return splice(text, after, after, `, ${source}`);
  // A block of text ends with its line break, and a comment may follow any other value.
  const from = text.slice(0, after).trimEnd().length;
  const at = from + text.slice(from).search(/\r?\n|$/);
  return splice(text, at, at, lineEndOf(text) + " ".repeat(start - startOfLine(text, start)) + source);
}

/** Where the last value ends. The range of a block would take in the comments below it. */
function endOf(item: unknown): number {
  if (isPair(item))
    return isScalar(item.value) && item.value.source === "" ? endOf(item.key) + 1 : endOf(item.value ?? item.key);
  if (isCollection(item) && !item.flow) return endOf(item.items.at(-1));
  return isNode(item) ? rangeOf(item)[1] : 0;
}

function nodeAt(text: string, path: Path): unknown {
  return parseDocument(text, { uniqueKeys: false }).getIn(path, true);
}

function rangeOf({ range }: Node): [start: number, end: number] {
  return [range?.[0] ?? 0, range?.[1] ?? 0];
}

function startOfLine(text: string, offset: number): number {
  return text.lastIndexOf("\n", offset) + 1;
}

function lineEndOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

function splice(text: string, start: number, end: number, insertion: string): string {
  return text.slice(0, start) + insertion + text.slice(end);
}
