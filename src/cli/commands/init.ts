import { type Command, Option } from "commander";
import { SETTINGS_FILE } from "../../core/settings/load.js";
import { type LocalRepository, requireRepository } from "../../git/git.js";
import { workingFiles } from "../../git/working-files.js";
import { wrap } from "../../report/formats/terminal.js";
import { originOf, type RemoteRepository } from "../github-access.js";
import { refuseLinks } from "../setup/refuse-links.js";
import { setUpHook } from "../setup/register-hook.js";
import { existingFile, PLACEHOLDER, save, template } from "../setup/templates.js";
import { CALLER_FILE, isShared, readWorkflows, WORKFLOWS } from "../setup/workflows.js";
import { EXIT, type Shell, styleFor } from "../shell.js";

interface InitFlags {
  readonly org?: boolean;
  readonly hook?: boolean;
}

interface Setup {
  readonly done: readonly string[];
  readonly next: readonly string[];
}

const EPILOGUE = `
With no option it writes ${CALLER_FILE} and
${SETTINGS_FILE}. It never overwrites a file.
Exit codes: 0, or 2 if something could not be written or the call was wrong.`;

const ADD_SECRET = "Give the repository, or its organisation, an Actions secret named ANTHROPIC_API_KEY.";
const RUN_DOCTOR = "Run `claude-review doctor` to check the set-up.";

export function addInit(program: Command, shell: Shell, exit: (code: number) => void): void {
  program
    .command("init")
    .description("set this repository up for reviews")
    .option("--org", "write the workflow that an organisation's repositories call")
    .addOption(new Option("--hook", "register the hooks with Claude Code").conflicts("org"))
    .addHelpText("after", EPILOGUE)
    .action(async (flags: InitFlags) => exit(await init(flags, shell)));
}

async function init({ org, hook }: InitFlags, shell: Shell): Promise<number> {
  const setUp = hook ? setUpHook : org ? setUpOrganisation : setUpCaller;
  const { done, next } = await setUp(await requireRepository(shell));
  const style = styleFor(shell.out, shell);
  const steps = next.map((step, i) => `  ${i + 1}. ${step}`);
  shell.out.write(
    `${wrap(done.join("\n"), style)}\n\n${style.colors.bold("Next:")}\n${wrap(steps.join("\n"), style)}\n`,
  );
  return EXIT.ok;
}

async function setUpCaller({ git, root }: LocalRepository): Promise<Setup> {
  refuseLinks(root, WORKFLOWS);
  const origin = await originOf(git);
  const { callers } = await readWorkflows(workingFiles(root));
  // A second caller, under whatever name, would pay for every review twice.
  const caller = callers.find((one) => !isShared(one))?.path ?? (await existingFile(root, CALLER_FILE));
  const settings = await existingFile(root, SETTINGS_FILE);
  return {
    done: [
      caller ? kept(caller) : create(root, CALLER_FILE, template("caller", origin)),
      settings ? kept(settings) : create(root, SETTINGS_FILE, template("settings", origin)),
    ],
    next: caller
      ? [RUN_DOCTOR]
      : [hostingStep(origin), ADD_SECRET, RUN_DOCTOR, "Commit and push, and open a pull request."],
  };
}

async function setUpOrganisation({ git, root }: LocalRepository): Promise<Setup> {
  refuseLinks(root, WORKFLOWS);
  const existing = await existingFile(root, CALLER_FILE);
  if (existing) {
    const step =
      "If that is not the organisation's workflow, rename it, or run this in the repository that the others call.";
    return { done: [kept(existing)], next: [step] };
  }
  const origin = await originOf(git);
  const here = origin ? `${origin.owner}/${origin.repo}` : "OWNER/REPOSITORY";
  return {
    done: [create(root, CALLER_FILE, template("organisation", origin))],
    next: [
      hostingStep(origin),
      "Put your policy under `config` in that file, and commit and push it.",
      "If this repository is private, let the others call it: Settings, Actions, General, Access.",
      `Give each repository a caller: claude-review rollout ${origin?.owner ?? "OWNER"} --apply --uses ${here}/${CALLER_FILE}@main`,
    ],
  };
}

function create(root: string, path: string, text: string): string {
  save(root, path, text, "wx");
  return `Wrote ${path}`;
}

function kept(path: string): string {
  return `Kept ${path}, which is there already`;
}

function hostingStep(origin: RemoteRepository | undefined): string {
  return origin
    ? `The workflow uses ${origin.owner}/claude-review. Put a copy of claude-review there and tag it v1, or change \`uses\`. A private copy must let other repositories call it.`
    : `Replace \`${PLACEHOLDER}\` with the owner of a copy of claude-review that is tagged v1. No \`origin\` remote names one.`;
}
