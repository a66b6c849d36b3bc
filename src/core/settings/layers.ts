import { Failure, messageOf } from "../errors.js";
import { count, truncate } from "../text/format.js";
import { readYaml } from "../text/yaml.js";
import { isMap, normalizeKey, parseLeniently, unknownKey, type Values } from "./lenient-parse.js";
import { type Settings, settingsSchema } from "./schema.js";

export interface Layer {
  /** Where it was written, as a user would name it. */
  readonly source: string;
  readonly values: Values;
  /** Only the organisation's layer may lock keys and name servers. */
  readonly isOrganisation?: boolean;
}

export interface Layered {
  readonly settings: Settings;
  /** By top-level key, the sources that set it. */
  readonly sources: ReadonlyMap<string, readonly string[]>;
  readonly warnings: readonly string[];
}

const KEYS = Object.keys(settingsSchema.shape);
const ADDING_UP = new Set(["ignore", "rules", "lenses"]);
const ORGANISATION_ONLY = new Set(["locked", "mcp_servers"]);
const MAX_WARNINGS = 50;

export function parseLayer(source: string, yaml: string): Layer {
  const values = parseYaml(source, yaml) ?? {};
  if (isMap(values)) return { source, values };
  throw new Failure(`${source} must be a map of settings, such as \`min_severity: high\`. Fix it or remove it.`);
}

function parseYaml(source: string, yaml: string): unknown {
  try {
    return readYaml(yaml);
  } catch (error) {
    throw new Failure(
      `${source} is not valid YAML: ${truncate(messageOf(error), 200)}. Fix it there; indent with spaces, and put quotes around a value that starts with \`@\`, \`*\` or \`!\`.`,
    );
  }
}

/** Lays each layer over the defaults and the layers before it. */
export function layer(layers: readonly Layer[]): Layered {
  const merged: Values = {};
  const sources = new Map<string, string[]>();
  const warnings: string[] = [];
  let locked: string[] = [];

  for (const { source, values, isOrganisation } of layers) {
    const warn = (text: string): void => void warnings.push(`${source}: ${text}`);
    for (const [key, value] of Object.entries(parseLeniently(settingsSchema, values, "", warn) ?? {})) {
      if (ORGANISATION_ONLY.has(key) && !isOrganisation)
        warn(`\`${key}\` counts only in the organisation's \`config\`. Remove it here.`);
      else if (locked.includes(key)) warn(`\`${key}\` is locked by the organisation, so this value is not used.`);
      else {
        merged[key] = combine(key, merged[key], value);
        sources.set(key, [...(sources.get(key) ?? []), source]);
      }
    }
    if (!isOrganisation) continue;
    locked = settingsSchema.shape.locked.parse(merged.locked).map(normalizeKey);
    // The cap is counted in prices, so a repository that could lower them could raise it.
    if (locked.includes("max_cost_usd")) locked.push("prices");
    for (const key of locked) if (!KEYS.includes(key)) warn(`in \`locked\`, ${unknownKey(key, KEYS)}`);
  }
  const more = warnings.splice(MAX_WARNINGS).length;
  if (more) warnings.push(`The settings have ${count(more, "more problem")}.`);
  return { settings: settingsSchema.parse(merged), sources, warnings };
}

function combine(key: string, under: unknown, over: unknown): unknown {
  if (ADDING_UP.has(key) && Array.isArray(under) && Array.isArray(over)) return [...under, ...over];
  return isMap(under) && isMap(over) ? { ...under, ...over } : over;
}

/** One line for each setting in force, with where it came from. */
export function describeSettings({ settings, sources }: Layered): string[] {
  return Object.entries(settings).map(([key, value]) => {
    const from = sources.get(key)?.join(", then ") ?? "default";
    return `${key}: ${truncate(JSON.stringify(value, withoutUrlSecrets), 300)} (${from})`;
  });
}

/** A server's address can carry its key. */
function withoutUrlSecrets(key: string, value: unknown): unknown {
  return key === "url" && typeof value === "string" ? new URL(value).origin : value;
}
