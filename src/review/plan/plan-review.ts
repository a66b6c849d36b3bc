import { sumBy, uniq, uniqBy } from "es-toolkit";
import { FINDING_SHARE } from "../../core/cost/budget.js";
import { CHARACTERS_PER_TOKEN, costOf, knownPrice, type Price, priceOf } from "../../core/cost/prices.js";
import type { Slice } from "../../core/diff/slices.js";
import type { Log } from "../../core/log.js";
import type { ReviewType } from "../../core/review-types.js";
import type { Settings } from "../../core/settings/schema.js";
import { truncate, withCommas } from "../../core/text/format.js";
import type { Rule } from "../context/team-rules.js";
import type { Gap } from "../coverage.js";
import type { State } from "../history/state.js";
import type { Model } from "../model/model.js";
import { applies } from "../prompts/lens-conditions.js";
import type { Lens, Prompts } from "../prompts/load-prompts.js";
import type { ReviewRequest } from "../request.js";
import { batchBoundaries, packBatches } from "./batches.js";
import { type Estimate, estimateBatch } from "./estimate.js";
import { type Finder, findersFor, lensWarnings } from "./finders.js";
import { type Route, route } from "./route.js";
import type { Series, SeriesCommit } from "./select-commits.js";
import type { FileSelection } from "./select-files.js";
import { isSensitiveSlice } from "./sensitive-code.js";

/** Files that are shown together, and the model calls that read them. */
export interface Batch {
  readonly slices: readonly Slice[];
  readonly rules: readonly Rule[];
  readonly packs: readonly Lens[];
  readonly finders: readonly Finder[];
  readonly estimate: Estimate;
  /** Set where the slices are those of one commit. */
  readonly commit?: SeriesCommit;
}

export interface Plan extends FileSelection, Omit<Route, "type"> {
  readonly request: ReviewRequest;
  /** Undefined where nothing is due. */
  readonly type: ReviewType | undefined;
  /** Riskiest first. */
  readonly batches: readonly Batch[];
  readonly series?: Series;
  readonly warnings: readonly string[];
}

/** The model could take far more, and would then look less closely at each line. */
const BATCH_CHARACTERS = 80_000;
const SMALLEST_BATCH_CHARACTERS = 8000;
const RULE_CHARACTERS = 60_000;

export const NOT_YET = "They have not been reviewed yet. The next push or request reads them.";
const NO_LENS =
  "Every lens of this review is switched off for them. Switch one on under `lenses`, or list them under `ignore`.";
const LONG_RULES = `The rules that apply are longer than ${withCommas(RULE_CHARACTERS)} characters, so the last are cut short. Shorten them, or give them \`paths\`.`;

export function planReview(
  selection: FileSelection,
  series: Series | undefined,
  request: ReviewRequest,
  settings: Settings,
  prompts: Prompts,
): Plan {
  const parts: readonly Part[] = [
    ...(series?.due ?? []).map(({ selection: own, ...commit }) => ({ ...own, commit })),
    { ...selection, due: series?.remainder ?? selection.due },
  ];
  const due = parts.flatMap((part) => part.due);
  const gaps = uniqBy(
    parts.flatMap((part) => part.gaps),
    (one) => JSON.stringify(one),
  );
  const { type, model, routing } = route(due, request.type, settings);
  const plan = { ...selection, series, gaps, request, type: undefined, model, routing, batches: [], warnings: [] };
  if (due.length === 0) return plan;
  if (request.reads === "nothing") return { ...plan, gaps: [...gaps, gap(due, NOT_YET)] };

  const batches = parts.flatMap((part) => batchesOf(part, type, priceOf(model, settings), settings, prompts));
  const unseen = batches.filter(({ finders }) => finders.length === 0).flatMap(({ slices }) => slices);
  return {
    ...plan,
    type,
    batches: batches.filter(({ finders }) => finders.length > 0),
    gaps: unseen.length ? [...gaps, gap(unseen, NO_LENS)] : gaps,
    warnings: [
      ...lensWarnings(prompts, settings),
      ...(knownPrice(model, settings)
        ? []
        : [`The price of ${model} is not known, so it counts as the most expensive model. State it under \`prices\`.`]),
      ...(batches.some(({ rules }) => sumBy(rules, ({ text }) => text.length) >= RULE_CHARACTERS) ? [LONG_RULES] : []),
    ],
  };
}

/** The whole change, or one of its commits. */
type Part = FileSelection & Pick<Batch, "commit">;

function batchesOf(
  { due, rules: all, commit }: Part,
  type: ReviewType,
  price: Price,
  settings: Settings,
  prompts: Prompts,
): Batch[] {
  const toBatch = (slices: readonly Slice[], possible: readonly Finder[]): Batch => {
    const rules = withinLimit(all.filter((rule) => slices.some(({ file }) => rule.covers(file.path))));
    const applying = (lenses: readonly Lens[]): Lens[] =>
      lenses.filter((one) => applies(one, slices, rules.length > 0));
    const finders = possible
      .map(({ brief, lenses }) => ({ brief, lenses: applying(lenses) }))
      .filter(({ lenses }) => lenses.length > 0);
    // One finder found no more with the packs than without them.
    const packs = settings.depth === "thorough" ? applying(prompts.packs) : [];
    const estimate = estimateBatch(slices, [...rules, ...packs], finders.length, price);
    return { slices, rules, packs, finders, estimate, commit };
  };
  const size = batchSize(settings, price);
  const packed = packBatches(due, size);
  const boundaries = batchBoundaries(packed, size / 3);
  return [
    ...packed.map((slices) => toBatch(slices, findersFor(type, slices.some(isSensitiveSlice), prompts, settings))),
    ...(boundaries.length > 0 ? [toBatch(boundaries, [{ brief: "", lenses: [prompts.seams] }])] : []),
  ];
}

/** A focused review marks nothing as read. Where it is the only kind that is asked for, it leaves nothing due either. */
export function withoutFocused(
  files: FileSelection,
  { reads, type }: ReviewRequest,
  { focused }: State,
): FileSelection {
  return reads === "nothing" && focused?.type === type && focused.patch === files.patch ? { ...files, due: [] } : files;
}

/** Says what the run is about to do. */
export function logPlan({ type, model, routing, warnings }: Plan, answering: Model | undefined, log: Log): void {
  for (const warning of warnings) log.warn(warning);
  if (type && answering) log.info(`Starting a ${type} review with ${answering.name ?? model}: ${routing}`);
}

export function gap(slices: readonly Slice[], reason: string): Gap {
  return { paths: uniq(slices.map(({ file }) => file.path)), reason };
}

/** Under a low cap, batches shrink until one fits with room to spare, so that every run gets somewhere. */
function batchSize({ max_cost_usd }: Settings, price: Price): number {
  const tokens = (max_cost_usd * FINDING_SHARE) / 5 / costOf(price, { cacheWrite: 1 });
  return Math.max(SMALLEST_BATCH_CHARACTERS, Math.min(BATCH_CHARACTERS, tokens * CHARACTERS_PER_TOKEN));
}

/** CLAUDE.md and AGENTS.md often hold the same text. */
function withinLimit(rules: readonly Rule[]): Rule[] {
  let room = RULE_CHARACTERS;
  return rules.flatMap((rule, i) => {
    const repeats = rules.slice(0, i).some(({ text, scope }) => text === rule.text && (!scope || scope === rule.scope));
    if (repeats || room <= 0) return [];
    const text = truncate(rule.text, room);
    room -= text.length;
    return [{ ...rule, text }];
  });
}
