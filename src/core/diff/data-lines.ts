// Marks the lines of a diff that are data. They stay in their hunks, where the built-in checks can point to them.
import type { Repository } from "../repository.js";
import { linesOf } from "../text/decode.js";
import { readsAsWords } from "../text/randomness.js";
import { type ChangedFile, type DiffLine, type Hunk, linesBefore } from "./changed-file.js";
import { isNotebook, LEFT_OUT, shortenData, withoutOutputs } from "./embedded-data.js";

/** Fewer lines are read. A table may have been typed, so it takes more of those than of encoded ones. */
const MIN_LINES = { encoded: 100, table: 300 };
const KEPT_LINES = 3;
const ENCODED = /^\s*(?:\+ )?b?["'`]?(?:([\w+/=-]{60,})|(?:\\x[\da-f]{2}){12,})(?:\\n)?["'`]?[\s,+\\]*$/i;
const NUMBER = /0x[\da-f]+|\d[\d.]*(?:e[-+]?\d+)?[ful]?/gi;
const SHORT_LITERAL = /"[^"]{0,40}"|'[^']{0,40}'|\b(?:null|true|false)\b/gi;
const PUNCTUATION = /^[\s,;+[\]{}()-]*$/;

/** Marks a notebook's outputs. A hunk does not show what it lies in, so this takes the whole file. */
export async function markOutputs(file: ChangedFile, head: Repository): Promise<ChangedFile> {
  if (!isNotebook(file.path) || file.hunks.length === 0) return file;
  const sides = file.condensed ? undefined : await cellsOf(file, head);
  const mark = (line: DiffLine): DiffLine => {
    const shown = line.kind === "removed" ? sides?.before[line.oldLine - 1] : sides?.after[line.newLine - 1];
    const text = shown ?? line.text;
    return text === LEFT_OUT ? { ...line, isData: true } : { ...line, text };
  };
  return { ...file, hunks: file.hunks.map((hunk) => hunk.map(mark)) };
}

async function cellsOf(
  file: ChangedFile,
  head: Repository,
): Promise<{ before: string[]; after: string[] } | undefined> {
  const text = file.status === "removed" ? "" : await head.read(file.path);
  if (text === undefined) return undefined;
  const cells = (whole: string): string[] => linesOf(withoutOutputs(file.path, whole));
  return { before: cells(linesBefore(file, linesOf(text)).join("\n")), after: cells(text) };
}

/** Shortens the data within lines, and marks the middle of each long run of added or removed lines of data. */
export function markData(hunk: Hunk, path: string): Hunk {
  const lines = hunk.map((line): DiffLine => {
    const text = shortenData(line.text);
    return text === line.text ? line : { ...line, text };
  });
  if (hunk.length < MIN_LINES.encoded) return lines;
  const forms = hunk.map(({ kind, text }) => (kind === "context" ? undefined : formOf(text, path)));
  for (let start = 0, end = 0; start < lines.length; start = end) {
    const form = forms[start];
    while (end < lines.length && forms[end] === form && hunk[end]?.kind === hunk[start]?.kind) end++;
    if (!form || end - start < MIN_LINES[form]) continue;
    for (const [i, line] of lines.slice(start + KEPT_LINES, end - KEPT_LINES).entries()) {
      lines[start + KEPT_LINES + i] = { ...line, isData: true };
    }
  }
  return lines;
}

/** A table's rows hold numbers. A list of names or routes is read, however long. */
function formOf(text: string, path: string): keyof typeof MIN_LINES | undefined {
  const encoded = ENCODED.exec(text);
  if (encoded) return readsAsWords(encoded[1] ?? "") ? undefined : "encoded";
  if (PUNCTUATION.test(text)) return text.trim() ? "table" : undefined;
  const between = text.replace(SHORT_LITERAL, "").split(NUMBER);
  const isRow = /\.[ct]sv$/i.test(path) ? between.length > 2 : between.length > 1 && PUNCTUATION.test(between.join(""));
  return isRow ? "table" : undefined;
}
