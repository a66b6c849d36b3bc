// One case, through the real pipeline and then the judge.
import { sumBy, uniq } from "es-toolkit";
import { describeError, Failure } from "../../core/errors.js";
import { BUILT_IN, type Finding } from "../../core/finding.js";
import type { Log } from "../../core/log.js";
import type { Settings } from "../../core/settings/schema.js";
import type { TrustedFiles } from "../../core/settings/trusted-files.js";
import { NO_HISTORY } from "../../review/history/history.js";
import type { Model } from "../../review/model/model.js";
import { review } from "../../review/pipeline.js";
import type { Prompts } from "../../review/prompts/load-prompts.js";
import type { Review } from "../../review/reconcile/summarize-round.js";
import type { Case } from "./case.js";
import { matchLabels } from "./judge.js";
import type { Candidate, Result, Scored } from "./saved-run.js";

/** What all cases of a run share. */
export interface EvalContext {
  readonly prompts: Prompts;
  /** The judge's model id. */
  readonly judge: string;
  settingsFor(trusted: TrustedFiles, log: Log): Promise<Settings>;
  /** Each model has a budget of its own, capped at `max_cost_usd`. */
  connect(settings: Settings, log: Log, scope: string): Model;
}

export interface CaseRun {
  /** The most that it can cost. */
  readonly capUsd: number;
  /** Never throws: whatever goes wrong leaves the case unscored. */
  run(): Promise<{ result: Result; usd: number }>;
}

type Outcome = Pick<Candidate, "verdict" | "reason"> & { readonly finding: Finding };

const JUDGE_CAP_USD = 1;

export async function prepareCase(one: Case, context: EvalContext, log: Log): Promise<CaseRun> {
  const unscored = (error: unknown): Result => ({ status: "unscored", id: one.id, reason: describeError(error) });
  try {
    const trusted = await one.trusted();
    const settings = await context.settingsFor(trusted, log);
    return {
      capUsd: settings.max_cost_usd + JUDGE_CAP_USD,
      async run() {
        const models: Model[] = [];
        const connect: EvalContext["connect"] = (...given) => {
          const model = context.connect(...given);
          models.push(model);
          return model;
        };
        const result = await reviewAndJudge(one, trusted, settings, { ...context, connect }, log).catch(unscored);
        return { result, usd: sumBy(models, ({ budget }) => budget.usage.usd) };
      },
    };
  } catch (error) {
    return { capUsd: 0, run: async () => ({ result: unscored(error), usd: 0 }) };
  }
}

async function reviewAndJudge(
  one: Case,
  trusted: TrustedFiles,
  settings: Settings,
  context: EvalContext,
  log: Log,
): Promise<Scored> {
  const { prompts } = context;
  const started = performance.now();
  const { model, work } = metered(context.connect(settings, log, one.id));
  const reviewed = await review({
    change: await one.change(trusted, settings),
    history: NO_HISTORY,
    request: { type: one.review, reads: one.review === "auto" ? "unread" : "everything" },
    settings,
    model,
    prompts,
    log,
  });
  const seconds = (performance.now() - started) / 1000;
  const { change, plan, gaps, failure } = reviewed;
  if (failure) throw new Failure(`The review failed. ${failure}`);
  if (gaps.length > 0) throw new Failure(`The review was partial. ${uniq(gaps.map(({ reason }) => reason)).join(" ")}`);

  const outcomes = outcomesOf(reviewed);
  const findings = outcomes.map(({ finding }) => finding);
  const judge = context.connect({ ...settings, max_cost_usd: JUDGE_CAP_USD }, log, one.id);
  const matches = await matchLabels(findings, one.labels, context.judge, {
    model: judge,
    prompts,
    settings,
    change,
    log,
  }).catch((error: unknown) => Promise.reject(new Failure(`The judge failed. ${describeError(error)}`)));
  const candidates = outcomes.map(({ finding, verdict, reason }, i): Candidate => {
    const { path, line, title, body, severity } = finding;
    const match = { matches: matches[i]?.labels ?? [], judge_reason: matches[i]?.reason, grade: matches[i]?.grade };
    return { path, line, title, body, severity, verdict, reason, ...match };
  });
  return {
    status: "scored",
    id: one.id,
    language: one.language,
    type: plan.type,
    model: plan.type && reviewed.model,
    min_severity: settings.min_severity,
    labels: one.labels.map(({ places: [{ path, line }], severity, grade, text }) => ({
      path,
      line,
      severity,
      grade,
      text,
    })),
    candidates,
    seconds,
    review_usd: model.budget.usage.usd,
    judge_usd: judge.budget.usage.usd,
    work: work(),
  };
}

/** Finders run side by side, and then verifiers do, so the calls in a row are those of the longest of each. */
function metered(model: Model): { model: Model; work(): Scored["work"] } {
  const longest = new Map<string, number>();
  let billed = 0;
  const ask: Model["ask"] = async (question) => {
    const answered = await model.ask(question);
    const step = question.answer.name;
    longest.set(step, Math.max(longest.get(step) ?? 0, answered.turns.length + 1));
    billed += answered.billedBytes;
    return answered;
  };
  const work = (): Scored["work"] => ({
    calls: model.budget.usage.calls,
    calls_in_a_row: sumBy([...longest.values()], (calls) => calls),
    billed_bytes: Math.round(billed),
  });
  return { model: { ...model, ask }, work };
}

/** What became of each candidate, as the user would see it. */
function outcomesOf({ decision, verdicts }: Review): Outcome[] {
  const raised = [...decision.comments, ...decision.summaryOnly.map(({ finding }) => finding)];
  const isAmong = (some: readonly Finding[], finding: Finding): boolean => some.some(({ id }) => id === finding.id);
  const hits = raised.filter(({ lens }) => lens === BUILT_IN);
  return [
    ...hits.map((finding): Outcome => ({ finding, verdict: "built-in", reason: "" })),
    ...verdicts.map((one): Outcome => {
      if (one.verdict !== "defect" || isAmong(raised, one.finding)) return one;
      return { ...one, verdict: isAmong(decision.notes, one.finding) ? "note" : "withheld" };
    }),
  ];
}
