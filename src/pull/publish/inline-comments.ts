import { chunks, halves } from "../../core/collections.js";
import type { Finding } from "../../core/finding.js";
import type { Log } from "../../core/log.js";
import { count } from "../../core/text/format.js";
import type { Links } from "../../report/links.js";
import { findingComment, reviewBody } from "../../report/thread-comments.js";
import { findingIn } from "../../review/history/history.js";
import { failedAs, type Host, HostFailure } from "../host.js";
import { clearDraft } from "./drafts.js";
import { ensureWritten } from "./write-once.js";

export interface Posting {
  readonly host: Host;
  /** The commit and the patch that were read. */
  readonly commit: string;
  readonly patch: string;
  readonly links: Links;
  readonly log: Log;
}

/** GitHub times out on larger reviews. */
const COMMENTS_PER_REVIEW = 30;
const PENDING_DRAFT = /pending review/i;
/** Refusals that no choice of comments will get past. */
const NOT_THE_ANCHORS = /pending review|commit|locked/i;

/** Posts findings inline, and gives back those that GitHub would not take. */
export async function postComments(findings: readonly Finding[], posting: Posting): Promise<Finding[]> {
  const refused: Finding[] = [];
  for (const some of chunks(findings, COMMENTS_PER_REVIEW)) refused.push(...(await post(some, posting, true)));
  return refused;
}

async function post(findings: readonly Finding[], posting: Posting, mayClearDraft: boolean): Promise<Finding[]> {
  const { host, commit, patch, links, log } = posting;
  const comments = findings.map((finding) => {
    const { path, line, endLine, side, rule } = finding;
    return { path, line, endLine, side, body: findingComment(finding, patch, rule && links.rule(rule)) };
  });
  try {
    await ensureWritten(
      host,
      () => host.postReview(commit, reviewBody(findings.length, commit), comments),
      // A review is stored whole or not at all.
      ({ threads }) => threads.some((thread) => findingIn(thread)?.finding.id === findings[0]?.id),
    );
    return [];
  } catch (error) {
    if (!(error instanceof HostFailure) || error.kind === "forbidden") throw error;
    if (mayClearDraft && PENDING_DRAFT.test(error.message) && (await clearDraft(host)))
      return post(findings, posting, false);
    // One bad anchor fails the whole review, and GitHub does not say which.
    if (failedAs(error, "invalid") && findings.length > 1 && !NOT_THE_ANCHORS.test(error.message)) {
      const [first, second] = halves(findings);
      return [...(await post(first, posting, false)), ...(await post(second, posting, false))];
    }
    log.warn(`${error.message} The summary lists ${count(findings.length, "finding")} in place of comments.`);
    return [...findings];
  }
}
