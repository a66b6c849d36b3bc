import * as z from "zod";
import { takeFitting } from "../../core/text/format.js";
import { globInput, likeliestFirst, matching, repositoryInput, type Scope, withLimits } from "./scope.js";

const LIST = { paths: 300, characters: 12_000 };

export const listInput = z.object({ glob: globInput, repository: repositoryInput });

export async function listFiles(input: z.output<typeof listInput>, scope: Scope): Promise<string> {
  const paths = likeliestFirst(matching(input.glob, await scope.change.head.paths()));
  const shown = takeFitting(paths.slice(0, LIST.paths), LIST.characters);
  return withLimits(shown, { files: paths.length - shown.length }, scope);
}
