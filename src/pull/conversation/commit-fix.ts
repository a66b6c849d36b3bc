import { groupBy } from "../../core/collections.js";
import { applyEdits } from "../../core/diff/apply-suggestions.js";
import { Failure } from "../../core/errors.js";
import type { Finding } from "../../core/finding.js";
import { insideRepository } from "../../core/repository.js";
import type { Settings } from "../../core/settings/schema.js";
import { count, shortCommit, takeFitting } from "../../core/text/format.js";
import { code, inline } from "../../report/escape-markdown.js";
import { paragraphs } from "../../report/thread-comments.js";
import type { Pull } from "../../review/history/pull-request.js";
import { failedAs, type Host } from "../host.js";
import { writeOnce } from "../publish/write-once.js";

/** A finding that a fix is asked for, and the reason to leave it if there is one. */
export interface FixRequest {
  readonly finding: Finding;
  readonly left?: string;
}

const CI_NOTE =
  "If the commit was made with `GITHUB_TOKEN`, its checks wait until someone presses **Approve workflows to run**.";
const BY_HAND = "each comment's **Commit suggestion** button";
const LIST_CHARACTERS = 25_000;

/** Why nothing may be committed to this pull request, in Markdown. */
export function whyNoFix({ fork, head, defaultBranch }: Pull, { allow_fix }: Settings): string | undefined {
  if (!allow_fix) {
    return `Committing suggestions is switched off. Set \`allow_fix: true\` in \`.github/claude-review.yml\` on the base branch, or use ${BY_HAND}.`;
  }
  if (fork) return `Nothing is ever committed to a fork. Use ${BY_HAND}.`;
  return head.branch === defaultBranch ? `Nothing is ever committed to the default branch. Use ${BY_HAND}.` : undefined;
}

/** Commits the suggestions of these findings as one commit, and says in Markdown what it did. */
export async function commitSuggestions(wanted: readonly FixRequest[], pull: Pull, host: Host): Promise<string> {
  if (wanted.length === 0) return "There is no open finding to fix.";
  const files = new Map<string, Uint8Array>();
  const results = wanted.filter(({ left }) => left);
  const free = wanted.filter(({ left }) => !left).map(({ finding }) => finding);
  for (const [path, findings] of groupBy(free, (finding) => finding.path)) {
    const allowed = insideRepository(path) === path && !/^\.github\/(workflows|actions)\//i.test(path);
    const original = allowed ? await host.bytes(pull.head.commit, path) : undefined;
    if (!original) {
      const left = allowed ? "its file is gone" : "workflows are never changed this way";
      results.push(...findings.map((finding) => ({ finding, left })));
      continue;
    }
    const { bytes, applied, left } = applyEdits(original, findings);
    if (applied.length > 0) files.set(path, bytes);
    results.push(...applied.map((finding) => ({ finding })));
    results.push(...left.map(({ edit, reason }) => ({ finding: edit, left: reason })));
  }

  const [applied, left] = [results.filter((one) => !one.left), results.filter((one) => one.left)];
  const leftList = left.length > 0 && `Left as it is:\n${list(left)}`;
  if (applied.length === 0) return paragraphs("Nothing was committed.", leftList);
  // The model's titles stay out of the message, where "fixes #1" or a name would take effect.
  const commit = await commitOnce(`Apply ${count(applied.length, "review suggestion")}`, files, pull, host);
  return paragraphs(`Applied in ${shortCommit(commit)}:\n${list(applied)}`, leftList, CI_NOTE);
}

async function commitOnce(message: string, files: Map<string, Uint8Array>, pull: Pull, host: Host): Promise<string> {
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

function list(results: readonly FixRequest[]): string {
  const rows = results.map(({ finding: { title, path, line }, left }) => {
    return `- ${inline(title)} (${code(`${path}:${line}`)})${left ? `: ${left}` : ""}`;
  });
  const shown = takeFitting(rows, LIST_CHARACTERS);
  return [...shown, ...(shown.length < rows.length ? [`- and ${rows.length - shown.length} more`] : [])].join("\n");
}
