import { getInput } from "@actions/core";
import { PROVIDERS, type Provider } from "../claude/connection.js";
import { Failure } from "../core/errors.js";
import { REVIEW_TYPES } from "../core/review-types.js";
import { truncate } from "../core/text/format.js";
import type { ReviewRequest } from "../review/request.js";

export interface Inputs {
  readonly apiKey: string;
  /** The inputs that are given and stand for a variable of the SDK's, under that variable's name. */
  readonly variables: Readonly<Record<string, string>>;
  readonly token: string;
  readonly config: string;
  readonly type: ReviewRequest["type"];
  readonly prNumber: string;
  readonly provider: Provider;
  readonly dryRun: boolean;
  /** Set where an input is none of its choices. */
  readonly failure: Failure | undefined;
}

const SIGN_IN_INPUTS = [
  "anthropic_federation_rule_id",
  "anthropic_organization_id",
  "anthropic_service_account_id",
  "anthropic_workspace_id",
];

export function readInputs(): Inputs {
  const token = getInput("github_token");
  if (!token) throw new Failure("The `github_token` input is empty. Leave it out to use the workflow's own token.");
  const mistakes: string[] = [];
  /** The first choice is the default. */
  const choice = <const T extends string>(name: string, choices: readonly [T, ...T[]], safe: T = choices[0]): T => {
    const given = getInput(name);
    const chosen = given ? choices.find((one) => one === given.toLowerCase()) : choices[0];
    if (!chosen)
      mistakes.push(`The \`${name}\` input cannot be "${truncate(given, 60)}". Use one of ${choices.join(", ")}.`);
    return chosen ?? safe;
  };
  return {
    apiKey: getInput("anthropic_api_key"),
    variables: Object.fromEntries(
      SIGN_IN_INPUTS.filter((name) => getInput(name)).map((name) => [name.toUpperCase(), getInput(name)]),
    ),
    token,
    // Trimming would take the indentation off the first line alone.
    config: getInput("config", { trimWhitespace: false }),
    type: choice("review_type", ["auto", ...REVIEW_TYPES]),
    prNumber: getInput("pr_number"),
    provider: choice("provider", PROVIDERS),
    dryRun: choice("dry_run", ["false", "true"], "true") === "true",
    failure: mistakes.length > 0 ? new Failure(mistakes.join(" ")) : undefined,
  };
}
