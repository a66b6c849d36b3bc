// What people do between runs.
import type { Comment } from "../../../src/pull/trigger/read-event.js";
import { bugIn, bugsAt, isBuggy } from "./branch.js";
import { CLAIM, NO } from "./model.js";
import type { Random } from "./random.js";
import { ACTION, AUTHOR, MAINTAINER, type Site, STRANGER, type StoredThread } from "./site.js";

/** Gives the comment that starts a run, if it made one. */
type Move = (site: Site, dice: Random) => Comment | undefined;

const quiet =
  (act: (site: Site, dice: Random) => unknown): Move =>
  (site, dice) =>
    void act(site, dice);

const inThread = (act: (thread: StoredThread, site: Site, person: string) => unknown): Move =>
  quiet((site, dice) => {
    const thread = dice.pick(site.threads.filter(({ byAction }) => byAction));
    if (thread) act(thread, site, dice.pick([AUTHOR, MAINTAINER]));
  });

const opening = (by: string, words: (bug: string, site: Site) => string): Move =>
  quiet((site, dice) => {
    const file = dice.pick(site.branch.head.files);
    const code = dice.pick(file?.lines.filter(isBuggy) ?? []);
    if (file && code) site.open(by, words(bugIn(code) ?? "", site), file.path, code);
  });

const editing = (change: (body: string) => string): Move =>
  quiet(({ summaries: [summary] }) => {
    const body = summary && change(summary.body);
    if (summary) Object.assign(summary, { body, editedByOther: true });
  });

function mention(site: Site, by: string, words: string, thread?: StoredThread): Comment {
  const { id, body } = site.post(thread?.posts ?? site.comments, by, `@claude ${words}`);
  return { id, nodeId: id, body, author: by, byBot: false, inThread: thread !== undefined };
}

const MOVES: Readonly<Record<string, readonly [weight: number, move: Move]>> = {
  "push bugs": [3, quiet(({ branch }) => branch.addBugs())],
  "push harmless code": [1, quiet(({ branch }) => branch.addHarmless())],
  fix: [5, quiet(({ branch }) => branch.fix())],
  revert: [5, quiet(({ branch }) => branch.revert())],
  rebase: [1, quiet(({ branch }) => branch.rebase())],
  rename: [2, quiet(({ branch }) => branch.rename())],
  "move a line": [2, quiet(({ branch }) => branch.moveLine())],
  "reword a line": [2, quiet(({ branch }) => branch.reword())],
  resolve: [6, inThread((thread, _, person) => Object.assign(thread, { resolvedBy: thread.resolvedBy ?? person }))],
  "fix and resolve": [
    2,
    inThread((thread, { branch }, person) => {
      branch.fix(thread.bug);
      thread.resolvedBy ??= person;
    }),
  ],
  unresolve: [2, inThread((thread) => Object.assign(thread, { resolvedBy: undefined }))],
  reply: [1, inThread(({ posts }, site, person) => site.post(posts, person, "I will look."))],
  claim: [2, inThread(({ posts }, site, person) => site.post(posts, person, CLAIM))],
  decline: [
    1,
    inThread(({ posts, bug }, site, person) => {
      site.post(posts, person, `${bug} ${NO}.`);
      site.declined.add(bug);
    }),
  ],
  "decline in a reply that starts a run": [
    2,
    (site, dice) => {
      const thread = dice.pick(site.threads.filter(({ byAction }) => byAction));
      if (!thread) return undefined;
      site.declined.add(thread.bug);
      const { id, body } = site.post(thread.posts, AUTHOR, `${thread.bug} ${NO}.`);
      return { id, nodeId: id, body, author: AUTHOR, byBot: false, inThread: true };
    },
  ],
  "a stranger declines": [1, inThread(({ posts, bug }, site) => site.post(posts, STRANGER, `${bug} ${NO}.`))],
  "a person's thread": [1, opening(MAINTAINER, (bug) => `Overflow in ${bug}`)],
  "another workflow's thread": [1, opening(ACTION, () => "This line is too long.")],
  "a stranger's thread": [
    1,
    opening(STRANGER, (bug, site) => site.threadsOn(bug)[0]?.posts[0]?.body ?? `Overflow in ${bug}`),
  ],
  "ask for a review": [2, (site, dice) => mention(site, MAINTAINER, dice.pick(["review", "security", "quick"]))],
  "a stranger asks": [1, (site) => mention(site, STRANGER, "review")],
  "ask a question": [
    1,
    (site, dice) => mention(site, MAINTAINER, "why is that?", dice.pick(site.threads.filter((one) => one.byAction))),
  ],
  "decline in a mention": [
    2,
    (site, dice) => {
      const listed = [...bugsAt(site.branch.head).keys()].filter((bug) => site.summaries[0]?.body.includes(bug));
      const bug = dice.pick(listed);
      if (!bug) return undefined;
      site.declined.add(bug);
      return mention(site, MAINTAINER, `why flag it? ${bug} ${NO}.`, site.threadsOn(bug)[0]);
    },
  ],
  "delete the summary": [
    1,
    quiet((site) => Object.assign(site, { comments: site.comments.filter((post) => !site.summaries.includes(post)) })),
  ],
  "write below the summary": [1, editing((body) => `${body}\n\nSeen.`)],
  "write above the summary": [1, editing((body) => `Seen.\n\n${body}`)],
  "damage the summary's marker": [1, editing((body) => body.replace(/:[\w-]{20}/, ":"))],
};

const WEIGHTED = Object.entries(MOVES).flatMap(([name, [weight, move]]) =>
  Array.from({ length: weight }, () => ({ name, move })),
);

export function anyMove(dice: Random): { readonly name: string; readonly move: Move } {
  return dice.pick(WEIGHTED) ?? { name: "nothing", move: () => undefined };
}
