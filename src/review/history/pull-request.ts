// A pull request as it stands, in plain data.

export interface Account {
  /** Without `[bot]`. */
  readonly login: string;
  readonly isBot: boolean;
}

export interface Post {
  /** Decimal digits. A later post has a greater one. */
  readonly id: string;
  readonly url: string;
  readonly body: string;
  readonly author: Account;
  /** Whether the token's identity wrote it. Other workflows, or a person, may share that identity. In a thread, an
   * identity that the action posted as earlier counts too. */
  readonly own: boolean;
  readonly editedByOther: boolean;
}

export interface Thread {
  readonly id: string;
  readonly path: string;
  /** Undefined once its lines have changed. */
  readonly line: number | undefined;
  readonly resolved: boolean;
  readonly resolvedBy: string | undefined;
  readonly mayToggle: boolean;
  readonly posts: readonly Post[];
}

export interface Pull {
  readonly number: number;
  readonly url: string;
  readonly repositoryUrl: string;
  readonly title: string;
  readonly body: string;
  readonly author: Account;
  readonly open: boolean;
  readonly draft: boolean;
  readonly fork: boolean;
  readonly labels: readonly string[];
  readonly commits: readonly string[];
  readonly changedFiles: number;
  readonly head: { readonly branch: string; readonly commit: string };
  /** The tip of the base branch. */
  readonly base: { readonly branch: string; readonly commit: string };
  /** Where settings and rules are read: the base, or for a stacked pull request the branch below the whole stack. */
  readonly trunk: { readonly branch: string; readonly commit: string };
  readonly defaultBranch: string | undefined;
  readonly threads: readonly Thread[];
  readonly comments: readonly Post[];
}
