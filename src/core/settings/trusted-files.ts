import { Failure } from "../errors.js";
import { detectCodePage } from "../text/code-pages.js";
import { decodeText, encodingOf, isCodePage } from "../text/decode.js";

export const MAX_DOCUMENT_BYTES = 256 * 1024;

/** Where the settings and rules are read from. For a pull request this is the base branch, which it cannot change. */
export interface TrustedFiles {
  /** A file past `MAX_DOCUMENT_BYTES` is not fetched. */
  read(path: string): Promise<Uint8Array | "too large" | undefined>;
  /** What a folder holds ("" is the root). The names of folders end in a slash. */
  list(folder: string): Promise<readonly string[]>;
}

/** A fault of the file itself, which trying again will not fix. */
export class Unreadable extends Failure {}

/** Reads a settings or rules file, however it was saved. */
export async function readDocument(files: TrustedFiles, path: string): Promise<string | undefined> {
  const bytes = await files.read(path);
  if (bytes === undefined) return undefined;
  if (bytes === "too large") {
    throw new Unreadable(`${path} is larger than 256 KB, the limit for settings and rules. Shorten it.`);
  }
  const text = decodeText(bytes);
  if (text === undefined) throw new Unreadable(`${path} is not a text file. Save it as UTF-8.`);
  const lines = text.split(/[\r\n]/);
  refuseDoubtfulEncoding(path, bytes, lines);
  return lines.join("\n");
}

/** A misread pattern or rule would be ignored in silence. A misread comment does no harm. */
function refuseDoubtfulEncoding(path: string, bytes: Uint8Array, lines: readonly string[]): void {
  if (!isCodePage(encodingOf(bytes) ?? "utf-8")) return;
  const { label, rival } = detectCodePage(Buffer.from(bytes));
  const at = lines.findIndex((line) => /\P{ASCII}/u.test(line.replace(/(^|\s)#.*/, "")));
  if (rival && at >= 0) {
    throw new Unreadable(
      `${path} is not in UTF-8, and line ${at + 1} could be ${label} or ${rival}. Save it as UTF-8.`,
    );
  }
}

/** Finds a file whatever the letter case of its name. */
export async function locate(files: TrustedFiles, path: string): Promise<string | undefined> {
  const cut = path.lastIndexOf("/") + 1;
  const names = await files.list(path.slice(0, Math.max(cut - 1, 0)));
  const wanted = path.slice(cut);
  const name = names.includes(wanted) ? wanted : names.find((other) => other.toLowerCase() === wanted.toLowerCase());
  return name && path.slice(0, cut) + name;
}
