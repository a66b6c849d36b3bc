// Just enough of Markdown to tell prose from code, in time that is linear in the text.

export interface Span {
  readonly code: boolean;
  /** For code, without its backticks. */
  readonly text: string;
}

export type Block =
  | { readonly kind: "line"; readonly text: string }
  | { readonly kind: "fenced"; readonly info: string; readonly lines: string[] };

export function blocksOf(markdown: string): Block[] {
  const blocks: Block[] = [];
  let open: { readonly fence: string; readonly indent: number; readonly lines: string[] } | undefined;
  for (const line of markdown.split(/\r\n?|\n/)) {
    const start = line.trimStart();
    const indent = line.length - start.length;
    const fence = /^(?:`{3,}|~{3,})/.exec(start)?.[0] ?? "";
    const info = start.slice(fence.length).trim();
    if (open) {
      if (fence.startsWith(open.fence) && !info) open = undefined;
      else open.lines.push(line.slice(Math.min(indent, open.indent)));
    } else if (fence && !(fence.startsWith("`") && info.includes("`"))) {
      open = { fence, indent, lines: [] };
      blocks.push({ kind: "fenced", info, lines: open.lines });
    } else blocks.push({ kind: "line", text: line });
  }
  return blocks;
}

/** Splits one line at its code spans. A run of backticks that no equal run closes is prose. */
export function spansOf(line: string): Span[] {
  const parts = line.split(/(`+)/);
  const closers = new Map<number, number>();
  const nextOfLength = new Map<number, number>();
  for (let i = parts.length - 2; i > 0; i -= 2) {
    const length = parts[i]?.length ?? 0;
    const next = nextOfLength.get(length);
    if (next) closers.set(i, next);
    nextOfLength.set(length, i);
  }
  const spans: Span[] = [];
  for (let i = 0; i < parts.length; i++) {
    const closer = closers.get(i);
    spans.push({ code: closer !== undefined, text: closer ? parts.slice(i + 1, closer).join("") : (parts[i] ?? "") });
    i = closer ?? i;
  }
  return spans.filter((span) => span.text !== "");
}

/** The prose of a text. A zero character stands where a code span was, so that its neighbours do not meet. */
export function withoutCode(markdown: string): string {
  const prose = (line: string): string =>
    spansOf(line)
      .map((span) => (span.code ? "\0" : span.text))
      .join("");
  return blocksOf(markdown)
    .map((block) => (block.kind === "line" ? prose(block.text) : ""))
    .join("\n");
}
