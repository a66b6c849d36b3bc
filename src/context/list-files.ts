import * as z from "zod";
import { fitting } from "../text/words.js";
import type { Scope } from "./lookup-scope.js";
import { globInput, likeliestFirst, matching, withLimits } from "./lookup-scope.js";

const LIST = { paths: 300, characters: 12_000 };

export const listInput = z.object({ glob: globInput });

export async function listFiles(input: z.output<typeof listInput>, scope: Scope): Promise<string> {
  const paths = likeliestFirst(matching(input.glob, await scope.change.head.paths()));
  const shown = fitting(paths.slice(0, LIST.paths), LIST.characters);
  return withLimits(shown, { files: paths.length - shown.length }, scope);
}
