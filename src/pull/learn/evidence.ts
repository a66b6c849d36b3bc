// From all that was said to what rules may rest on. Nothing of a stranger's gets past this file.
import { uniq } from "es-toolkit";
import { wordsOf } from "../../core/finding.js";
import { markerKind, readMarker } from "../../review/history/markers.js";
import type { Post } from "../../review/history/pull-request.js";
import type { Entry } from "../../review/history/state.js";
import type { Decline, Remark } from "../../review/history/thread.js";
import { type Feedback, type FeedbackThread, peopleWhoWrote } from "./feedback.js";

/** The clearest first. `reply` is an answer to a finding that no run has taken for a decline. */
export const EVIDENCE_KINDS = ["declined", "thumbs_down", "request", "reply"] as const;

export interface Evidence extends Pick<Feedback, "pull" | "createdAt"> {
  readonly kind: (typeof EVIDENCE_KINDS)[number];
  readonly url: string;
  /** A review's body has none. */
  readonly path?: string;
  /** What the action had reported. */
  readonly finding?: string;
  readonly remarks: readonly Pick<Remark, "author" | "body">[];
}

type Item = Omit<Evidence, "pull" | "createdAt">;
type Maintainers = ReadonlySet<string>;

/** An approval that is shorter than this is praise, and asks for nothing. */
const APPROVAL_CHARACTERS = 40;

/** The accounts whose access decides what is evidence. Those who only reacted come last. */
export function accountsIn(pulls: readonly Feedback[]): string[] {
  const threads = pulls.flatMap((pull) => pull.threads);
  const summaries = pulls.flatMap(({ comments }) => comments).filter(({ body }) => markerKind(body) === "summary");
  const writers = peopleWhoWrote([
    ...threads.flatMap(({ posts }) => posts),
    ...pulls.flatMap(({ reviews }) => reviews),
    ...summaries,
  ]);
  const decliners = summaries.flatMap(ledgerIn).flatMap(({ decline }) => decline?.by ?? []);
  const findings = threads.filter(({ posts: [first] }) => markerKind(first?.body ?? "") === "finding");
  return uniq([...writers, ...decliners, ...findings.flatMap(({ thumbsDown }) => thumbsDown)]);
}

export function evidenceIn(feedback: Feedback, maintainers: Maintainers, mention: string): Evidence[] {
  const { pull, createdAt, author, comments, threads, reviews } = feedback;
  const summary = comments.find((post) => markerKind(post.body) === "summary" && isTrusted(post, maintainers));
  const ledger = summary ? ledgerIn(summary) : [];
  const threaded = threads.map(({ posts: [first] }) => readMarker("finding", first?.body ?? "")?.finding.id);

  const declinedInSummary = ledger.flatMap(({ id, path, title, decline }): Item[] => {
    if (!summary || threaded.includes(id) || !isByMaintainer(decline, maintainers)) return [];
    const remarks = [{ author: decline.by, body: ownWords(decline.reason) }].filter(({ body }) => body);
    return [{ kind: "declined", url: summary.url, path, finding: title, remarks }];
  });
  // On their own pull request, a maintainer explains and does not review.
  const request = ([first, ...replies]: readonly Post[], path?: string): Item[] => {
    const [asked] = remarksIn(first ? [first] : [], maintainers);
    if (!first || !asked || asked.author === author.login || asked.body.startsWith(mention)) return [];
    return [{ kind: "request", url: first.url, path, remarks: [asked, ...remarksIn(replies, maintainers)] }];
  };
  return [
    ...threads.flatMap((thread) => reactionTo(thread, ledger, maintainers)),
    ...declinedInSummary,
    ...threads.flatMap(({ posts, path }) => request(posts, path)),
    ...reviews.flatMap((review) =>
      review.approves && review.body.length < APPROVAL_CHARACTERS ? [] : request([review]),
    ),
  ].map((item) => ({ ...item, pull, createdAt }));
}

/** What maintainers made of the finding that a thread begins with, if it does. */
function reactionTo({ path, posts, thumbsDown }: FeedbackThread, ledger: readonly Entry[], who: Maintainers): Item[] {
  const [first] = posts;
  const finding = first && isTrusted(first, who) ? readMarker("finding", first.body)?.finding : undefined;
  if (!first || !finding) return [];
  const entry = ledger.find(({ id }) => id === finding.id);
  const answers = posts.filter((post) => isTrusted(post, who)).map(({ body }) => readMarker("reply", body));
  const declines = [entry?.decline, ...answers.map((act) => (act?.kind === "answered" ? act.decline : undefined))];
  const item = { url: first.url, path, finding: wordsOf(finding), remarks: remarksIn(posts, who) };

  if (declines.some((decline) => isByMaintainer(decline, who))) return [{ ...item, kind: "declined" }];
  if (thumbsDown.some((login) => who.has(login))) return [{ ...item, kind: "thumbs_down" }];
  // A pull request is often merged right after a "no", before any run has read it.
  return item.remarks.length > 0 && entry?.standing !== "fixed" ? [{ ...item, kind: "reply" }] : [];
}

function ledgerIn({ body }: Post): readonly Entry[] {
  return readMarker("summary", body)?.ledger ?? [];
}

/** Anyone can copy a marker, so the action's posts are those of an installed App or of someone with write access. */
function isTrusted({ author, editedByOther }: Post, maintainers: Maintainers): boolean {
  return !editedByOther && (author.isBot || maintainers.has(author.login));
}

function isByMaintainer(decline: Decline | undefined, maintainers: Maintainers): decline is Decline & { by: string } {
  return decline?.by !== undefined && maintainers.has(decline.by);
}

function remarksIn(posts: readonly Post[], maintainers: Maintainers): Evidence["remarks"] {
  return posts
    .filter((post) => !post.author.isBot && isTrusted(post, maintainers) && !markerKind(post.body))
    .map(({ author, body }) => ({ author: author.login, body: ownWords(body) }))
    .filter(({ body }) => body);
}

/** "Quote reply" copies a stranger's words into a maintainer's comment, and a hidden comment is one that no one read. */
function ownWords(body: string): string {
  return body
    .replace(/<!--(?:(?!<!--).)*?-->/gs, "")
    .split(/\r\n?|\n/)
    .filter((line) => !line.trimStart().startsWith(">"))
    .join("\n")
    .trim();
}
