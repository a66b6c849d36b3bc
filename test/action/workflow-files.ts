import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { expect } from "vitest";
import { parse } from "yaml";

export type Values = Record<string, string>;
type Declarations = Record<string, { default?: unknown; value?: string }>;
export type Surface = { inputs?: Declarations; secrets?: Declarations; outputs?: Declarations };
type Step = { id?: string; name?: string; if?: string; uses?: string; run?: string; with?: Values };
type Job = {
  if?: string;
  "runs-on"?: string;
  uses?: string;
  with?: Values;
  secrets?: Values;
  outputs?: Values;
  permissions?: Values;
  concurrency?: Values;
  steps?: Step[];
};
type Workflow = { on: { workflow_call?: Surface }; permissions?: Values; jobs: Record<string, Job> };

export const REVIEW = ".github/workflows/review.yml";
export const ORGANISATION = "examples/organisation.yml";
export const SETTINGS = "examples/settings.yml";

const root = join(import.meta.dirname, "../..");
export const read = (path: string) => readFileSync(join(root, path), "utf8");
export const load = (path: string): Workflow => parse(read(path));
export const names = (map: object | undefined) => Object.keys(map ?? {});
export const jobsOf = (path: string) => Object.values(load(path).jobs);
export const reviewJob = (path: string) => load(path).jobs.review ?? expect.unreachable(`${path} has no review job`);
export const runsAction = (step: Step) => step.uses === "your-org/claude-review@v1" || step.uses === "$/dist";
export const actionInputs = (path: string) => reviewJob(path).steps?.find(runsAction)?.with ?? {};

export const action: Surface = parse(read("action.yml"));
export const reusable = load(REVIEW).on.workflow_call ?? {};
export const workflows = [".github/workflows", "examples"]
  .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`))
  .filter((path) => path.endsWith(".yml") && path !== SETTINGS);

export function evaluate(expression: string, contexts: object) {
  const tree = new Parser(new Lexer(expression).lex().tokens, names(contexts), []).parse();
  return new Evaluator(tree, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate();
}

export function interpolate(template: string | undefined, contexts: object) {
  return (template ?? "").replace(/\$\{\{(.*?)\}\}/gs, (_, inner: string) => evaluate(inner, contexts).coerceString());
}
