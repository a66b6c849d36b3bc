import type { Change } from "../core/change.js";
import { memoised } from "../core/collections.js";
import { type ChangedFile, type DiffLine, type Hunk, type Side, sideOf, textOf } from "../core/diff/changed-file.js";
import { markData, markOutputs } from "../core/diff/data-lines.js";
import { shortenData, withoutOutputs } from "../core/diff/embedded-data.js";
import { type Repository, restrictRepository } from "../core/repository.js";
import { REDACTED, redact } from "../core/secrets/redact.js";
import { holdsSecrets } from "../core/secrets/secret-files.js";
import type { Settings } from "../core/settings/schema.js";

/**
 * A change that is fit to show: no later step sees a secret, a file that the settings hide, a notebook's outputs or a
 * long run of data.
 */
export async function redactChange(raw: Change, settings: Pick<Settings, "ignore">): Promise<Change> {
  const files = await Promise.all(raw.files.map(async (file) => redactFile(await markOutputs(file, raw.head))));
  const cells = mapText(raw.head, withoutOutputs);
  // Data is shortened last, because a part of a secret is past recognising.
  const head = mapText(restrictRepository(cells, settings.ignore), (_, text) => shortenData(text));
  return { ...raw, files, title: await redact(raw.title), head };
}

function mapText(repository: Repository, convert: (path: string, text: string) => string): Repository {
  const read = memoised(async (path: string) => {
    const text = await repository.read(path);
    return text && convert(path, text);
  });
  return { ...repository, read };
}

async function redactFile(file: ChangedFile): Promise<ChangedFile> {
  const hunks = await Promise.all(file.hunks.map((hunk) => redactHunk(hunk, file.path)));
  return { ...file, hunks: hunks.map((hunk) => markData(hunk, file.path)) };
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
