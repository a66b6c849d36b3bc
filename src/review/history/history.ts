import { uniq } from "es-toolkit";
import { truncate } from "../../core/text/format.js";
import { markerKind, readMarker, withoutMarker } from "./markers.js";
import type { Post, Pull, Thread } from "./pull-request.js";
import { type Entry, FIRST_STATE, type State, type SummaryFinding, UNREAD } from "./state.js";
import type { OtherThread, OwnThread, Remark, ReplyRecord } from "./thread.js";

export const SUMMARY_HEADING = "### Claude review: ";

/** What a maintainer declined in another pull request. */
export interface EarlierDecline {
  readonly path: string;
  readonly title: string;
  readonly reason: string;
}

/** What has been said and read so far. */
export interface History {
  readonly state: State;
  readonly threads: readonly OwnThread[];
  readonly others: readonly OtherThread[];
  readonly earlierDeclines: readonly EarlierDecline[];
}

export const NO_HISTORY: History = { state: FIRST_STATE, threads: [], others: [], earlierDeclines: [] };

const OTHER_THREAD_CHARACTERS = 700;

/** The accounts whose access decides how `readHistory` takes their words. */
export function speakersIn(pull: Pull, isMention: (body: string) => boolean): string[] {
  const posts = [
    ...pull.threads.flatMap((thread) => thread.posts),
    ...pull.comments.filter(({ body }) => isMention(body)),
  ];
  return uniq(posts.filter((post) => !post.author.isBot && !isOurs(post)).map(({ author }) => author.login));
}

export function readHistory(
  pull: Pull,
  maintainers: ReadonlySet<string>,
  isMention: (body: string) => boolean,
): History {
  const state = stateIn(pull.comments);
  const ledger = new Map(state.ledger.map((entry) => [entry.id, entry]));
  const isPerson = ({ author }: Post): boolean =>
    !author.isBot && (author.login === pull.author.login || maintainers.has(author.login));
  const remarksIn = (posts: readonly Post[]): Remark[] =>
    posts
      .filter((post) => isPerson(post) && !isOurs(post))
      .map(({ author: { login }, body }) => ({ author: login, maintainer: maintainers.has(login), body }));

  const threads = pull.threads.flatMap((thread): OwnThread[] => {
    const marker = findingIn(thread);
    if (!marker) return [];
    const { posts, path: _, line, ...status } = thread;
    const { finding, patch } = marker;
    const endLine = line ?? finding.endLine;
    const moved = { ...finding, line: endLine - (finding.endLine - finding.line), endLine };
    const said = {
      url: posts[0]?.url,
      remarks: remarksIn(posts),
      replies: repliesIn(posts),
      before: ledger.get(finding.id),
    };
    return [{ ...status, home: "thread", kind: "defect", finding: moved, patch, ...said }];
  });

  const summaryOnly = state.summaryOnly
    // A review that GitHub seemed to have lost can turn up later.
    .filter(({ finding }) => !threads.some((thread) => thread.finding.id === finding.id))
    .map((entry) => {
      const mentions = pull.comments.filter(({ id, body }) => Number(id) > Number(entry.since) && isMention(body));
      return asThread(entry, ledger.get(entry.finding.id), remarksIn(mentions));
    });

  const others = pull.threads.flatMap((thread): OtherThread[] => {
    const counts = (post: Post): boolean => post.author.isBot || isPerson(post);
    const [first] = thread.posts;
    if (findingIn(thread) || !first || !counts(first)) return [];
    const raisedBy = { by: first.author.login, url: first.url };
    const text = thread.posts
      .filter(counts)
      .map(({ body }) => withoutMarker(body))
      .join("\n");
    return [
      {
        path: thread.path,
        line: thread.line,
        resolved: thread.resolved,
        raisedBy,
        text: truncate(text, OTHER_THREAD_CHARACTERS),
      },
    ];
  });
  const own = [...threads, ...summaryOnly];
  const present = new Set(own.map(({ finding }) => finding.id));
  // Deleting a comment settles nothing, so the change is read again to see whether its finding still holds.
  const lostOne = state.ledger.some(({ id, standing }) => standing === "open" && !present.has(id));
  return {
    state: lostOne ? { ...state, ...UNREAD } : state,
    threads: own,
    others,
    earlierDeclines: [],
  };
}

export function asThread(
  { kind, finding, patch }: SummaryFinding,
  before: Entry | undefined,
  remarks: readonly Remark[],
): OwnThread {
  const status = { id: finding.id, resolved: false, mayToggle: false };
  return { ...status, home: "summary", kind, finding, patch, remarks, replies: [], before };
}

/** The heading still tells the summary once someone has edited its marker away, or written above it. */
export function summaryIn(comments: readonly Post[]): Post | undefined {
  const own = comments.filter((post) => post.own);
  return (
    own.find(({ body }) => markerKind(body) === "summary") ??
    own.find(({ body }) => body.trimStart().startsWith(SUMMARY_HEADING)) ??
    own.find(({ body, editedByOther }) => editedByOther && !markerKind(body) && body.includes(`\n${SUMMARY_HEADING}`))
  );
}

export function stateIn(comments: readonly Post[]): State {
  const summary = summaryIn(comments);
  const state = (summary && readMarker("summary", summary.body)) ?? FIRST_STATE;
  if (!summary?.editedByOther) return state;
  // Whoever edited it could have marked code as read, or a finding as settled.
  return { ...state, ...UNREAD, ledger: [] };
}

export function findingIn({ posts: [first] }: Thread): ReturnType<typeof readMarker<"finding">> {
  return first?.own ? readMarker("finding", first.body) : undefined;
}

export function repliesIn(posts: readonly Post[]): ReplyRecord[] {
  return posts.flatMap((post) => (post.own && readMarker("reply", post.body)) || []);
}

/** What the maintainers declined, as the summaries of other pull requests have it. */
export function earlierDeclinesIn(conversations: readonly (readonly Post[])[]): EarlierDecline[] {
  return conversations
    .flatMap((comments) => stateIn(comments).ledger)
    .flatMap(({ path, title, decline }) => (decline?.maintainer ? [{ path, title, reason: decline.reason }] : []));
}

/** Under a personal token, the token's owner writes under the same name, and without a marker. */
function isOurs(post: Post): boolean {
  return post.own && markerKind(post.body) !== undefined;
}
