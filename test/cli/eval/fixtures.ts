import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { type Claude, filesOf, missingAwait, type SampleBug, sqlInjection } from "../../support/index.js";
import { PROJECT_ROOT } from "../../support/runner/process.js";
import { emptyFolder, type TestRepository, testRepository } from "../../support/test-repository.js";

export const VERSION_1 = join(import.meta.dirname, "../../samples/eval-run-v1");
export const VERSION_2 = join(import.meta.dirname, "../../samples/eval-run-v2");

export interface Lab extends TestRepository {
  /** Holds `cases/`, and is where the command runs. */
  readonly folder: string;
}

/** Two cases with one bug each, a Claude that finds both, and a judge that agrees to whatever is near. */
export async function openLab(): Promise<Lab> {
  const repository = await testRepository(filesOf("buggy"), [sqlInjection, missingAwait]);
  repository.checkout.write({ "cases/injection.yml": caseOf(sqlInjection), "cases/await.yml": caseOf(missingAwait) });
  judgeWith(repository.claude, (near) => near);
  return {
    ...repository,
    folder: repository.checkout.directory,
    run: (args = [], options) => repository.run(["eval", ...args], options),
  };
}

export function caseOf({ before, buggy, path, quote }: SampleBug): string {
  const labels = [{ path, quote: quote.trim(), text: "What the label says." }];
  return stringify({ language: "TypeScript", base: before, head: buggy, labels });
}

export function judgeWith(claude: Claude, pick: (near: string[]) => string[]): void {
  claude.on("submit_matches", ({ candidates }) => ({
    matches: candidates.map(({ id, text }) => ({
      id,
      reason: "They were compared.",
      same_as: pick(/near="(.*?)"/.exec(text)?.[1]?.split(" ") ?? []),
    })),
  }));
}

/** The package as npm installs it. Gives its folder. */
export function installed(): string {
  const folder = emptyFolder();
  for (const part of ["dist", "prompts", "package.json"]) {
    cpSync(join(PROJECT_ROOT, part), join(folder, part), { recursive: true });
  }
  return folder;
}

export function fileWith(name: string, content: string | Buffer): string {
  const file = join(emptyFolder(), name);
  writeFileSync(file, content);
  return file;
}

/** A report without its padding and intervals. */
export function figures({ stdout }: { readonly stdout: string }): string {
  return stdout.replace(/ \[.*?\]/g, "").replace(/ +/g, " ");
}
