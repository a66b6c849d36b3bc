import { diffArrays, structuredPatch } from "diff";
import { sumBy } from "es-toolkit";
import parseDiff from "parse-diff";
import { decodeAs, encodingOf, isCodePage, linesOf } from "../text/decode.js";
import { type Content, type DiffLine, type Hunk, type Side, sideOf } from "./changed-file.js";
import { shortenData, withoutOutputs } from "./embedded-data.js";
import { encodingNotes, formatNotes, formatOf, formatsInPatch } from "./text-format.js";

export const MAX_PATCH_BYTES = 1024 * 1024;
/** Two versions that take longer than this to compare count as too large. */
const COMPARE_MS = 10_000;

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
  return withNotes({ hunks }, formatNotes(...formatsInPatch(patch), hunks));
}

/** Makes the patch from a file's two versions. One that does not exist is empty. */
export function compareVersions(before: Uint8Array, after: Uint8Array, path = ""): Content {
  const [old, now] = decodeVersions(before, after);
  if (!now || (!old && after.length === 0)) return { hunks: [], unreadable: "binary" };
  const [oldText = "", newText = ""] = [old, now].map((version) => version?.text.replaceAll("\r\n", "\n"));
  const condense = (text: string): string => shortenData(withoutOutputs(path, text));
  const whole = compareTexts(oldText, newText);
  const hunks = whole ?? compareTexts(condense(oldText), condense(newText));
  if (!hunks) return TOO_LARGE;
  const notes = old
    ? [...encodingNotes(old, now), ...formatNotes(formatOf(old), formatOf(now), hunks)]
    : ["The file was binary before."];
  return { hunks, ...(notes.length > 0 && { notes }), ...(!whole && { condensed: true }), ...codePageOf(old, now) };
}

/**
 * Takes the text of a patch that was not UTF-8 from the file's versions, and keeps its hunks, on which GitHub takes
 * comments. The old version is needed only where a removed line is not ASCII.
 */
export function withDecodedLines(content: Content, before: Uint8Array | undefined, after: Uint8Array): Content {
  const [old, now] = decodeVersions(before ?? new Uint8Array(), after);
  if (!old || !now) return { hunks: [], unreadable: "binary" };
  const [oldLines, newLines] = [old, now].map(({ text }) => linesOf(text.replaceAll("\r\n", "\n")));
  const textOf = ({ kind, oldLine, newLine }: DiffLine): string | undefined =>
    kind === "removed" ? oldLines?.[oldLine - 1] : newLines?.[newLine - 1];
  const hunks = content.hunks.map((hunk) => hunk.map((line) => ({ ...line, text: textOf(line) ?? line.text })));
  return withNotes({ ...content, hunks, ...codePageOf(old, now) }, encodingNotes(old, now));
}

interface Version {
  readonly bytes: Uint8Array;
  readonly encoding: string;
  readonly text: string;
}

function decodeVersions(before: Uint8Array, after: Uint8Array): (Version | undefined)[] {
  const [old, now] = [encodingOf(before), encodingOf(after)];
  // Two guesses at one file's code page can differ, and every line would then seem to have changed.
  const encodings = [old && now && isCodePage(old) && isCodePage(now) ? now : old, now];
  return [before, after].map((bytes, i) => {
    const encoding = encodings[i];
    return encoding === undefined ? undefined : { bytes, encoding, text: decodeAs(bytes, encoding) };
  });
}

function codePageOf(old: Version | undefined, now: Version): Pick<Content, "codePage"> {
  const { encoding } = now.text === "" && old ? old : now;
  return isCodePage(encoding) ? { codePage: encoding } : {};
}

function compareTexts(oldText: string, newText: string): Hunk[] | undefined {
  if (Math.abs(oldText.length - newText.length) > MAX_PATCH_BYTES) return undefined;
  // Comparing takes quadratic time, which is wasted where the new and the lost lines alone are too many.
  if (lengthOnlyIn(oldText, newText) + lengthOnlyIn(newText, oldText) > MAX_PATCH_BYTES) return undefined;
  const patch = structuredPatch("", "", oldText, newText, "", "", { context: 3, timeout: COMPARE_MS });
  if (!patch || patch.hunks.flatMap(({ lines }) => lines).join("\n").length > MAX_PATCH_BYTES) return undefined;
  return patch.hunks.map(({ oldStart, newStart, lines }) => toHunk({ oldStart, newStart }, lines));
}

function lengthOnlyIn(text: string, other: string): number {
  const known = new Set(linesOf(other));
  return sumBy(linesOf(text), (line) => (known.has(line) ? 0 : line.length + 2));
}

/** Lines that differ only in what the notes say count as unchanged, so that a real edit among them stands out. */
function withNotes(content: Content, notes: readonly string[]): Content {
  if (notes.length === 0) return content;
  return { ...content, hunks: content.hunks.map(compareAgain), notes: [...(content.notes ?? []), ...notes] };
}

function compareAgain(hunk: Hunk): Hunk {
  const texts = (side: Side): string[] => sideOf(hunk, side).map(({ text }) => text);
  const parts = diffArrays(texts("LEFT"), texts("RIGHT"), { timeout: COMPARE_MS });
  const [first] = hunk;
  if (!parts || !first) return hunk;
  const rows = parts.flatMap(({ added, removed, value }) => {
    const sign = (added && "+") || (removed && "-") || " ";
    return value.map((text) => sign + text);
  });
  return toHunk({ oldStart: first.oldLine, newStart: first.newLine }, rows);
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
