import type Anthropic from "@anthropic-ai/sdk";
import { billedBytes } from "../core/cost/prices.js";
import { type Answered, ModelFailure, type Question, type Turn } from "../review/model/model.js";
import { hasLookupsLeft, takeTurn } from "../review/model/turns.js";
import type { Calls } from "./calls.js";
import { profileOf } from "./model-profiles.js";
import { type Exchange, isWorthRepeating, requestFor, resultBlocks, text } from "./request.js";

/** How often a turn may end in words alone, as a progress note does. */
const MAX_CONTINUATIONS = 3;
/** A second try with hardly more room would be cut off again, and paid for again. */
const MORE_ROOM = 1.5;

const CUT_OFF =
  "Claude's answer was cut off at its token limit, and there was no room for a longer one. Lower `effort`, split the pull request, or raise `max_cost_usd` if the cap was near.";
const NO_ANSWER =
  "Claude gave no usable answer, even when asked again. Try again, or choose another model under `models`.";

/** Lets one model look things up until it answers. An answer that is cut off or wrong is asked for again, once. */
export async function runToolLoop<T>(question: Question<T>, calls: Calls, onStart: () => void): Promise<Answered<T>> {
  const { prompts, prefix, share } = question;
  const tool = question.answer.name;
  const { maxTokens } = profileOf(prefix.model);
  const exchanges: Exchange[] = [];
  const turns: Turn[] = [];
  let room = { wanted: maxTokens / 2, least: 0 };
  let [mistakes, continuations, billed, mayLookUp] = [0, 0, 0, true];

  for (;;) {
    const request = requestFor(question, exchanges, room.wanted);
    const reply = await calls.send(request, { share, leastTokens: room.least }, onStart);
    if (!reply) throw new ModelFailure(CUT_OFF);
    const { message } = reply;
    billed += billedBytes(reply.used);
    if (message.stop_reason === "refusal") throw refusal(message);
    if (message.stop_reason === "model_context_window_exceeded") throw new ModelFailure(CUT_OFF, "size");
    // What was cut off can still look like a whole answer, with findings missing.
    if (message.stop_reason === "max_tokens") {
      if (room.wanted === maxTokens) throw new ModelFailure(CUT_OFF);
      room = { wanted: maxTokens, least: Math.ceil(reply.maxTokens * MORE_ROOM) };
      continue;
    }
    room = { ...room, least: 0 };

    const uses = message.content.filter((block) => block.type === "tool_use");
    if (uses.length === 0) {
      if (++continuations > MAX_CONTINUATIONS) throw new ModelFailure(NO_ANSWER);
      const isLast = continuations === MAX_CONTINUATIONS || reply.mustFinish || !mayLookUp;
      // A turn that is empty or ends in thinking cannot be sent back, so the same request is made again.
      if (message.content.findLast(isWorthRepeating)?.type === "text") {
        const nudge = prompts.phrase(isLast ? "answer now" : "go on", { tool });
        exchanges.push({ assistant: message.content, user: [text(nudge)] });
      }
      continue;
    }

    const outcome = await takeTurn(question, uses, turns, mayLookUp);
    if (outcome.kind === "answer") return { answer: outcome.answer, turns, billedBytes: billed };
    if (outcome.kind === "mistake" && ++mistakes > 1) throw new ModelFailure(NO_ANSWER);
    turns.push(outcome.turn);
    mayLookUp &&= !reply.mustFinish && hasLookupsLeft(turns);
    const closing = outcome.kind === "lookups" && !mayLookUp ? [text(prompts.phrase("answer now", { tool }))] : [];
    exchanges.push({ assistant: message.content, user: [...resultBlocks(uses, outcome.turn), ...closing] });
  }
}

function refusal({ stop_details }: Anthropic.Message): ModelFailure {
  const category = stop_details?.category ? ` (category: ${stop_details.category})` : "";
  return new ModelFailure(
    `Claude refused to look at this change${category}, which can happen with harmless code in security, cryptography, biology or machine learning. Try again, choose another model under \`models\`, or \`ignore\` the file.`,
    "refusal",
  );
}
