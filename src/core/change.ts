import type { ChangedFile } from "./diff/changed-file.js";
import type { Repository } from "./repository.js";
import type { TrustedFiles } from "./settings/trusted-files.js";

export interface LinkedIssue {
  readonly number: number;
  readonly title: string;
  readonly body: string;
}

export interface FailedCheck {
  readonly name: string;
  readonly summary: string;
  readonly annotations: readonly { readonly path: string; readonly line: number; readonly message: string }[];
}

/** A tool of an MCP server. */
export interface ExternalTool {
  readonly name: string;
  readonly description: string;
  readonly inputSchema: Readonly<Record<string, unknown>>;
  /** Gives undefined where the server failed, of which the log has been told. */
  call(input: Readonly<Record<string, unknown>>): Promise<string | undefined>;
}

/** What the model may consult beyond the repository. Nothing is fetched before it is asked for. */
export interface OutsideSources {
  /** One of the settings' `repositories`, as far as it may be shown, or undefined where it is refused. */
  repository(name: string): Promise<Repository | undefined>;
  tools(): Promise<readonly ExternalTool[]>;
}

/** A longer series of commits is reviewed as one change. */
export const MAX_SERIES = 50;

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
  /** Each of its commits as a change of its own, oldest first, without merges. Undefined past `MAX_SERIES`. */
  series?(): Promise<readonly Change[] | undefined>;
  /** What CI has already said of its commit. It never waits, and never fails. */
  failedChecks?(): Promise<readonly FailedCheck[]>;
  readonly outside?: OutsideSources;
  readonly head: Repository;
  readonly trusted: TrustedFiles;
}
