import { groupBy, unique } from "../collections.js";
import type { Settings } from "../config/schema.js";
import type { Guide, Prompts } from "../context/prompts.js";
import type { ReviewType } from "../vocabulary.js";

type Own = Settings["lenses"][number];

/** The lenses of each call of a review, as the settings have them. */
export function lensesFor(type: ReviewType, prompts: Prompts, settings: Settings): Guide[][] {
  const own = ownLenses(settings);
  const builtIn = prompts.reviews[type].calls.map((lenses) =>
    lenses.flatMap((lens) => adjust(lens, own.get(lens.name))),
  );
  const known = builtInNames(prompts);
  const added = [...own].flatMap(([name, lens]) => (known.includes(name) ? [] : adjust({ name, text: "" }, lens)));
  // A team's lenses look at every general review, in the one call of a quick one.
  if (type === "quick") return [[...builtIn.flat(), ...added]];
  return type === "comprehensive" ? [...builtIn, added] : builtIn;
}

export function lensWarnings(prompts: Prompts, settings: Settings): string[] {
  const known = builtInNames(prompts);
  return [...ownLenses(settings)]
    .filter(([name, { prompt }]) => !prompt && !known.includes(name))
    .map(([name]) => `The lens \`${name}\` has no \`prompt\`, and is not one of ${known.join(", ")}. It is not used.`);
}

/** A later entry of the same name changes the earlier one. */
function ownLenses({ lenses }: Settings): Map<string, Own> {
  const byName = groupBy(lenses, ({ name }) => name.toLowerCase());
  return new Map([...byName].map(([name, entries]) => [name, Object.assign({}, ...entries)]));
}

function adjust(lens: Guide, own: Own | undefined): Guide[] {
  const text = own?.prompt ? `## Lens: ${lens.name}\n\n${own.prompt}` : lens.text;
  if (own?.enabled === false || !text) return [];
  return [own?.paths ? { name: lens.name, text, paths: own.paths } : { ...lens, text }];
}

function builtInNames({ reviews }: Prompts): string[] {
  return unique(Object.values(reviews).flatMap(({ calls }) => calls.flat().map(({ name }) => name)));
}
