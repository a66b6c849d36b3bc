// One turn of a question, the same whether the API or another agent takes it.

import { sumBy } from "es-toolkit";
import * as z from "zod";
import { Failure } from "../../core/errors.js";
import { truncate } from "../../core/text/format.js";
import type { Lookup, Question, ToolCall, ToolResult, Turn } from "./model.js";

export type TurnOutcome<T> =
  | { readonly kind: "answer"; readonly answer: T }
  /** `mistake`: the answer was unusable, or a call was one that could not be served. */
  | { readonly kind: "lookups" | "mistake"; readonly turn: Turn };

const MAX_LOOKUP_TURNS = 8;
const MAX_LOOKUPS_PER_TURN = 12;
const MAX_LOOKUP_CHARACTERS = 200_000;

const LISTS = ["findings", "verdicts", "threads", "callouts", "scores", "evidence", "matches", "edits", "rules"];

/** Accepts the answer among a turn's calls, or else gives each call its result. */
export async function takeTurn<T>(
  question: Question<T>,
  calls: readonly ToolCall[],
  earlier: readonly Turn[],
  mayLookUp: boolean = hasLookupsLeft(earlier),
): Promise<TurnOutcome<T>> {
  const { prefix, prompts, answer } = question;
  const submitted = calls.filter(({ name }) => isSameName(name, answer.name));
  const checked = submitted.length === 1 ? await checkAnswer(question, submitted[0]?.input) : undefined;
  if (checked && "answer" in checked) return { kind: "answer", answer: checked.answer };

  const lookupFor = (call: ToolCall): Lookup | undefined =>
    mayLookUp
      ? (prefix.lookups.find(({ name }) => name === call.name) ??
        prefix.lookups.find(({ name }) => isSameName(call.name, name)))
      : undefined;
  const answerNow = { content: prompts.phrase("answer now", { tool: answer.name }), isError: true };
  const results = calls.map(async (call, i): Promise<ToolResult> => {
    if (checked && call === submitted[0]) return { content: checked.problem, isError: true };
    const lookup = lookupFor(call);
    if (!lookup) return answerNow;
    if (i >= MAX_LOOKUPS_PER_TURN) return { content: prompts.phrase("too many"), isError: true };
    return lookUp(lookup, call, question);
  });

  let room = charactersLeft(earlier);
  const turn = (await Promise.all(results)).map((result, i) => {
    const { content, isError } = room > 0 || result.isError ? result : answerNow;
    room -= content.length;
    return { name: calls[i]?.name ?? "", input: calls[i]?.input, content: content.toWellFormed(), isError };
  });
  return { kind: calls.every(lookupFor) ? "lookups" : "mistake", turn };
}

export function hasLookupsLeft(turns: readonly Turn[]): boolean {
  return turns.length < MAX_LOOKUP_TURNS && charactersLeft(turns) > 0;
}

function charactersLeft(turns: readonly Turn[]): number {
  return MAX_LOOKUP_CHARACTERS - sumBy(turns.flat(), ({ content }) => content.length);
}

/** Models now and then write `Read_File` or `submitFindings`. */
function isSameName(written: string, name: string): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, "");
  return letters(written) === letters(name);
}

async function checkAnswer<T>(
  { answer, check, prompts }: Question<T>,
  input: unknown,
): Promise<{ readonly answer: T } | { readonly problem: string }> {
  const parsed = answer.schema.safeParse(normalize(input));
  const problem = parsed.success ? await check?.(parsed.data) : truncate(z.prettifyError(parsed.error), 1500);
  if (parsed.success && !problem) return { answer: parsed.data };
  return { problem: prompts.phrase("answer again", { tool: answer.name, problem: problem ?? "" }) };
}

async function lookUp<T>(lookup: Lookup, { input }: ToolCall, { prompts }: Question<T>): Promise<ToolResult> {
  try {
    return { content: await lookup.run(normalize(input)) };
  } catch (error) {
    if (error instanceof z.ZodError) return { content: z.prettifyError(error), isError: true };
    // One file that cannot be fetched is not worth the turns that have been paid for.
    if (error instanceof Failure) return { content: prompts.phrase("lookup failed"), isError: true };
    throw error;
  }
}

/** Models write null for a field that they mean to leave out, and now and then a list as the text of its JSON. */
function normalize(input: unknown): unknown {
  return JSON.parse(JSON.stringify(input ?? {}), (key, value: unknown) => {
    if (!LISTS.includes(key) || typeof value !== "string") return value ?? undefined;
    try {
      return normalize(JSON.parse(value));
    } catch {
      return value;
    }
  });
}
