// The model's read-only tools. Give them a guarded change: they show whatever it does.
import * as z from "zod";
import { sum } from "../collections.js";
import { linesBefore } from "../diff/file.js";
import { ignoreRule } from "../diff/ignore.js";
import { isTest } from "../diff/kinds.js";
import { messageOf } from "../failure.js";
import { linesOf } from "../text/decode.js";
import { globMatcher } from "../text/globs.js";
import { SlowPattern, withinTimeLimit } from "../text/patterns.js";
import { clip, fitting } from "../text/words.js";
import type { Change } from "./change.js";
import { disarm, unfence } from "./fence.js";
import { listLines } from "./listing.js";
import type { Prompts } from "./prompts.js";
import { hiddenBy, insideRepository, linesAt, type Repository } from "./repository.js";

export interface Lookup {
  readonly name: string;
  readonly schema: z.ZodType;
  /** Throws a ZodError on input that its schema refuses. */
  run(input: unknown): Promise<string>;
}

interface Scope {
  readonly change: Pick<Change, "files" | "head">;
  readonly ignore: readonly string[];
  readonly prompts: Prompts;
}

const READ = { lines: 1000, characters: 50_000 };
const SEARCH = { files: 40, characters: 12_000, hits: 150, leastHitsAFile: 5, context: 80, lead: 3, line: 200 };
const MOST_LISTED_PATHS = 300;

const glob = z.string().max(300).optional();
const readInput = z.object({
  path: z.string(),
  start_line: z.number().optional(),
  end_line: z.number().optional(),
  before: z.boolean().optional(),
});
const searchInput = z.object({
  query: z
    .string()
    .max(1000)
    .refine((text) => text.trim() !== "", "expected some text"),
  regex: z.boolean().optional(),
  glob,
  context: z.number().optional(),
});
const listInput = z.object({ glob });

export function lookups(scope: Scope): Lookup[] {
  const lookup = <T>(name: string, schema: z.ZodType<T>, run: (input: T, scope: Scope) => Promise<string>): Lookup => ({
    name,
    schema,
    run: async (input) =>
      run(schema.parse(input), scope).then(disarm, (error: unknown) =>
        error instanceof SlowPattern ? scope.prompts.phrase("slow pattern") : Promise.reject(error),
      ),
  });
  return [
    lookup("read_file", readInput, readFile),
    lookup("search_code", searchInput, searchCode),
    lookup("list_files", listInput, listFiles),
  ];
}

