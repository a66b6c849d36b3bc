import type { Settings } from "../config/schema.js";
import type { Change } from "../context/change.js";
import { guard } from "../context/repository.js";
import type { ChangedFile, DiffLine, Hunk, Side } from "../diff/file.js";
import { sideOf, textOf } from "../diff/file.js";
import { holdsSecrets } from "../text/secret-files.js";
import { REDACTED, redact } from "../text/secrets.js";

/** A change that is safe to show: no later step sees a secret, or a file that the settings hide. */
export async function redactChange(raw: Change, settings: Settings): Promise<Change> {
  const files = await Promise.all(raw.files.map(redactFile));
  return { ...raw, files, title: await redact(raw.title), head: guard(raw.head, settings.ignore) };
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
