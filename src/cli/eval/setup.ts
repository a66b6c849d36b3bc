// What a run measures. Results may be pooled only where all of it is the same.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { PACKAGE_ROOT } from "../../core/package-root.js";
import type { Settings } from "../../core/settings/schema.js";
import { decodeText } from "../../core/text/decode.js";
import { digest } from "../../core/text/digest.js";
import type { Prompts } from "../../review/prompts/load-prompts.js";
import { SUBMIT_MATCHES } from "./judge.js";
import type { Suite } from "./load-cases.js";
import { type Setup, VERSION } from "./saved-run.js";

export interface Conditions {
  readonly suite: Suite;
  /** Before any case adds its own. */
  readonly settings: Settings;
  readonly prompts: Prompts;
  readonly judge: string;
  readonly endpoint: string;
}

const PARTS = {
  prompts: "the prompts",
  models: "the models",
  settings: "the settings",
  confidence_needed: "the thresholds",
  judge: "the judge",
  endpoint: "the base URL",
  cases: "the cases",
} as const satisfies Partial<Record<keyof Setup, string>>;

export function setupOf({ suite, settings: { models, ...settings }, prompts, judge, endpoint }: Conditions): Setup {
  return {
    version: VERSION,
    endpoint,
    models,
    judge: {
      model: judge,
      prompt: digest(prompts.text("tasks/judge"), prompts.text("tasks/grade"), prompts.tool(SUBMIT_MATCHES.name)),
    },
    prompts: digestOfPrompts(),
    settings: digest(settings),
    shipped: suite.shipped,
    cases: suite.cases.map(({ id, digest }) => ({ id, digest })).sort((a, b) => (a.id < b.id ? -1 : 1)),
  };
}

/** What differs, in words. */
export function differences(a: Setup, b: Setup): string[] {
  const keys = Object.keys(PARTS) as (keyof typeof PARTS)[];
  return keys.filter((key) => !isDeepStrictEqual(a[key], b[key])).map((key) => PARTS[key]);
}

function digestOfPrompts(): string {
  const folder = join(PACKAGE_ROOT, "prompts");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    // Editors keep their locks and backups in hidden files.
    .filter((name) => /(^|\/)[^./][^/]*\.md$/.test(name))
    .sort();
  return digest(names.map((name) => [name, decodeText(readFileSync(join(folder, name)))]));
}
