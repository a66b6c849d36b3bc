// What keeps a gate from holding, or from ever opening.
import { compact } from "es-toolkit";
import type { Settings } from "../../core/settings/schema.js";
import { atLeast } from "../../core/severity.js";
import { type Check, checksOn } from "./check.js";
import type { Workflows } from "./workflows.js";

export function checkGate({ fail_on, min_severity }: Settings, { callers }: Workflows): Check[] {
  const filtered = callers.find(({ filtersPaths }) => filtersPaths);
  const types = callers.flatMap(({ triggers }) => triggers.get("pull_request") ?? []);
  const unheard = ["ready_for_review", "unlabeled"].filter((type) => types.length > 0 && !types.includes(type));
  return compact([
    ...unheard.map(
      (type) => `Add \`${type}\` to the types of \`pull_request\`, or a review that is due then waits for a push.`,
    ),
    fail_on !== "never" &&
      !atLeast(fail_on, min_severity) &&
      `\`min_severity: ${min_severity}\` keeps ${fail_on} findings from \`fail_on: ${fail_on}\`. Lower it.`,
    // The gate may be set in a workflow of another repository.
    filtered &&
      `${filtered.path} filters by paths, so some pull requests get no status. Use \`ignore\` if the status is required.`,
  ]).map((text) => checksOn("Gate")("warn", text));
}
