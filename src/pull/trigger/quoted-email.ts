// A reply by email carries the message that it answers, which many mail clients do not mark with `>`.
import EmailReplyParser from "email-reply-parser";
import { SlowPattern, withinTimeLimit } from "../../core/text/patterns.js";

/** Outlook's header in any language: a rule or a blank line, then "Label: value" lines of which one tells of mail. */
const HEADER_BLOCK = /(?:^|\n)(?:[-_ ]*\n)((?:\*{0,2}[\p{L} \u00a0]{1,20}[:：].*\n){3,})/gu;
/** An address, which GitHub may have masked as `***@***.***`, or the subject of a reply. */
const OF_MAIL = /[^\s@]@[\w*-]+\.[\w*]|[:：] ?(?:re|aw|sv|vs|antw|odp|回复|答复)[:：]/i;
const ORIGINAL_MESSAGE = /^-{3,} ?[\p{L}' ]{2,40} ?-{3,}$/mu;
/** "On Monday, Ann <ann@example.com> wrote:", in a language that the library does not know. */
const ATTRIBUTION = /^[^>\n].{0,200}(?:<\s*[^\s<>]+@[^\s<>]+|\*@\*{3}\.\*{3})(?:>|&gt;).{0,60}[:：]\n+(?=[^>\n])/mu;

/** What the sender wrote. Lines that start with `>` are left to the reading of the Markdown. */
export function withoutQuotedEmail(body: string): string {
  const text = body.replace(/\r\n?/g, "\n");
  if (!text.trim().includes("\n")) return text;
  try {
    const starts = withinTimeLimit(() => [...quotedFragments(text), ...otherHeaders(text)]);
    return text.slice(0, Math.min(text.length, ...starts.filter((start) => start >= 0)));
  } catch (error) {
    // In doubt, do not act.
    if (error instanceof SlowPattern) return "";
    throw error;
  }
}

/** Where the library sees a quotation that has lines without `>`. Signatures stay: "Cheers" may come before a request. */
function quotedFragments(text: string): number[] {
  return new EmailReplyParser()
    .read(text)
    .getFragments()
    .filter((fragment) => fragment.isQuoted())
    .map((fragment) => fragment.getContent().trim().split("\n"))
    .filter(([, ...lines]) => lines.some((line) => line.trim() !== "" && !line.startsWith(">")))
    .map(([header = ""]) => text.indexOf(header.slice(0, 20)));
}

function otherHeaders(text: string): number[] {
  const blocks = [...text.matchAll(HEADER_BLOCK)].filter(([, lines = ""]) => OF_MAIL.test(lines));
  return [...blocks.map(({ index }) => index), text.search(ORIGINAL_MESSAGE), text.search(ATTRIBUTION)];
}
