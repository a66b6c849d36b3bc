// The model's read-only tools. Give them a guarded repository: they show whatever it does.
import * as z from "zod";
import { globMatcher } from "../text/globs.js";
import { clip, fitting } from "../text/words.js";
import { disarm, unfence } from "./fence.js";
import { listLines } from "./listing.js";
import type { Prompts } from "./prompts.js";
import { linesAt, type Repository } from "./repository.js";

export interface Lookup {
  readonly name: string;
  readonly schema: z.ZodType;
  /** Throws a ZodError on input that its schema refuses. */
  run(input: unknown): Promise<string>;
}

const MOST_CHARACTERS = 16_000;
const MOST_LINES = 300;
const MOST_SEARCHED_FILES = 40;
const MOST_MATCHES_A_FILE = 5;

const glob = z.string().max(300).optional();

export function lookups(head: Repository, prompts: Prompts): Lookup[] {
  const bounded = (rows: readonly string[], total: number, unit: string): string => {
    if (rows.length === 0) return prompts.phrase("nothing found");
    const shown = fitting(rows, MOST_CHARACTERS);
    const more = total - shown.length;
    return [disarm(shown.join("\n")), ...(more > 0 ? [prompts.phrase("more", { count: more, unit })] : [])].join("\n");
  };

  /** The model takes an empty search as proof that something does not exist. */
  const qualified = async (result: string): Promise<string> =>
    (await head.isPartial?.()) ? `${result}\n${prompts.phrase("partial search")}` : result;

  const readFile = lookup(
    "read_file",
    z.object({ path: z.string(), start_line: z.number().optional(), end_line: z.number().optional() }),
    async ({ path, start_line = 1, end_line = Number.POSITIVE_INFINITY }) => {
      if ((await head.read(path)) === undefined) return prompts.phrase("no such file");
      const lines = await linesAt(head, path);
      const from = Math.max(1, Math.floor(start_line));
      const to = Math.min(Math.floor(end_line), lines.length);
      const rows = from > to ? [] : listLines(lines, [{ from, to: Math.min(to, from + MOST_LINES - 1) }]).split("\n");
      return bounded(rows, to - from + 1, "lines");
    },
  );

  const searchCode = lookup("search_code", z.object({ query: z.string().trim().min(1), glob }), async (input) => {
    const query = unfence(input.query);
    const paths = (await head.filesWith(query)).filter(matching(input.glob));
    // Lines come from the redacted text, so a search cannot spell out a secret.
    const found = paths.slice(0, MOST_SEARCHED_FILES).map(async (path) => {
      const lines = await linesAt(head, path);
      const rows = lines.flatMap((text, i) =>
        text.includes(query) ? `${path}:${i + 1}: ${clip(text.trim(), 200)}` : [],
      );
      const more = rows.length - MOST_MATCHES_A_FILE;
      const note = more > 0 ? [prompts.phrase("more", { count: more, unit: "lines" })] : [];
      return [...rows.slice(0, MOST_MATCHES_A_FILE), ...note].join("\n");
    });
    const files = (await Promise.all(found)).filter(Boolean);
    return qualified(bounded(files, files.length + Math.max(0, paths.length - MOST_SEARCHED_FILES), "files"));
  });

  const listFiles = lookup("list_files", z.object({ glob }), async (input) => {
    const paths = (await head.paths()).filter(matching(input.glob));
    return qualified(bounded(paths.slice(0, MOST_LINES), paths.length, "files"));
  });

  return [readFile, searchCode, listFiles];
}

function lookup<T>(name: string, schema: z.ZodType<T>, run: (input: T) => Promise<string>): Lookup {
  return { name, schema, run: async (input) => run(schema.parse(input)) };
}

function matching(pattern: string | undefined): (path: string) => boolean {
  return globMatcher(pattern?.trim() ? [pattern] : []);
}
