// What was said in the reviews of one pull request, by anyone.
import { uniq } from "es-toolkit";
import type { Account, Post } from "../../review/history/pull-request.js";

export interface FeedbackThread {
  readonly path: string;
  readonly posts: readonly Post[];
  /** The logins that gave its first comment a thumbs down. */
  readonly thumbsDown: readonly string[];
}

export interface Feedback {
  /** `owner/repo#1` */
  readonly pull: string;
  readonly createdAt: string;
  readonly author: Account;
  readonly comments: readonly Post[];
  readonly threads: readonly FeedbackThread[];
  readonly reviews: readonly (Post & { readonly approves: boolean })[];
}

export interface RecentFeedback {
  readonly pulls: readonly Feedback[];
  /** The logins among them that have write access. */
  readonly maintainers: ReadonlySet<string>;
}

export function peopleWhoWrote(posts: readonly Post[]): string[] {
  return uniq(posts.filter(({ author, body }) => !author.isBot && body.trim()).map(({ author }) => author.login));
}
