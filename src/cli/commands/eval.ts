import { type Command, InvalidArgumentError, Option } from "commander";
import { connectionFrom, type Provider } from "../../claude/connection.js";
import { DEFAULT_SETTINGS } from "../../core/settings/schema.js";
import type { EvalFlags } from "../eval/evaluate.js";
import { delegateOption, delegating, withCommonFlags } from "../options.js";
import type { Shell } from "../shell.js";

const DEFAULT_CAP_USD = 30;
const ANTHROPIC_URL = "https://api.anthropic.com";

const EPILOGUE = `
Examples:
  claude-review eval --run .eval/before
  claude-review eval --run .eval/after --compare .eval/before
  claude-review eval --report .eval/after

Exit codes: 0 if every case was scored, 3 while --delegate has tasks due, or else 2.`;

export function addEval(program: Command, shell: Shell, exit: (code: number) => void): void {
  const command = program
    .command("eval")
    .description("measure the quality of reviews on labelled changes")
    .argument("[cases...]", "YAML or JSON files of cases, or folders of them; by default the shipped ones")
    .option("--run <folder>", "save the run here, or resume the one that is here; by default a new folder in .eval/")
    .addOption(
      new Option("--report <folder>", "report a saved run again, which needs no key").conflicts([
        "run",
        "maxCost",
        "judge",
        "model",
        "config",
      ]),
    )
    .option("--clones <folder>", "where the repositories of JSON cases are; by default beside their file")
    .addOption(delegateOption())
    .option("--compare <folder>", "also give the difference from this saved run")
    .option("--max-cost <usd>", "the most that this command may spend", parseDollars, DEFAULT_CAP_USD)
    .option(
      "--judge <id>",
      "the model that matches findings to labels, whatever --model is",
      DEFAULT_SETTINGS.models.standard,
    );
  withCommonFlags(command)
    .addHelpText("after", EPILOGUE)
    .action(async (paths: string[], flags: EvalFlags) => {
      const { evaluate } = await import("../eval/evaluate.js");
      const endpoint = flags.delegate ? "none (--delegate)" : endpointOf(flags.provider, shell);
      exit(await delegating(flags, shell, (within) => evaluate({ paths, flags, endpoint, shell: within })));
    });
}

/** Where requests go, or undefined where there is no key. */
function endpointOf(provider: Provider, { env }: Shell): string | undefined {
  const connection = connectionFrom(provider, env);
  if (!connection) return undefined;
  if (provider === "anthropic") return withoutCredentials(connection.baseUrl ?? ANTHROPIC_URL);
  const url = env[`ANTHROPIC_${provider.toUpperCase()}_BASE_URL`]?.trim();
  return `${provider} at ${url ? withoutCredentials(url) : "its default URL"}`;
}

/** Reports and saved runs get passed around. */
function withoutCredentials(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url?.host ? `${url.origin}${url.pathname}`.replace(/\/$/, "") : "a base URL that is not valid";
}

function parseDollars(text: string): number {
  const usd = Number(text);
  if (Number.isFinite(usd) && usd > 0) return usd;
  throw new InvalidArgumentError("Give a number of US dollars above 0, such as 20.");
}
