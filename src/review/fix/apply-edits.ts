import { uniq } from "es-toolkit";
import { replaceText } from "../../core/diff/replace-text.js";
import type { Repository } from "../../core/repository.js";
import { REDACTED } from "../../core/secrets/redact.js";
import { CONTROL_CHARACTERS, truncate } from "../../core/text/format.js";
import { unfence } from "../context/fence.js";
import type { EditsAnswer } from "../model/submit-tools.js";

/** The files that a fix starts from: a pull request's head, or the working tree. */
export interface Workspace {
  read(path: string): Promise<Uint8Array | undefined>;
  /** Why the model may not write this file, if it may not. */
  refusal(path: string): string | undefined | Promise<string | undefined>;
}

export interface Edited {
  readonly files: Map<string, Uint8Array>;
  /** If there is any, no edit may be kept. */
  readonly problems: readonly string[];
}

const MAX_FILES = 50;

/** Applies the model's edits in memory. `head` is what the model was shown. */
export async function applyModelEdits(
  edits: EditsAnswer["edits"],
  workspace: Workspace,
  head: Repository,
): Promise<Edited> {
  const files = new Map<string, Uint8Array>();
  if (uniq(edits.map(({ path }) => path)).length > MAX_FILES)
    return { files, problems: [`A fix may change ${MAX_FILES} files at most.`] };
  const regular = await head.paths();

  const apply = async (path: string, old: string, replacement: string): Promise<string | undefined> => {
    const refusal = await workspace.refusal(path);
    if (refusal) return refusal;
    if (old.includes(REDACTED)) return "the text to replace holds a secret";
    if (replacement.includes(REDACTED)) return "the new text holds what looks like a token, or a password in a URL";
    // They would make the commit differ from what a reader sees.
    if (replacement.replaceAll("\r\n", "\n").search(CONTROL_CHARACTERS) >= 0)
      return "the edit holds control characters";
    const current = files.get(path) ?? (await workspace.read(path));
    if (old === "") {
      const isTaken = [...regular, ...files.keys()].some((other) => other !== path && collide(other, path));
      if (current?.length || isTaken) return "it exists already, so `old` must be text that is in it";
      files.set(path, Buffer.from(replacement));
      return undefined;
    }
    // A symbolic link is not among the repository's paths, and reads as its target.
    const isFile = files.has(path) || regular.includes(path) || (await head.isPartial?.());
    if (!current || !isFile) return "there is no such file";
    const replaced = replaceText(current, old, replacement);
    if ("problem" in replaced) return replaced.problem;
    if (!replaced.bytes.equals(current)) files.set(path, replaced.bytes);
    return undefined;
  };

  const problems: string[] = [];
  for (const edit of edits) {
    const path = edit.path.replace(/^\.\//, "");
    const problem = await apply(path, unfence(edit.old), unfence(edit.new));
    if (problem) problems.push(`\`${truncate(path, 200)}\` cannot be edited: ${problem}.`);
  }
  return { files, problems };
}

/** As a file and a folder do, or two names that differ in letter case alone. */
function collide(a: string, b: string): boolean {
  const [x, y] = [`${a.toLowerCase()}/`, `${b.toLowerCase()}/`];
  return x.startsWith(y) || y.startsWith(x);
}
