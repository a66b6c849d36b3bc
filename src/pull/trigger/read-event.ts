import * as z from "zod";
import { Failure } from "../../core/errors.js";
import type { Pull, Thread } from "../../review/history/pull-request.js";

export interface Comment {
  readonly id: string;
  readonly nodeId: string;
  readonly body: string;
  readonly author: string;
  readonly byBot: boolean;
  readonly inThread: boolean;
  /** Whether it is the body of a review. */
  readonly isReview?: boolean;
}

/** What started a run. `local` is the command. */
export type Trigger =
  | { readonly kind: "push" | "dispatch"; readonly actor?: string }
  /** Only the description was edited. */
  | { readonly kind: "edit"; readonly actor?: string }
  /** `commit` is the merge that the queue is testing. */
  | { readonly kind: "queue"; readonly commit: string }
  | { readonly kind: "comment"; readonly comment: Comment }
  | { readonly kind: "local"; readonly focus?: string };

export type Event = { readonly number: number; readonly trigger: Trigger } | { readonly skip: string };

const post = z.object({
  id: z.number(),
  node_id: z.string(),
  body: z.string().nullish(),
  user: z.object({ login: z.string(), type: z.string().optional() }).nullish(),
});
const payloadSchema = z.object({
  action: z.string().optional(),
  sender: z.object({ login: z.string() }).nullish(),
  pull_request: z.object({ number: z.number() }).optional(),
  issue: z.object({ number: z.number(), pull_request: z.unknown().optional() }).optional(),
  comment: post.optional(),
  review: post.optional(),
  changes: z.object({ base: z.unknown().optional(), title: z.unknown().optional() }).nullish(),
  merge_group: z.object({ head_sha: z.string(), head_ref: z.string() }).optional(),
});

/** The action by which each event that carries words says that they are new. */
const NEW_WORDS: Readonly<Record<string, string>> = {
  issue_comment: "created",
  pull_request_review_comment: "created",
  pull_request_review: "submitted",
};

/** Takes from an event only which pull request it is about, and who said what. The rest is read live. */
export function readEvent(name: string, rawPayload: unknown, prNumber: string): Event {
  const { action, sender, pull_request, issue, comment, review, changes, merge_group } =
    payloadSchema.parse(rawPayload);
  if (merge_group) {
    const queued = /\/pr-(\d{1,9})-[^/]*$/.exec(merge_group.head_ref)?.[1];
    if (!queued || action === "destroyed") return { skip: "The merge group is waiting for no pull request." };
    return { number: Number(queued), trigger: { kind: "queue", commit: merge_group.head_sha } };
  }
  const number = pull_request?.number ?? (issue?.pull_request ? issue.number : undefined);
  const said = comment ?? review;
  if (name in NEW_WORDS) {
    if (number === undefined) return { skip: "The comment is on an issue, not on a pull request." };
    if (action !== NEW_WORDS[name] || !said?.user) return { skip: "Only a new comment can ask for something." };
    const { login, type } = said.user;
    const [id, inThread] = [String(said.id), name === "pull_request_review_comment"];
    const byBot = type === "Bot" || login.endsWith("[bot]");
    return {
      number,
      trigger: {
        kind: "comment",
        comment: {
          id,
          nodeId: said.node_id,
          body: said.body ?? "",
          author: login,
          byBot,
          inThread,
          isReview: !comment,
        },
      },
    };
  }
  const isDescription = action === "edited" && !changes?.base && !changes?.title;
  if (number !== undefined) return { number, trigger: { kind: isDescription ? "edit" : "push", actor: sender?.login } };
  if (prNumber === "")
    return { skip: `A \`${name}\` event carries no pull request. Give \`pr_number\` to review one.` };
  if (!/^#?[1-9]\d{0,8}$/.test(prNumber)) {
    throw new Failure(
      `The \`pr_number\` input cannot be "${prNumber}". Give the number of a pull request, such as 42.`,
    );
  }
  return { number: Number(prNumber.replace("#", "")), trigger: { kind: "dispatch", actor: sender?.login } };
}

export function threadOf({ id, inThread }: Comment, { threads }: Pull): Thread | undefined {
  return inThread ? threads.find(({ posts }) => posts.some((post) => post.id === id)) : undefined;
}
