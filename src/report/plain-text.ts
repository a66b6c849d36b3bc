import { CONTROL_CHARACTERS } from "../core/text/format.js";

/** Text without what could drive a terminal or reorder a line. */
export function plainText(text: string): string {
  return text.replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n").replace(CONTROL_CHARACTERS, "\ufffd");
}

/** The Actions runner obeys `::command::` at the start of a line, and `##[command]` anywhere in one. */
export function withoutCommands(text: string): string {
  return plainText(text)
    .replaceAll("##[", "## [")
    .replace(/^([^\S\n]*):(?=:)/gm, "$1: ");
}
