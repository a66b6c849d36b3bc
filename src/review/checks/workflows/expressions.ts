export interface Expression {
  /** What stands between the braces. */
  readonly source: string;
  /** Where it starts in the text around it. */
  readonly offset: number;
}

const OPEN = "${{";
const TOKEN = /'(?:[^']|'')*'|[\w*-]+|&&|\|\||[<>=!]=|\S/g;
const COMPARISONS = new Set(["==", "!=", "<", "<=", ">", ">="]);
const TEXT_FUNCTIONS = new Set(["format", "join", "tojson", "fromjson", "case"]);
/** GitHub refuses an expression that is nested deeper. */
const MAX_DEPTH = 50;

/** The expressions in a value of a workflow. */
export function expressionsIn(text: string): Expression[] {
  const expressions: Expression[] = [];
  let offset = text.indexOf(OPEN);
  while (offset >= 0) {
    let end = offset + OPEN.length;
    for (let quoted = false; end < text.length && (quoted || !text.startsWith("}}", end)); end++) {
      if (text[end] === "'") quoted = !quoted;
    }
    if (end < text.length) expressions.push({ source: text.slice(offset + OPEN.length, end).trim(), offset });
    offset = text.indexOf(OPEN, end);
  }
  return expressions;
}

/**
 * The contexts whose text can reach an expression's result, in lower case and with `*` for an index, such as
 * `github.event.commits.*.message`. One that is only compared or tested is not among them.
 */
export function contextsInResult(source: string): string[] {
  const tokens = source.toLowerCase().match(TOKEN) ?? [];
  let position = 0;

  function take(token: string): boolean {
    const found = tokens[position] === token;
    if (found) position++;
    return found;
  }

  function alternatives(depth: number): string[] {
    if (depth > MAX_DEPTH) return [];
    const results: string[][] = [];
    do {
      let last = comparison(depth);
      // The left side of && is the result only when it is empty or false.
      while (take("&&")) last = comparison(depth);
      results.push(last);
    } while (take("||"));
    return results.flat();
  }

  function comparison(depth: number): string[] {
    let contexts = operand(depth);
    while (COMPARISONS.has(tokens[position] ?? "")) {
      position++;
      operand(depth);
      contexts = [];
    }
    return contexts;
  }

  function operand(depth: number): string[] {
    let negated = false;
    while (take("!")) negated = true;
    const contexts = primary(depth);
    const path = properties(depth);
    return negated ? [] : contexts.map((context) => context + path);
  }

  function primary(depth: number): string[] {
    if (take("(")) return list(depth).flat();
    const name = tokens[position++] ?? "";
    if (!take("(")) return /^[a-z_]/.test(name) ? [name] : [];
    const values = list(depth);
    if (!TEXT_FUNCTIONS.has(name)) return [];
    const isCondition = (index: number): boolean => name === "case" && index % 2 === 0 && index < values.length - 1;
    return values.filter((_, index) => !isCondition(index)).flat();
  }

  function list(depth: number): string[][] {
    const values: string[][] = [];
    while (position < tokens.length && !take(")")) {
      values.push(alternatives(depth + 1));
      if (!take(",") && tokens[position] !== ")") position = tokens.length;
    }
    return values;
  }

  function properties(depth: number): string {
    let path = "";
    while (tokens[position] === "." || tokens[position] === "[") {
      if (take(".")) {
        path += `.${tokens[position++]}`;
      } else if (take("[")) {
        path += `.${/^'(.*)'$/.exec(tokens[position] ?? "")?.[1] ?? "*"}`;
        alternatives(depth + 1);
        take("]");
      }
    }
    return path;
  }

  return alternatives(0);
}
