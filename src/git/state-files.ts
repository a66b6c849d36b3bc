import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type * as z from "zod";
import type { LocalRepository } from "./git.js";

/** A JSON file. Its schema holds its version. */
export interface Store<T> {
  /** Gives undefined for a file that is missing, damaged or from a later release. */
  read(): T | undefined;
  exists(): boolean;
  write(value: T): void;
}

/** A file under the git directory. */
export function store<T extends { readonly version: number }>(
  { gitDirectory }: LocalRepository,
  name: string,
  schema: z.ZodType<T>,
): Store<T> {
  return jsonFile(join(gitDirectory, "claude-review", name), schema);
}

export function jsonFile<T extends { readonly version: number }>(file: string, schema: z.ZodType<T>): Store<T> {
  return {
    read() {
      try {
        return schema.parse(JSON.parse(readFileSync(file, "utf8")));
      } catch {
        return undefined;
      }
    },
    exists: () => existsSync(file),
    write: (value) => writeWhole(file, JSON.stringify(value), 0o600),
  };
}

/** A run that is killed leaves the old file or the new one, and never half of either. */
export function writeWhole(file: string, content: string, mode?: number): void {
  const draft = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, content, { mode });
  renameSync(draft, file);
}
