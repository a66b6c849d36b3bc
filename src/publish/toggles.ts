import type { Log } from "../log.js";
import { toggleReply } from "../report/comment.js";
import { count } from "../text/words.js";
import { actsIn } from "../threads/history.js";
import type { Ruling } from "../threads/reconcile.js";
import { type Host, HostFailure } from "./host.js";
import { once } from "./once.js";

/** Resolves and reopens threads, each with its reply. Gives the ids of those whose state really changed. */
export async function toggleThreads(
  rulings: readonly Ruling[],
  commit: string,
  host: Host,
  log: Log,
): Promise<Set<string>> {
  const toggled = new Set<string>();
  let stuck = 0;
  for (const ruling of rulings.filter(({ action }) => action)) {
    try {
      if (await toggle(ruling, commit, host)) toggled.add(ruling.thread.id);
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

async function toggle(ruling: Ruling, commit: string, host: Host): Promise<boolean> {
  const { thread } = ruling;
  const resolved = ruling.action === "resolve";
  const { id, toggled } = await once(
    host,
    () => host.reply(thread.id, toggleReply(ruling, commit, !thread.mayToggle), resolved),
    ({ threads }) => {
      const live = threads.find((other) => other.id === thread.id);
      const reply = live?.posts.filter((post) => actsIn([post]).length > 0)[thread.acts.length];
      return live && reply && { id: reply.id, toggled: live.resolved === resolved };
    },
  );
  // Later runs go by what the reply's marker says happened.
  if (toggled !== thread.mayToggle) await host.editReply(id, toggleReply(ruling, commit, !toggled));
  return toggled;
}
