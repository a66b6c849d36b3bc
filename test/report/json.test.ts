import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { filler, missingAwait, offByOne, queryInLoop, sqlInjection } from "../support/index.js";
import { reviewed } from "../support/pull-requests.js";

/** Every field with its type, such as `findings[].line: number`. */
function fieldsOf(value: unknown, path = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, path ? `${path}.${key}` : key));
}

it("the JSON report still has every field of its version 1 sample", async () => {
  const bugs = [
    { ...sqlInjection, fields: { cwe: "CWE-89" } },
    missingAwait,
    offByOne,
    { ...queryInLoop, verdict: "unsure" as const },
  ];
  const { world, pr } = await reviewed(bugs, { changes: { "yarn.lock": filler(2) } });
  pr.thread(offByOne.title).reply("Won't fix.");
  const report = (await world.run(pr.push(missingAwait.fixed))).report();

  const sample: unknown = JSON.parse(readFileSync("test/samples/report-v1.json", "utf8"));
  expect(report.version).toBe(1);
  expect(fieldsOf(report)).toEqual(expect.arrayContaining(fieldsOf(sample)));
});
