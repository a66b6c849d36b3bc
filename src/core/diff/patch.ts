import { structuredPatch } from "diff";
import parseDiff from "parse-diff";
import { decodeText } from "../text/decode.js";
import type { ChangedFile, DiffLine, Hunk } from "./changed-file.js";

export const MAX_PATCH_BYTES = 1024 * 1024;
/** Two versions that take longer than this to compare count as too large. */
const COMPARE_MS = 10_000;

type Content = Pick<ChangedFile, "hunks" | "unreadable">;

const KINDS: Readonly<Record<string, DiffLine["kind"]>> = { "+": "added", "-": "removed", " ": "context" };
const TOO_LARGE: Content = { hunks: [], unreadable: "too large" };

/** Reads the patch of one file. */
export function readPatch(patch: string): Content {
  if (Buffer.byteLength(patch) > MAX_PATCH_BYTES) return TOO_LARGE;
  // parse-diff can throw on "\ No newline at end of file", and takes quadratic time over a long header.
  const rows = patch.split("\n").filter((row) => !/^(\\|diff\s)/.test(row));
  const hunks = parseDiff(rows.join("\n"))
    .flatMap((file) => file.chunks)
    .map(({ changes, ...header }) =>
      toHunk(
        header,
        changes.map(({ content }) => content),
      ),
    );
  return { hunks };
}

/** Makes the patch from a file's two versions. One that does not exist is empty. */
export function compareVersions(before: Uint8Array, after: Uint8Array): Content {
  const [oldText, newText] = [decodeText(before), decodeText(after)];
  if (oldText === undefined || newText === undefined) return { hunks: [], unreadable: "binary" };
  if (Math.abs(oldText.length - newText.length) > MAX_PATCH_BYTES) return TOO_LARGE;
  const patch = structuredPatch("", "", oldText, newText, "", "", { context: 3, timeout: COMPARE_MS });
  if (!patch || patch.hunks.flatMap(({ lines }) => lines).join("\n").length > MAX_PATCH_BYTES) return TOO_LARGE;
  return { hunks: patch.hunks.map(({ oldStart, newStart, lines }) => toHunk({ oldStart, newStart }, lines)) };
}

interface Header {
  readonly oldStart: number;
  readonly newStart: number;
  readonly oldLines?: number;
  readonly newLines?: number;
}

function toHunk(header: Header, rows: readonly string[]): Hunk {
  // Git numbers a side that has no lines by the line before the hunk.
  let oldLine = header.oldStart + Number(header.oldLines === 0);
  let newLine = header.newStart + Number(header.newLines === 0);
  return rows.flatMap((row) => {
    // The other kind of row is "\ No newline at end of file".
    const kind = KINDS[row[0] ?? " "];
    if (!kind) return [];
    const line = { kind, text: row.slice(1).replace(/^\ufeff|\r$/g, ""), oldLine, newLine };
    if (kind !== "added") oldLine++;
    if (kind !== "removed") newLine++;
    return [line];
  });
}
