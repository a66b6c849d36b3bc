// GitHub as one run sees it, with that run's bad luck.
import { searchContents } from "../../../src/core/repository.js";
import { type CommitStatus, type Host, HostFailure, type InlineComment } from "../../../src/pull/host.js";
import type { Pull } from "../../../src/review/history/pull-request.js";
import { bugIn, type Commit, changesIn } from "./branch.js";
import { ACTION, MAINTAINER, type Site, type StoredPost, type StoredThread } from "./site.js";

export type Mishap = "lost" | "stored but failed" | "stored, then silence" | "killed before" | "killed after";

export interface Luck {
  /** What befalls each write in turn. */
  readonly writes: readonly (Mishap | undefined)[];
  /** Bugs on whose lines GitHub takes no comment. */
  readonly unanchored: ReadonlySet<string>;
}

export interface Write {
  readonly kind: "comment" | "reply" | "resolve" | "unresolve" | "edit reply" | "post" | "edit";
  readonly thread?: StoredThread;
}

export class MemoryHost implements Host {
  /** Those that took effect. */
  readonly writes: Write[] = [];
  readonly statuses: (CommitStatus & { commit: string })[] = [];
  read: Commit | undefined;
  killed = false;
  #readsFail = false;
  #attempts = 0;

  constructor(
    private readonly site: Site,
    private readonly luck: Luck,
  ) {}

  async load(): Promise<Pull> {
    if (this.killed || this.#readsFail) throw new HostFailure("GitHub does not answer.", "refused");
    return this.site.asPull();
  }

  mayWrite: Host["mayWrite"] = async (login) => login === MAINTAINER;
  trusted: Host["trusted"] = () => ({ read: async () => undefined, list: async () => [] });
  relatedItems: Host["relatedItems"] = async () => ({ issues: [], open: [], recent: [] });
  bytes: Host["bytes"] = async () => undefined;
  failedChecks: Host["failedChecks"] = async () => [];
  otherRepositories: Host["otherRepositories"] = () => async () => undefined;
  status: Host["status"] = async (commit) => this.site.statuses.get(commit);
  draft: Host["draft"] = async () => undefined;
  react: Host["react"] = async () => {};
  deleteDraft: Host["deleteDraft"] = () => Promise.reject(new Error("There is no draft."));
  commit: Host["commit"] = () => Promise.reject(new Error("No one asked for a commit."));

  contents: Host["contents"] = async (pull) => {
    const { head } = this.site.branch;
    if (head.id !== pull.head.commit) return undefined;
    this.read = head;
    const texts = new Map(head.files.map(({ path, lines }) => [path, `${lines.join("\n")}\n`]));
    return {
      files: changesIn(head),
      head: {
        read: async (path) => texts.get(path),
        filesWith: async (wanted) => searchContents(texts, wanted),
        paths: async () => [...texts.keys()],
      },
    };
  };

  async postReview(commit: string, _: string, comments: readonly InlineComment[]): Promise<void> {
    const files = this.site.branch.commits.find(({ id }) => id === commit)?.files;
    const placed = comments.map(({ path, line, body }) => {
      const code = files?.find((file) => file.path === path)?.lines[line - 1];
      if (!code || this.luck.unanchored.has(bugIn(code) ?? "")) {
        throw new HostFailure("Line could not be resolved.", "invalid");
      }
      return { path, body, code };
    });
    this.#write(() => {
      for (const { path, body, code } of placed) {
        this.site.open(ACTION, body, path, code, true);
        this.writes.push({ kind: "comment", thread: this.site.threads.at(-1) });
      }
    });
  }

  reply: Host["reply"] = async (threadId, body, resolved) => {
    const thread = found(this.site.threads.find(({ id }) => id === threadId));
    const store = (): { id: string; toggled: boolean } => {
      const toggled = resolved !== undefined && this.site.setup.token === "full";
      if (toggled) {
        thread.resolvedBy = resolved ? ACTION : undefined;
        thread.reopenings += Number(!resolved);
      }
      this.writes.push({ kind: resolved === undefined ? "reply" : resolved ? "resolve" : "unresolve", thread });
      return { id: this.site.post(thread.posts, ACTION, body).id, toggled };
    };
    return this.#spared(store);
  };

  setStatus: Host["setStatus"] = async (commit, status) =>
    this.#write(() => {
      this.site.statuses.set(commit, status);
      this.statuses.push({ commit, ...status });
    });

  async editReply(id: string, body: string): Promise<void> {
    const thread = found(this.site.threads.find(({ posts }) => posts.some((post) => post.id === id)));
    this.#spared(() => this.#edit(thread.posts, id, body, { kind: "edit reply", thread }));
  }

  async postComment(body: string): Promise<void> {
    this.#write(() => {
      this.site.post(this.site.comments, ACTION, body);
      this.writes.push({ kind: "post" });
    });
  }

  async editComment(id: string, body: string): Promise<void> {
    this.#write(() => this.#edit(this.site.comments, id, body, { kind: "edit" }));
  }

  #edit(posts: readonly StoredPost[], id: string, body: string, write: Write): void {
    Object.assign(found(posts.find((post) => post.id === id)), { body, editedByOther: false });
    this.writes.push(write);
  }

  /** A misled run must correct its reply. One that is cut off in between is the known limit in docs/reference/threads.md. */
  #spared<T>(store: () => T): T {
    return this.site.setup.token === "misleading" && !this.killed ? store() : this.#write(store);
  }

  #write<T>(store: () => T): T {
    const mishap = this.killed ? "killed before" : this.luck.writes[this.#attempts++];
    if (!mishap) return store();
    if (mishap !== "lost" && mishap !== "killed before") store();
    this.#readsFail ||= mishap === "stored, then silence";
    this.killed = mishap.startsWith("killed");
    throw this.killed ? new Error("Killed") : new HostFailure("GitHub answered 502.", "unsure");
  }
}

function found<T>(item: T | undefined): T {
  if (item === undefined) throw new HostFailure("GitHub answered 404.", "missing");
  return item;
}
