import type Anthropic from "@anthropic-ai/sdk";
import * as z from "zod";
import { Failure } from "../failure.js";
import { ModelFailure, type Question } from "../review/model.js";
import { clip } from "../text/words.js";
import type { Calls } from "./calls.js";
import { type Exchange, isWorthRepeating, requestFor, text } from "./request.js";

/** Thinking counts towards this too. */
const MAX_TOKENS = 32_000;
const MOST_LOOKUP_TURNS = 8;
const MOST_LOOKUPS_A_TURN = 12;
const MOST_LOOKUP_CHARACTERS = 150_000;

const LISTS = ["findings", "verdicts", "threads", "callouts", "scores"];

const REFUSED =
  "Claude refused to look at this change, which can happen with harmless security code. Try again, choose another model under `models`, or `ignore` the file.";
const CUT_OFF =
  "Claude's answer was cut off at its token limit, twice. Split the pull request, or raise `max_cost_usd` if the cap was near.";
const NO_ANSWER =
  "Claude gave no usable answer, even when asked again. Try again, or choose another model under `models`.";

/** Lets the model look things up until it answers. An answer that is cut off, missing or wrong is asked for again, once. */
export async function dialogue<T>(question: Question<T>, calls: Calls, onStart: () => void): Promise<T> {
  const { prompts, answer } = question;
  const exchanges: Exchange[] = [];
  const room = { turns: MOST_LOOKUP_TURNS, characters: MOST_LOOKUP_CHARACTERS };
  let maxTokens = MAX_TOKENS;
  let askedAgain = false;

  for (;;) {
    const { message, cramped } = await calls.send(requestFor(question, exchanges, maxTokens), question.share, onStart);
    if (message.stop_reason === "refusal") throw new ModelFailure(REFUSED);
    if (message.stop_reason === "model_context_window_exceeded") throw new ModelFailure(CUT_OFF, "size");
    // What was cut off can still look like a whole answer, with findings missing.
    if (message.stop_reason === "max_tokens") {
      if (maxTokens > MAX_TOKENS) throw new ModelFailure(CUT_OFF);
      maxTokens *= 2;
      continue;
    }

    const uses = message.content.filter((block) => block.type === "tool_use");
    const submitted = uses.filter(({ name }) => name === answer.name);
    const checked = submitted.length === 1 ? checkAnswer(question, submitted[0]?.input) : undefined;
    if (checked?.ok) return checked.value;

    const isLookup = (use: Anthropic.ToolUseBlock): boolean =>
      question.prefix.lookups.some(({ name }) => name === use.name);
    const onlyLooks = uses.length > 0 && uses.every(isLookup) && room.turns > 0;
    if (!onlyLooks && askedAgain) throw new ModelFailure(NO_ANSWER);
    askedAgain ||= !onlyLooks;

    const answerNow = prompts.phrase("answer now", { tool: answer.name });
    const resultOf = async (use: Anthropic.ToolUseBlock, i: number): Promise<Result> => {
      if (use === submitted[0] && checked) return { content: checked.problem, is_error: true };
      if (!isLookup(use) || room.turns <= 0 || room.characters <= 0) return { content: answerNow, is_error: true };
      return i < MOST_LOOKUPS_A_TURN ? lookUp(question, use) : { content: prompts.phrase("too many"), is_error: true };
    };
    const told: Exchange["told"][number][] = [];
    for (const [i, use] of uses.entries()) {
      const result = await resultOf(use, i);
      room.characters -= result.content.length;
      told.push({ type: "tool_result", tool_use_id: use.id, ...result, content: result.content.toWellFormed() });
    }
    room.turns = cramped || room.characters <= 0 ? 0 : room.turns - 1;
    if (uses.length === 0 || (onlyLooks && room.turns <= 0)) told.push(text(answerNow));
    // A turn that is empty or ends in thinking cannot be sent back, so the same request is made again.
    const ending = message.content.findLast(isWorthRepeating)?.type;
    if (ending === "text" || ending === "tool_use") exchanges.push({ said: message.content, told });
  }
}

interface Result {
  readonly content: string;
  readonly is_error?: true;
}

type Checked<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly problem: string };

function checkAnswer<T>({ answer, check, prompts }: Question<T>, input: unknown): Checked<T> {
  const parsed = answer.schema.safeParse(asMeant(input));
  const problem = parsed.success ? check?.(parsed.data) : clip(z.prettifyError(parsed.error), 1500);
  if (parsed.success && !problem) return { ok: true, value: parsed.data };
  return { ok: false, problem: prompts.phrase("answer again", { tool: answer.name, problem: problem ?? "" }) };
}

async function lookUp<T>({ prefix, prompts }: Question<T>, use: Anthropic.ToolUseBlock): Promise<Result> {
  try {
    const lookup = prefix.lookups.find(({ name }) => name === use.name);
    return { content: (await lookup?.run(asMeant(use.input))) ?? "" };
  } catch (error) {
    if (error instanceof z.ZodError) return { content: z.prettifyError(error), is_error: true };
    // One file that cannot be fetched is not worth the turns that have been paid for.
    if (error instanceof Failure) return { content: prompts.phrase("lookup failed"), is_error: true };
    throw error;
  }
}

/** Models write null for a field that they mean to leave out, and now and then a list as the text of its JSON. */
function asMeant(input: unknown): unknown {
  return JSON.parse(JSON.stringify(input ?? {}), (key, value: unknown) => {
    if (!LISTS.includes(key) || typeof value !== "string") return value ?? undefined;
    try {
      return asMeant(JSON.parse(value));
    } catch {
      return value;
    }
  });
}