async function readFile(input: z.output<typeof readInput>, scope: Scope): Promise<string> {
  const { path, start_line = 1, end_line = Number.POSITIVE_INFINITY, before } = input;
  const { change, prompts } = scope;
  const lines = await (before ? oldLines(path, scope) : currentLines(path, change.head));
  if (!lines) return prompts.phrase(before ? "no old version" : "no such file");
  const from = Math.max(1, Math.floor(start_line));
  const last = Math.min(Math.floor(end_line), lines.length);
  if (from > last) return prompts.phrase("past the end", { count: lines.length });
  const listing = listLines(lines, [{ from, to: Math.min(last, from + READ.lines - 1) }]);
  const rows = fitting(listing.split("\n"), READ.characters);
  const next = from + rows.length;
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

async function searchCode(input: z.output<typeof searchInput>, scope: Scope): Promise<string> {
  const { change, prompts } = scope;
  const query = unfence(input.query);
  let pattern: RegExp | undefined;
  try {
    pattern = input.regex ? new RegExp(query, "m") : undefined;
  } catch (error) {
    return prompts.phrase("bad pattern", { problem: messageOf(error) });
  }
  if (matching(input.glob, await change.head.paths()).length === 0)
    return withLimits([prompts.phrase("no such path")], {}, scope);
  const paths = likeliestFirst(matching(input.glob, await change.head.filesWith(pattern ?? [query])));
  // Lines come from the redacted text, so a search cannot spell out a secret.
  const files = await Promise.all(
    paths.slice(0, SEARCH.files).map(async (path) => ({ path, lines: await linesAt(change.head, path) })),
  );
  const isHit = (text: string): boolean => (pattern ? pattern.test(text) : text.includes(query));
  const found = withinTimeLimit(() =>
    files.map((file) => ({ ...file, hits: file.lines.flatMap((text, i) => (isHit(text) ? [i + 1] : [])) })),
  ).filter(({ hits }) => hits.length > 0);

  const context = Math.min(Math.floor(input.context ?? 0), SEARCH.context);
  const hitsAFile = fairShare(found.map(({ hits }) => hits.length));
  const rows = found.flatMap(({ path, lines, hits }) => {
    const shown = hits.slice(0, hitsAFile);
    const ranges = shown.map((line) => ({
      from: Math.max(1, line - Math.min(context, SEARCH.lead)),
      to: line + context,
    }));
    const text =
      context > 0
        ? [`${path}:`, ...listLines(lines, ranges).split("\n")]
        : shown.map((line) => `${path}:${line}: ${nearHit(lines[line - 1] ?? "", query)}`);
    const more = hits.length - shown.length;
    return more > 0 ? [...text, prompts.phrase("more", { count: more, unit: "hits in this file" })] : text;
  });
  const shown = fitting(rows, SEARCH.characters);
  const unopened = Math.max(0, paths.length - SEARCH.files);
  return withLimits(shown, { lines: rows.length - shown.length, files: unopened }, scope);
}

/** The most hits a file that keeps all of them together within bounds, so that one file does not crowd out the rest. */
function fairShare(counts: readonly number[]): number {
  let share = SEARCH.hits;
  while (share > SEARCH.leastHitsAFile && sum(counts, (count) => Math.min(count, share)) > SEARCH.hits) share--;
  return share;
}

async function listFiles(input: z.output<typeof listInput>, scope: Scope): Promise<string> {
  const paths = likeliestFirst(matching(input.glob, await scope.change.head.paths()));
  const shown = fitting(paths.slice(0, MOST_LISTED_PATHS), SEARCH.characters);
  return withLimits(shown, { files: paths.length - shown.length }, scope);
}

/** The model takes an empty result as proof that something does not exist, so each says what it left out. */
async function withLimits(rows: readonly string[], more: Record<string, number>, scope: Scope): Promise<string> {
  const { change, prompts } = scope;
  const cut = Object.entries(more).flatMap(([unit, count]) =>
    count > 0 ? prompts.phrase("more", { count, unit }) : [],
  );
  return [
    ...(rows.length + cut.length > 0 ? [...rows, ...cut] : [prompts.phrase("nothing found")]),
    ...((await change.head.isPartial?.()) ? [prompts.phrase("partial search")] : []),
  ].join("\n");
}

function matching(pattern: string | undefined, paths: readonly string[]): readonly string[] {
  return pattern?.trim() ? withinTimeLimit(() => paths.filter(orItself(pattern.trim()))) : paths;
}

/** A path such as `app/[id]/page.tsx` is also a glob, and as one does not match itself. */
function orItself(pattern: string): (path: string) => boolean {
  const matches = globMatcher([pattern]);
  return (path) => path === pattern || matches(path);
}

const isLeftOutByDefault = ignoreRule([]);

/** Source comes first, then tests, then generated, vendored and lock files. */
function likeliestFirst(paths: readonly string[]): string[] {
  return paths
    .map((path) => ({ path, rank: isLeftOutByDefault(path) ? 2 : Number(isTest(path)) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ path }) => path);
}

/** A generated file can hold everything in one line. */
function nearHit(line: string, query: string): string {
  const start = line.indexOf(query) - SEARCH.line / 4;
  return clip(line.length > SEARCH.line && start > 0 ? `…${line.slice(start)}` : line.trim(), SEARCH.line);
}
