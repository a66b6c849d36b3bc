// Finds declarations by their look and their indentation. That is wrong now and then, but needs no parser for each
// language, and a mistake only shows the model a few lines more or fewer.

export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Declaration extends Range {
  readonly name: string;
}

const LOOKED_AT = 200;
const MAX_LINES_UP = 400;

const NAME = "([A-Za-z_$][\\w$]*)";
const MODIFIERS =
  "(?:(?:export|default|declare|public|private|protected|internal|static|final|abstract|override|async|unsafe|open|suspend|data|sealed|partial|inline|pub(?:\\(\\w+\\))?) )*";
const SHAPES = [
  `^ *${MODIFIERS}fun (?:<[^(]*?> )?(?:[\\w<>?]+\\.)?${NAME}`,
  `^ *${MODIFIERS}(?:const |enum (?=class ))?(?:function ?\\*?|defp?|fn|func|class|interface|struct|enum|trait|type|record|module|object) (?:\\([^)]*\\) |self\\.)?${NAME}`,
  `^${MODIFIERS}(?:const|let|var|val|static(?: mut)?) (?:val )?${NAME}(?= ?[:=;,]|$| [\\w.*\\[\\]]+(?: =|$))`,
  "^([A-Z][A-Z0-9_]+) ?[:=]",
  `^ *(?:const |let |var )?(?:[\\w$]+\\.)*${NAME} ?[:=] ?(?:async )?(?:function\\b|\\([^)]*\\)[^=]*=> ?\\{$)`,
  `^ *(?:public|private|protected|internal|static) [^=(]*?${NAME} ?\\(`,
  `^ *(?:[\\w$<>\\[\\],.*&:]+ ){0,4}\\*?${NAME}(?:<[^(]*>)?\\([^"'\`=]*\\)[^=;(]*\\{$`,
].map((shape) => new RegExp(shape));
const STATEMENT =
  /^\s*(?:if|else|for|foreach|while|switch|catch|return|throw|new|await|with|match|try|do|using|lock|synchronized|go|defer)\b/;

export function declaredName(line: string): string | undefined {
  const start = line.slice(0, LOOKED_AT).replaceAll("\t", " ").trimEnd();
  if (STATEMENT.test(start)) return undefined;
  for (const shape of SHAPES) {
    const name = shape.exec(start)?.[1];
    if (name) return /^(function|func|extends)$/.test(name) ? undefined : name;
  }
  return undefined;
}

/** The innermost declaration around a line (counted from 1) that is indented by `indent`. */
export function enclosing(lines: readonly string[], line: number, indent: number): Declaration | undefined {
  let depth = indent;
  for (let at = Math.min(line - 1, lines.length); at >= Math.max(1, line - MAX_LINES_UP) && depth > 0; at--) {
    const text = lines[at - 1] ?? "";
    if (continuesHeader(text) || indentOf(text) >= depth) continue;
    const name = declaredName(text);
    if (name) return { name, from: at, to: endOf(lines, at) };
    depth = indentOf(text);
  }
  return undefined;
}

/** The declarations of a name in a file. */
export function declarationsOf(name: string, lines: readonly string[]): Range[] {
  const opensSignature = new RegExp(`^\\s*(?:\\w+ )*${name.replaceAll("$", "\\$")}(?:<.*>)?\\(\\{?$`);
  return lines.flatMap((text, i) => {
    if (!text.includes(name)) return [];
    const range = (): Range => ({ from: i + 1, to: endOf(lines, i + 1) });
    if (declaredName(text) === name) return [range()];
    // A method whose parameters take several lines begins as a call does, and unlike one goes on to a body.
    const hasBody = (): boolean =>
      lines
        .slice(i + 1, range().to)
        .some((row) => /^\s*\}?\).*\{$|^\s*\}: .*\{$/.test(row) && indentOf(row) === indentOf(text));
    return !STATEMENT.test(text) && opensSignature.test(text.slice(0, LOOKED_AT)) && hasBody() ? [range()] : [];
  });
}

function endOf(lines: readonly string[], header: number): number {
  const depth = indentOf(lines[header - 1] ?? "");
  const last = Math.min(lines.length, header + 2 * MAX_LINES_UP);
  for (let at = header + 1; at <= last; at++) {
    const text = lines[at - 1] ?? "";
    if (!continuesHeader(text) && indentOf(text) <= depth) return /^\s*([})\]]|end\b)/.test(text) ? at : at - 1;
  }
  return last;
}

/** Blank, or the end of a signature that runs over several lines. */
function continuesHeader(text: string): boolean {
  const bare = text.trim();
  return bare === "" || bare === "{" || (/^[)}\]]/.test(bare) && /[{:(]$/.test(bare));
}

export function indentOf(text: string): number {
  return text.length - text.trimStart().length;
}
