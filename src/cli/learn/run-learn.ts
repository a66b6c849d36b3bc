// `learn`: read the evidence, ask for rules, check them, and print the patch.
import { sumBy } from "es-toolkit";
import { NO_USAGE } from "../../core/cost/budget.js";
import { Failure } from "../../core/errors.js";
import type { Log } from "../../core/log.js";
import type { LocalRepository } from "../../git/git.js";
import { checkRules, MIN_PULLS, onePerPull } from "../../pull/learn/check-rules.js";
import type { Evidence } from "../../pull/learn/evidence.js";
import { proposeRules, selectEvidence } from "../../pull/learn/propose-rules.js";
import { unifiedPatch, withRules } from "../../pull/learn/rules-patch.js";
import { json } from "../../report/formats/format-report.js";
import { plainText } from "../../report/plain-text.js";
import { loadPrompts } from "../../review/prompts/load-prompts.js";
import type { RemoteRepository } from "../github-access.js";
import { type CommonFlags, connect, settingsInput } from "../open-target.js";
import { withProgress } from "../progress.js";
import { refuseLinks } from "../setup/refuse-links.js";
import { EXIT, printNotice, type Shell } from "../shell.js";
import { asJson, describeLearned, type Learned, nextStep } from "./output.js";
import { readRulesFile, statedRules, writeRulesFile } from "./rules-file.js";
import { cloneOf, openSource, readEvidence } from "./sources.js";

export interface LearnFlags extends CommonFlags {
  readonly since: string;
  readonly format: "patch" | "json";
  readonly write?: boolean;
  readonly delegate?: boolean;
}

interface LearnRequest {
  /** The repository that the rules are for. */
  readonly target: RemoteRepository;
  /** Those that only add evidence. */
  readonly others: readonly RemoteRepository[];
  readonly since: Date;
  readonly flags: LearnFlags;
}

export async function runLearn(request: LearnRequest, shell: Shell): Promise<number> {
  const { target, flags } = request;
  const name = `${target.owner}/${target.repo}`;
  const clone = await cloneOf(target, shell);
  if (flags.write && !clone) {
    throw new Failure(`\`--write\` needs a clone of ${name}. Run the command inside one, or leave \`--write\` out.`);
  }
  const learned = await withProgress(shell, Boolean(flags.verbose), (log) => learn(request, clone, shell, log));
  const { file, rules } = learned;
  const after = withRules(file.saved ?? "", rules);
  const patch = rules.length > 0 ? unifiedPatch(file.path, file.saved, after) : "";

  if (flags.format === "json") shell.out.write(`${json(asJson(learned, patch))}\n`);
  // Git needs the file's own bytes, and a terminal must not get them.
  else shell.out.write(shell.out.isTTY ? plainText(patch) : patch);
  printNotice(shell, describeLearned(learned));
  if (!patch) return EXIT.ok;

  const writes = flags.write && clone && !shell.delegation?.isReplay;
  if (writes) writeRulesFile(clone.root, file, after);
  printNotice(shell, nextStep(learned, name, Boolean(writes)));
  return EXIT.ok;
}

async function learn(
  request: LearnRequest,
  clone: LocalRepository | undefined,
  shell: Shell,
  log: Log,
): Promise<Learned> {
  const { target, others, since, flags } = request;
  log.info("Reading pull requests");
  const input = settingsInput(flags, shell);
  const home = await openSource(target, clone, input, shell, log);
  const { files, settings } = home;
  const file = await readRulesFile(files);
  if (clone) refuseLinks(clone.root, file.path);

  // One repository at a time, as GitHub asks of a single token.
  const read = [await readEvidence(home, since)];
  for (const other of others)
    read.push(await readEvidence(await openSource(other, undefined, input, shell, log), since));
  const found: Evidence[] = read.flatMap(({ evidence }) => evidence);
  const shown = selectEvidence(found);
  const sample = { file, since, pulls: sumBy(read, ({ pulls }) => pulls), found, shown: shown.size };
  if (onePerPull(found).length < MIN_PULLS) return { ...sample, rules: [], dropped: [], usage: NO_USAGE };

  const model = connect(flags, settings, shell, log);
  if (!model)
    throw new Failure("There is no key, so Claude cannot be asked. Set ANTHROPIC_API_KEY, or use `--delegate`.");
  log.info("Asking Claude");
  const paths = [...shown.values()].flatMap(({ path }) => path ?? []);
  const stated = await statedRules(file, files, settings, paths);
  const proposals = await proposeRules(shown, stated, { model, prompts: loadPrompts(), settings });
  const known = stated.map(({ text }) => text);
  return { ...sample, ...checkRules(proposals, shown, known), usage: model.budget.usage };
}
