import { data } from "@actions/expressions";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { sqlInjection } from "../support/index.js";
import { opened } from "../support/pull-requests.js";
import {
  action,
  actionInputs,
  evaluate,
  interpolate,
  jobsOf,
  load,
  names,
  ORGANISATION,
  REVIEW,
  read,
  reusable,
  reviewJob,
  runsAction,
  SETTINGS,
  type Surface,
  workflows,
} from "./workflow-files.js";

describe("GitHub's parser", () => {
  async function workflowErrors(content: string) {
    const { context, value } = parseWorkflow({ name: "workflow.yml", content }, new NoOperationTraceWriter());
    if (value) await convertWorkflowTemplate(context, value);
    return context.errors.getErrors().map((error) => error.message);
  }

  function actionErrors(content: string) {
    const { context } = parseAction({ name: "action.yml", content }, new NoOperationTraceWriter());
    return context.errors.getErrors().map((error) => error.message);
  }

  it.each(workflows)("accepts %s", async (path) => {
    expect(await workflowErrors(read(path))).toEqual([]);
  });

  it("accepts action.yml, and not with a misspelt key", () => {
    expect(actionErrors(read("action.yml"))).toEqual([]);
    expect(actionErrors(read("action.yml").replace("  main:", "  mian:")).join()).toContain("mian");
  });

  it.each([
    ["a misspelt key", "timeout-minutes:", "timeout:", "timeout"],
    ["an unknown value", "  queue: max", "  queue: all", "all"],
    ["a context that an `if` cannot read", "review.body, inputs.mention", "review.body, secrets.token", "secrets"],
  ])("rejects a workflow with %s", async (_, right, wrong, named) => {
    expect((await workflowErrors(read(REVIEW).replace(right, wrong))).join()).toContain(named);
  });
});

describe("the caller", () => {
  it("is 13 lines", () => {
    expect(read("examples/caller.yml").trimEnd().split("\n")).toHaveLength(13);
  });

  it("hands over one secret and five permissions", () => {
    expect(names(reviewJob("examples/caller.yml").secrets)).toEqual(["anthropic_api_key"]);
    expect(load("examples/caller.yml").permissions).toEqual({
      contents: "write",
      "pull-requests": "write",
      statuses: "write",
      issues: "read",
      checks: "read",
    });
  });

  it("has the triggers and permissions that this repository uses itself", () => {
    const { on, permissions } = load("examples/caller.yml");
    expect(load(".github/workflows/self-review.yml")).toMatchObject({ on, permissions });
  });
});

describe.each(workflows)("%s", (path) => {
  const outputsUsed = (text: string, owner: string) =>
    [...text.matchAll(new RegExp(`\\b${owner}\\.outputs\\.([\\w-]+)`, "g"))].map((match) => match[1]);

  it("uses only inputs, secrets and outputs that exist", () => {
    for (const [id, job] of Object.entries(load(path).jobs)) {
      for (const step of job.steps?.filter(runsAction) ?? []) {
        expect(names(action.inputs)).toEqual(expect.arrayContaining(names(step.with)));
        expect(names(action.outputs)).toEqual(
          expect.arrayContaining(outputsUsed(JSON.stringify(job), `steps.${step.id}`)),
        );
      }
      if (!job.uses) continue;
      expect([`./${REVIEW}`, `your-org/claude-review/${REVIEW}@v1`]).toContain(job.uses);
      // A caller can be pointed at either reusable workflow without any other change.
      for (const called of [reusable, load(ORGANISATION).on.workflow_call ?? {}]) {
        expect(names(called.inputs)).toEqual(expect.arrayContaining(names(job.with)));
        expect(names(called.secrets)).toEqual(expect.arrayContaining(names(job.secrets)));
      }
      expect(names(reusable.outputs)).toEqual(expect.arrayContaining(outputsUsed(read(path), `needs.${id}`)));
    }
  });

  it("pastes no expression into a shell", () => {
    for (const step of jobsOf(path).flatMap((job) => job.steps ?? [])) expect(step.run ?? "").not.toContain("${{");
  });
});

