// How a text was saved, which its lines do not show once they are decoded.
import { type Hunk, sideOf, textOf } from "./changed-file.js";

export interface TextFormat {
  /** Undefined where no line is ended. */
  readonly lineEnds: "LF" | "CRLF" | "a mix of LF and CRLF" | undefined;
  readonly hasFinalBreak: boolean;
  /** Whether the text starts with a byte-order mark. */
  readonly isMarked: boolean;
  readonly isEmpty: boolean;
}

interface Saved {
  readonly text: string;
  readonly encoding: string;
}

export function formatOf({ text, bytes }: { readonly text: string; readonly bytes?: Uint8Array }): TextFormat {
  const [hasCrlf, hasLf] = [text.includes("\r\n"), /(?<!\r)\n/.test(text)];
  const plain = hasLf ? "LF" : undefined;
  return {
    lineEnds: hasCrlf ? (hasLf ? "a mix of LF and CRLF" : "CRLF") : plain,
    hasFinalBreak: text.endsWith("\n"),
    isMarked: bytes ? bytes[0] === 0xef && bytes[1] === 0xbb : text.startsWith("\ufeff"),
    isEmpty: text === "",
  };
}

/** The formats before and after, as far as a patch shows them. */
export function formatsInPatch(patch: string): [TextFormat, TextFormat] {
  const rows = patch.split("\n");
  const side = (sign: string): TextFormat => {
    const lines = rows.flatMap((row, i) =>
      row[0] === sign || row[0] === " " ? row.slice(1) + (rows[i + 1]?.startsWith("\\") ? "" : "\n") : [],
    );
    return formatOf({ text: lines.join("") });
  };
  return [side("-"), side("+")];
}

export function formatNotes(before: TextFormat, after: TextFormat, hunks: readonly Hunk[]): string[] {
  if (after.isEmpty) return [];
  const notes: string[] = [];
  // Many new files have CRLF or a mark, and only a script is broken by them.
  const matters = !before.isEmpty || hunks[0]?.[0]?.text.startsWith("#!/");
  const was = before.isEmpty ? "LF" : before.lineEnds;
  if (matters && was && after.lineEnds && was !== after.lineEnds) {
    notes.push(`The line ends ${before.isEmpty ? "are" : `changed from ${was} to`} ${after.lineEnds}.`);
  }
  if (matters && before.isMarked !== after.isMarked) {
    notes.push(`A UTF-8 byte-order mark was ${after.isMarked ? "added" : "removed"}.`);
  }
  const looksSame = (hunk: Hunk): boolean => textOf(sideOf(hunk, "LEFT")) === textOf(sideOf(hunk, "RIGHT"));
  if (!before.isEmpty && before.hasFinalBreak !== after.hasFinalBreak && hunks.every(looksSame)) {
    notes.push(`The final line break was ${after.hasFinalBreak ? "added" : "removed"}.`);
  }
  return notes;
}

export function encodingNotes(before: Saved, after: Saved): string[] {
  // ASCII is the same in UTF-8 and in a code page.
  const tells = ({ text, encoding }: Saved): boolean => encoding !== "utf-8" || /\P{ASCII}/u.test(text);
  const isWide = [before, after].some(({ encoding }) => encoding.startsWith("utf-16"));
  const differs = before.encoding !== after.encoding && (isWide || (tells(before) && tells(after)));
  return differs && before.text && after.text
    ? [`The encoding changed from ${before.encoding} to ${after.encoding}.`]
    : [];
}
