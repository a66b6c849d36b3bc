/** Exactly so many lines of harmless TypeScript. No two are alike, within a file or under different names. */
export function filler(lines: number, name = "rate"): string {
  const line = (index: number) => `export const ${name}Step${index} = (amount: number) => amount + ${index};\n`;
  return Array.from({ length: lines }, (_, index) => line(index + 1)).join("");
}

export function fillerFiles(count: number, linesEach = 10, folder = "src/modules"): Record<string, string> {
  const file = (index: number) => [`${folder}/module${index}.ts`, filler(linesEach, `module${index}`)];
  return Object.fromEntries(Array.from({ length: count }, (_, index) => file(index + 1)));
}
