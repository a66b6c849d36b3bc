import { uniqBy } from "es-toolkit";
import { markerKind, readMarker } from "../review/history/markers.js";
import type { Post, Thread } from "../review/history/pull-request.js";
import type { HostReads } from "./host.js";

/**
 * After a change of token, the action's earlier threads are another account's. It takes them up again, so that their
 * findings are still audited and still hold a gate. Anyone can copy a marker, so the account must be an installed App
 * or someone with write access, and its thread the first about that finding.
 */
export async function adoptThreads(threads: readonly Thread[], mayWrite: HostReads["mayWrite"]): Promise<Thread[]> {
  const originals = uniqBy(threads, ({ id, posts }) => readMarker("finding", posts[0]?.body ?? "")?.finding.id ?? id);
  const marked = originals.flatMap(({ posts }) => posts.filter(({ own, body }) => !own && markerKind(body)));
  const trusted = new Set<Post>();
  for (const post of marked) if (post.author.isBot || (await mayWrite(post.author.login))) trusted.add(post);
  return threads.map((thread) => ({
    ...thread,
    posts: thread.posts.map((post) => (trusted.has(post) ? { ...post, own: true } : post)),
  }));
}
