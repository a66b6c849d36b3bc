import type { ChangedFile } from "../../core/diff/changed-file.js";
import { plainText } from "../plain-text.js";
import { isReview, type Report } from "../report.js";
import { summaryOf } from "./markdown.js";
import { sarifOf } from "./sarif.js";
import { type Style, terminalText, wrap } from "./terminal.js";

export const FORMATS = ["text", "json", "markdown", "sarif", "html"] as const;
export type Format = (typeof FORMATS)[number];

export interface FormatOptions {
  readonly files: readonly ChangedFile[];
  readonly seconds: number;
  readonly style: Style;
  /** What the text format says first. */
  readonly preface?: string;
}

/** What goes to standard output. A failure has its line on standard error, and shows here only as JSON. */
export async function formatReport(
  format: Format,
  report: Report,
  { files, seconds, style, preface }: FormatOptions,
): Promise<string> {
  if (format === "json") return json(report);
  if (report.outcome === "failed") return "";
  switch (format) {
    case "text":
      return isReview(report)
        ? [preface && wrap(preface, style), terminalText(report, files, seconds, style)].filter(Boolean).join("\n\n")
        : wrap([preface, "Nothing to review.", report.reason].filter(Boolean).join(" "), style);
    case "markdown":
      return plainText(summaryOf(report));
    case "sarif":
      return json(sarifOf(report));
    case "html":
      return plainText((await import("./html/page.js")).htmlPage(report, files));
  }
}

/** JSON leaves some control characters as they are, and a terminal would obey them. */
export function json(value: object): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, undefined, 2).replace(/[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, escaped);
}
