import { createHash } from "node:crypto";
import { CacheSimulator } from "../../claude/cache-simulator.js";
import { Budget } from "../../core/cost/budget.js";
import type { Answered, Model, Question } from "../../review/model/model.js";
import { takeTurn } from "../../review/model/turns.js";
import type { TaskStore } from "./tasks.js";

export type OnUnanswered = (id: string, question: Question<unknown>) => void;

/**
 * Answers from the stored tasks. A question that has no answer yet is reported and then waits for ever, so that
 * everything that depends on it waits too, and nothing is printed, posted or written from half a review.
 */
export function delegatedModel(tasks: TaskStore, onUnanswered: OnUnanswered): Model {
  const budget = new Budget(Number.POSITIVE_INFINITY);
  const cache = new CacheSimulator();
  return {
    name: "another agent",
    budget,
    async ask<T>(question: Question<T>): Promise<Answered<T>> {
      const id = idOf(question);
      const [stored, turns] = [tasks.answer(id), tasks.turns(id)];
      const outcome = stored && (await takeTurn(question, [stored], turns));
      if (outcome?.kind !== "answer") {
        if (stored) tasks.dropAnswer(id);
        onUnanswered(id, question as Question<unknown>);
        return new Promise(() => {});
      }
      budget.countFree(turns.length + 1);
      return { answer: outcome.answer, turns, billedBytes: cache.billedBytes(question, turns) };
    },
  };
}

/** A task is named by all that it shows, so an answer is never taken for code that has changed since. */
function idOf<T>({ prefix, task, answer }: Question<T>): string {
  const hash = createHash("sha256").update(JSON.stringify([prefix.system, prefix.context, task]));
  return `${answer.name.replace("submit_", "").replaceAll("_", "-")}-${hash.digest("hex").slice(0, 10)}`;
}
