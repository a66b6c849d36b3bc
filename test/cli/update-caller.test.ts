import { describe, expect, it } from "vitest";
import { updateCaller } from "../../src/cli/rollout/update-caller.js";
import { type Gap, gapsIn, nameOfGap } from "../../src/cli/setup/outdated-caller.js";
import { readWorkflows } from "../../src/cli/setup/workflows.js";
import { exampleWorkflow, FIRST_CALLER } from "../support/callers.js";

const JOBS = "jobs:\n  review:\n    uses: acme/claude-review/.github/workflows/review.yml@v1\n";
const GRANTED = `permissions: write-all\n${JOBS}`;
const HEARD = "on: workflow_dispatch\n";
const TYPES = "[opened, synchronize, reopened, edited, labeled]";

async function gapsOf(...texts: (string | Buffer)[]): Promise<Gap[]> {
  const list = async () => texts.map((_, i) => `${i}.yml`);
  const read = async (path: string) => Buffer.from(texts[Number(path.at(-5))] ?? "");
  const { callers } = await readWorkflows({ list, read });
  expect(callers).toHaveLength(texts.length);
  return gapsIn(callers);
}

async function updated(text: string): Promise<string | undefined> {
  const result = updateCaller(Buffer.from(text), await gapsOf(text))?.toString();
  if (result) expect(await gapsOf(result)).toEqual([]);
  return result;
}

describe("an update of a caller", () => {
  it("only adds, in the file's own style", async () => {
    const lines = `# Ours.
"on":
    pull_request:
        branches: [ 'main' ]   # not releases
        types:
        - opened
        - synchronize  # each push
+        - edited
+        - labeled

    issue_comment:
+    pull_request_review: { types: [submitted] }
+    merge_group:
    # schedule: later

jobs:
    review:
        permissions:
            contents: read # by policy
            pull-requests: write
+            statuses: write
+            checks: read
        uses: acme/claude-review/.github/workflows/review.yml@0123abc # v1.0.0
        with:
            config: |
                fail_on:   high
        secrets: inherit`;
    expect(await updated(lines.replace(/^\+.*\n/gm, ""))).toBe(lines.replace(/^\+/gm, ""));
  });

  it.each([
    ["on: pull_request\n", `on:\n  pull_request: { types: ${TYPES} }\n  merge_group:\n`],
    ["on: [pull_request, push] # all\n", `on:\n  pull_request: { types: ${TYPES} }\n  push: # all\n  merge_group:\n`],
    ["on:\n- pull_request # all\n", `on:\n  pull_request: { types: ${TYPES} } # all\n  merge_group:\n`],
    ["on:\n  pull_request: ~\n", `on:\n  pull_request: { types: ${TYPES} }\n  merge_group:\n`],
    ["on: { pull_request: {} }\n", `on: { pull_request: { types: ${TYPES} }, merge_group: null }\n`],
    [
      "on:\n  pull_request:\n    paths: [src]\n",
      `on:\n  pull_request:\n    paths: [src]\n    types: ${TYPES}\n  merge_group:\n`,
    ],
    [
      "on:\n  pull_request_target: { types: opened, }\n",
      "on:\n  pull_request_target: { types: [opened, edited, labeled], }\n  merge_group:\n",
    ],
  ])("keeps the default types and the filters of %j", async (before, after) => {
    expect(await updated(before + GRANTED)).toBe(after + GRANTED);
  });

  it("grants all that is needed where no permission was stated", async () => {
    const before = `${HEARD}${JOBS}    with:\n      config: |\n        notes: false\n`;
    const grant = "{ contents: write, pull-requests: write, issues: read, statuses: write, checks: read }";
    expect(await updated(before)).toBe(`${before}    permissions: ${grant}\n`);
  });

  it("keeps the bytes of a code page and of big-endian UTF-16", async () => {
    const text = `# Geprüft für größere Änderungen\n${FIRST_CALLER}`;
    const savers = [
      (one: string) => Buffer.from(one, "latin1"),
      (one: string) => Buffer.from(`\ufeff${one}`, "utf16le").swap16(),
    ];
    for (const save of savers)
      expect(updateCaller(save(text), await gapsOf(save(text)))).toEqual(save((await updated(text)) ?? ""));
  });

  it("is refused where an alias would carry it elsewhere", async () => {
    expect(
      await updated(`on:\n  pull_request: { types: &t [opened] }\n  issues: { types: *t }\n${GRANTED}`),
    ).toBeUndefined();
  });
});

describe("the gaps of a caller", () => {
  it("are none in the example, and all that the example has gained in the first release's", async () => {
    const essence = (text = "") =>
      text
        .replace(/^#.*/, "")
        .match(/[\w-]+/g)
        ?.sort();
    expect(await gapsOf(exampleWorkflow("caller"))).toEqual([]);
    expect(essence(await updated(FIRST_CALLER))).toEqual(essence(exampleWorkflow("caller")));
  });

  it("leave a lower permission, and those of a job with its own token", async () => {
    expect((await gapsOf(`${HEARD}permissions: { statuses: none }\n${JOBS}`)).map(nameOfGap)).toEqual(["checks: read"]);
    expect(await gapsOf(`${HEARD}permissions: {}\n${JOBS}    secrets: { token: app }\n`)).toEqual([]);
  });

  it("give a gate no mentions, which another workflow hears", async () => {
    const gaps = await gapsOf(`on: [pull_request, merge_group]\n${GRANTED}`, `on: issue_comment\n${GRANTED}`);
    expect(gaps.map((gap) => `${gap.caller.path.at(-5)} ${nameOfGap(gap)}`)).toEqual([
      "0 edited",
      "0 labeled",
      "1 pull_request_review",
    ]);
  });
});
