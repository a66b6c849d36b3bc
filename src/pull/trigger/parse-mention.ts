import { escapeRegExp } from "es-toolkit";
import type { ReviewType } from "../../core/review-types.js";
import { blocksOf, withoutCode } from "../../core/text/parse-markdown.js";
import { withoutQuotedEmail } from "./quoted-email.js";

export type Command =
  | { readonly kind: "review"; readonly type: ReviewType; readonly focus: string }
  | { readonly kind: "answer" | "fix" | "help" };

/** `fix` makes a commit, so it counts only as an order: not in "fix is pushed" or "fix will come later". */
const FIX = String.raw`fix(?=[ \t]*(?:$|[\n.,:;!?)\]*_\0])| (?:this|that|it|these|those|them|all|everything|the|please|pls|and)\b)`;
/** "quick question" and "help me see why" begin with a command's word, and are none. */
const COMMAND = new RegExp(
  String.raw`^(security|performance|quick(?! (?:q|question)\b)|review|${FIX}|help(?! (?:me|us) \w))(?![\p{L}\p{N}_'’])`,
  "iu",
);
/** "review is not needed" and "security looks fine" speak of the thing, and order none. */
const STATEMENT =
  /^ (?:(?:is|isn['’]t|was|wasn['’]t|are|looks|seems|has|will|no longer|done|thanks?|found|says|team|already|\w{3,}ed(?= |[,.!]|$)(?! (?:files?|code|lines?|on)\b)|not|nicht|pas|non)\b|не |不要|不用|不需)/i;
/** "fix this later" and "fix it?" order nothing yet. */
const HESITATION = /^[^.!\n]*(?:\b(?:later|tomorrow|not (?:now|yet))\b|\?)/i;
const NEGATION = /\b(?:no|not|never|stop|cancel|skip|without|enough|cannot|dont|hold off)\b|n['’]t\b/i;
/** What may stand before an order. After other words, as in "I ran @claude fix", the command is only spoken of. */
const OPENING =
  /^(?:\W|\b(?:hi|hey|hello|please|pls|cc|ok(?:ay)?|yes|now|so|and|then|can|could|would|you)\b)*$|^(?!\W*(?:if|when|once)\b).*[,:;–—-]\s*$/is;
/** Words that add nothing to a bare mention. */
const COURTESY = /\b(?:hi|hey|hello|please|pls|cc)\b/gi;
const FILLER =
  /\b(?:fix|this|that|it|these|those|them|all|everything|of|the|one|findings?|issues?|yes|ok|thanks?|you)\b/gi;
const FOCUSED = ["security", "performance", "quick"] as const;
/** "this review" and "the null check" are things that are spoken of. */
const LOOK =
  "(?<!\\b(?:why|what|which|this|that|the) )(?:re-?)?(?:review|look|audit|scan|once-over|(?<!\\b(?:this|that|the) (?!a |and |then |security |performance )\\w{1,20} )check)";
/** "check the locking", "could you take a look", "another review?"; but not "why is this check here?" */
const ASKS_FOR_REVIEW = new RegExp(
  `(?:^|[.!?]\\s)(?:(?:now|just|also|then|and|go|double|kindly|full|final|fresh|security|performance|quick) )?${LOOK}\\b|^an? (?:quick|security|performance)(?: \\w+)? ${LOOK}(?: please)?\\W*$|, (?:have|take) a look\\b|\\b(?:another|ready for(?: a)?) ${LOOK}\\b|\\bptal\\b|\\b(?:(?:can|could|would|will) (?:you|i|we)|please|pls|mind|help (?:me|us))\\b(?:(?!\\b(?:why|what|how|explain|tell)\\b)[^.?!]){0,40}\\b${LOOK}`,
  "i",
);

/** What a comment wants of the reviewer, or undefined if it does not call it. */
export function readMention(body: string, mention: string, inThread: boolean): Command | undefined {
  if (!mentionPattern(mention).test(body)) return undefined;
  // A command may be written as code, so long as the mention is not.
  const written = withoutQuotedEmail(body);
  const prose = spokenPart(written.replace(/`(security|performance|quick|review|help)`/gi, "$1"));
  const found = mentionPattern(mention).exec(prose);
  if (!found) return undefined;
  const after = prose.slice(found.index + found[0].length).replace(/^[\s:,)\]}*_/–—-]+/, "");
  // What stands before the mention counts from the start of its sentence, or all of it if nothing follows.
  const before = prose.slice(0, found.index);
  const lead = (hasWords(after) ? before.split(/[.?!]\s|\n/).at(-1) : before) ?? "";
  const word = COMMAND.exec(after)?.[1]?.toLowerCase();
  const rest = after.slice(word?.length);
  const isOrder =
    isOpening(lead) && !STATEMENT.test(rest) && !(word === "fix" && HESITATION.test(rest) && !/you/i.test(lead));
  const command = isOrder ? word : undefined;
  if (command === "fix" || command === "help") return { kind: command };

  // A review is paid for, so whatever does not clearly ask for one goes to the model, which can still start it.
  const said = command ? after : `${lead} ${after}`.trim();
  const isBare = !hasWords(said.replace(COURTESY, "")) && !/[?？\p{Extended_Pictographic}]/u.test(said);
  const asks = [said, after].some((text) => ASKS_FOR_REVIEW.test(text)) && !NEGATION.test(said) && word === command;
  if (!command && (inThread || !(isBare || asks))) return { kind: "answer" };

  const named = FOCUSED.find((type) => new RegExp(`\\b${type}\\b`, "i").test(said));
  const type = command === "security" || command === "performance" ? command : (named ?? "comprehensive");
  // The focus keeps its code and its quotations.
  const focus = written
    .replace(new RegExp(`${mentionPattern(mention).source}[\\s:,]*(?:${command ?? "$"})?`, "giu"), "")
    .trim();
  return { kind: "review", type, focus: hasWords(focus) ? focus : "" };
}

