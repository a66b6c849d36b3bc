import { setMaxListeners } from "node:events";
import { type Answered, type Model, ModelFailure, type Prefix, type Question } from "../review/model/model.js";
import { type CallOptions, Calls } from "./calls.js";
import { runToolLoop } from "./tool-loop.js";

/** A run has 15 minutes, of which the last is kept for publishing what was read. */
const READING_MS = 14 * 60_000;
/** After this part of it, no batch is begun and nothing more is looked up, so that what was found is still verified. */
const LATE_FRACTION = 0.75;
const OUT_OF_TIME = "The run's limit of 15 minutes was reached. The next run goes on from here.";

/** Claude, for one run. Nothing is loaded or sent before the first question. */
export function claudeModel(
  options: Omit<CallOptions, "signal" | "isLate" | "msLeft"> & Partial<Pick<CallOptions, "signal">>,
  readingMs: number = READING_MS,
): Model {
  const clock = new AbortController();
  setTimeout(() => clock.abort(new Error(OUT_OF_TIME)), readingMs).unref();
  const signal = AbortSignal.any([clock.signal, options.signal ?? clock.signal]);
  setMaxListeners(0, signal);
  const endsAt = performance.now() + readingMs;
  const msLeft = (): number => endsAt - performance.now();
  const isLate = (): boolean => msLeft() < readingMs * (1 - LATE_FRACTION);
  const calls = new Calls({ ...options, signal, isLate, msLeft });
  const warming = new WeakMap<Prefix, Promise<void>>();

  /** The same model usually refuses again, and another usually answers. */
  const askAnother = <T>(question: Question<T>, error: unknown): Promise<Answered<T>> => {
    const { prefix } = question;
    const { standard, deep, quick } = options.settings.models;
    const model = [standard, deep, quick].find((other) => other !== prefix.model);
    if (!model || !(error instanceof ModelFailure && error.kind === "refusal")) throw error;
    options.log.info(`${prefix.model} refused, so ${model} is asked`);
    return runToolLoop({ ...question, prefix: { ...prefix, model, shared: false } }, calls, () => {});
  };

  return {
    budget: calls.budget,
    // A prefix can be read from the cache only once a response to it has begun, so the first question goes ahead alone.
    async ask<T>(question: Question<T>): Promise<Answered<T>> {
      const first = warming.get(question.prefix);
      if (!first && isLate()) throw new ModelFailure(OUT_OF_TIME, "limit");
      let started = (): void => {};
      if (first) await first;
      else warming.set(question.prefix, new Promise((resolve) => (started = resolve)));
      return runToolLoop(question, calls, started)
        .finally(started)
        .catch((error: unknown) => askAnother(question, error));
    },
  };
}
