import * as z from "zod";
import { linesBefore } from "../../core/diff/changed-file.js";
import { hiddenBy, insideRepository, type Repository } from "../../core/repository.js";
import { linesOf } from "../../core/text/decode.js";
import { takeFitting } from "../../core/text/format.js";
import { listLines } from "../context/numbered-code.js";
import { repositoryInput, type Scope } from "./scope.js";

const READ = { lines: 1000, characters: 50_000 };

export const readInput = z.object({
  path: z.string(),
  start_line: z.number().optional(),
  end_line: z.number().optional(),
  before: z.boolean().optional(),
  repository: repositoryInput,
});
export async function readFile(input: z.output<typeof readInput>, scope: Scope): Promise<string> {
  const { path, start_line = 1, end_line = Number.POSITIVE_INFINITY, before } = input;
  const { change, prompts } = scope;
  const lines = await (before ? oldLines(path, scope) : currentLines(path, change.head));
  if (!lines) return prompts.phrase(before ? "no old version" : "no such file");
  const from = Math.max(1, Math.floor(start_line));
  const last = Math.min(Math.floor(end_line), lines.length);
  if (from > last) return prompts.phrase("past the end", { count: lines.length });
  const listing = listLines(lines, [{ from, to: last }]).split("\n");
  const rows = takeFitting(listing.slice(0, READ.lines), READ.characters);
  // One row can stand for many lines of a notebook's output, so the next line is told by its number.
  const next = Number.parseInt(listing.slice(rows.length).find((row) => /^\d/.test(row)) ?? `${last + 1}`, 10);
  return [...rows, ...(next <= last ? [prompts.phrase("more lines", { next, last: lines.length })] : [])].join("\n");
}

async function currentLines(path: string, head: Repository): Promise<string[] | undefined> {
  const text = await head.read(path);
  return text === undefined ? undefined : linesOf(text);
}

/** Worked out from the patch, so that it takes no request. */
async function oldLines(given: string, { change: { files, head }, ignore }: Scope): Promise<string[] | undefined> {
  const path = insideRepository(given);
  const file = files.find((one) => one.previousPath === path) ?? files.find((one) => one.path === path);
  if (!path || !file) return currentLines(given, head);
  const isHidden = [file.path, file.previousPath ?? file.path].some(hiddenBy(ignore));
  const lacksPatch = file.unreadable || (file.hunks.length === 0 && file.status !== "renamed");
  if (isHidden || lacksPatch || file.status === "added") return undefined;
  const after = file.status === "removed" ? [] : await currentLines(file.path, head);
  return after && linesBefore(file, after);
}
