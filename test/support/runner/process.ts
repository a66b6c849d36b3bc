import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { accessSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { GIT_ENV } from "../git/command.js";

export const PROJECT_ROOT = join(import.meta.dirname, "..", "..", "..");

/** `undefined` takes a variable away. */
export type Environment = Readonly<Record<string, string | undefined>>;

export interface ProcessOptions {
  readonly env?: Environment;
  /** The folder with `action.js` and `cli.js`, if not `dist`. */
  readonly bundle?: string;
  /** Milliseconds after which the process is killed and the run throws. */
  readonly timeout?: number;
}

export interface Exit {
  /** `null` where a signal ended the process. */
  readonly exitCode: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly stdout: string;
  readonly stderr: string;
  /** Both streams, in the order in which they arrived. */
  readonly output: string;
  readonly milliseconds: number;
}

interface Launch extends ProcessOptions {
  readonly script: string;
  /** An empty folder, which becomes the process's home. */
  readonly home: string;
  readonly cwd: string;
  readonly args?: readonly string[];
  readonly stdin?: string;
}

export function launch(options: Launch): { child: ChildProcess; exit: Promise<Exit> } {
  const { script, home, cwd, args = [], stdin, bundle = join(PROJECT_ROOT, "dist"), timeout = 100_000 } = options;
  const file = join(bundle, script);
  accessSync(file);
  const env = { ...cleanEnvironment(home), ...options.env };
  const started = performance.now();
  const child = spawn(process.execPath, [file, ...args], { cwd, env });

  const text = { stdout: "", stderr: "", output: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (chunk: string) => {
      text[stream] += chunk;
      text.output += chunk;
    });
  }
  // A process is free to end without reading its input.
  child.stdin.on("error", () => {}).end(stdin);

  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = child.kill("SIGKILL");
  }, timeout);
  const exit = once(child, "close")
    .then(() => {
      if (timedOut) throw new Error(`${script} did not end within ${timeout} ms.\n${text.output}`);
      return { ...text, exitCode: child.exitCode, signal: child.signalCode, milliseconds: performance.now() - started };
    })
    .finally(() => clearTimeout(timer));
  return { child, exit };
}

/** Nothing is inherited, and `PATH` holds Node and git alone, so no real key, login or program can be reached. */
function cleanEnvironment(home: string): Environment {
  const bin = join(home, "bin");
  mkdirSync(bin);
  symlinkSync(process.execPath, join(bin, "node"));
  symlinkSync(which("git"), join(bin, "git"));
  return {
    ...GIT_ENV,
    PATH: bin,
    HOME: home,
    TMPDIR: home,
    AWS_EC2_METADATA_DISABLED: "true",
    METADATA_SERVER_DETECTION: "none",
  };
}

function which(program: string): string {
  const candidates = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, program));
  const found = candidates.find((file) => existsSync(file));
  if (!found) throw new Error(`The tests need ${program} on the PATH.`);
  return found;
}
