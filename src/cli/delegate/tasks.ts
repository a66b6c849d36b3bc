// Delegated tasks on disk. Each has a folder, and each turn a file, so that replies can run side by side.
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import * as z from "zod";
import { findRepository } from "../../git/git.js";
import { jsonFile, type Store, writeWhole } from "../../git/state-files.js";
import type { ToolCall, Turn } from "../../review/model/model.js";
import type { Shell } from "../shell.js";

const KEPT_MS = 7 * 24 * 3_600_000;

const version = z.literal(1);
const call = z.object({ name: z.string(), input: z.unknown() });
const pinned = z.object({ base: z.string(), head: z.string(), name: z.string(), commits: z.string().optional() });
const origin = z.object({
  version,
  args: z.array(z.string()),
  cwd: z.string(),
  stdin: z.string().optional(),
  /** The part of the command that asked, such as a case of an evaluation. */
  scope: z.string().optional(),
  /** The trees that were compared, where the change is a local one. */
  pinned: pinned.optional(),
});
const turn = z.object({
  version,
  turn: z.array(call.extend({ content: z.string(), isError: z.boolean().optional() })),
});
const answer = z.object({ version, call });
const progress = z.object({ version, command: z.string(), head: z.string().optional() });

/** The command that handed out a task. Running it again leads to the same question. */
export type Origin = z.output<typeof origin>;

export class TaskStore {
  private constructor(readonly folder: string) {}

  /** In the git directory, or outside a repository in the user's cache. */
  static async open(shell: Shell): Promise<TaskStore> {
    const cache = shell.env.XDG_CACHE_HOME || join(homedir(), ".cache");
    return new TaskStore(join((await findRepository(shell))?.gitDirectory ?? cache, "claude-review", "delegate"));
  }

  /** Where snapshots of the working tree are kept for as long as tasks need them. */
  get objects(): string {
    return join(this.folder, "objects");
  }

  /** What the last command that ended with tasks due was looking at. */
  get progress(): Store<z.output<typeof progress>> {
    return jsonFile(join(this.folder, "progress.json"), progress);
  }

  origin(id: string): Store<Origin> {
    return jsonFile(this.#path(id, "task.json"), origin);
  }

  /** Gives the path of the prompt. */
  issue(id: string, from: Origin, prompt: string): string {
    this.origin(id).write(from);
    writeWhole(this.#path(id, "prompt.md"), prompt, 0o600);
    return this.#path(id, "prompt.md");
  }

  turns(id: string): Turn[] {
    const names = existsSync(this.#path(id)) ? readdirSync(this.#path(id)) : [];
    return names
      .filter((name) => /^turn-[\d-]+\.json$/.test(name))
      .sort()
      .flatMap((name) => {
        const saved = jsonFile(this.#path(id, name), turn).read();
        return saved ? [saved.turn] : [];
      });
  }

  addTurn(id: string, taken: Turn): void {
    jsonFile(this.#path(id, `turn-${Date.now()}-${process.pid}.json`), turn).write({ version: 1, turn: [...taken] });
  }

  answer(id: string): ToolCall | undefined {
    return jsonFile(this.#path(id, "answer.json"), answer).read()?.call;
  }

  setAnswer(id: string, given: ToolCall): void {
    jsonFile(this.#path(id, "answer.json"), answer).write({ version: 1, call: given });
  }

  dropAnswer(id: string): void {
    rmSync(this.#path(id, "answer.json"), { force: true });
  }

  /** Forgets the tasks that no one has touched for a week. */
  prune(): void {
    const ids = existsSync(this.#path()) ? readdirSync(this.#path()) : [];
    const old = ids.filter((id) => Date.now() - statSync(this.#path(id)).mtimeMs > KEPT_MS);
    const gone = old.length > 0 && old.length === ids.length ? [this.folder] : old.map((id) => this.#path(id));
    for (const path of gone) rmSync(path, { recursive: true, force: true });
  }

  #path(...parts: readonly string[]): string {
    return join(this.folder, "tasks", ...parts);
  }
}
