import { UNSEEN } from "../text/words.js";

/** Text without what could drive a terminal or reorder a line. */
export function plain(text: string): string {
  return text.replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n").replace(UNSEEN, "\ufffd");
}

/** The Actions runner obeys `::command::` at the start of a line, and `##[command]` anywhere in one. */
export function withoutCommands(text: string): string {
  return plain(text)
    .replaceAll("##[", "## [")
    .replace(/^([^\S\n]*):(?=:)/gm, "$1: ");
}
