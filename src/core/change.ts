import type { ChangedFile } from "./diff/changed-file.js";
import type { Repository } from "./repository.js";
import type { TrustedFiles } from "./settings/trusted-files.js";

export interface LinkedIssue {
  readonly number: number;
  readonly title: string;
  readonly body: string;
}

/** What is reviewed: a pull request, or a change in a local repository. */
export interface Change {
  readonly title: string;
  readonly description: string;
  /** The subjects of its commits. */
  readonly commits: readonly string[];
  readonly issues: readonly LinkedIssue[];
  /** The commit that is read, or words for what is not a commit yet, such as "the working tree". */
  readonly commit: string;
  readonly files: readonly ChangedFile[];
  /** How many more files changed than could be listed. */
  readonly unlisted?: number;
  /** Files that history says usually change with these, and did not. */
  readonly coChanged?: readonly string[];
  readonly head: Repository;
  readonly trusted: TrustedFiles;
}
