import { Failure } from "../../core/errors.js";
import { prose } from "../../report/escape-markdown.js";
import { emptyReport, type Report } from "../../report/report.js";
import { answer } from "../../review/answer/answer-question.js";
import { declineBy } from "../../review/audit/audit-threads.js";
import { summaryIn } from "../../review/history/history.js";
import { markerKind, withoutMarker } from "../../review/history/markers.js";
import type { Post, Thread } from "../../review/history/pull-request.js";
import type { Decline } from "../../review/history/thread.js";
import { NOT_YET } from "../../review/plan/plan-review.js";
import { hasResponse, respond } from "../publish/replies.js";
import { type Reviewed, reviewPull } from "../review-pull.js";
import type { Run } from "../run.js";
import { hasMention } from "../trigger/parse-mention.js";
import { withoutQuotedEmail } from "../trigger/quoted-email.js";
import type { Comment } from "../trigger/read-event.js";
import { loadCommentContext } from "./comment-context.js";
import { fix } from "./fix.js";
import { helpText } from "./help.js";

/** What was done, in a few words, and to how many threads. */
type Done = { readonly reason: string } & Partial<Pick<Report, "resolved" | "reopened">>;

type Kind = "answer" | "fix" | "help" | "audit";

/** Handles a reply, a question, or a command other than a review. */
export async function handleComment(kind: Kind, comment: Comment, run: Run): Promise<Reviewed | { report: Report }> {
  const done = await handle(kind, comment, run);
  if ("report" in done) return done;
  const { reason, ...counts } = done;
  return { report: { ...emptyReport("answered", reason, run.model?.budget.usage), ...counts, url: run.pull.url } };
}

async function handle(kind: Kind, comment: Comment, run: Run): Promise<Done | Reviewed> {
  if (kind === "audit") return { reason: "Audited the reply.", ...(await audit(run)) };
  if (hasResponse(comment, run.pull, "answered")) return { reason: "This comment has been answered already." };
  if (kind === "help") {
    await respond(comment, helpText(run.settings), run);
    return { reason: "Listed the commands." };
  }
  if (kind === "fix") {
    await respond(comment, await fix(comment, run), run);
    return { reason: "Handled the request for a fix." };
  }

  const { pull, thread, about, reviewer } = await loadCommentContext(comment, run);
  if (!reviewer) throw new Failure("There is no key, so Claude cannot be asked.");
  const findings = about.map(({ finding }) => finding);
  const remarks = await earlierWords(comment, thread?.posts ?? pull.comments, thread !== undefined, run);
  const question = withoutQuotedEmail(comment.body);
  const { text, settles, review } = await answer({ question, findings, place: thread, remarks }, reviewer);
  if (review && !settles) return reviewPull({ type: review, reads: "everything", focus: question }, run);
  const decline = thread && about.length > 0 && settles ? await declineOf(settles, comment) : undefined;
  await respond(comment, prose(text), run, { kind: "answered", to: comment.id, decline });
  const reason = "Answered the question.";
  // A statement in a finding's thread is often a "no" that the answer did not mark as one. Its audit is due anyway.
  const maySettle = settles !== undefined || (thread !== undefined && about.length > 0 && !question.includes("?"));
  return maySettle && !run.dryRun ? { reason, ...(await showSettled(thread, run)) } : { reason };
}

/** Brings the summary up to date after an answer. That also audits the findings that have no thread to be settled in. */
async function showSettled(thread: Thread | undefined, run: Run): Promise<Omit<Done, "reason">> {
  const pull = await run.host.load();
  const byAnswer = pull.threads.filter(({ id, resolved }) => id === thread?.id && resolved && !thread.resolved).length;
  if (!summaryIn(pull.comments)) return { resolved: byAnswer };
  const { resolved, reopened } = await audit({ ...run, pull });
  return { resolved: byAnswer + resolved, reopened };
}

/** Brings the threads, the summary and the status up to date, and reads no new code. */
async function audit(run: Run): Promise<Pick<Report, "resolved" | "reopened">> {
  const { report } = await reviewPull({ type: run.type, reads: "nothing" }, run);
  for (const { reason } of report.not_read) if (reason !== NOT_YET) run.log.warn(reason);
  return { resolved: report.resolved, reopened: report.reopened };
}

/** The talk so far, without strangers. In the conversation, that is the earlier mentions and their answers. */
async function earlierWords(
  comment: Comment,
  posts: readonly Post[],
  inThread: boolean,
  run: Run,
): Promise<{ author: string; body: string }[]> {
  const { host, pull, settings } = run;
  const words = posts
    .filter(({ id }) => Number(id) < Number(comment.id))
    .map(async ({ own, author, body }) => {
      const kind = own ? markerKind(body) : undefined;
      if (kind) return kind === "reply" ? [{ author: "you", body: withoutMarker(body) }] : [];
      if (!inThread && (author.isBot || !hasMention(body, settings.mention))) return [];
      const counts = author.isBot || author.login === pull.author.login || (await host.mayWrite(author.login));
      return counts ? [{ author: author.login, body }] : [];
    });
  return (await Promise.all(words)).flat();
}

function declineOf(settles: "withdrawn" | "declined", { author, body }: Comment): Decline | Promise<Decline> {
  // Only someone with write access gets to ask.
  return settles === "declined" ? declineBy({ author, maintainer: true, body }) : { maintainer: false, reason: "" };
}
