// The way of an evaluation:
//
//   cases ─▶ review ─▶ judge ─▶ save ─▶ score ─▶ report
import { join, resolve } from "node:path";
import { Failure } from "../../core/errors.js";
import type { TrustedFiles } from "../../core/settings/trusted-files.js";
import { digest } from "../../core/text/digest.js";
import { count, dollars } from "../../core/text/format.js";
import { loadPrompts } from "../../review/prompts/load-prompts.js";
import { type CommonFlags, connect, settingsFrom, settingsInput } from "../open-target.js";
import { withProgress } from "../progress.js";
import { EXIT, printNotice, type Shell, styleFor } from "../shell.js";
import { comparisonText } from "./compare.js";
import { loadCases } from "./load-cases.js";
import { runText } from "./report.js";
import type { EvalContext } from "./run-case.js";
import { runCases, type Spending } from "./run-cases.js";
import { holdsRun, type Run, readRun, type Setup, saveResult, startRun } from "./saved-run.js";
import { differences, setupOf } from "./setup.js";

export interface EvalFlags extends CommonFlags {
  readonly run?: string;
  readonly clones?: string;
  readonly delegate?: boolean;
  readonly report?: string;
  readonly compare?: string;
  readonly maxCost: number;
  readonly judge: string;
}

export interface Request {
  readonly paths: readonly string[];
  readonly flags: EvalFlags;
  /** Where requests go. Undefined where there is no key. */
  readonly endpoint: string | undefined;
  readonly shell: Shell;
}

const NO_KEY =
  "There is no key, so Claude was not asked and there is no score. Set ANTHROPIC_API_KEY or CLAUDE_REVIEW_API_KEY, or show a saved run with `--report <folder>`.";
const CASES_AT_ONCE = 3;
const NO_FILES: TrustedFiles = { read: async () => undefined, list: async () => [] };

/** Gives the exit code. */
export async function evaluate(request: Request): Promise<number> {
  const { paths, flags, shell } = request;
  if (flags.report !== undefined && paths.length > 0) throw new Failure("Give cases or `--report`, not both.");
  // Read first, so that a mistyped folder costs nothing.
  const baseline = flags.compare === undefined ? undefined : readRun(resolve(shell.cwd, flags.compare));
  const run = flags.report === undefined ? await measure(request) : readRun(resolve(shell.cwd, flags.report));

  const style = styleFor(shell.out, shell);
  shell.out.write(`${runText(run, style)}\n`);
  if (baseline) shell.out.write(`\n${comparisonText(baseline, run, style)}\n`);
  if (run.unscored.length === 0) return EXIT.ok;
  printNotice(shell, `To run what was not scored, give the same cases and options with \`--run ${run.folder}\`.`);
  return EXIT.failure;
}

async function measure({ paths, flags, endpoint, shell }: Request): Promise<Run> {
  const verbose = Boolean(flags.verbose);
  const input = settingsInput(flags, shell);
  const { suite, settings } = await withProgress(shell, verbose, async (log) => {
    log.info("Reading the cases");
    return {
      suite: await loadCases(paths, shell, flags.clones),
      settings: await settingsFrom(NO_FILES, input, log),
    };
  });
  if (endpoint === undefined) throw new Failure(NO_KEY);

  const { delegation } = shell;
  const [prompts, judge] = [loadPrompts(), delegation?.model().name ?? flags.judge];
  const setup = setupOf({ suite, settings, prompts, judge, endpoint });
  // A delegated run takes several commands, which must all find it.
  const name = delegation ? `delegated-${digest(setup)}` : new Date().toISOString().replace(/[:.]/g, "-");
  const folder = resolve(shell.cwd, flags.run ?? join(".eval", name));
  const { unscored } = begin(folder, setup);
  const cases = suite.cases.filter(
    ({ id }) => unscored.some((one) => one.id === id) && (delegation?.covers(id) ?? true),
  );
  const context: EvalContext = {
    prompts,
    judge,
    settingsFor: (trusted, log) => settingsFrom(trusted, input, log),
    connect(own, log, scope) {
      const model = delegation?.model(scope) ?? connect(flags, own, shell, log);
      if (!model) throw new Failure(NO_KEY);
      return model;
    },
  };

  const limits = delegation
    ? { capUsd: Number.POSITIVE_INFINITY, atOnce: cases.length }
    : { capUsd: flags.maxCost, atOnce: CASES_AT_ONCE };
  const cap = delegation ? "" : ` for ${dollars(flags.maxCost)} at most`;
  printNotice(shell, `Running ${count(cases.length, "case")}${cap}, and saving to ${folder}`);
  const spending = await withProgress(shell, verbose, (log) =>
    runCases({ cases, ...limits, save: (result) => saveResult(folder, result) }, context, log),
  );
  if (!delegation) printNotice(shell, spendingText(spending, flags.maxCost));
  return readRun(folder);
}

/** Starts a run, or opens the one in the folder if it measures the same. */
function begin(folder: string, setup: Setup): Run {
  if (!holdsRun(folder)) startRun(folder, setup);
  const run = readRun(folder);
  const changed = differences(run.setup, setup);
  if (changed.length === 0) return run;
  throw new Failure(
    `The run in ${folder} cannot be resumed, because it differs in ${changed.join(", ")}. Put back what changed, or give \`--run\` a new folder and \`--compare\` this one.`,
  );
}

function spendingText({ usd, neededUsd }: Spending, capUsd: number): string {
  const spent = `Spent ${dollars(usd)}.`;
  if (neededUsd === undefined) return spent;
  return `${spent} The next case may cost up to ${dollars(neededUsd)}, which could pass the cap of ${dollars(capUsd)}. Raise \`--max-cost\`, or start a run with a lower \`max_cost_usd\` in \`--config\`.`;
}
