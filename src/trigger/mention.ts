import { blocksOf, withoutCode } from "../text/prose.js";
import type { ReviewType } from "../vocabulary.js";

export type Wish =
  | { readonly kind: "review"; readonly type: ReviewType; readonly focus: string }
  | { readonly kind: "answer" | "fix" | "help" };

const COMMAND = /^(security|performance|quick|review|fix|help)(?![\p{L}\p{N}_'’])/iu;
const FOCUSED = ["security", "performance", "quick"] as const;
const QUESTION = /[?？]|^(why|what|how|when|where|which|who|explain)\b/i;
const LOOK = "(?:re-?)?(?:review|check|look|audit|scan)";
/** "check the locking", "could you take a look", "another review?"; but not "why is this check here?" */
const ASKS_FOR_REVIEW = new RegExp(
  `^(?:\\w+ ){0,1}?(?<!(?:why|what|which|this|that|the) )${LOOK}\\b|\\b(?:(?:can|could|would|will) (?:you|i|we)|please|pls|mind)\\b(?:(?!\\b(?:why|what|how|explain|tell)\\b)[^.?!]){0,40}\\b${LOOK}`,
  "i",
);

/** What a comment wants of the reviewer, or undefined if it does not call it. */
export function readMention(body: string, mention: string, inThread: boolean): Wish | undefined {
  const prose = spokenPart(body);
  const found = mentionPattern(mention).exec(prose);
  if (!found) return undefined;
  const after = prose.slice(found.index + found[0].length).replace(/^[\s:,)\]}*_]+/, "");
  const command = COMMAND.exec(after)?.[1]?.toLowerCase();
  if (command === "fix" || command === "help") return { kind: command };

  const said = /[\p{L}\p{N}]/u.test(after) ? after : `${prose.slice(0, found.index)} ${after}`.trim();
  const isQuestion = QUESTION.test(said) && !ASKS_FOR_REVIEW.test(said);
  if (!command && (inThread || isQuestion)) return { kind: "answer" };

  const named = FOCUSED.find((type) => new RegExp(`\\b${type}\\b`, "i").test(said));
  const type = command === "security" || command === "performance" ? command : (named ?? "comprehensive");
  // The focus keeps its code and its quotations.
  const focus = body
    .replace(new RegExp(`${mentionPattern(mention).source}[\\s:,]*(?:${command ?? "$"})?`, "iu"), "")
    .trim();
  return { kind: "review", type, focus: /[\p{L}\p{N}]/u.test(focus) ? focus : "" };
}

export function hasMention(body: string, mention: string): boolean {
  return mentionPattern(mention).test(spokenPart(body));
}

/** Not inside a longer handle, an address or a path. */
function mentionPattern(mention: string): RegExp {
  const word = mention.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  return new RegExp(`(?<![A-Za-z0-9@/.\\\\-])${word}(?![A-Za-z0-9]|[-_/.@][A-Za-z0-9]|\\[bot\\])`, "iu");
}

/** A comment without what it only quotes: block quotes, code, and hidden text. */
function spokenPart(body: string): string {
  let inIndentedCode = false;
  let afterBlank = true;
  const lines = blocksOf(body).map((block) => {
    const text = block.kind === "line" ? block.text : "";
    const inQuote = /^\s*>/.test(text);
    inIndentedCode = /^( {4}|\t)/.test(text) && (afterBlank || inIndentedCode);
    afterBlank = text.trim() === "";
    return inQuote || inIndentedCode ? "" : text;
  });
  return withoutElements(withoutCode(lines.join("\n")));
}

function withoutElements(text: string): string {
  let closer: string | undefined;
  const parts = text.split(/(<!--|-->|<\/?(?:code|pre|blockquote)>)/i).map((part, i) => {
    const tag = i % 2 ? part.toLowerCase() : undefined;
    if (closer) {
      if (tag === closer) closer = undefined;
      return " ";
    }
    if (tag && !/^(<\/|-->)/.test(tag)) closer = tag === "<!--" ? "-->" : tag.replace("<", "</");
    return closer ? " " : part;
  });
  return parts.join("");
}
