import { sum, unique } from "../collections.js";
import type { Settings } from "../config/schema.js";
import { applies } from "../context/guides.js";
import type { Guide, Prompts } from "../context/prompts.js";
import type { Rule } from "../context/rules.js";
import { FINDING_SHARE } from "../cost/budget.js";
import { CHARACTERS_PER_TOKEN, costOf, knownPrice, type Price, priceOf } from "../cost/prices.js";
import type { Slice } from "../diff/pieces.js";
import type { Log } from "../log.js";
import type { ReviewType } from "../review-types.js";
import { clip, withCommas } from "../text/words.js";
import { pack, seamsBetween } from "./batches.js";
import type { Gap } from "./coverage.js";
import { type Estimate, estimateBatch } from "./estimate.js";
import { type Finder, findersFor, lensWarnings } from "./lenses.js";
import type { Model } from "./model.js";
import type { Order } from "./order.js";
import { type Route, route } from "./route.js";
import { isSensitiveSlice } from "./sensitive.js";
import type { Survey } from "./survey.js";

/** Files that are shown together, and the model calls that read them. */
export interface Batch {
  readonly slices: readonly Slice[];
  readonly rules: readonly Rule[];
  readonly packs: readonly Guide[];
  readonly finders: readonly Finder[];
  readonly estimate: Estimate;
}

export interface Plan extends Survey, Omit<Route, "type"> {
  readonly order: Order;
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

const NOT_YET = "They have not been reviewed yet. The next push or request reads them.";
const NO_LENS =
  "Every lens of this review is switched off for them. Switch one on under `lenses`, or list them under `ignore`.";
const LONG_RULES = `The rules that apply are longer than ${withCommas(RULE_CHARACTERS)} characters, so the last are cut short. Shorten them, or give them \`paths\`.`;

export function planReview(survey: Survey, order: Order, settings: Settings, prompts: Prompts): Plan {
  const { due } = survey;
  const { type, model, routing } = route(due, order.type, settings);
  const plan = { ...survey, order, type: undefined, model, routing, batches: [], warnings: [] };
  if (due.length === 0) return plan;
  if (order.reads === "nothing") return { ...plan, gaps: [...survey.gaps, gap(due, NOT_YET)] };

  const price = priceOf(model, settings);
  const toBatch = (slices: readonly Slice[], all: readonly Finder[]): Batch => {
    const rules = withinLimit(survey.rules.filter((rule) => slices.some(({ file }) => rule.covers(file.path))));
    const applying = (guides: readonly Guide[]): Guide[] =>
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
  const packed = pack(due, size);
  const batches = packed.map((slices) =>
    toBatch(slices, findersFor(type, slices.some(isSensitiveSlice), prompts, settings)),
  );
  const seams = seamsBetween(packed, size / 3);
  const unseen = batches.filter(({ finders }) => finders.length === 0).flatMap(({ slices }) => slices);
  return {
    ...plan,
    type,
    batches: [
      ...batches.filter(({ finders }) => finders.length > 0),
      ...(seams.length ? [toBatch(seams, [{ brief: "", lenses: [prompts.seams] }])] : []),
    ],
    gaps: unseen.length ? [...survey.gaps, gap(unseen, NO_LENS)] : survey.gaps,
    warnings: [
      ...lensWarnings(prompts, settings),
      ...(knownPrice(model, settings)
        ? []
        : [`The price of ${model} is not known, so it counts as the dearest model. State it under \`prices\`.`]),
      ...(batches.some(({ rules }) => sum(rules, ({ text }) => text.length) >= RULE_CHARACTERS) ? [LONG_RULES] : []),
    ],
  };
}

/** Says what the run is about to do. */
export function announce({ type, model, routing, warnings }: Plan, answering: Model | undefined, log: Log): void {
  for (const warning of warnings) log.warn(warning);
  if (type && answering) log.info(`Starting a ${type} review with ${answering.name ?? model}: ${routing}`);
}

export function gap(slices: readonly Slice[], reason: string): Gap {
  return { paths: unique(slices.map(({ file }) => file.path)), reason };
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
    const text = clip(rule.text, room);
    room -= text.length;
    return [{ ...rule, text }];
  });
}
