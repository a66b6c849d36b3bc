// Code that a change does not touch, and that an import ties to it: what the new code calls, and who uses what changed.
import { uniq } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { isDocumentation, isTest } from "../../core/paths/file-kinds.js";
import { linesAt, type Repository } from "../../core/repository.js";
import { takeFitting } from "../../core/text/format.js";
import { callersOf } from "./callers.js";
import { definitionsFor } from "./definitions.js";
import { fence } from "./fence.js";
import { resolverFor } from "./imports.js";
import { type Excerpt, listLines, type Shown } from "./numbered-code.js";

const DEFINITION_CHARACTERS = 8000;
const CALLER_CHARACTERS = 4000;

export async function relatedCode(shown: readonly Shown[], head: Repository): Promise<string[]> {
  const sources = shown.filter(({ slice: { file } }) => !isTest(file.path) && !isDocumentation(file.path));
  if (sources.length === 0) return [];
  const gone = sources.flatMap(
    ({ slice: { file } }) => file.previousPath ?? (file.status === "removed" ? file.path : []),
  );
  const resolve = resolverFor([...(await head.paths()), ...gone]);
  const isNews = ({ path, from, to }: Excerpt): boolean =>
    !shown.some(
      ({ slice, ranges }) => slice.file.path === path && ranges.some((one) => one.from <= from && to <= one.to),
    );

  const [definitions, callers] = await Promise.all([
    definitionsFor(sources, head, resolve),
    callersOf(sources, head, resolve),
  ]);
  return [
    ...(await show(definitions.filter(isNews), "defines", DEFINITION_CHARACTERS, head)),
    ...(await show(callers.filter(isNews), "uses", CALLER_CHARACTERS, head)),
  ];
}

/** As many excerpts as fit, from the first on, gathered by file. */
async function show(excerpts: readonly Excerpt[], role: string, room: number, head: Repository): Promise<string[]> {
  const texts = await Promise.all(
    excerpts.map(async (one) => one.path + listLines(await linesAt(head, one.path), [one])),
  );
  const kept = excerpts.slice(0, takeFitting(texts, room).length);
  return Promise.all(
    [...groupBy(kept, ({ path }) => path)].map(async ([path, some]) => {
      const attributes = { path, [role]: uniq(some.map(({ name }) => name)).join(", ") };
      return fence("excerpt", attributes, listLines(await linesAt(head, path), some));
    }),
  );
}
