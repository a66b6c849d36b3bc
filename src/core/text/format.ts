/** Control characters other than tabs and line breaks, and the characters that reorder text. */
export const CONTROL_CHARACTERS = /(?![\t\n])\p{Cc}|[\u202a-\u202e\u2066-\u2069]/gu;

/** No token or URL that redaction knows is longer. */
const MAX_WORD = 400;

/**
 * Cuts text to `limit` characters, and marks the cut. It splits no character in two, nor a word that follows another:
 * half a credential would be past recognising.
 */
export function truncate(text: string, limit: number): string {
  if (text.length <= limit) return text.toWellFormed();
  const isInWord = (at: number): boolean => /[!-~]/.test(text[at] ?? "");
  let end = limit - 1;
  while (end > 0 && limit - end <= MAX_WORD && isInWord(end) && isInWord(end - 1)) end--;
  const cut = end > 0 && limit - end <= MAX_WORD ? end : limit - 1;
  return `${text.slice(0, cut).replace(/[\ud800-\udbff]$/, "")}…`.toWellFormed();
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** A whole number as 12,345. The first `toLocaleString` of a process loads locale data, which takes 30 ms. */
export function withCommas(n: number): string {
  return String(n).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function count(n: number, noun: string): string {
  return `${withCommas(n)} ${noun}${n === 1 ? "" : "s"}`;
}

/** "a, b, c and 4 more" */
export function listed(items: readonly string[], limit: number): string {
  const shown = items.slice(0, limit).join(", ");
  return items.length > limit ? `${shown} and ${withCommas(items.length - limit)} more` : shown;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function dollars(usd: number): string {
  return usd > 0 && usd < 0.005 ? "under $0.01" : `$${usd.toFixed(2)}`;
}

export function shortCommit(commit: string): string {
  return /^[0-9a-f]{40,}$/.test(commit) ? commit.slice(0, 7) : commit;
}

/** The leading texts that fit in `limit` characters together. */
export function takeFitting(texts: readonly string[], limit: number): string[] {
  let used = 0;
  return texts.filter((text) => {
    used += text.length + 1;
    return used <= limit;
  });
}
