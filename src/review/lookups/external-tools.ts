import * as z from "zod";
import type { ExternalTool } from "../../core/change.js";
import { redact } from "../../core/secrets/redact.js";
import { redactAll } from "../../core/secrets/redact-data.js";
import { truncate } from "../../core/text/format.js";
import { escapeTags, fence } from "../context/fence.js";
import type { Lookup } from "../model/model.js";
import type { Prompts } from "../prompts/load-prompts.js";

const DESCRIPTION_CHARACTERS = 1000;
/** Enough for a query or a ticket's key, and too little to carry files out. */
const INPUT_CHARACTERS = 2000;
const RESULT_CHARACTERS = 12_000;

const input = z
  .record(z.string(), z.unknown())
  .refine(
    (given) => JSON.stringify(given).length <= INPUT_CHARACTERS,
    `expected ${INPUT_CHARACTERS} characters at most`,
  );

/** A tool of an MCP server as a lookup. Secrets are redacted in both directions. */
export function externalLookup({ name, description, inputSchema, call }: ExternalTool, prompts: Prompts): Lookup {
  return {
    name,
    schema: input,
    external: { description: escapeTags(truncate(description, DESCRIPTION_CHARACTERS)), inputSchema },
    async run(given) {
      const result = await call(input.parse(await redactAll(given)));
      if (result === undefined) return prompts.phrase("tool failed");
      return fence("lookup", { tool: name }, await redact(truncate(result, RESULT_CHARACTERS)));
    },
  };
}
