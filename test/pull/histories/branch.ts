// A pull request's code. A bug is one line that names it, so the truth about it can be read off any commit.
import { createHash } from "node:crypto";
import type { ChangedFile } from "../../../src/core/diff/changed-file.js";
import { compareVersions } from "../../../src/core/diff/patch.js";
import type { Severity } from "../../../src/core/severity.js";
import type { Random } from "./random.js";

export interface File {
  path: string;
  /** As the base branch has it, if it does. */
  readonly base?: { readonly path: string; readonly lines: string[] };
  readonly lines: string[];
}

export interface Commit {
  readonly id: string;
  readonly files: readonly File[];
}

const SEVERITIES = ["high", "medium", "critical", "medium", "low"] as const;

export function bugIn(text: string): string | undefined {
  return /unit\d{4}/.exec(text)?.[0];
}

export function severityOf(bug: string): Severity {
  return SEVERITIES[Number(bug.slice(-4)) % SEVERITIES.length] ?? "high";
}

export function isBuggy(line: string): boolean {
  return line.includes("unchecked(");
}

/** The bugs that stand in a commit, each with its file. */
export function bugsAt({ files }: Commit): Map<string, string> {
  return new Map(files.flatMap(({ path, lines }) => lines.filter(isBuggy).map((line) => [bugIn(line) ?? "", path])));
}

export function changesIn({ files }: Commit): ChangedFile[] {
  const bytes = (lines: readonly string[]): Buffer => Buffer.from(lines.map((line) => `${line}\n`).join(""));
  return files.flatMap(({ path, base, lines }): ChangedFile[] => {
    const { hunks } = compareVersions(bytes(base?.lines ?? []), bytes(lines));
    if (base && base.path !== path) return [{ path, previousPath: base.path, status: "renamed", hunks }];
    return hunks.length > 0 ? [{ path, status: base ? "modified" : "added", hunks }] : [];
  });
}

export class Branch {
  readonly commits: Commit[] = [];
  readonly #files: File[];
  #serial = 0;

  constructor(private readonly dice: Random) {
    this.#files = ["cart", "stock", "orders"].map((name, i) => {
      const [path, lines] = [`src/${name}.ts`, Array.from({ length: 12 }, () => this.#harmless())];
      return { path, lines, base: i === 0 ? undefined : { path, lines: [...lines] } };
    });
    this.addBugs();
  }

  get head(): Commit {
    return this.commits.at(-1) ?? { id: "", files: [] };
  }

  addBugs(): void {
    for (let left = this.dice.below(3); left >= 0; left--) {
      this.#insert(`const unit${String(++this.#serial).padStart(4, "0")} = unchecked(rows, 0);`);
    }
    this.#commit();
  }

  addHarmless(): void {
    this.#insert(this.#harmless());
    this.#commit();
  }

  fix(bug?: string): void {
    this.#edit(
      (line) => isBuggy(line) && line.includes(bug ?? ""),
      (line) => line.replace("unchecked(", "guarded("),
    );
  }

  revert(): void {
    this.#edit(
      (line) => line.includes("guarded("),
      (line) => line.replace("guarded(", "unchecked("),
    );
  }

  /** Changes a bug's line, and leaves the bug. */
  reword(): void {
    this.#edit(isBuggy, (line) => line.replace(/\d+\);/, `${++this.#serial});`));
  }

  /** Within its file, or into another. */
  moveLine(): void {
    const spot = this.#spot(isBuggy);
    if (spot) this.#insert(spot.file.lines.splice(spot.at, 1).join(""));
    this.#commit();
  }

  rename(): void {
    const file = this.dice.pick(this.#files);
    if (file) file.path = this.dice.oneIn(3) && file.base ? file.base.path : `src/part${++this.#serial}.ts`;
    this.#commit();
  }

  /** The base branch gains a line above everything else. */
  rebase(): void {
    for (const { base, lines } of this.#files) {
      const line = this.#harmless();
      if (base) for (const version of [base.lines, lines]) version.unshift(line);
    }
    this.#commit();
  }

  #harmless(): string {
    return `const value${++this.#serial} = ${this.#serial};`;
  }

  #insert(line: string): void {
    const lines = this.dice.pick(this.#files)?.lines ?? [];
    lines.splice(this.dice.below(lines.length + 1), 0, line);
  }

  #spot(wanted: (line: string) => boolean): { file: File; at: number } | undefined {
    return this.dice.pick(
      this.#files.flatMap((file) => file.lines.flatMap((one, at) => (wanted(one) ? { file, at } : []))),
    );
  }

  #edit(wanted: (line: string) => boolean, change: (line: string) => string): void {
    const spot = this.#spot(wanted);
    spot?.file.lines.splice(spot.at, 1, change(spot.file.lines[spot.at] ?? ""));
    this.#commit();
  }

  #commit(): void {
    const id = createHash("sha1").update(String(this.commits.length)).digest("hex");
    this.commits.push({ id, files: structuredClone(this.#files) });
  }
}
