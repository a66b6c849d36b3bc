import type { Log } from "../log.js";
import { code, link } from "../report/markdown.js";
import { actsIn } from "../threads/history.js";
import { writeMarker } from "../threads/markers.js";
import type { Pull, Thread } from "../threads/pull.js";
import type { Response } from "../threads/thread.js";
import type { Comment } from "../trigger/event.js";
import type { Host } from "./host.js";
import { ensure } from "./once.js";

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
      ? host.reply(thread.id, `${marker}\n${markdown}`, response.decline && !thread.resolved ? true : undefined)
      : host.postComment(`${marker}\n${markdown}\n\n<sub>${asked}</sub>`);
  await ensure(host, write, (live) => hasResponse(comment, live, response.kind));
}

export function threadOf({ id, inThread }: Comment, { threads }: Pull): Thread | undefined {
  return inThread ? threads.find(({ posts }) => posts.some((post) => post.id === id)) : undefined;
}

export function hasResponse(comment: Comment, pull: Pull, kind: Response["kind"]): boolean {
  const posts = threadOf(comment, pull)?.posts ?? pull.comments;
  return actsIn(posts).some((act) => act.kind === kind && act.to === comment.id);
}
