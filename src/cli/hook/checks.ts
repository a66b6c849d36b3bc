// Runs the commands that `--check` names.
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { compact, omitBy } from "es-toolkit";
import { connectionFrom, type Provider } from "../../claude/connection.js";
import { REDACTED, redact } from "../../core/secrets/redact.js";
import { digest } from "../../core/text/digest.js";
import { count } from "../../core/text/format.js";
import { plainText } from "../../report/plain-text.js";
import type { Shell } from "../shell.js";

export const CHECK_SECONDS = 300;
/** Far more than is shown, so that a secret which the last cut would halve is still whole when it is redacted. */
const KEPT_CHARACTERS = 64_000;
const SHOWN_CHARACTERS = 6000;
/** How long output may trail the command's end. A process that left the group can hold the pipe for ever. */
const DRAIN_MS = 1000;

export interface CheckFlags {
  readonly check?: readonly string[];
  readonly checkTimeout: number;
  readonly provider: Provider;
}

export interface FailedCheck {
  readonly id: string;
  readonly command: string;
  /** Such as "exited with 1". */
  readonly ending: string;
  readonly output: string;
}

interface Run {
  readonly ending?: string;
  readonly output: string;
  readonly isLate: boolean;
}

/** One after the other, under one time limit, which has to fit inside Claude Code's limit for the hook. */
export async function runCheckCommands(flags: CheckFlags, { cwd, env }: Shell): Promise<FailedCheck[]> {
  const { check: commands = [], checkTimeout, provider } = flags;
  const connection = connectionFrom(provider, env);
  const keys = compact([
    ...[env.CLAUDE_REVIEW_API_KEY, env.ANTHROPIC_API_KEY, env.ANTHROPIC_IDENTITY_TOKEN].map((key) => key?.trim()),
    connection?.apiKey,
    connection?.authToken,
  ]);
  const withoutKey = omitBy(env, (value) => keys.includes(value?.trim() ?? ""));
  const clean = (text: string): Promise<string> =>
    redact(plainText(keys.reduce((rest, key) => rest.replaceAll(key, REDACTED), text)));
  const deadline = Date.now() + checkTimeout * 1000;
  const failed: FailedCheck[] = [];
  for (const command of commands) {
    const { ending, output, isLate } = await run(command, { cwd, env: withoutKey }, deadline - Date.now());
    if (!ending) continue;
    failed.push({
      id: digest(command),
      command: await clean(command),
      ending: isLate ? `was stopped at the checks' time limit of ${count(checkTimeout, "second")}` : ending,
      output: await clean(stripVTControlCharacters(output).trimEnd()),
    });
    if (isLate) break;
  }
  return failed.map((one) => ({ ...one, output: endOf(one.output, Math.ceil(SHOWN_CHARACTERS / failed.length)) }));
}

function run(command: string, where: Pick<Shell, "cwd" | "env">, limitMs: number): Promise<Run> {
  const detached = process.platform !== "win32";
  const child = spawn(command, { ...where, shell: true, detached, stdio: ["ignore", "pipe", "pipe"] });
  const streams = [child.stdout, child.stderr];
  let [output, isLate] = ["", false];
  for (const stream of streams) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output = (output + text).slice(-KEPT_CHARACTERS);
    });
  }
  const end = (): void => endGroup(child);
  const timer = setTimeout(() => {
    isLate = true;
    end();
  }, limitMs);
  // In a group of its own, it would outlive a hook that Claude Code stops.
  process.once("exit", end);
  child.once("exit", () => {
    clearTimeout(timer);
    end();
    setTimeout(() => streams.map((stream) => stream.destroy()), DRAIN_MS).unref();
  });
  return new Promise<Run>((resolve) => {
    child.once("error", ({ message }) => resolve({ ending: `could not be started (${message})`, output, isLate }));
    child.once("close", (code, signal) => {
      const ending = signal ? `was ended by ${signal}` : `exited with ${code}`;
      // The first word of output that was cut may be the end of a secret.
      const whole = output.length < KEPT_CHARACTERS ? output : output.replace(/^\S{0,400}/, "");
      resolve({ ending: code === 0 ? undefined : ending, output: whole, isLate });
    });
  }).finally(() => {
    clearTimeout(timer);
    process.off("exit", end);
  });
}

function endGroup({ pid, exitCode }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (process.platform !== "win32") process.kill(-pid, "SIGKILL");
    else if (exitCode === null) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
  } catch {
    // Nothing is left of the group.
  }
}

function endOf(text: string, limit: number): string {
  return text.length <= limit ? text : `…\n${text.slice(-limit).replace(/^.{0,200}\n/, "")}`.toWellFormed();
}
