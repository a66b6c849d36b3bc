import { groupBy } from "../collections.js";
import type { Settings } from "../config/schema.js";
import { insideRepository } from "../context/repository.js";
import { applyEdits } from "../diff/apply.js";
import type { Host } from "../publish/host.js";
import { once } from "../publish/once.js";
import { paragraphs } from "../report/comment.js";
import { code, inline } from "../report/markdown.js";
import type { Finding } from "../review/finding.js";
import { count, fitting, shortCommit } from "../text/words.js";
import type { Pull } from "../threads/pull.js";

interface Left {
  readonly finding: Finding;
  readonly reason: string;
}

const CI_NOTE =
  "A commit made with `GITHUB_TOKEN` starts no CI by itself. Push once more, or start the checks by hand.";
const LIST_CHARACTERS = 25_000;

/** Commits the suggestions of these findings as one commit, and says in Markdown what it did. */
export async function commitSuggestions(
  findings: readonly Finding[],
  pull: Pull,
  settings: Settings,
  host: Host,
): Promise<string> {
  const refusal = whyNot(pull, settings);
  if (refusal) return refusal;
  if (findings.length === 0) return "There is no open finding to fix.";

  const files = new Map<string, Uint8Array>();
  const applied: Finding[] = [];
  const left: Left[] = [];
  for (const [path, inFile] of groupBy(findings, (finding) => finding.path)) {
    const edits = inFile.flatMap(({ suggestion, ...finding }) =>
      suggestion === undefined ? [] : [{ ...finding, suggestion }],
    );
    left.push(
      ...inFile
        .filter((one) => one.suggestion === undefined)
        .map((finding) => ({ finding, reason: "it has no suggestion" })),
    );
    const allowed = insideRepository(path) === path && !/^\.github\/(workflows|actions)\//i.test(path);
    const bytes = allowed && edits.length > 0 ? await host.bytes(pull.head.commit, path) : undefined;
    if (!bytes) {
      left.push(
        ...edits.map((finding) => ({
          finding,
          reason: allowed ? "its file is gone" : "workflows are never changed this way",
        })),
      );
      continue;
    }
    const result = applyEdits(bytes, edits);
    if (result.applied.length > 0) files.set(path, result.bytes);
    applied.push(...result.applied);
    left.push(...result.left.map(({ edit, reason }) => ({ finding: edit, reason })));
  }

  const leftList =
    left.length > 0 && `Left as it is:\n${list(left.map(({ finding, reason }) => `${row(finding)}: ${reason}`))}`;
  if (applied.length === 0) return paragraphs("Nothing was committed.", leftList);
  // The model's titles stay out of the message, where "fixes #1" or a name would take effect.
  const message = `Apply ${count(applied.length, "review suggestion")}`;
  const commit = await once(
    host,
    () => host.commit(pull, message, files),
    ({ head, commits }) => (head.commit !== pull.head.commit && commits.at(-1) === message ? head.commit : undefined),
  );
  return paragraphs(`Applied in ${shortCommit(commit)}:\n${list(applied.map(row))}`, leftList, CI_NOTE);
}

function whyNot({ fork, head, defaultBranch }: Pull, { allow_fix }: Settings): string | undefined {
  if (!allow_fix)
    return "Committing suggestions is switched off. Set `allow_fix: true` in `.github/claude-review.yml` on the base branch, or use each comment's **Commit suggestion** button.";
  if (fork) return "Nothing is ever committed to a fork. Use each comment's **Commit suggestion** button.";
  return head.branch === defaultBranch
    ? "Nothing is ever committed to the default branch, which is this pull request's head."
    : undefined;
}

function row({ title, path, line }: Finding): string {
  return `${inline(title)} (${code(`${path}:${line}`)})`;
}

function list(rows: readonly string[]): string {
  const shown = fitting(rows, LIST_CHARACTERS);
  return [...shown, ...(shown.length < rows.length ? [`and ${rows.length - shown.length} more`] : [])]
    .map((one) => `- ${one}`)
    .join("\n");
}
