// Which summaries count. Anyone can post a marker, and whoever asks for statistics is not the action's identity.
import { markerKind, readMarker } from "../../review/history/markers.js";
import type { Post } from "../../review/history/pull-request.js";
import type { State } from "../../review/history/state.js";

/** The comments of one pull request. */
export interface Conversation {
  readonly repository: string;
  readonly updatedAt: Date;
  readonly comments: readonly Post[];
}

/** A comment that says that it is a summary, and does not count. */
export interface Uncounted {
  readonly url: string;
  readonly author: string;
  readonly reason: "author" | "edited" | "unreadable";
}

/** The state in the first summary that counts, or else why none does. `logins` are trusted as bots are. */
export function readSummary(
  { comments }: Conversation,
  logins: readonly string[],
): { readonly state?: State; readonly uncounted: readonly Uncounted[] } {
  const uncounted: Uncounted[] = [];
  for (const { url, body, author, editedByOther } of comments) {
    if (markerKind(body) !== "summary") continue;
    const isTrusted = author.isBot || logins.some((login) => login.toLowerCase() === author.login.toLowerCase());
    const state = isTrusted && !editedByOther ? readMarker("summary", body) : undefined;
    if (state) return { state, uncounted: [] };
    uncounted.push({
      url,
      author: author.login,
      reason: !isTrusted ? "author" : editedByOther ? "edited" : "unreadable",
    });
  }
  return { uncounted };
}
