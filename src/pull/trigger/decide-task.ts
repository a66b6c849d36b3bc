import type { Settings } from "../../core/settings/schema.js";
import { findingIn } from "../../review/history/history.js";
import { markerKind } from "../../review/history/markers.js";
import type { Pull } from "../../review/history/pull-request.js";
import type { ReviewRequest } from "../../review/request.js";
import { readMention } from "./parse-mention.js";
import { type Comment, type Trigger, threadOf } from "./read-event.js";

/** What a run is to do. Where a comment asked, its author's access is still to be checked. */
export type Task =
  | { readonly kind: "skip"; readonly reason: string; readonly rule?: SkipRule }
  | { readonly kind: "review"; readonly request: ReviewRequest; readonly comment?: Comment }
  /** `audit` follows a reply in one of the action's threads. */
  | { readonly kind: "answer" | "fix" | "help" | "audit"; readonly comment: Comment }
  | { readonly kind: "queue"; readonly commit: string; readonly comment?: undefined };

/** Why a push is not reviewed. */
export interface SkipRule {
  readonly because: string;
  /** Whether no review is wanted at all, as opposed to none yet. */
  readonly optsOut: boolean;
}

export function decide(trigger: Trigger, pull: Pull, settings: Settings, type: ReviewRequest["type"]): Task {
  if (trigger.kind === "local") return { kind: "review", request: { type, reads: "everything", focus: trigger.focus } };
  if (trigger.kind === "queue") return trigger;
  if (!pull.open) return skip("The pull request is closed.");
  if (trigger.kind === "comment") return forComment(trigger.comment, pull, settings);

  const rule = skipRule(pull, settings);
  if (rule) return skipBy(rule, `Comment \`${settings.mention} review\` to have it reviewed anyway.`);
  // A skipped job passes, so an edit must still end as the findings stand.
  if (trigger.kind === "edit") return { kind: "review", request: { type, reads: "nothing" } };
  // A general review on every push goes in rounds. A focused one marks nothing as read, so it reads everything.
  const inRounds = type === "auto" || (trigger.kind === "push" && (type === "quick" || type === "comprehensive"));
  return { kind: "review", request: { type, reads: inRounds ? "unread" : "everything" } };
}

function forComment(comment: Comment, pull: Pull, { mention }: Settings): Task {
  // Under an App's token or a personal one, the action's own posts start workflows too.
  if (comment.byBot || markerKind(comment.body)) return skip("The comment is a bot's.");
  const command = readMention(comment.body, mention, comment.inThread);
  if (!command) {
    return repliesToFinding(comment, pull)
      ? { kind: "audit", comment }
      : skip(`The comment does not call \`${mention}\`.`);
  }
  if (command.kind !== "review") return { kind: command.kind, comment };
  return { kind: "review", request: { type: command.type, reads: "everything", focus: command.focus }, comment };
}

function repliesToFinding(comment: Comment, pull: Pull): boolean {
  const thread = threadOf(comment, pull);
  return thread !== undefined && findingIn(thread) !== undefined;
}

export function skipRule({ labels, draft, author, title }: Pull, { skip: rules }: Settings): SkipRule | undefined {
  if (labels.some((label) => label.toLowerCase() === rules.label.toLowerCase())) {
    return { because: `The pull request has the label \`${rules.label}\`.`, optsOut: true };
  }
  if (rules.bots && author.isBot) return { because: "A bot opened the pull request.", optsOut: true };
  if (rules.drafts && draft) return { because: "The pull request is a draft.", optsOut: false };
  const word = rules.titles.find((one) => titleSays(title, one));
  return word === undefined ? undefined : { because: `The title says \`${word}\`.`, optsOut: false };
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
export function skipWithoutSecrets(trigger: Trigger, pull: Pull, { mention }: Settings): Task | undefined {
  const because = "GitHub gives this run no secrets.";
  const advice = `A maintainer can comment \`${mention} review\` on the pull request.`;
  if (trigger.kind === "comment") {
    const { inThread, isReview } = trigger.comment;
    return pull.fork && (inThread || isReview) ? skip(`${because} ${advice}`) : undefined;
  }
  if (trigger.kind !== "push" && trigger.kind !== "edit") return undefined;
  const getsNone = pull.fork || pull.author.login === "dependabot" || trigger.actor === "dependabot[bot]";
  return getsNone ? skipBy({ because, optsOut: false }, advice) : undefined;
}

function skip(reason: string): Task {
  return { kind: "skip", reason };
}

function skipBy(rule: SkipRule, advice: string): Task {
  return { kind: "skip", reason: `${rule.because} ${advice}`, rule };
}