/** What a request for a fix says beyond "fix these, please", if anything. */
export function fixInstruction(body: string, mention: string): string | undefined {
  const words = withoutQuotedEmail(body)
    .replace(/^\s*>.*$/gm, "")
    .replace(mentionPattern(mention), "")
    .trim();
  return hasWords(words.replace(FILLER, "").replace(COURTESY, "")) ? words : undefined;
}

export function hasMention(body: string, mention: string): boolean {
  return mentionPattern(mention).test(body) && mentionPattern(mention).test(spokenPart(withoutQuotedEmail(body)));
}

function isOpening(lead: string): boolean {
  const sentence = lead.slice(-200);
  // To `\W`, the letters of other scripts are punctuation.
  return OPENING.test(sentence.replace(/[^\P{L}\p{ASCII}]/gu, "x")) && !NEGATION.test(sentence);
}

function hasWords(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

/** Not inside a longer handle, an address or a path. */
function mentionPattern(mention: string): RegExp {
  const word = escapeRegExp(mention);
  return new RegExp(`(?<![A-Za-z0-9@/.\\\\-])${word}(?![A-Za-z0-9]|[-_/.@][A-Za-z0-9]|\\[bot\\])`, "iu");
}

/** A comment without what it only quotes: block quotes, code, and text that is hidden or struck out. */
function spokenPart(body: string): string {
  let inIndentedCode = false;
  let afterBlank = true;
  const lines = blocksOf(body).map((block) => {
    const text = block.kind === "line" ? block.text : "";
    const inQuote = /^\s*(?:(?:[-*+]|\d+[.)]) +)?>/.test(text);
    inIndentedCode = /^( {4}|\t)/.test(text) && (afterBlank || inIndentedCode);
    afterBlank = text.trim() === "";
    return inQuote || inIndentedCode ? "" : text;
  });
  return withoutElements(withoutCode(lines.join("\n"))).replace(/~~[^~\n]{1,500}~~/g, " ");
}

function withoutElements(text: string): string {
  let closer: string | undefined;
  const parts = text.split(/(<!--|-->|<\/?(?:code|pre|blockquote)(?: [^<>]*)?>)/i).map((part, i) => {
    const tag = i % 2 ? part.toLowerCase().replace(/ [^>]*/, "") : undefined;
    if (closer) {
      if (tag === closer) closer = undefined;
      return " ";
    }
    if (tag && !/^(<\/|-->)/.test(tag)) closer = tag === "<!--" ? "-->" : tag.replace("<", "</");
    return closer ? " " : part;
  });
  return parts.join("");
}
