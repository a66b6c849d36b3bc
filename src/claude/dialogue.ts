import type Anthropic from "@anthropic-ai/sdk";
import * as z from "zod";
import { ModelFailure, type Question } from "../review/model.js";
import { clip } from "../text/words.js";
import type { Calls } from "./calls.js";
import { type Exchange, isWorthRepeating, requestFor, text } from "./request.js";

/** Thinking counts towards this too. */
const MAX_TOKENS = 32_000;
const MOST_LOOKUP_TURNS = 8;
const MOST_LOOKUPS_A_TURN = 12;
const MOST_LOOKUP_CHARACTERS = 150_000;

const REFUSED =
  "Claude refused to look at this change, which can happen with harmless security code. Run the review again, choose another model under `models`, or `ignore` the file.";
const CUT_OFF =
  "Claude's answer was cut off at its token limit, twice. Split the pull request, or raise `max_cost_usd` if the cap was near.";
const NO_ANSWER =
  "Claude gave no usable answer, even when asked again. Run the review again, or choose another model under `models`.";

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
    const told: Exchange["told"][number][] = [];
    for (const [i, use] of uses.entries()) {
      const mayLook = isLookup(use) && room.turns > 0 && room.characters > 0 && i < MOST_LOOKUPS_A_TURN;
      const result = mayLook
        ? await lookUp(question, use)
        : { content: (use === submitted[0] && checked?.problem) || answerNow, is_error: true };
      room.characters -= result.content.length;
      told.push({ type: "tool_result", tool_use_id: use.id, ...result, content: result.content.toWellFormed() });
    }
    room.turns = cramped || room.characters <= 0 ? 0 : room.turns - 1;
    if (uses.length === 0 || (onlyLooks && room.turns <= 0)) told.push(text(answerNow));
    // An empty turn cannot be sent back, so the same request is made again.
    if (message.content.some(isWorthRepeating)) exchanges.push({ said: message.content, told });
  }
}

type Checked<T> =
  | { readonly ok: true; readonly value: T; readonly problem?: undefined }
  | { readonly ok: false; readonly problem: string };

function checkAnswer<T>({ answer, check, prompts }: Question<T>, input: unknown): Checked<T> {
  const parsed = answer.schema.safeParse(withoutNulls(input));
  const problem = parsed.success ? check?.(parsed.data) : clip(z.prettifyError(parsed.error), 1500);
  if (parsed.success && !problem) return { ok: true, value: parsed.data };
  return { ok: false, problem: prompts.phrase("answer again", { tool: answer.name, problem: problem ?? "" }) };
}

async function lookUp<T>(
  { prefix }: Question<T>,
  use: Anthropic.ToolUseBlock,
): Promise<{ content: string; is_error?: true }> {
  try {
    const lookup = prefix.lookups.find(({ name }) => name === use.name);
    return { content: (await lookup?.run(withoutNulls(use.input))) ?? "" };
  } catch (error) {
    if (error instanceof z.ZodError) return { content: z.prettifyError(error), is_error: true };
    throw error;
  }
}

/** Models write null for a field that they mean to leave out. */
function withoutNulls(input: unknown): unknown {
  return JSON.parse(JSON.stringify(input ?? {}), (_, value: unknown) => value ?? undefined);
}
