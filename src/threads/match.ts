function words(text: string): Set<string> {
  return new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu));
}

/** How alike the texts of two findings are, from 0 to 1. */
export function similarity(a: string, b: string): number {
  if (a === b) return 1;
  const [left, right] = [words(a), words(b)];
  const shared = [...left].filter((word) => right.has(word)).length;
  return shared === 0 ? 0 : shared / (left.size + right.size - shared);
}

/** Whether two findings describe one problem, beyond reasonable doubt. */
export function surelySame(a: string, b: string): boolean {
  return similarity(a, b) > 0.5;
}
