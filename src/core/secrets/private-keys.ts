import { readsAsWords } from "../text/randomness.js";
import type { Span } from "./span.js";

export interface PrivateKey extends Span {
  /** Its markers and its lines of base64, without the quotes, indentation or diff signs between them. */
  readonly pieces: readonly Span[];
}

interface Piece extends Span {
  readonly role: "begin" | "end" | "other marker" | "line" | "remainder";
}

// An escaped line break is matched so that its letter does not count as base64. A leading "+" may be a diff's.
const PIECE = /\\[rn]|-----(BEGIN|END) ?([A-Z0-9 ]{1,40})-----|[A-Za-z0-9/][A-Za-z0-9+/]{3,4096}={0,2}/g;
/** What separates a key's short last line from its marker: punctuation, and at most the call that appends the marker. */
const BEFORE_END = /(?![(.])(?:\\[rn]|[^A-Za-z]){0,80}(?:[A-Za-z][\w.]{0,40}\(["'])?-----END/y;
const FULL_LINE = 32;
const SHORT_LINE = 12;
/** Room for the headers of an encrypted key, or for the code that joins the lines of a key in a program. */
const MAX_GAP = 200;

/** Finds PEM, OpenSSH and PGP private keys, also where a hunk cuts off one of the two markers. */
export function findPrivateKeys(text: string): PrivateKey[] {
  if (!text.includes("PRIVATE KEY")) return [];
  return chains(piecesOf(text))
    .filter((chain) => chain.some(({ role }) => role === "begin" || role === "end"))
    .filter((chain) => chain.some(({ role }) => role === "line"))
    .map((pieces) => ({ start: pieces[0]?.start ?? 0, end: pieces.at(-1)?.end ?? 0, pieces }));
}

function* piecesOf(text: string): Generator<Piece> {
  for (const match of text.matchAll(PIECE)) {
    const end = match.index + match[0].length;
    const role = roleOf(match, text, end);
    if (role) yield { start: match.index, end, role };
  }
}

function roleOf([run, edge, label]: RegExpExecArray, text: string, end: number): Piece["role"] | undefined {
  if (label) {
    if (!label.includes("PRIVATE KEY")) return "other marker";
    return edge === "BEGIN" ? "begin" : "end";
  }
  if (run.startsWith("\\") || !/[A-Za-z]/.test(run)) return undefined;
  const isRandom = !readsAsWords(run);
  if (isRandom && run.length >= FULL_LINE) return "line";
  BEFORE_END.lastIndex = end;
  if (!BEFORE_END.test(text)) return undefined;
  return isRandom && run.length >= SHORT_LINE && /[\r\n]/.test(text.charAt(end)) ? "line" : "remainder";
}

/** Groups the pieces that stand close together, and never across a marker. */
function chains(pieces: Iterable<Piece>): Piece[][] {
  const result: Piece[][] = [];
  let chain: Piece[] = [];
  for (const piece of pieces) {
    const last = chain.at(-1);
    const joins = last && piece.start - last.end <= MAX_GAP && last.role !== "end";
    if (!joins || piece.role === "begin" || piece.role === "other marker") {
      chain = [];
      result.push(chain);
    }
    if (piece.role !== "other marker") chain.push(piece);
  }
  return result;
}
