// A draft review that the token's identity has left behind blocks a review, and swallows a reply.

import { markerKind } from "../../review/history/markers.js";
import { type Host, HostFailure, type PostedReply } from "../host.js";

/** Other workflows, or a person, may share the identity, so only a draft that holds nothing of theirs is deleted. */
export async function clearDraft(host: Host, ownComments = 0): Promise<boolean> {
  const draft = await host.draft();
  if (!draft) return false;
  const isOurs = markerKind(draft.body) === "review" || (draft.body.trim() === "" && draft.comments <= ownComments);
  if (isOurs) await host.deleteDraft(draft.id);
  return isOurs;
}

/** `host.reply`, which makes sure that the reply can be seen. */
export async function postReply(host: Host, threadId: string, body: string, resolved?: boolean): Promise<PostedReply> {
  let posted = await host.reply(threadId, body, resolved);
  const { toggled } = posted;
  if (posted.inDraft && (await clearDraft(host, 1))) posted = { ...(await host.reply(threadId, body)), toggled };
  if (!posted.inDraft) return posted;
  await host.deleteReply(posted.id);
  // Without its reply, a later run would take the change of state for a person's.
  if (toggled && resolved !== undefined) await host.setResolved(threadId, !resolved);
  throw new HostFailure(
    "A reply could not be posted, because the token's account has a draft review on this pull request, which would hide it. Submit or discard that review, or give the action a token of its own.",
    "refused",
  );
}
