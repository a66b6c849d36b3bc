import { isUtf8 } from "node:buffer";

export interface Edit {
  /** Where the quoted lines were last seen. It decides only if they stand more than once. */
  readonly line: number;
  readonly quote: string;
  readonly suggestion?: string;
}

export interface Applied<T> {
  readonly bytes: Buffer;
  readonly applied: readonly T[];
  readonly left: readonly { readonly edit: T; readonly reason: string }[];
}

export const APPLIED_ALREADY = "it has been applied already";
const BYTE_ORDER_MARK = "\xef\xbb\xbf";

/** Applies each edit whose quoted lines still stand, and keeps every other byte. */
export function applyEdits<T extends Edit>(original: Uint8Array, edits: readonly T[]): Applied<T> {
  // As Latin-1, one character is one byte, so a file in any encoding comes back unchanged.
  const content = Buffer.from(original).toString("latin1");
  const mark = content.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const rows = content.slice(mark.length).split(/(?<=\n)/);
  const bare = rows.map((row) => row.replace(/\r?\n$/, ""));
  const taken = new Set<number>();
  const placesOf = (lines: readonly string[]): number[] =>
    bare.flatMap((_, at) => (lines.every((row, i) => bare[at + i] === row) ? [at] : []));

  const apply = ({ line, quote, suggestion }: Edit): string | undefined => {
    if (suggestion === undefined) return "it has no suggestion";
    const [wanted, given] = [asBytes(quote).split("\n"), asBytes(suggestion).split("\n")];
    const places = placesOf(wanted);
    const start = places.length === 1 ? places[0] : places.find((at) => at === line - 1);
    if (start === undefined) return places.length ? "its lines stand more than once" : "its lines have changed";
    // A suggestion that adds lines around its quote leaves the quote standing.
    const holdsQuote = (at: number): boolean => at <= start && start + wanted.length <= at + given.length;
    if (given.length > wanted.length && placesOf(given).some(holdsQuote)) return APPLIED_ALREADY;
    const span = wanted.map((_, i) => start + i);
    if (span.some((at) => taken.has(at))) return "it overlaps another suggestion";
    if (asBytes(suggestion) !== suggestion && !isUtf8(original)) return "the file is not UTF-8";

    const lineBreak = endOf(rows[start]) || endOf(rows[start - 1]) || "\n";
    const replacement = given.join(lineBreak) + endOf(rows[start + wanted.length - 1]);
    for (const at of span) {
      taken.add(at);
      rows[at] = at === start ? replacement : "";
    }
    return undefined;
  };

  const results = edits.map((edit) => ({ edit, reason: apply(edit) }));
  return {
    bytes: Buffer.from(mark + rows.join(""), "latin1"),
    applied: results.filter(({ reason }) => !reason).map(({ edit }) => edit),
    left: results.flatMap(({ edit, reason }) => (reason ? [{ edit, reason }] : [])),
  };
}

function asBytes(text: string): string {
  return Buffer.from(text).toString("latin1");
}

function endOf(row = ""): string {
  return /\r?\n$/.exec(row)?.[0] ?? "";
}
