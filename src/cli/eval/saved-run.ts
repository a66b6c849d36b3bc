// A run on disk: run.json says what is measured, and cases/ gains a file as each case ends.
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { Failure } from "../../core/errors.js";
import { REVIEW_TYPES } from "../../core/review-types.js";
import { atLeast, SEVERITIES } from "../../core/severity.js";
import { writeWhole } from "../../git/state-files.js";
import { json } from "../../report/formats/format-report.js";
import { caseId, GRADES } from "./case.js";
import { causeOf, parseAs, readData } from "./read-data.js";

export const VERSION = 2;

const severity = z.enum(SEVERITIES);
const grade = z.enum(GRADES);
const amount = z.number().nonnegative();

const setup = z.object({
  version: z.literal([1, VERSION]),
  endpoint: z.string(),
  models: z.record(z.string(), z.string()),
  judge: z.object({ model: z.string(), prompt: z.string() }),
  /** Digests, as are the judge's prompt and each case's content. */
  prompts: z.string(),
  settings: z.string(),
  /** Version 1 reported only the candidates whose finder was this sure. */
  confidence_needed: z.record(severity, amount).optional(),
  shipped: z.boolean(),
  cases: z.array(z.object({ id: caseId, digest: z.string() })),
});

const candidate = z.object({
  path: z.string(),
  line: z.number(),
  title: z.string(),
  body: z.string(),
  /** Version 1: what each lens that reported it claimed. */
  claims: z.array(z.object({ severity, confidence: amount })).optional(),
  /** As the verifier left it. */
  severity,
  /** `withheld`: confirmed or not, the settings kept it from the user. */
  verdict: z.enum(["built-in", "defect", "note", "question", "preexisting", "rejected", "duplicate", "withheld"]),
  reason: z.string(),
  /** The positions of the labels that the judge says it describes, and why. */
  matches: z.array(z.int().nonnegative()),
  judge_reason: z.string().optional(),
  grade: grade.optional(),
});

const scored = z.object({
  status: z.literal("scored"),
  id: caseId,
  language: z.string(),
  /** Both are missing where only documentation or ignored files changed. */
  type: z.enum(REVIEW_TYPES).optional(),
  model: z.string().optional(),
  min_severity: severity,
  labels: z.array(
    z.object({
      path: z.string(),
      line: z.number(),
      severity: severity.optional(),
      grade: grade.optional(),
      text: z.string(),
    }),
  ),
  candidates: z.array(candidate),
  seconds: amount,
  review_usd: amount,
  judge_usd: amount,
  /** Of the review, with its lookups. Version 1 lacks these. */
  work: z.object({ calls: amount, calls_in_a_row: amount, billed_bytes: amount }).optional(),
});

const unscored = z.object({ status: z.literal("unscored"), id: caseId, reason: z.string() });
const result = z.discriminatedUnion("status", [scored, unscored]);

export type Setup = Readonly<z.output<typeof setup>>;
export type Candidate = Readonly<z.output<typeof candidate>>;
export type Scored = Readonly<z.output<typeof scored>>;
export type Unscored = Readonly<z.output<typeof unscored>>;
export type Result = Scored | Unscored;

export interface Run {
  readonly folder: string;
  readonly setup: Setup;
  readonly scored: readonly Scored[];
  readonly unscored: readonly Unscored[];
}

const setupFile = (folder: string): string => join(folder, "run.json");
const resultFile = (folder: string, id: string): string => join(folder, "cases", `${id}.json`);

export function holdsRun(folder: string): boolean {
  return existsSync(setupFile(folder));
}

export function readRun(folder: string): Run {
  if (!holdsRun(folder)) throw new Failure(`${folder} holds no saved run. Name a folder that has a run.json.`);
  const saved = readSetup(setupFile(folder));
  const results = saved.cases.map(({ id }) => readResult(folder, id));
  return {
    folder,
    setup: saved,
    scored: results.filter((one) => one.status === "scored").map((one) => migrated(one, saved)),
    unscored: results.filter((one) => one.status === "unscored"),
  };
}

/** Version 1 saved every candidate as verified, and applied its thresholds when it was scored. */
function migrated(result: Scored, { confidence_needed: needed }: Setup): Scored {
  if (!needed) return result;
  const counts = (one: Pick<Candidate, "severity">): boolean => atLeast(one.severity, result.min_severity);
  const wasShown = ({ verdict, claims = [], severity }: Candidate): boolean =>
    verdict === "built-in" ||
    (claims.some((claim) => counts(claim) && claim.confidence >= needed[claim.severity]) &&
      (verdict !== "defect" || counts({ severity })));
  const candidates = result.candidates.map((one): Candidate => (wasShown(one) ? one : { ...one, verdict: "withheld" }));
  return { ...result, candidates };
}

function readSetup(file: string): Setup {
  try {
    const data = readData(file, "JSON");
    if (parseAs(z.object({ version: z.int() }), data).version <= VERSION) return parseAs(setup, data);
  } catch (error) {
    throw new Failure(`${file} is damaged. ${causeOf(error)} Restore it, or start a run in another folder.`);
  }
  throw new Failure(`${file} was saved by a later release. Update claude-review.`);
}

function readResult(folder: string, id: string): Result {
  const file = resultFile(folder, id);
  if (!existsSync(file)) return { status: "unscored", id, reason: "Not run yet." };
  try {
    return { ...parseAs(result, readData(file, "JSON")), id };
  } catch (error) {
    return { status: "unscored", id, reason: `The saved result is damaged. ${causeOf(error)}` };
  }
}

export function startRun(folder: string, value: Setup): void {
  // What is there could be overwritten, or taken for this run's results.
  if (existsSync(join(folder, "cases"))) {
    throw new Failure(`${folder} has a cases/ of its own, and no run.json. Give \`--run\` a new folder.`);
  }
  save(setupFile(folder), value);
}

export function saveResult(folder: string, value: Result): void {
  save(resultFile(folder, value.id), value);
}

function save(file: string, value: object): void {
  try {
    writeWhole(file, `${json(value)}\n`);
  } catch (error) {
    throw new Failure(`The run cannot be saved: ${causeOf(error)} Give \`--run\` a folder that you can write to.`);
  }
}
