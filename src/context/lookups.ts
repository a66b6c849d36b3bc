// The model's read-only tools. Give them a guarded change: they show whatever it does.
import type * as z from "zod";
import type { Lookup } from "../review/model.js";
import { SlowPattern } from "../text/patterns.js";
import { disarm } from "./fence.js";
import { listFiles, listInput } from "./list-files.js";
import type { Scope } from "./lookup-scope.js";
import { readFile, readInput } from "./read-file.js";
import { searchCode, searchInput } from "./search-code.js";

export function lookups(scope: Scope): Lookup[] {
  const lookup = <T>(name: string, schema: z.ZodType<T>, run: (input: T, scope: Scope) => Promise<string>): Lookup => ({
    name,
    schema,
    run: async (input) =>
      run(schema.parse(input), scope).then(disarm, (error: unknown) =>
        error instanceof SlowPattern ? scope.prompts.phrase("slow pattern") : Promise.reject(error),
      ),
  });
  return [
    lookup("read_file", readInput, readFile),
    lookup("search_code", searchInput, searchCode),
    lookup("list_files", listInput, listFiles),
  ];
}
