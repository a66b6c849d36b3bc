import { Failure } from "../../core/errors.js";
import type { Finding } from "../../core/finding.js";
import type { Settings } from "../../core/settings/schema.js";
import { count, listed, shortCommit, takeFitting, truncate } from "../../core/text/format.js";
import { code, inline, prose } from "../../report/escape-markdown.js";
import { paragraphs } from "../../report/thread-comments.js";
import type { Fix } from "../../review/fix/prepare-fix.js";
import type { Pull } from "../../review/history/pull-request.js";
import { failedAs, type Host } from "../host.js";
import { writeOnce } from "../publish/write-once.js";

const CI_NOTE =
  "No tests were run, and each thread is resolved only once a review has seen its fix. If the commit was made with `GITHUB_TOKEN`, its checks wait until someone presses **Approve workflows to run**.";
const BY_HAND = "each comment's **Commit suggestion** button";
const LIST_CHARACTERS = 25_000;

/** Why nothing may be committed to this pull request, in Markdown. */
export function whyNoFix({ fork, head, defaultBranch }: Pull, { allow_fix }: Settings): string | undefined {
  if (!allow_fix) {
    return `Committing fixes is switched off. Set \`allow_fix: true\` in \`.github/claude-review.yml\` on the base branch, or use ${BY_HAND}.`;
  }
  if (fork) return `Nothing is ever committed to a fork. Use ${BY_HAND}.`;
  return head.branch === defaultBranch ? `Nothing is ever committed to the default branch. Use ${BY_HAND}.` : undefined;
}

/** Commits a fix as one commit, and says in Markdown what it did. */
export async function commitFix({ files, fixed, left, summary }: Fix, pull: Pull, host: Host): Promise<string> {
  const account = summary && prose(summary);
  const leftList =
    left.length > 0 &&
    `Left as it is:\n${list(left.map(({ finding, reason }) => `${row(finding)}: ${inline(reason)}`))}`;
  if (files.size === 0) return paragraphs("Nothing was committed.", account, leftList);
  // The model's words stay out of the message, where "fixes #1" or a name would take effect.
  const byModel =
    fixed.length > 0 ? `Fix ${count(fixed.length, "review finding")}` : "Make a change asked for in review";
  const message = summary === undefined ? `Apply ${count(fixed.length, "review suggestion")}` : byModel;
  const commit = shortCommit(await commitOnce(message, files, pull, host));
  return paragraphs(
    fixed.length > 0 ? `Applied in ${commit}:\n${list(fixed.map(row))}` : `Committed as ${commit}.`,
    account,
    `Changed: ${listed(
      [...files.keys()].map((path) => code(truncate(path, 120))),
      20,
    )}`,
    leftList,
    CI_NOTE,
  );
}

async function commitOnce(message: string, files: Fix["files"], pull: Pull, host: Host): Promise<string> {
  const hasMoved = ({ head }: Pull): boolean => head.commit !== pull.head.commit;
  const stored = async (live: Pull): Promise<string | undefined> => {
    if (!hasMoved(live)) return undefined;
    const holds = async ([path, bytes]: [string, Uint8Array]): Promise<boolean> =>
      Buffer.compare(bytes, (await host.bytes(live.head.commit, path)) ?? new Uint8Array()) === 0;
    return (await Promise.all([...files].map(holds))).every(Boolean) ? live.head.commit : undefined;
  };
  try {
    return await writeOnce(host, () => host.commit(pull, message, files), stored);
  } catch (error) {
    if (!failedAs(error, "invalid") || !hasMoved(await host.load())) throw error;
    throw new Failure("Nothing was committed, because someone pushed in the meantime. Ask again.");
  }
}

function row({ title, path, line }: Finding): string {
  return `- ${inline(title)} (${code(`${path}:${line}`)})`;
}

function list(rows: readonly string[]): string {
  const shown = takeFitting(rows, LIST_CHARACTERS);
  return [...shown, ...(shown.length < rows.length ? [`- and ${rows.length - shown.length} more`] : [])].join("\n");
}
