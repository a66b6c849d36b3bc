import { type Codec, codecFor } from "../text/code-pages.js";
import { encodingOf } from "../text/decode.js";

export type Replaced = { readonly bytes: Buffer } | { readonly problem: string };

const UTF_8: Codec = { decode: (bytes) => Buffer.from(bytes).toString(), encode: (text) => Buffer.from(text) };

/** Replaces text that occurs once in a file, and keeps the file's encoding, its line ends and every other byte. */
export function replaceText(original: Uint8Array, old: string, replacement: string): Replaced {
  const encoding = encodingOf(original);
  const codec = encoding === "utf-8" ? UTF_8 : codecFor(encoding ?? "");
  const text = codec ? codec.decode(original) : "";
  if (!codec?.encode(text).equals(original)) return { problem: "it cannot be written back in its own encoding" };

  // An edit that adds text around `old` leaves it standing, and would add the same again.
  if (replacement.includes(old) && occurrences(text, replacement).length > 0) return { bytes: Buffer.from(original) };
  const [found, another] = occurrences(text, old);
  if (!found) return { problem: "the text to replace is not in it" };
  if (another) return { problem: "the text to replace is in it more than once" };
  const { start, end } = found;
  const lineEnd = /\r?\n/.exec(text.slice(start))?.[0] ?? /\r?\n/.exec(text)?.[0] ?? "\n";
  const edited = text.slice(0, start) + replacement.replace(/\r?\n/g, lineEnd) + text.slice(end);
  const bytes = codec.encode(edited);
  return codec.decode(bytes) === edited
    ? { bytes }
    : { problem: `its encoding, ${encoding}, cannot hold the new text` };
}

/** The first two, which may overlap. A line break in `wanted` matches either kind. */
function occurrences(text: string, wanted: string): { start: number; end: number }[] {
  const plain = text.replaceAll("\r\n", "\n");
  const needle = wanted.replaceAll("\r\n", "\n");
  const inText = (offset: number): number => {
    let at = 0;
    for (let seen = 0; seen < offset; seen++) at += text.startsWith("\r\n", at) ? 2 : 1;
    return at;
  };
  const first = plain.indexOf(needle);
  return [first, plain.indexOf(needle, first + 1)]
    .filter((start) => start >= 0)
    .map((start) => ({ start: inText(start), end: inText(start + needle.length) }));
}
