import { sumBy, uniq } from "es-toolkit";
import { FINDING_SHARE } from "../../core/cost/budget.js";
import { CHARACTERS_PER_TOKEN, costOf, knownPrice, type Price, priceOf } from "../../core/cost/prices.js";
import type { Slice } from "../../core/diff/slices.js";
import type { Log } from "../../core/log.js";
import type { ReviewType } from "../../core/review-types.js";
import type { Settings } from "../../core/settings/schema.js";
import { truncate, withCommas } from "../../core/text/format.js";
import type { Rule } from "../context/team-rules.js";
import type { Gap } from "../coverage.js";
import type { Model } from "../model/model.js";
import { applies } from "../prompts/lens-conditions.js";
import type { Lens, Prompts } from "../prompts/load-prompts.js";
import type { ReviewRequest } from "../request.js";
import { batchBoundaries, packBatches } from "./batches.js";
import { type Estimate, estimateBatch } from "./estimate.js";
import { type Finder, findersFor, lensWarnings } from "./finders.js";
import { type Route, route } from "./route.js";
import type { FileSelection } from "./select-files.js";
import { isSensitiveSlice } from "./sensitive-code.js";

/** Files that are shown together, and the model calls that read them. */
export interface Batch {
  readonly slices: readonly Slice[];
  readonly rules: readonly Rule[];
  readonly packs: readonly Lens[];
  readonly finders: readonly Finder[];
  readonly estimate: Estimate;
}

export interface Plan extends FileSelection, Omit<Route, "type"> {
  readonly request: ReviewRequest;
  /** Undefined where nothing is due. */
  readonly type: ReviewType | undefined;
  /** Riskiest first. */
  readonly batches: readonly Batch[];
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
  request: ReviewRequest,
  settings: Settings,
  prompts: Prompts,
): Plan {
  const { due } = selection;
  const { type, model, routing } = route(due, request.type, settings);
  const plan = { ...selection, request, type: undefined, model, routing, batches: [], warnings: [] };
  if (due.length === 0) return plan;
  if (request.reads === "nothing") return { ...plan, gaps: [...selection.gaps, gap(due, NOT_YET)] };

  const price = priceOf(model, settings);
  const toBatch = (slices: readonly Slice[], all: readonly Finder[]): Batch => {
    const rules = withinLimit(selection.rules.filter((rule) => slices.some(({ file }) => rule.covers(file.path))));
    const applying = (guides: readonly Lens[]): Lens[] =>
      guides.filter((one) => applies(one, slices, rules.length > 0));
    const finders = all
      .map(({ brief, lenses }) => ({ brief, lenses: applying(lenses) }))
      .filter(({ lenses }) => lenses.length > 0);
    // One finder found no more with the packs than without them.
    const packs = settings.depth === "thorough" ? applying(prompts.packs) : [];
    return {
      slices,
      rules,
      packs,
      finders,
      estimate: estimateBatch(slices, [...rules, ...packs], finders.length, price),
    };
  };
  const size = batchSize(settings, price);
  const packed = packBatches(due, size);
  const batches = packed.map((slices) =>
    toBatch(slices, findersFor(type, slices.some(isSensitiveSlice), prompts, settings)),
  );
  const seams = batchBoundaries(packed, size / 3);
  const unseen = batches.filter(({ finders }) => finders.length === 0).flatMap(({ slices }) => slices);
  return {
    ...plan,
    type,
    batches: [
      ...batches.filter(({ finders }) => finders.length > 0),
      ...(seams.length ? [toBatch(seams, [{ brief: "", lenses: [prompts.seams] }])] : []),
    ],
    gaps: unseen.length ? [...selection.gaps, gap(unseen, NO_LENS)] : selection.gaps,
    warnings: [
      ...lensWarnings(prompts, settings),
      ...(knownPrice(model, settings)
        ? []
        : [`The price of ${model} is not known, so it counts as the most expensive model. State it under \`prices\`.`]),
      ...(batches.some(({ rules }) => sumBy(rules, ({ text }) => text.length) >= RULE_CHARACTERS) ? [LONG_RULES] : []),
    ],
  };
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
