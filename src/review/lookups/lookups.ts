// The model's read-only tools. Give them a redacted change: they show whatever it does.
import type * as z from "zod";
import { SlowPattern } from "../../core/text/patterns.js";
import { escapeTags } from "../context/fence.js";
import type { Lookup } from "../model/model.js";
import { listFiles, listInput } from "./list-files.js";
import { readFile, readInput } from "./read-file.js";
import type { Scope } from "./scope.js";
import { searchCode, searchInput } from "./search-code.js";

export function lookups(scope: Scope): Lookup[] {
  const lookup = <T extends { repository?: string }>(
    name: string,
    schema: z.ZodType<T>,
    run: (input: T, scope: Scope) => Promise<string>,
  ): Lookup => ({
    name,
    schema,
    async run(given) {
      const input = schema.parse(given);
      const within = input.repository ? await scopeOf(input.repository, scope) : scope;
      if (!within) return scope.prompts.phrase("no such repository");
      return run(input, within).then(escapeTags, (error: unknown) =>
        error instanceof SlowPattern ? scope.prompts.phrase("slow pattern") : Promise.reject(error),
      );
    },
  });
  return [
    lookup("read_file", readInput, readFile),
    lookup("search_code", searchInput, searchCode),
    lookup("list_files", listInput, listFiles),
  ];
}

async function scopeOf(name: string, scope: Scope): Promise<Scope | undefined> {
  const head = await scope.change.outside?.repository(name);
  return head && { ...scope, change: { files: [], head } };
}
