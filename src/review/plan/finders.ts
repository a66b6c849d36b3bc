import { uniq } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import type { ReviewType } from "../../core/review-types.js";
import type { Settings } from "../../core/settings/schema.js";
import type { Lens, Prompts } from "../prompts/load-prompts.js";

type Own = Settings["lenses"][number];

/** One model call that looks for candidates. */
export interface Finder {
  /** What kind of review it is told to make. */
  readonly brief: string;
  readonly lenses: readonly Lens[];
}

/** The lens that only a security finder takes, unless the review is thorough. */
const ACCESS = "access";

/** The finders of a batch, with every lens that the settings leave on. */
export function findersFor(type: ReviewType, isSensitive: boolean, prompts: Prompts, settings: Settings): Finder[] {
  const own = ownLenses(settings);
  const { text: brief, groups } = prompts.reviews[type];
  const adjusted = (lenses: readonly Lens[]): Lens[] => lenses.flatMap((lens) => adjust(lens, own.get(lens.name)));
  const known = builtInNames(prompts);
  // A team's lenses look at every general review.
  const isGeneral = type === "quick" || type === "comprehensive";
  const added = [...own.keys()]
    .filter((name) => isGeneral && !known.includes(name))
    .map((name) => ({ name, text: "" }));

  if (type !== "quick" && settings.depth === "thorough") {
    return [...groups, added].map((lenses) => ({ brief, lenses: adjusted(lenses) }));
  }
  const all = [...groups.flat(), ...added];
  if (type !== "comprehensive") return [{ brief, lenses: adjusted(all) }];
  const general = { brief, lenses: adjusted(all.filter(({ name }) => name !== ACCESS)) };
  const security = groups.find((lenses) => lenses.some(({ name }) => name === ACCESS)) ?? [];
  // A team that has changed this lens expects it to run wherever its own `paths` say.
  const isWanted = isSensitive || own.get(ACCESS)?.paths !== undefined;
  const lenses = adjusted(isSensitive ? security : security.filter(({ name }) => name === ACCESS));
  return isWanted ? [general, { brief: prompts.text("reviews/sensitive"), lenses }] : [general];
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

function adjust(lens: Lens, own: Own | undefined): Lens[] {
  const text = own?.prompt ? `## Lens: ${lens.name}\n\n${own.prompt}` : lens.text;
  if (own?.enabled === false || !text) return [];
  return [own?.paths ? { name: lens.name, text, paths: own.paths } : { ...lens, text }];
}

function builtInNames({ reviews }: Prompts): string[] {
  return uniq(Object.values(reviews).flatMap(({ groups }) => groups.flat().map(({ name }) => name)));
}
