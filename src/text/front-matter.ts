import { parseDocument } from "yaml";

export interface Page {
  /** The front matter, with its keys in lower case. Empty where there is none. */
  readonly fields: Readonly<Record<string, unknown>>;
  readonly body: string;
}

/** Splits Markdown from its front matter. Front matter that is no YAML map counts as none. */
export function readPage(text: string): Page {
  const lines = text.trimStart().split("\n");
  const end = lines.findIndex((line, i) => i > 0 && line.trimEnd() === "---");
  if (lines[0]?.trimEnd() !== "---" || end < 0) return { fields: {}, body: text.trim() };
  const fields = parseMap(lines.slice(1, end).map(quoteGlob).join("\n"));
  const body = lines.slice(end + 1).join("\n");
  return { fields, body: body.trim() };
}

/** People write `paths: *.ts` without quotes, which YAML reads as an alias. */
function quoteGlob(line: string): string {
  const [, lead, glob] = /^( *(?:\w+:|-) +)([*{].*)$/.exec(line) ?? [];
  return glob ? `${lead}${JSON.stringify(glob.trim())}` : line;
}

function parseMap(yaml: string): Record<string, unknown> {
  try {
    const document = parseDocument(yaml);
    const value: unknown = document.errors.length ? undefined : document.toJS();
    if (typeof value !== "object" || value === null) return {};
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key.toLowerCase(), field]));
  } catch {
    return {};
  }
}
