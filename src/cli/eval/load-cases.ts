import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, parse, resolve } from "node:path";
import { uniq } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { Failure } from "../../core/errors.js";
import { PACKAGE_ROOT } from "../../core/package-root.js";
import type { Shell } from "../shell.js";
import type { Case } from "./case.js";
import { jsonCases } from "./json-cases.js";
import { causeOf, readData } from "./read-data.js";
import { yamlCase } from "./yaml-case.js";

export interface Suite {
  readonly cases: readonly Case[];
  /** Whether any of them are the shipped ones, which are model-labelled. */
  readonly shipped: boolean;
}

const SHIPPED = join(PACKAGE_ROOT, "test", "eval-cases");
const CASE_FILE = /^[^.].*\.(json|ya?ml)$/i;

/** Reads and checks every case, so that a bad one fails the run before anything is spent. */
export async function loadCases(
  paths: readonly string[],
  { cwd, env }: Pick<Shell, "cwd" | "env">,
  clones?: string,
): Promise<Suite> {
  if (paths.length === 0 && !existsSync(SHIPPED)) {
    throw new Failure(
      "The shipped cases are not in the npm package. Run `npm run eval` in a clone of claude-review's repository, or name cases of your own.",
    );
  }
  const files = uniq((paths.length > 0 ? paths : [SHIPPED]).flatMap((path) => filesAt(resolve(cwd, path))));
  const cases: Case[] = [];
  for (const file of files) cases.push(...(await casesIn(file, env, clones && resolve(cwd, clones))));
  if (cases.length === 0)
    throw new Failure("There are no cases. Name YAML or JSON files that hold some, or their folder.");

  // Some file systems take two names that differ in letter case for one.
  const [, twin] = [...groupBy(cases, ({ id }) => id.toLowerCase()).values()].find(({ length }) => length > 1) ?? [];
  if (twin) throw new Failure(`Two cases are called ${twin.id}. Rename one.`);
  return { cases, shipped: files.some((file) => dirname(file) === SHIPPED) };
}

function filesAt(path: string): string[] {
  if (!existsSync(path)) throw new Failure(`${path} does not exist. Name a file of cases, or a folder of such files.`);
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => CASE_FILE.test(name))
    .sort()
    .map((name) => join(path, name));
}

async function casesIn(file: string, env: Shell["env"], clones: string | undefined): Promise<Case[]> {
  const { dir, name, ext } = parse(file);
  try {
    if (/^\.ya?ml$/i.test(ext)) return [yamlCase(name, readData(file, "YAML"))];
    return await jsonCases(readData(file, "JSON"), clones ?? dir, env);
  } catch (error) {
    throw new Failure(`${file} cannot be used. ${causeOf(error)} See docs/contributing.md for the formats of cases.`);
  }
}
