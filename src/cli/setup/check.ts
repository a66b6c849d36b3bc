import { count, oneLine } from "../../core/text/format.js";
import { type Style, wrap } from "../../report/formats/terminal.js";

/** One line of `doctor`. */
export interface Check {
  /** `warn`: reviews run, and something works less well. `skip`: an earlier failure keeps it from being checked. */
  readonly status: "ok" | "warn" | "fail" | "skip";
  readonly subject: string;
  /** Unless all is well, the cause and its fix. */
  readonly text: string;
}

export function checksOn(subject: string): (status: Check["status"], text: string) => Check {
  return (status, text) => ({ status, subject, text });
}

export function checksText(checks: readonly Check[], style: Style): string {
  const { bold, dim, green, red, yellow } = style.colors;
  const paint = { ok: green, warn: yellow, fail: red, skip: dim };
  const widest = Math.max(...checks.map(({ subject }) => subject.length));
  const lines = checks.map(({ status, subject, text }) => {
    const [mark, name] = [status.padEnd(6), subject.padEnd(widest + 2)];
    return paint[status](mark) + name + wrap(oneLine(text), style, " ".repeat(mark.length + name.length)).trimStart();
  });
  const total = (wanted: Check["status"]): number => checks.filter(({ status }) => status === wanted).length;
  const verdict = total("fail") ? `${count(total("fail"), "problem")} to fix` : "No problems found";
  return `${lines.join("\n")}\n\n${bold(`${verdict}${total("warn") ? `, ${count(total("warn"), "warning")}` : ""}.`)}`;
}
