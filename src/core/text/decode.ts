import { isUtf8 } from "node:buffer";

/** Git looks this far for a zero byte to tell binary from text. */
const SNIFFED_BYTES = 8000;

/** Reads a file however it was saved, with LF line ends and no byte-order mark. A binary file gives undefined. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const encoding = encodingOf(bytes);
  if (!encoding) return undefined;
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses curly quotes, dashes and the euro sign.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding === "windows-1252" }).replaceAll("\r\n", "\n");
}

export function encodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // UTF-32 begins as UTF-16 does, and goes on with two zeros.
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? undefined : "utf-16le";
  const start = bytes.subarray(0, SNIFFED_BYTES);
  if (start.includes(0)) return unmarkedUtf16(start);
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** One stray byte must not garble every other accent in a file. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\ufffd", "").length * 2 > beyondAscii.length;
}

/** Code and settings are mostly ASCII, which UTF-16 stores with a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const isAscii = (byte = 0): boolean => (byte >= 9 && byte <= 13) || (byte >= 32 && byte < 127);
  const share = (offset: 0 | 1): number =>
    bytes.filter((byte, i) => i % 2 === offset && isAscii(byte) && bytes[i ^ 1] === 0).length / (bytes.length / 2);
  if (share(0) > 0.8) return "utf-16le";
  return share(1) > 0.8 ? "utf-16be" : undefined;
}

/** A file's lines. A final line break ends the last line, and starts no other. */
export function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}
