// REVIEW.md as it is saved, in whatever encoding and letter case.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, messageOf } from "../../core/errors.js";
import type { Settings } from "../../core/settings/schema.js";
import { locate, readDocument, type TrustedFiles } from "../../core/settings/trusted-files.js";
import { codecFor } from "../../core/text/code-pages.js";
import { encodingOf } from "../../core/text/decode.js";
import { readPage } from "../../core/text/front-matter.js";
import type { StatedRule } from "../../pull/learn/propose-rules.js";
import { loadRules } from "../../review/context/team-rules.js";

const RULES_FILE = "REVIEW.md";

export interface RulesFile {
  readonly path: string;
  readonly encoding: string;
  /** With its byte-order mark and its line ends. Undefined where the file does not exist yet. */
  readonly saved?: string;
  /** What the reviewer reads of it. */
  readonly body: string;
  /** Whether its front matter holds all of its rules to some paths. */
  readonly isScoped: boolean;
}

export async function readRulesFile(files: TrustedFiles): Promise<RulesFile> {
  const path = (await locate(files, RULES_FILE)) ?? RULES_FILE;
  const { fields, body } = readPage((await readDocument(files, path)) ?? "");
  // GitHub gives a symbolic link as the path that it points to, and the reviewer follows a file that holds no more.
  if (/^[\w./-]+\.md$/i.test(body)) {
    throw new Failure(`${path} is a link to another file, so no rule can be added to it. Make it a file of its own.`);
  }
  const bytes = await files.read(path);
  const read = { path, body, isScoped: Boolean(fields.paths) };
  if (bytes === undefined || bytes === "too large") return { ...read, encoding: "utf-8" };

  const encoding = encodingOf(bytes) ?? "utf-8";
  const codec = codecFor(encoding);
  const saved = codec?.decode(bytes) ?? "";
  if (codec?.encode(saved).equals(bytes)) return { ...read, encoding, saved };
  throw new Failure(`${path} holds bytes that are not valid ${encoding}. Save it as UTF-8.`);
}

/** The file's own rules, and then the team's others for these paths. */
export async function statedRules(
  { path, body }: RulesFile,
  files: TrustedFiles,
  settings: Settings,
  paths: readonly string[],
): Promise<StatedRule[]> {
  const { rules } = await loadRules(files, settings, [path, ...paths]);
  return [{ source: path, text: body }, ...rules.filter(({ source }) => source !== path)].filter(({ text }) => text);
}

export function writeRulesFile(root: string, { path, encoding }: RulesFile, text: string): void {
  const codec = codecFor(encoding);
  const bytes = codec?.encode(text);
  if (!bytes || codec?.decode(bytes) !== text) {
    throw new Failure(`${path} is saved as ${encoding}, which cannot hold the new rules. Save it as UTF-8.`);
  }
  try {
    writeFileSync(join(root, path), bytes);
  } catch (error) {
    throw new Failure(`${path} could not be written (${messageOf(error)}). Add the rules above to it by hand.`);
  }
}
