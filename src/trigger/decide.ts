import type { Settings } from "../config/schema.js";
import type { Order } from "../review/order.js";
import { markerKind } from "../threads/markers.js";
import type { Pull } from "../threads/pull.js";
import type { Cause, Comment } from "./event.js";
import { readMention } from "./mention.js";

/** What a run is to do. Where a comment asked, its author's access is still to be checked. */
export type Task =
  | { readonly kind: "skip"; readonly reason: string }
  | { readonly kind: "review"; readonly order: Order; readonly comment?: Comment }
  | { readonly kind: "answer" | "fix" | "help"; readonly comment: Comment };

export function decide(cause: Cause, pull: Pull, settings: Settings, type: Order["type"]): Task {
  if (cause.kind === "keyboard") return { kind: "review", order: { type, reads: "everything", focus: cause.focus } };
  if (!pull.open) return skip("The pull request is closed.");
  if (cause.kind === "comment") return forComment(cause.comment, settings);

  const reason = skipRule(pull, settings);
  if (reason) return skip(`${reason} Comment \`${settings.mention} review\` to have it reviewed anyway.`);
  // A general review on every push goes in rounds. A focused one marks nothing as read, so it reads everything.
  const inRounds = type === "auto" || (cause.kind === "push" && (type === "quick" || type === "comprehensive"));
  return { kind: "review", order: { type, reads: inRounds ? "unread" : "everything" } };
}

function forComment(comment: Comment, { mention }: Settings): Task {
  // Under an App's token or a personal one, the action's own posts start workflows too.
  if (comment.byBot || markerKind(comment.body)) return skip("The comment is a bot's.");
  const wish = readMention(comment.body, mention, comment.inThread);
  if (!wish) return skip(`The comment does not call \`${mention}\`.`);
  if (wish.kind !== "review") return { kind: wish.kind, comment };
  return { kind: "review", order: { type: wish.type, reads: "everything", focus: wish.focus }, comment };
}

function skipRule({ labels, draft, author, title }: Pull, { skip: rules }: Settings): string | undefined {
  if (labels.some((label) => label.toLowerCase() === rules.label.toLowerCase())) {
    return `The pull request has the label \`${rules.label}\`.`;
  }
  if (rules.drafts && draft) return "The pull request is a draft.";
  if (rules.bots && author.isBot) return "A bot opened the pull request.";
  const word = rules.titles.find((one) => titleSays(title, one));
  return word && `The title says \`${word}\`.`;
}

/** "WIP: totals" and "Totals [wip]" say WIP. "Wipe the cache" and "Remove the WIP badge" do not. */
function titleSays(title: string, word: string): boolean {
  const [text, wanted] = [title.toLowerCase().trim(), word.toLowerCase()];
  const startsWithIt = (start: string): boolean =>
    start.startsWith(wanted) && !/^[\p{L}\p{N}]{2}/u.test(start.slice(wanted.length - 1));
  const bracketed =
    text.includes(`[${wanted}]`) || text.includes(`(${wanted})`) || (/^[[(]/.test(wanted) && text.includes(wanted));
  return bracketed || startsWithIt(text) || startsWithIt(text.replace(/^[^\p{L}\p{N}]+/u, ""));
}

/** GitHub gives no secrets to a fork's or Dependabot's run, so a missing key is no one's mistake there. */
export function getsNoSecrets(cause: Cause, pull: Pull): boolean {
  if (cause.kind === "comment") return pull.fork && cause.comment.inThread;
  return (
    cause.kind === "push" && (pull.fork || pull.author.login === "dependabot" || cause.actor === "dependabot[bot]")
  );
}

function skip(reason: string): Task {
  return { kind: "skip", reason };
}
