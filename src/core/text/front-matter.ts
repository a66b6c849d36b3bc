import { readYaml } from "./yaml.js";

export interface Page {
  /** The front matter, with its keys in lower case. Empty where there is none. */
  readonly fields: Readonly<Record<string, unknown>>;
  readonly body: string;
}

/** Splits Markdown from its front matter. What is no YAML map may be prose between two rules, and stays in the body. */
export function readPage(text: string): Page {
  const lines = text.trimStart().split("\n");
  const end = lines[0]?.trimEnd() === "---" ? lines.findIndex((line, i) => i > 0 && line.trimEnd() === "---") : -1;
  const fields = end < 0 ? undefined : parseMap(lines.slice(1, end));
  const body = fields ? lines.slice(end + 1).join("\n") : text;
  return { fields: fields ?? {}, body: body.trim() };
}

function parseMap(lines: readonly string[]): Record<string, unknown> | undefined {
  try {
    const value = readYaml(lines.map(normalize).join("\n")) ?? {};
    if (typeof value !== "object" || Array.isArray(value)) return undefined;
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key.toLowerCase(), field]));
  } catch {
    return undefined;
  }
}

/** People indent with tabs, and write `paths: *.ts` without quotes, which YAML reads as an alias. */
function normalize(written: string): string {
  const line = written.replace(/^[\t ]+/, (indent) => " ".repeat(indent.length));
  const [, lead, value = ""] = /^( *(?:\w+:|-) +)([*{![].*)$/.exec(line) ?? [];
  if (!lead) return line;
  const globs = value.replace(/\s#.*/, "").trim();
  if (!globs.startsWith("[")) return `${lead}${JSON.stringify(globs)}`;
  return /^[^"']*\]$/.test(globs) && globs.includes("*") ? `${lead}${JSON.stringify(globs.slice(1, -1))}` : line;
}
