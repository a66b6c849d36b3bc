/** What the matcher compares of a finding's text. */
export interface Terms {
  /** The stems of all its words, with identifiers split into theirs. */
  readonly stems: ReadonlySet<string>;
  /** The identifiers that it names, whole. */
  readonly names: ReadonlySet<string>;
  /** The stems of the words that are not identifiers. */
  readonly prose: ReadonlySet<string>;
}

/** English articles, pronouns, auxiliaries, prepositions and conjunctions. */
const FUNCTION_WORDS = new Set(
  `a an the this that these those it its they their there which is are was were be been being has have had do does did
  will would can could may might should of in on at to for from by with as into and or but if then than when while so
  not no also`.split(/\s+/),
);
const STEM_LENGTH = 6;

// Japanese writes its grammar in hiragana, so hiragana separates words as a space does.
const WORD =
  /`[\w$.]+`|\p{sc=Han}+|[\p{sc=Katakana}ー]+|(?:(?![\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}])[\p{L}\p{M}\p{N}_])+/gu;
const UNSPACED = /^[\p{sc=Han}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const IDENTIFIER = /[`_\d]|\p{Ll}\p{Lu}/u;
const IDENTIFIER_BREAK = /[`_$.]|(?<=\p{Ll})(?=\p{Lu})/u;
/** A finding stays the same when its code moves. */
const LINE_NUMBER = /\blines? \d+(?:-\d+)?/gi;

export function termsOf(text: string): Terms {
  const words = text.normalize("NFKC").replace(LINE_NUMBER, " ").match(WORD) ?? [];
  return {
    stems: new Set(words.flatMap(stemsOf)),
    names: new Set(words.filter((word) => IDENTIFIER.test(word)).map((word) => word.replaceAll("`", ""))),
    prose: new Set(words.filter((word) => !IDENTIFIER.test(word)).flatMap(stemsOf)),
  };
}

function stemsOf(word: string): string[] {
  if (UNSPACED.test(word)) return characterPairs(word);
  return word
    .split(IDENTIFIER_BREAK)
    .map((part) => part.toLowerCase())
    .filter((part) => part !== "" && !FUNCTION_WORDS.has(part))
    .map(stem);
}

function stem(word: string): string {
  return /\d/.test(word) ? word : word.replace(/(?<=..)(?:ing|ed|es|ly|s|e)$/, "").slice(0, STEM_LENGTH);
}

function characterPairs(word: string): string[] {
  const characters = [...word];
  return characters.length < 2 ? characters : characters.slice(1).map((next, index) => characters[index] + next);
}
