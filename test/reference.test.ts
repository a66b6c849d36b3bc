import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import * as z from "zod";
import { IGNORED_BY_DEFAULT } from "../src/core/paths/ignore.js";
import { DEFAULT_SETTINGS, settingsSchema } from "../src/core/settings/schema.js";
import { loadPrompts } from "../src/review/prompts/load-prompts.js";

type Schema = z.core.JSONSchema.JSONSchema;
type Fields = Record<string, { readonly description: string; readonly default?: string }>;

const asWritten = z.toJSONSchema(settingsSchema, { io: "input", target: "draft-7" });
const schemaIn = (part: unknown): Schema | undefined => (typeof part === "object" ? (part as Schema) : undefined);
const propertiesOf = (schema?: Schema) => Object.entries(schema?.properties ?? {}) as [string, Schema][];

/** Refuses unknown keys, and takes the short forms: one value for a list, and a text for a rule. */
function forEditors(schema: Schema): Schema {
  const [items, values] = [schemaIn(schema.items), schemaIn(schema.additionalProperties)];
  if (items) {
    const item = forEditors(items);
    return { description: schema.description, default: schema.default, anyOf: [{ type: "array", items: item }, item] };
  }
  if (values) return { ...schema, additionalProperties: forEditors(values) };
  if (!schema.properties) return schema;
  const properties = Object.fromEntries(propertiesOf(schema).map(([key, field]) => [key, forEditors(field)]));
  const closed = { ...schema, properties, additionalProperties: false };
  return properties.text ? { anyOf: [closed, properties.text] } : closed;
}

const ticked = (text: string): string => `\`${text}\``;
const table = (header: readonly string[], rows: readonly (readonly string[])[]): string =>
  [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function keyRows(schema: Schema | undefined, prefix = ""): string[][] {
  return propertiesOf(schema).flatMap(([name, field]) => {
    const key = prefix + name;
    const given = typeof field.default === "string" ? field.default : JSON.stringify(field.default);
    const fallback = schema?.required?.includes(name) ? "required" : given && !field.properties ? ticked(given) : "";
    const choices = field.enum ? ` One of ${field.enum.map(String).map(ticked).join(", ")}.` : "";
    return [
      [ticked(key), fallback, `${field.description}${choices}`],
      ...keyRows(field, `${key}.`),
      ...keyRows(schemaIn(field.items), `${key}[].`),
      ...keyRows(schemaIn(field.additionalProperties), `${key}.<id>.`),
    ];
  });
}

function tables(): Record<string, string> {
  const action: { inputs: Fields; outputs: Fields } = parse(readFileSync("action.yml", "utf8"));
  const inputs = Object.entries(action.inputs).map(([name, input]) => [
    ticked(name),
    input.default ? ticked(input.default) : "",
    input.description,
  ]);
  const outputs = Object.entries(action.outputs).map(([name, { description }]) => [ticked(name), description]);
  const lenses = Object.entries(loadPrompts().reviews).map(([type, { groups }]) => [
    type,
    groups
      .flat()
      .map(({ name }) => ticked(name))
      .join(", "),
  ]);
  const ignored = IGNORED_BY_DEFAULT.map(({ reason, names }) => [reason, names.map(ticked).join(" ")]);
  return {
    settings: table(["Key", "Default", "Meaning"], keyRows(asWritten)),
    lenses: table(["Review", "Lenses"], lenses),
    ignored: table(["Ignored by default", "In any folder"], ignored),
    inputs: table(["Input", "Default", "Meaning"], inputs),
    outputs: table(["Output", "Meaning"], outputs),
  };
}

describe("the reference of the settings", () => {
  it.each([
    ["settings.md", ["settings", "inputs", "outputs"]],
    ["review.md", ["lenses", "ignored"]],
  ])("has current tables in %s (`npx vitest run -u` rewrites them)", async (file, names) => {
    const path = join(import.meta.dirname, "../docs/reference", file);
    let page = readFileSync(path, "utf8");
    for (const name of names) {
      const place = new RegExp(`(?<=<!-- ${name} -->\\n).*(?=<!-- /${name} -->)`, "s");
      expect(page).toMatch(place);
      page = page.replace(place, () => `\n${tables()[name]}\n\n`);
    }
    await expect(page).toMatchFileSnapshot(path);
  });

  it("has a current schema for editors (`npx vitest run -u` rewrites it)", async () => {
    const json = JSON.stringify({ title: "claude-review settings", ...forEditors(asWritten) }, null, 2);
    await expect(`${json}\n`).toMatchFileSnapshot("../docs/settings.schema.json");
  });

  it.each([
    [DEFAULT_SETTINGS, true],
    [{ ignore: "legacy/", rules: "No globals." }, true],
    [{ rules: ["No globals.", { text: "Check the tenant.", paths: "api/**" }] }, true],
    [{ prices: { mine: { input: 1, output: 2 } } }, true],
    [{ min_severty: "low" }, false],
    [{ skip: { draft: true } }, false],
    [{ lenses: [{ name: "tests", enable: false }] }, false],
    [{ fail_on: "severe" }, false],
  ])("has a schema that judges case %# as the action does", (settings, accepted) => {
    expect(z.fromJSONSchema(forEditors(asWritten)).safeParse(settings).success).toBe(accepted);
  });
});
