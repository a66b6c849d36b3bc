import type { Change } from "../core/change.js";
import { type ChangedFile, type DiffLine, type Hunk, type Side, sideOf, textOf } from "../core/diff/changed-file.js";
import { restrictRepository } from "../core/repository.js";
import { REDACTED, redact } from "../core/secrets/redact.js";
import { holdsSecrets } from "../core/secrets/secret-files.js";
import type { Settings } from "../core/settings/schema.js";

/** A change that is safe to show: no later step sees a secret, or a file that the settings hide. */
export async function redactChange(raw: Change, settings: Settings): Promise<Change> {
  const files = await Promise.all(raw.files.map(redactFile));
  return { ...raw, files, title: await redact(raw.title), head: restrictRepository(raw.head, settings.ignore) };
}

async function redactFile(file: ChangedFile): Promise<ChangedFile> {
  return { ...file, hunks: await Promise.all(file.hunks.map((hunk) => redactHunk(hunk, file.path))) };
}

/** Each side is redacted as running text, because a key that spans lines is not known with the other side among them. */
async function redactHunk(hunk: Hunk, path: string): Promise<Hunk> {
  // A file of credentials holds more of them than a scanner knows.
  if (holdsSecrets(path)) return hunk.map((line) => ({ ...line, text: REDACTED }));
  const replaced = new Map<DiffLine, string>();
  const sides: readonly Side[] = hunk.some(({ kind }) => kind === "removed") ? ["LEFT", "RIGHT"] : ["RIGHT"];
  for (const side of sides) {
    const lines = sideOf(hunk, side);
    const texts = (await redact(textOf(lines), path)).split("\n");
    for (const [i, line] of lines.entries()) if (texts[i] !== line.text) replaced.set(line, texts[i] ?? "");
  }
  return replaced.size ? hunk.map((line) => ({ ...line, text: replaced.get(line) ?? line.text })) : hunk;
}
