import type { Log } from "../core/log.js";
import { oneLine, truncate } from "../core/text/format.js";
import { plainText } from "../report/plain-text.js";
import { type Shell, styleFor } from "./shell.js";

const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MS = 100;
const TURN_MS = 1500;
const CLEAR_LINE = "\r\x1b[K";

/** Runs `work` with a log on standard error. A terminal also gets one live line that says what is going on. */
export async function withProgress<T>(shell: Shell, verbose: boolean, work: (log: Log) => Promise<T>): Promise<T> {
  const { err } = shell;
  const { colors, width: columns } = styleFor(err, shell);
  // A delegated command ends when the process falls idle, which a live line would prevent.
  const width = shell.delegation ? undefined : columns;
  const clear = width === undefined ? "" : CLEAR_LINE;
  const print = (text: string): void => void err.write(`${clear}${text}\n`);
  const started = Date.now();
  // Steps that begin together run side by side, so they take turns on the line.
  let doing = { since: 0, steps: ["Reading the change"] };

  const draw = (): void => {
    const elapsed = Date.now() - started;
    const frame = FRAMES[Math.floor(elapsed / FRAME_MS) % FRAMES.length];
    const step = doing.steps[Math.floor((Date.now() - doing.since) / TURN_MS) % doing.steps.length] ?? "";
    const line = truncate(oneLine(plainText(step)), Math.max((width ?? 0) - 10, 10));
    err.write(`${clear}${colors.cyan(frame)} ${line} ${colors.dim(`${Math.floor(elapsed / 1000)} s`)}`);
  };
  const timer = width === undefined ? undefined : setInterval(draw, FRAME_MS);
  const detail = (text: string): void => {
    if (verbose) print(colors.dim(plainText(text)));
  };
  try {
    return await work({
      detail,
      info(text) {
        if (Date.now() - doing.since > TURN_MS) doing = { since: Date.now(), steps: [] };
        doing.steps.push(text);
        detail(text);
      },
      warn: (text) => print(`${colors.yellow("Warning:")} ${plainText(text)}`),
    });
  } finally {
    clearInterval(timer);
    if (clear) err.write(clear);
  }
}
