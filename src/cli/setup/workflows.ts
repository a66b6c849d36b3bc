// Finds the workflows of a repository that run the review.
import * as z from "zod";
import { messageOf } from "../../core/errors.js";
import { readDocument, type TrustedFiles } from "../../core/settings/trusted-files.js";
import { readYaml } from "../../core/text/yaml.js";

export const WORKFLOWS = ".github/workflows";
export const CALLER_FILE = `${WORKFLOWS}/claude-review.yml`;

const NAME = /claude-review/i;

const values = z.record(z.string(), z.unknown()).catch({});
const permissions = z.union([z.string(), z.record(z.string(), z.unknown())]).nullish();
const call = z.object({ uses: z.string().default(""), with: values, env: values });
const workflow = z.object({
  on: z.union([z.string().transform((name) => [name]), z.array(z.string()), values]),
  permissions,
  env: values,
  jobs: z.record(
    z.string(),
    call.extend({ permissions, secrets: z.union([z.string(), values]), steps: z.array(call).default([]) }),
  ),
});
const filters = z.object({ types: z.union([z.string(), z.array(z.string())]) });

/** A job that calls the reusable workflow, or a step that runs the action. */
export interface Caller {
  readonly path: string;
  readonly kind: "job" | "step";
  /** The job's key under `jobs`. */
  readonly job: string;
  readonly hasOtherJobs: boolean;
  readonly uses: string;
  /** Only its Anthropic key suggests that it runs the review. */
  readonly isGuess: boolean;
  /** Each event, with its `types` where they are given. */
  readonly triggers: ReadonlyMap<string, readonly string[] | undefined>;
  /** Whether some pull requests start no run, for the files that they change. */
  readonly filtersPaths: boolean;
  /** The job's, which replace the workflow's. */
  readonly permissions: z.output<typeof permissions>;
  readonly inheritsPermissions: boolean;
  /** Its inputs, secrets and variables that have a value, by their names in lower case. */
  readonly given: ReadonlyMap<string, unknown>;
  readonly inheritsSecrets: boolean;
}

export interface Workflows {
  readonly callers: readonly Caller[];
  /** The files that look like callers, and cannot be read. */
  readonly broken: readonly { readonly path: string; readonly fault: string }[];
}

/** `known` is a `uses` that runs the review, at any ref and whatever its name. */
export async function readWorkflows(files: TrustedFiles, known = ""): Promise<Workflows> {
  const callers: Caller[] = [];
  const broken: Workflows["broken"][number][] = [];
  for (const name of (await files.list(WORKFLOWS)).filter((one) => /\.ya?ml$/i.test(one)).sort()) {
    const path = `${WORKFLOWS}/${name}`;
    let text = "";
    try {
      text = (await readDocument(files, path)) ?? "";
      callers.push(...callersIn(path, workflow.parse(readYaml(text)), known));
    } catch (error) {
      const fault =
        error instanceof z.ZodError
          ? `\`${error.issues[0]?.path.join(".") || "jobs"}\` is missing or wrong`
          : messageOf(error);
      if (NAME.test(name) || NAME.test(text)) broken.push({ path, fault });
    }
  }
  return { callers, broken };
}

/** An organisation's workflow runs the review only when another one calls it. */
export function isShared({ triggers }: Caller): boolean {
  return triggers.size === 1 && triggers.has("workflow_call");
}

/** The organisation's settings that a workflow here spells out, if one does. */
export function configIn({ callers }: Workflows): string | undefined {
  const config = callers.map(({ given }) => given.get("config")).find((value) => typeof value === "string");
  return config?.includes("${{") ? undefined : config;
}

/** Whether the job posts with another token than its own, to which its `permissions` do not apply. */
export function bringsToken({ given }: Caller): boolean {
  const token = given.get("github_token") ?? given.get("token");
  return token !== undefined && !/github[._]token/i.test(String(token));
}

export function levelOf({ permissions }: Caller, scope: string): unknown {
  return typeof permissions === "string" ? permissions.replace("-all", "") : permissions?.[scope];
}

function callersIn(path: string, { on, jobs, ...whole }: z.output<typeof workflow>, known: string): Caller[] {
  const events = Array.isArray(on) ? on.map((name): [string, unknown] => [name, {}]) : Object.entries(on);
  const triggers = new Map(events.map(([name, filter]) => [name, typesIn(filter)]));
  return Object.entries(jobs).flatMap(([id, job]): Caller[] => {
    const common = {
      path,
      job: id,
      hasOtherJobs: Object.keys(jobs).length > 1,
      triggers,
      filtersPaths: events.some(([name, filter]) => name.startsWith("pull_request") && hasPathFilter(filter)),
      permissions: job.permissions ?? whole.permissions,
      inheritsPermissions: !job.permissions && Boolean(whole.permissions),
    };
    const given = givenIn(job.with, typeof job.secrets === "string" ? {} : job.secrets);
    // An organisation may give its workflow any name.
    const isNamed = NAME.test(job.uses) || NAME.test(path) || withoutRef(job.uses) === withoutRef(known);
    if (job.uses && (isNamed || given.has("anthropic_api_key"))) {
      return [
        {
          ...common,
          kind: "job",
          uses: job.uses,
          isGuess: !isNamed,
          given,
          inheritsSecrets: job.secrets === "inherit",
        },
      ];
    }
    return job.steps
      .filter(({ uses }) => NAME.test(uses))
      .map((step) => ({
        ...common,
        kind: "step",
        uses: step.uses,
        isGuess: false,
        given: givenIn(whole.env, job.env, step.env, step.with),
        inheritsSecrets: false,
      }));
  });
}

export function withoutRef(uses: string): string {
  return uses.replace(/@.*/, "").toLowerCase();
}

function hasPathFilter(filter: unknown): boolean {
  return Object.keys(values.parse(filter)).some((key) => key.startsWith("paths"));
}

function typesIn(filter: unknown): string[] | undefined {
  const types = filters.safeParse(filter).data?.types;
  return typeof types === "string" ? [types] : types;
}

function givenIn(...maps: readonly Readonly<Record<string, unknown>>[]): Map<string, unknown> {
  const entries = maps.flatMap((map) => Object.entries(map)).filter(([, value]) => value);
  return new Map(entries.map(([name, value]) => [name.toLowerCase(), value]));
}
