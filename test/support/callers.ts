import { readFileSync } from "node:fs";
import { join } from "node:path";

export const CALLER_PATH = ".github/workflows/claude-review.yml";

export function exampleWorkflow(name: string): string {
  return readFileSync(join(import.meta.dirname, `../../examples/${name}.yml`), "utf8").replaceAll("your-org", "acme");
}

/** The caller of release 1.0, which repositories keep for good. */
export const FIRST_CALLER = `name: Claude review
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, unlabeled]
  issue_comment: { types: [created] }
  pull_request_review_comment: { types: [created] }
permissions: { contents: write, pull-requests: write, issues: read }
jobs:
  review:
    uses: acme/claude-review/.github/workflows/review.yml@v1
    secrets:
      anthropic_api_key: \${{ secrets.ANTHROPIC_API_KEY }}
`;
