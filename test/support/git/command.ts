import { execFileSync } from "node:child_process";
import { devNull } from "node:os";

/** Contents by path. `null` deletes a file. */
export type Files = Readonly<Record<string, string | Buffer | { readonly symlink: string } | WithMode | null>>;

/** A script, or a submodule whose content is its commit. */
interface WithMode {
  readonly mode: "100755" | "160000";
  readonly content: string;
}

export const COMMITTER = { name: "Alice", email: "alice@example.com" };

/** Keeps git away from the settings and the identity of whoever runs the tests. */
export const GIT_ENV = {
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_TERMINAL_PROMPT: "0",
  GIT_AUTHOR_NAME: COMMITTER.name,
  GIT_AUTHOR_EMAIL: COMMITTER.email,
  GIT_COMMITTER_NAME: COMMITTER.name,
  GIT_COMMITTER_EMAIL: COMMITTER.email,
};

export function git(cwd: string, args: readonly string[], input?: string | Buffer): Buffer {
  const env = { PATH: process.env.PATH, ...GIT_ENV };
  return execFileSync("git", args, { cwd, input, env, stdio: "pipe", maxBuffer: 2 ** 30 });
}
