// The command's entry point: reads the environment, runs the program, and sets the exit code.
import { constants } from "node:os";
import { buffer } from "node:stream/consumers";
import { isatty } from "node:tty";
import { useProxy } from "../core/proxy/environment.js";
import { decodeText } from "../core/text/decode.js";
import { runProgram } from "./program.js";

const BY_SIGNAL = 128;

// Stopping at once is safe: temporary files go on exit, and the next run repairs a review that was half posted.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.once(signal, () => {
    process.stderr.write(`${process.stderr.isTTY ? "\r\x1b[K" : ""}Stopped.\n`);
    process.exit(BY_SIGNAL + constants.signals[signal]);
  });
}
// A reader such as `head` may leave early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

async function ask(question: string): Promise<string> {
  process.stdout.write(question);
  for await (const line of process.stdin) return String(line);
  return "";
}

await useProxy(process.env);
process.exitCode = await runProgram({
  program: process.argv.slice(0, 2),
  args: process.argv.slice(2),
  cwd: process.cwd(),
  env: process.env,
  stdin: async () => {
    const bytes = await buffer(process.stdin);
    return decodeText(bytes) ?? bytes.toString();
  },
  ask: isatty(0) && process.stdout.isTTY ? ask : undefined,
  idle: () => new Promise((resolve) => process.once("beforeExit", () => resolve(undefined))),
  out: process.stdout,
  err: process.stderr,
});
