// How a thread is shown to the model, for an audit, an answer or a fix, and a quote for the verifier too.

import type { Change } from "../../core/change.js";
import { groupBy } from "../../core/collections.js";
import { findAnchor } from "../../core/diff/anchor.js";
import { wholeSlice } from "../../core/diff/slices.js";
import { type Finding, wordsOf } from "../../core/finding.js";
import { linesAt } from "../../core/repository.js";
import { truncate } from "../../core/text/format.js";
import type { OwnThread, Remark } from "../history/thread.js";
import { fence } from "./fence.js";
import { around, listLines, listSlice } from "./numbered-code.js";

const MARGIN = 20;
/** A thread's remarks share this room. Each gets a fair part, within these bounds. */
const REMARKS_CHARACTERS = 16_000;
const REMARK_CHARACTERS = { least: 200, most: 3000 };
const MAX_REMARKS = 200;
const QUOTATION_CHARACTERS = 200;
const FILE_CHARACTERS = 12_000;

export function showThread(
  id: string,
  { finding, remarks }: Pick<OwnThread, "finding" | "remarks">,
  more: readonly string[] = [],
): string {
  const { path, line } = finding;
  return fence("thread", { id, path, line }, wordsOf(finding), showQuote(finding), ...more, ...showRemarks(remarks));
}

export function showQuote({ side, quote }: Finding): string {
  return fence("quoted_code", { removed: side === "LEFT" ? "true" : undefined }, truncate(quote, 1000));
}

export function showSuggestion({ suggestion }: Finding): string[] {
  return suggestion === undefined ? [] : [fence("quoted_code", { suggested: "true" }, suggestion)];
}

/** A "no" can stand in any remark, below a long quotation or at the end of a long text, so none is cut to its start. */
export function showRemarks(all: readonly Pick<Remark, "author" | "body">[]): string[] {
  const remarks = all.slice(-MAX_REMARKS);
  const { least, most } = REMARK_CHARACTERS;
  const room = Math.max(least, Math.min(most, Math.floor(REMARKS_CHARACTERS / remarks.length)));
  return remarks.map(({ author, body }) => {
    const own = body.replace(
      /(?:^>.*\n?)+/gm,
      (quotation) => `${truncate(quotation.trimEnd(), QUOTATION_CHARACTERS)}\n`,
    );
    const ending = own.slice(-room / 2).replace(/^[!-~]*/, "");
    return fence("remark", { by: author }, own.length > room ? truncate(own, Math.ceil(room / 2)) + ending : own);
  });
}

/** The code at head around each finding, wherever its quoted lines are now. */
export async function showCode(findings: readonly Finding[], change: Change): Promise<string[]> {
  const places = await Promise.all(findings.map((finding) => placeOf(finding, change)));
  const shown = [...groupBy(places, ({ path }) => path)].map(async ([path, spots]) => {
    const lines = await linesAt(change.head, path);
    const file = change.files.find((one) => one.path === path);
    // What was removed, or is gone with its file, shows only in the diff.
    if (file && (lines.length === 0 || spots.some(({ side }) => side === "LEFT"))) {
      const slice = wholeSlice(file);
      const near = slice.pieces.filter((piece) =>
        piece.lines.some(({ oldLine, newLine }) =>
          spots.some(({ line, side }) => Math.abs((side === "LEFT" ? oldLine : newLine) - line) <= MARGIN),
        ),
      );
      if (near.length > 0) return listSlice({ file, pieces: near }, lines).text;
    }
    const ranges = spots.map(({ line }) => around(Math.min(line, lines.length), MARGIN));
    return fence(
      "excerpt",
      { path, missing: lines.length ? undefined : "true" },
      truncate(listLines(lines, ranges), FILE_CHARACTERS),
    );
  });
  return Promise.all(shown);
}

async function placeOf(finding: Finding, { head }: Change): Promise<Pick<Finding, "path" | "line" | "side">> {
  if (finding.side === "LEFT") return finding;
  const lineIn = async (path: string): Promise<number | undefined> =>
    findAnchor(finding.quote, finding.line, undefined, await head.read(path))?.line;
  const line = await lineIn(finding.path);
  if (line !== undefined || (await head.read(finding.path)) !== undefined)
    return { ...finding, line: line ?? finding.line };
  const [longest = ""] = finding.quote
    .split("\n")
    .map((row) => row.trim())
    .sort((a, b) => b.length - a.length);
  const [path] = longest ? await head.filesWith([longest]) : [];
  return path ? { path, line: (await lineIn(path)) ?? finding.line, side: "RIGHT" } : finding;
}
