// Text that is not Unicode: which code page it is in, and what it says.
import { createRequire } from "node:module";
import { once, sumBy } from "es-toolkit";
import type iconv from "iconv-lite";
import type { detectAll } from "jschardet";

export interface CodePage {
  /** A WHATWG label. */
  readonly label: string;
  /** Another code page, which the text fits nearly as well. */
  readonly rival?: string;
}

const WESTERN = "windows-1252";
const LATIN = [WESTERN, "windows-1250", "windows-1254", "windows-1257"];
/** WHATWG labels, by the detector's names. */
const LABELS: Readonly<Record<string, string>> = {
  ...Object.fromEntries([...LATIN, "windows-1251", "windows-1253", "windows-1255", "windows-1256"].map((n) => [n, n])),
  cp932: "shift_jis",
  "euc-jp": "euc-jp",
  gb18030: "gb18030",
  big5: "big5",
  cp949: "euc-kr",
  "koi8-r": "koi8-r",
  ibm866: "ibm866",
  cp874: "windows-874",
};
const SAMPLED_WORDS = 500;
/** How many times better than the next a code page must score to be beyond doubt. */
const CLEAR_LEAD = 1.5;

const WORD = /[A-Za-z]{0,20}[\x80-\xff][\x80-\xff@-~]{0,200}/g;
/** Accents and curly quotes stand alone among ASCII letters. The bytes of other scripts come in runs. */
const OTHER_SCRIPT = /[\x80-\xff]{3,}|^[\xb0-\xff][\xa1-\xff]$|[\x81-\x83\x86-\x89\x8b\x8d\x8f\x90].|[\x88-\x9f]\\$/g;
/** What a wrong code page makes of a word. */
const GARBLED = /\ufffd|[^\P{L}\p{ASCII}][^\P{S}\p{ASCII}]\p{L}/u;
/** As Python, Ruby, XML, HTML and CSS declare it. */
const DECLARED = /(?:^#.*coding[:=]\s*|<\?xml[^>]*encoding=|<meta[^>]*charset=|^@charset )["']?([\w-]+)/im;

const libraries = once((): { detectAll: typeof detectAll; iconv: typeof iconv } =>
  createRequire(import.meta.url)("./code-page-libraries.cjs"),
);

export function detectCodePage(bytes: Buffer): CodePage {
  const declared = declaredIn(bytes);
  if (declared) return { label: declared };
  // The ASCII of the code around them would drown the few words that tell.
  const words = bytes.toString("latin1").match(WORD)?.slice(0, SAMPLED_WORDS) ?? [];
  const beyondAscii = words.join("").replace(/\p{ASCII}/gu, "").length;
  const isLatin = sumBy(words, (word) => word.match(OTHER_SCRIPT)?.join("").length ?? 0) * 2 <= beyondAscii;
  const accents = new Set(words.join("").match(/[\xa1-\xff]/g));
  if (isLatin && accents.size < 2) return { label: WESTERN };

  const sample = Buffer.from(`${words.join(" ")} `, "latin1");
  const options = { detectEncodings: isLatin ? LATIN : Object.keys(LABELS), minimumThreshold: 0 };
  const ranked = libraries()
    .detectAll(sample, options)
    .flatMap(({ encoding, confidence }) => {
      const label = LABELS[encoding?.toLowerCase() ?? ""];
      // Western text is by far the commonest, and differs from its neighbours in a few letters only.
      return label ? [{ label, score: confidence * (isLatin && label === WESTERN ? 2 : 1) }] : [];
    })
    .sort((a, b) => b.score - a.score);
  const sound = ranked.filter(({ label }) => !GARBLED.test(decodeCodePage(sample, label)));
  // Long text holds a word like "5°C" in any code page.
  const [best, next] = sound.length > 0 && words.length < 10 ? sound : ranked;
  const isClose = !isLatin && best && next && best.score < next.score * CLEAR_LEAD;
  return { label: best?.label ?? WESTERN, rival: isClose ? next.label : undefined };
}

/** Node's own decoders lack most Korean syllables of code page 949. */
export function decodeCodePage(bytes: Buffer, label: string): string {
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses curly quotes, dashes and the euro sign.
  return label === WESTERN
    ? new TextDecoder(label).decode(bytes, { stream: true })
    : libraries().iconv.decode(bytes, label);
}

export interface Codec {
  decode(bytes: Uint8Array): string;
  encode(text: string): Buffer;
}

/** Node reads these encodings and cannot write them. A byte-order mark is kept as a character. */
export function codecFor(encoding: string): Codec | undefined {
  const { iconv } = libraries();
  if (!iconv.encodingExists(encoding)) return undefined;
  return {
    decode: (bytes) => iconv.decode(Buffer.from(bytes), encoding, { stripBOM: false }),
    encode: (text) => iconv.encode(text, encoding, { addBOM: false }),
  };
}

function declaredIn(bytes: Buffer): string | undefined {
  const name = DECLARED.exec(bytes.toString("latin1", 0, 1024))?.[1]?.toLowerCase();
  if (!name) return undefined;
  try {
    const { encoding } = new TextDecoder(LABELS[name] ?? name);
    const label = encoding === "gbk" ? "gb18030" : encoding;
    // Templates declare UTF-8 or Latin-1 whatever the editor then saves.
    return label !== WESTERN && Object.values(LABELS).includes(label) ? label : undefined;
  } catch {
    return undefined;
  }
}
