// The words of the pull request.
import { uniq } from "es-toolkit";
import type { Proposal } from "../../github/propose-files.js";
import { describeGap } from "../setup/outdated-caller.js";
import type { Plan } from "./plan.js";

/** It has no slash, since a branch named `claude-review` would rule out every name below it. */
export const BRANCH = "claude-review-rollout";

// A later run knows its own commits by this message, so it must not change.
const MESSAGE = "Set up claude-review\n\nWritten by `claude-review rollout`.";
const FOOTER = "Opened by `claude-review rollout`. If you close this without merging, it opens no other here.";

const ADDED = `This adds the workflow that has Claude review each pull request, and answer \`@claude\` in comments.

It needs an Actions secret named \`ANTHROPIC_API_KEY\`, in this repository or its organisation. Settings go in \`.github/claude-review.yml\`.`;

export function proposalOf({ state, gaps, files }: Plan, base: Proposal["base"]): Proposal {
  const additions = uniq(gaps.map((gap) => `- ${describeGap(gap)}.`));
  const updated = `This adds to the review's workflow:\n\n${additions.join("\n")}

Nothing else changes. If \`uses\` is pinned to an earlier release, move the pin too: these take effect only with a current one.`;
  const [title, text] =
    state === "no_caller"
      ? ["Review pull requests with Claude", ADDED]
      : ["Update the Claude review workflow", updated];
  return { branch: BRANCH, base, files, message: MESSAGE, title, body: `${text}\n\n${FOOTER}` };
}
