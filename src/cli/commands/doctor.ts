import type { Command } from "commander";
import { uniq } from "es-toolkit";
import { readSignIn } from "../../claude/connection.js";
import { describeError } from "../../core/errors.js";
import { describeSettings } from "../../core/settings/layers.js";
import { type Loaded, loadSettings } from "../../core/settings/load.js";
import type { Settings } from "../../core/settings/schema.js";
import { requireRepository } from "../../git/git.js";
import { withSparseFiles } from "../../git/sparse-files.js";
import { lensWarnings } from "../../review/plan/finders.js";
import { loadPrompts } from "../../review/prompts/load-prompts.js";
import { type CommonFlags, settingsInput } from "../open-target.js";
import { withCommonFlags } from "../options.js";
import { withProgress } from "../progress.js";
import { checkWorkflows } from "../setup/caller-checks.js";
import { type Check, checksOn, checksText } from "../setup/check.js";
import { checkGate } from "../setup/gate-checks.js";
import { checkModels, checkPrices } from "../setup/model-checks.js";
import { configIn, readWorkflows } from "../setup/workflows.js";
import { EXIT, type Shell, styleFor } from "../shell.js";

const EPILOGUE = `
It asks each model for one token, with the tools and options of a review and no code.
It cannot see GitHub's secrets.
Exit codes: 0, or 2 if a check failed or the call was wrong.`;

const settingsCheck = checksOn("Settings");

export function addDoctor(program: Command, shell: Shell, exit: (code: number) => void): void {
  withCommonFlags(program.command("doctor").description("check the key, models, settings and workflow"))
    .addHelpText("after", EPILOGUE)
    .action(async (flags: CommonFlags) => exit(await doctor(flags, shell)));
}

async function doctor(flags: CommonFlags, shell: Shell): Promise<number> {
  const files = withSparseFiles(await requireRepository(shell));
  const workflows = await readWorkflows(files);
  const input = settingsInput(flags, shell);
  const loaded = await loadSettings(files, { ...input, config: input.config ?? configIn(workflows) });
  const { settings } = loaded;
  const models = await withProgress(shell, Boolean(flags.verbose), (log) => {
    log.detail(describeSettings(loaded).join("\n"));
    log.info("Asking each model for one token");
    return checkModels(flags.provider, readSignIn(flags.provider, shell.env), settings, workflows);
  });
  const checks = [
    ...models,
    checkPrices(settings),
    ...checkSettings(loaded),
    ...checkGate(settings, workflows),
    ...checkPrompts(settings),
    ...checkWorkflows(workflows),
  ];
  shell.out.write(`${checksText(checks, styleFor(shell.out, shell))}\n`);
  return checks.some(({ status }) => status === "fail") ? EXIT.failure : EXIT.ok;
}

/** What a review only warns of fails here: it is a setting that someone wrote, and that has no effect. */
function checkSettings({ failure, warnings, sources }: Loaded): Check[] {
  const faults = failure ? [failure.message, ...warnings] : warnings;
  if (faults.length > 0) return faults.map((fault) => settingsCheck("fail", fault));
  const used = uniq([...sources.values()].flat());
  return [settingsCheck("ok", used.length ? `Read from ${used.join(" and ")}.` : "All are at their defaults.")];
}

function checkPrompts(settings: Settings): Check[] {
  const check = checksOn("Prompts");
  try {
    const faults = lensWarnings(loadPrompts(), settings);
    return faults.length ? faults.map((fault) => check("fail", fault)) : [check("ok", "All are in place.")];
  } catch (error) {
    return [check("fail", describeError(error))];
  }
}
