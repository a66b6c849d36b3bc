import iconv from "iconv-lite";

export interface Codec {
  decode(bytes: Uint8Array): string;
  encode(text: string): Buffer;
}

/** Node reads these encodings and cannot write them. A byte-order mark is kept as a character. */
export function codecFor(encoding: string): Codec | undefined {
  if (!iconv.encodingExists(encoding)) return undefined;
  return {
    decode: (bytes) => iconv.decode(Buffer.from(bytes), encoding, { stripBOM: false }),
    encode: (text) => iconv.encode(text, encoding, { addBOM: false }),
  };
}
