import type { ChangedFile } from "../diff/file.js";
import { plain } from "../report/plain.js";
import { isReview, type Report } from "../report/report.js";
import { sarifOf } from "../report/sarif.js";
import { summaryOf } from "../report/summary.js";
import { type Style, terminalText } from "../report/terminal.js";

export const FORMATS = ["text", "json", "markdown", "sarif", "html"] as const;
export type Format = (typeof FORMATS)[number];

export interface Setting {
  readonly files: readonly ChangedFile[];
  readonly seconds: number;
  readonly style: Style;
}

/** What goes to standard output. A failure has its line on standard error, and shows here only as JSON. */
export async function formatReport(
  format: Format,
  report: Report,
  { files, seconds, style }: Setting,
): Promise<string> {
  if (format === "json") return json(report);
  if (report.outcome === "failed") return "";
  switch (format) {
    case "text":
      return isReview(report)
        ? terminalText(report, files, seconds, style)
        : `Nothing to review. ${plain(report.reason ?? "")}`;
    case "markdown":
      return summaryOf(report);
    case "sarif":
      return json(sarifOf(report));
    case "html":
      return (await import("../report/html/page.js")).htmlPage(report, files);
  }
}

/** JSON leaves some control characters as they are, and a terminal would obey them. */
export function json(value: object): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, undefined, 2).replace(/[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, escaped);
}
