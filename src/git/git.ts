import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { once } from "es-toolkit";
import * as z from "zod";
import { Failure, messageOf } from "../core/errors.js";
import { oneLine } from "../core/text/format.js";
import { jujutsuStore } from "./jujutsu.js";

const MAX_OUTPUT_BYTES = 400 * 1024 * 1024;

const processError = z.object({
  code: z.union([z.string(), z.number()]).nullish(),
  stderr: z.instanceof(Buffer).optional(),
});

/** Git ran, and said no. */
class GitRefusal extends Failure {}

/** Git, in one folder. Arguments never pass through a shell. */
export class Git {
  constructor(
    readonly cwd: string,
    readonly env: NodeJS.ProcessEnv,
  ) {}

  bytes(...args: string[]): Promise<Buffer> {
    return this.#run(args);
  }

  async #run(args: readonly string[], lines?: readonly string[]): Promise<Buffer> {
    try {
      const options = { cwd: this.cwd, env: this.env, encoding: "buffer", maxBuffer: MAX_OUTPUT_BYTES } as const;
      const running = promisify(execFile)("git", args, options);
      // A git that stops reading has failed, and its exit says why.
      if (lines) running.child.stdin?.on("error", () => {}).end(lines.map((line) => `${line}\n`).join(""));
      return (await running).stdout;
    } catch (error) {
      const { code, stderr } = processError.safeParse(error).data ?? {};
      if (code === "ENOENT") throw new Failure("Git was not found. Install it, and put it on the PATH.");
      if (code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER") {
        throw new Failure("The change is larger than 400 MB. Name the paths to review after `--`.");
      }
      if (typeof code !== "number") throw error;
      const lines = String(stderr).split("\n");
      const message = lines.find((line) => /^(fatal|error): /.test(line)) ?? lines[0] ?? "";
      throw new GitRefusal(`Git refused: ${oneLine(message).replace(/^(fatal|error): /, "")}`);
    }
  }

  async text(...args: string[]): Promise<string> {
    return (await this.bytes(...args)).toString().replace(/\n$/, "");
  }

  /** Gives undefined where git says no. */
  async ask(...args: string[]): Promise<string | undefined> {
    return this.text(...args).catch((error: unknown) => {
      if (error instanceof GitRefusal) return undefined;
      throw error;
    });
  }

  commitOf(revision: string): Promise<string | undefined> {
    return this.ask("rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`);
  }

  /** What a partial clone leaves out, such as `blob:none`. Git fetches such an object when it is first read. */
  readonly partialFilter = once(
    async (): Promise<string | undefined> =>
      (await this.ask("config", "--get-regexp", "^remote\\..*\\.partialclonefilter$"))?.split(/\s/)[1],
  );

  /** The contents of blobs, in one process for all. */
  async blobs(ids: readonly string[]): Promise<Buffer[]> {
    const output = await this.#run(["cat-file", "--batch"], ids);
    let at = 0;
    return ids.map((id) => {
      const start = output.indexOf("\n", at) + 1;
      const [, size] = / blob (\d+)\n$/.exec(output.toString("latin1", at, start)) ?? [];
      if (!size) throw new GitRefusal(`Git cannot read the object ${id}. Run \`git fsck\`.`);
      at = start + Number(size) + 1;
      return output.subarray(start, at - 1);
    });
  }
}

export interface LocalRepository {
  /** Runs where the command was started, so that paths mean what the user meant. */
  readonly git: Git;
  readonly root: string;
  readonly gitDirectory: string;
}

export async function findRepository({ cwd, env }: Pick<Git, "cwd" | "env">): Promise<LocalRepository | undefined> {
  const git = new Git(cwd, env);
  const [root, gitDirectory] = (await git.ask("rev-parse", "--show-toplevel", "--absolute-git-dir"))?.split("\n") ?? [];
  if (root && gitDirectory) return { git, root, gitDirectory };
  const store = await jujutsuStore({ cwd, env });
  return store && { git: new Git(cwd, { ...env, GIT_DIR: store.gitDirectory, GIT_WORK_TREE: store.root }), ...store };
}

export async function requireRepository(
  shell: Pick<Git, "cwd" | "env">,
  otherwise = "make one with `git init`",
): Promise<LocalRepository> {
  const repository = await findRepository(shell);
  if (repository) return repository;
  // Git also refuses a repository that is there, such as another user's or one whose settings it cannot read.
  await new Git(shell.cwd, { ...shell.env, LC_ALL: "C" })
    .text("rev-parse", "--show-toplevel")
    .catch((error: unknown) => {
      if (!messageOf(error).includes("not a git repository")) throw error;
    });
  throw new Failure(`This is not a git repository. Run the command inside one, or ${otherwise}.`);
}
