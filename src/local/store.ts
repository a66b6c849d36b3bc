import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type * as z from "zod";
import type { Workplace } from "./git.js";

/** A JSON file under the git directory. Its schema holds its version. */
export interface Store<T> {
  /** Gives undefined for a file that is missing, damaged or from a later release. */
  read(): T | undefined;
  write(value: T): void;
}

export function store<T extends { readonly version: number }>(
  { gitDirectory }: Workplace,
  name: string,
  schema: z.ZodType<T>,
): Store<T> {
  const folder = join(gitDirectory, "claude-review");
  const file = join(folder, name);
  return {
    read() {
      try {
        return schema.parse(JSON.parse(readFileSync(file, "utf8")));
      } catch {
        return undefined;
      }
    },
    write(value) {
      mkdirSync(folder, { recursive: true });
      // A run that is killed leaves the old file or the new one, and never half of either.
      writeFileSync(`${file}.${process.pid}`, JSON.stringify(value), { mode: 0o600 });
      renameSync(`${file}.${process.pid}`, file);
    },
  };
}
