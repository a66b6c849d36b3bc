// A model that is always right about what it is shown, never words a finding the same way for long, and may fail.
import { Budget } from "../../../src/core/cost/budget.js";
import { type Answered, type Model, ModelFailure, type Question } from "../../../src/review/model/model.js";
import { bugIn, bugsAt, type Commit, isBuggy, severityOf } from "./branch.js";
import type { Random } from "./random.js";

export interface Script {
  readonly dice: Random;
  /** The commit that the run has loaded, which stands in for the model's tools. */
  commit(): Commit | undefined;
  /** Runs at each call, and says whether it fails. */
  fails(): boolean;
}

interface Element {
  readonly id: string;
  readonly path: string;
  readonly text: string;
}

export const NO = "is intended";
export const CLAIM = "Fixed it.";

const WORDINGS = ["Overflow in #", "# wraps around", "Large carts break #", "No bound on #"] as const;

export class ScriptedModel implements Model {
  readonly budget = new Budget(5);

  constructor(private readonly script: Script) {}

  async ask<T>({ answer, prefix, task }: Question<T>): Promise<Answered<T>> {
    if (this.script.fails())
      throw new ModelFailure("Claude failed.", this.script.dice.pick(["error", "limit", "size"]));
    const answers: Record<string, () => unknown> = {
      submit_findings: () => ({ summary: "Adds totals.", findings: this.#findings(prefix.context) }),
      submit_verdicts: () => ({ verdicts: verdicts(task) }),
      submit_thread_states: () => ({ threads: this.#states(task) }),
      submit_answer: () => ({
        answer: "Noted.",
        settles: elements("asked", task).at(-1)?.text.includes(NO) ? "declined" : undefined,
      }),
    };
    return { answer: answer.schema.parse(answers[answer.name]?.()), turns: [], billedBytes: 0 };
  }

  #findings(context: string): unknown[] {
    return elements("changed_file", context).flatMap(({ path, text }) =>
      [...text.matchAll(/^(\d+) \+ (.*)$/gm)].flatMap(([, line, quote = ""]) => {
        const bug = isBuggy(quote) && bugIn(quote);
        if (!bug) return [];
        const title = this.script.dice.pick(WORDINGS).replace("#", bug);
        const rating = { severity: severityOf(bug), confidence: 90, category: "correctness" };
        return [{ path, line: Number(line), quote, title, body: "", ...rating }];
      }),
    );
  }

  #states(task: string): unknown[] {
    const commit = this.script.commit();
    return elements("thread", task).map(({ id, text }) => {
      const bug = bugIn(text) ?? "";
      const state = text.includes(`${bug} ${NO}`)
        ? "declined"
        : commit && bugsAt(commit).has(bug)
          ? "unfixed"
          : "fixed";
      return { id, state, claimed_fixed: text.includes(CLAIM), reason: "" };
    });
  }
}

function verdicts(task: string): unknown[] {
  const candidates = elements("candidate", task);
  const all = [...elements("thread", task), ...candidates];
  return candidates.map(({ id, text }) => {
    const first = all.find((other) => bugIn(other.text) === bugIn(text))?.id;
    return first === id
      ? { id, verdict: "confirmed", reason: "" }
      : { id, verdict: "duplicate", duplicate_of: first, reason: "" };
  });
}

function elements(tag: string, prompt: string): Element[] {
  return [...prompt.matchAll(new RegExp(`^<${tag}\\b([^>]*)>\\n(.*?)^</${tag}>`, "gms"))].map(
    ([, head = "", text = ""]) => ({
      id: /\bid="(.*?)"/.exec(head)?.[1] ?? "",
      path: /\bpath="(.*?)"/.exec(head)?.[1] ?? "",
      text,
    }),
  );
}
