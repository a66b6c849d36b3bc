import { isUtf8 } from "node:buffer";
import { decodeCodePage, detectCodePage } from "./code-pages.js";

/** Git looks this far for a zero byte to tell binary from text. */
const SNIFFED_BYTES = 8000;

/** Reads a file however it was saved, with LF line ends and no byte-order mark. A binary file gives undefined. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const encoding = encodingOf(bytes);
  return encoding && decodeAs(bytes, encoding).replaceAll("\r\n", "\n");
}

/** Keeps the line ends, and drops a byte-order mark. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  return isCodePage(encoding) ? decodeCodePage(Buffer.from(bytes), encoding) : new TextDecoder(encoding).decode(bytes);
}

/** The WHATWG label of the encoding that a file was saved in. A binary file gives undefined. */
export function encodingOf(bytes: Uint8Array): string | undefined {
  const form = formOf(bytes);
  if (form !== "8-bit") return form;
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return isMarked || isUtf8(bytes) || isMostlyUtf8(bytes) ? "utf-8" : detectCodePage(Buffer.from(bytes)).label;
}

export function isCodePage(encoding: string): boolean {
  return !encoding.startsWith("utf-");
}

/** Quicker than `encodingOf`, since it tells no code pages apart. */
export function isText(bytes: Uint8Array): boolean {
  return formOf(bytes) !== undefined;
}

function formOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // UTF-32 begins as UTF-16 does, and goes on with two zeros.
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? undefined : "utf-16le";
  const start = bytes.subarray(0, SNIFFED_BYTES);
  if (!start.includes(0)) return "8-bit";
  // Source can hold a zero in a string. Compressed data is a tenth control characters, and is never valid UTF-8.
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 32 && byte !== 27)).length;
  return unmarkedUtf16(start) ?? (controls / start.length <= (isUtf8(bytes) ? 0.1 : 0.02) ? "8-bit" : undefined);
}

/** One stray byte must not garble every other accent in a file. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
  const broken = beyondAscii.length - beyondAscii.replaceAll("\ufffd", "").length;
  // By chance, up to half of the characters of a Chinese or Korean code page are valid UTF-8, of rarely used scripts.
  const sound = beyondAscii.replace(/[\ufffd\u0180-\u036f\u0460-\u07ff]/g, "").length;
  return sound > broken && sound * 3 > beyondAscii.length * 2 - 2;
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
