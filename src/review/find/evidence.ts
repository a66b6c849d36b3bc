// The code that finders looked up, passed on so that the verifier need not fetch it again.
import { uniq } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { linesAt, type Repository } from "../../core/repository.js";
import { takeFitting, truncate } from "../../core/text/format.js";
import type { Range } from "../context/declarations.js";
import { fence } from "../context/fence.js";
import { listLines } from "../context/numbered-code.js";
import type { ToolCall, Turn } from "../model/model.js";

export interface Citation extends Range {
  readonly path: string;
}

export interface Evidence {
  readonly cited: readonly Citation[];
  /** Whole results, fenced. */
  readonly lookups: readonly string[];
}

const MAX_CHARACTERS = 40_000;
const MAX_CITED_LINES = 120;
const MARGIN = 2;

export function citedIn(references: readonly string[]): Citation[] {
  return references.flatMap((reference) => {
    const [, path, from, to = from] = /^(.+?):L?(\d{1,7})(?: ?[-–] ?L?(\d{1,7}))?/.exec(reference.trim()) ?? [];
    if (!path) return [];
    const last = Math.min(Math.max(Number(to), Number(from)), Number(from) + MAX_CITED_LINES);
    return [{ path, from: Math.max(1, Number(from) - MARGIN), to: last + MARGIN }];
  });
}

/** What another repository or an MCP server gave cannot be cited by path, so it is passed on whole. */
export function isOutside({ name, input }: ToolCall): boolean {
  return name.includes("__") || Boolean((input as { repository?: unknown } | undefined)?.repository);
}

export function lookedUpIn(calls: Turn): string[] {
  return calls
    .filter(({ isError }) => !isError)
    .map(({ name, input, content }) =>
      fence("lookup", { tool: name }, truncate(`${JSON.stringify(input)}\n${content}`, MAX_CHARACTERS / 2)),
    );
}

/** `shown` has the lines that the verifier sees anyway, by path. */
export async function showEvidence(
  all: readonly Evidence[],
  shown: ReadonlyMap<string, readonly Range[]>,
  head: Repository,
): Promise<string[]> {
  const isShown = ({ path, from, to }: Citation): boolean =>
    shown.get(path)?.some((range) => range.from <= from + MARGIN && to - MARGIN <= range.to) ?? false;
  const cited = all.flatMap((evidence) => evidence.cited).filter((citation) => !isShown(citation));
  const excerpts = [...groupBy(cited, ({ path }) => path)].map(async ([path, ranges]) => {
    const text = listLines(await linesAt(head, path), ranges);
    return /\d/.test(text) ? [fence("excerpt", { path }, text)] : [];
  });
  const lookups = uniq(all.flatMap((evidence) => evidence.lookups));
  return takeFitting([...(await Promise.all(excerpts)).flat(), ...lookups], MAX_CHARACTERS);
}
