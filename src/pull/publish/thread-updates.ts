import type { Log } from "../../core/log.js";
import { count } from "../../core/text/format.js";
import { toggleReply } from "../../report/thread-comments.js";
import { repliesIn } from "../../review/history/history.js";
import type { ThreadDecision } from "../../review/reconcile/reconcile.js";
import { type Host, HostFailure, type PostedReply } from "../host.js";
import { postReply } from "./drafts.js";
import { writeOnce } from "./write-once.js";

/** Resolves and reopens threads, each with its reply. Gives the ids of those whose state really changed. */
export async function toggleThreads(
  threadDecisions: readonly ThreadDecision[],
  commit: string,
  host: Host,
  log: Log,
): Promise<Set<string>> {
  const toggled = new Set<string>();
  let stuck = 0;
  for (const threadDecision of threadDecisions.filter(({ action }) => action)) {
    try {
      if (await toggle(threadDecision, commit, host)) toggled.add(threadDecision.thread.id);
      else stuck++;
    } catch (error) {
      if (!(error instanceof HostFailure) || error.kind === "forbidden") throw error;
      log.warn(`${error.message} The next run tries that thread again.`);
    }
  }
  if (stuck > 0) {
    log.warn(
      `GitHub refused to resolve or reopen ${count(stuck, "thread")}, so only the reply was posted. Add \`contents: write\` to the job's \`permissions\`.`,
    );
  }
  return toggled;
}

async function toggle(threadDecision: ThreadDecision, commit: string, host: Host): Promise<boolean> {
  const { thread } = threadDecision;
  const resolved = threadDecision.action === "resolve";
  const { id, toggled } = await writeOnce<PostedReply>(
    host,
    () => postReply(host, thread.id, toggleReply(threadDecision, commit, !thread.mayToggle), resolved),
    ({ threads }) => {
      const live = threads.find((other) => other.id === thread.id);
      const reply = live?.posts.filter((post) => repliesIn([post]).length > 0)[thread.replies.length];
      return live && reply && { id: reply.id, toggled: live.resolved === resolved };
    },
  );
  // Later runs go by what the reply's marker says happened.
  if (toggled !== thread.mayToggle) await host.editReply(id, toggleReply(threadDecision, commit, !toggled));
  return toggled;
}