describe("the reusable workflow", () => {
  const passed = actionInputs(REVIEW);

  it("passes every input of the action through, with the same default", () => {
    expect(names(passed).sort()).toEqual(names(action.inputs).sort());
    expect(passed.anthropic_api_key).toBe("${{ secrets.anthropic_api_key }}");
    for (const name of names(action.inputs).filter((name) => !["anthropic_api_key", "github_token"].includes(name))) {
      expect(passed[name]).toContain(`\${{ inputs.${name} }}`);
      expect(names(reusable.inputs)).toContain(name);
      expect(String(reusable.inputs?.[name]?.default)).toBe(String(action.inputs?.[name]?.default));
    }
  });

  it("passes every output back, except the paths of files", () => {
    const outputs = names(action.outputs).filter((name) => !["report", "sarif"].includes(name));
    expect(names(reusable.outputs)).toEqual(outputs);
    for (const name of outputs) {
      expect(reusable.outputs?.[name]?.value).toBe(`\${{ jobs.review.outputs.${name} }}`);
      expect(reviewJob(REVIEW).outputs?.[name]).toBe(`\${{ steps.review.outputs.${name} }}`);
    }
  });

  it("posts with the caller's token if there is one, and else with the job's", () => {
    const github = { token: "the job's" };
    expect(interpolate(passed.github_token, { github, secrets: { token: "the caller's" } })).toBe("the caller's");
    expect(interpolate(passed.github_token, { github, secrets: { token: "" } })).toBe("the job's");
  });

  // The parser lets both of these through, and GitHub then refuses to start the run.
  it.each([REVIEW, ORGANISATION])("asks for no permission and no reserved secret in %s", (path) => {
    expect(load(path).permissions ?? reviewJob(path).permissions).toBeUndefined();
    expect(names(load(path).on.workflow_call?.secrets).filter((name) => /^github_/i.test(name))).toEqual([]);
  });

  it("runs its own commit's action, and no other that a policy could want pinned", () => {
    expect(reviewJob(REVIEW).steps?.map(({ uses }) => uses)).toEqual(["$/dist"]);
    expect(parse(read("dist/action.yml"))).toEqual({ ...action, runs: { using: "node24", main: "action.js" } });
  });

  it.each([
    ["ubuntu-latest", "ubuntu-latest"],
    ['["self-hosted", "linux"]', ["self-hosted", "linux"]],
  ])("runs on %s", (runs_on, labels) => {
    const chosen = evaluate(reviewJob(REVIEW)["runs-on"]?.slice(3, -2) ?? "", { inputs: { runs_on } });
    expect(JSON.parse(JSON.stringify(chosen, data.replacer))).toEqual(labels);
  });

  it.each([
    ["@claude", "", null],
    ["@claude", "fail_on: high", { fail_on: "high" }],
    ["@reviewer", "", { mention: "@reviewer" }],
    ["/review", "---\nignore:\n  - dist/\n", { ignore: ["dist/"], mention: "/review" }],
    ["/review", '# mention: "@claude"\nfail_on: high', { fail_on: "high", mention: "/review" }],
    ["/review", "mention: /review", { mention: "/review" }],
    ["/review", "fail_on: high\nmention: /review-it", { fail_on: "high", mention: "/review-it" }],
  ])("makes the mention %j and the config %j into the settings %j", (mention, config, settings) => {
    expect(parse(interpolate(passed.config, { inputs: { mention, config } }))).toEqual(settings);
  });
});

describe("the first release's workflows", () => {
  const RELEASED = "test/samples/workflows-v1";

  it.each([
    ["action.yml", parse(read(`${RELEASED}/action.yml`)), action],
    ["review.yml", load(`${RELEASED}/review.yml`).on.workflow_call, reusable],
  ])("find every input, secret and output of %s, with its default", (_, before: Surface, now: Surface) => {
    for (const kind of ["inputs", "secrets", "outputs"] as const) {
      for (const [name, declared] of Object.entries(before[kind] ?? {})) {
        expect(names(now[kind])).toContain(name);
        expect(now[kind]?.[name]?.default).toBe(declared.default);
      }
      expect(Object.values(now[kind] ?? {}).filter((one) => "required" in one && one.required)).toEqual([]);
    }
  });

  it.each([
    ["organisation.yml", 0],
    ["merge-gate.yml", 1],
  ])("still review with the settings of %s, and no right to set a status", async (name, exitCode) => {
    const config = jobsOf(`${RELEASED}/${name}`)[0]?.steps?.find(runsAction)?.with?.config;
    const { world, pr } = await opened([sqlInjection]);
    const run = await world.run(pr, { inputs: { config } });
    expect([run.outcome, run.exitCode, run.outputs.posted]).toEqual(["findings", exitCode, "1"]);
  });
});

describe("the sample settings", () => {
  it("change nothing as they stand", () => {
    expect(parse(read(SETTINGS))).toBeNull();
  });

  it("are YAML once uncommented", () => {
    const uncommented = read(SETTINGS).replace(/^# (?!yaml-language-server)/gm, "");
    expect(parse(uncommented)).toMatchObject({ mention: "@claude", skip: { drafts: true }, locked: [] });
  });
});
