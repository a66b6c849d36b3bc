import type { Settings } from "../../core/settings/schema.js";
import { markerKind } from "../../review/history/markers.js";
import type { Pull } from "../../review/history/pull-request.js";
import type { ReviewRequest } from "../../review/request.js";
import { readMention } from "./parse-mention.js";
import type { Comment, Trigger } from "./read-event.js";

/** What a run is to do. Where a comment asked, its author's access is still to be checked. */
export type Task =
  | { readonly kind: "skip"; readonly reason: string }
  | { readonly kind: "review"; readonly request: ReviewRequest; readonly comment?: Comment }
  | { readonly kind: "answer" | "fix" | "help"; readonly comment: Comment };

export function decide(trigger: Trigger, pull: Pull, settings: Settings, type: ReviewRequest["type"]): Task {
  if (trigger.kind === "local") return { kind: "review", request: { type, reads: "everything", focus: trigger.focus } };
  if (!pull.open) return skip("The pull request is closed.");
  if (trigger.kind === "comment") return forComment(trigger.comment, settings);

  const reason = skipRule(pull, settings);
  if (reason) return skip(`${reason} Comment \`${settings.mention} review\` to have it reviewed anyway.`);
  // A general review on every push goes in rounds. A focused one marks nothing as read, so it reads everything.
  const inRounds = type === "auto" || (trigger.kind === "push" && (type === "quick" || type === "comprehensive"));
  return { kind: "review", request: { type, reads: inRounds ? "unread" : "everything" } };
}

function forComment(comment: Comment, { mention }: Settings): Task {
  // Under an App's token or a personal one, the action's own posts start workflows too.
  if (comment.byBot || markerKind(comment.body)) return skip("The comment is a bot's.");
  const command = readMention(comment.body, mention, comment.inThread);
  if (!command) return skip(`The comment does not call \`${mention}\`.`);
  if (command.kind !== "review") return { kind: command.kind, comment };
  return { kind: "review", request: { type: command.type, reads: "everything", focus: command.focus }, comment };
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
export function getsNoSecrets(trigger: Trigger, pull: Pull): boolean {
  if (trigger.kind === "comment") return pull.fork && trigger.comment.inThread;
  return (
    trigger.kind === "push" && (pull.fork || pull.author.login === "dependabot" || trigger.actor === "dependabot[bot]")
  );
}

function skip(reason: string): Task {
  return { kind: "skip", reason };
}
