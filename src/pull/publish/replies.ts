import type { Log } from "../../core/log.js";
import { code, link } from "../../report/escape-markdown.js";
import { repliesIn } from "../../review/history/history.js";
import { writeMarker } from "../../review/history/markers.js";
import type { Pull } from "../../review/history/pull-request.js";
import type { Response } from "../../review/history/thread.js";
import type { Host } from "../host.js";
import { type Comment, threadOf } from "../trigger/read-event.js";
import { postReply } from "./drafts.js";
import { ensureWritten } from "./write-once.js";

interface Responding {
  readonly host: Host;
  readonly pull: Pull;
  readonly dryRun: boolean;
  readonly log: Log;
}

/** Replies to a comment where it was made, once. A reply that settles a finding resolves its thread too. */
export async function respond(
  comment: Comment,
  markdown: string,
  { host, pull, dryRun, log }: Responding,
  response: Response = { kind: "answered", to: comment.id },
): Promise<void> {
  if (dryRun) return log.info(`Would answer:\n${markdown}`);
  if (hasResponse(comment, pull, response.kind)) return;
  const marker = writeMarker("reply", response);
  const thread = threadOf(comment, pull);
  const asked = link(`In answer to ${code(comment.author)}`, pull.comments.find(({ id }) => id === comment.id)?.url);
  const write = (): Promise<unknown> =>
    thread
      ? postReply(host, thread.id, `${marker}\n${markdown}`, response.decline && !thread.resolved ? true : undefined)
      : host.postComment(`${marker}\n${markdown}\n\n<sub>${asked}</sub>`);
  await ensureWritten(host, write, (live) => hasResponse(comment, live, response.kind));
}

export function hasResponse(comment: Comment, pull: Pull, kind: Response["kind"]): boolean {
  const posts = threadOf(comment, pull)?.posts ?? pull.comments;
  return repliesIn(posts).some((act) => act.kind === kind && act.to === comment.id);
}
