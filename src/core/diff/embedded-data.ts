// Data inside a source file, which costs much to read and tells nothing. Every line keeps its number.
import { digest } from "../text/digest.js";
import { withCommas } from "../text/format.js";

/** Stands for a line that is not shown. */
export const LEFT_OUT = "⋮";
const ZERO = "␀";

/** What running a notebook writes into it. */
const OUTPUT_KEY =
  /"(outputs|attachments|execution_count|id|widgets|execution|ExecuteTime|executionInfo|outputId)"\s*:\s*/y;
const MIN_RUN = 1000;
const KEPT_CHARACTERS = 32;
/** Base64 and hex; then numbers, dates, escapes and SVG paths, a list of which may have been typed. Neither can spell a call. */
const RUNS = [
  { pattern: /[\w+/=-]+/g, least: MIN_RUN },
  { pattern: /[\d\s,.:"+\\[\]a-fA-FxuMmLlHhVvSsQqTtZz-]+/g, least: 4 * MIN_RUN },
];

export function isNotebook(path: string): boolean {
  return /\.ipynb$/i.test(path);
}

/** A notebook's cells without their outputs. Any other text, a damaged notebook too, stays as it is. */
export function withoutOutputs(path: string, text: string): string {
  if (!isNotebook(path) || !isJson(text)) return text;
  const parts: string[] = [];
  let kept = 0;
  for (let at = text.indexOf('"'); at >= 0; ) {
    OUTPUT_KEY.lastIndex = at;
    const isOutput = OUTPUT_KEY.test(text);
    const end = isOutput ? endOfValue(text, OUTPUT_KEY.lastIndex) : endOfString(text, at);
    if (isOutput) {
      parts.push(text.slice(kept, at), text.slice(at, end).replace(/[^\n]+/g, LEFT_OUT));
      kept = end;
    }
    at = text.indexOf('"', end);
  }
  return [...parts, text.slice(kept)].join("").replace(/^[ \t]*⋮,?$/gm, LEFT_OUT);
}

/** Shortens each long run of data within a line. The digest shows whether two runs differ. */
export function shortenData(text: string): string {
  const shorten = (run: string, least: number): string => {
    if (run.length < least || !/\d/.test(run.slice(0, least)) || run.trim().length < least) return run;
    const rest = run.slice(KEPT_CHARACTERS, -KEPT_CHARACTERS);
    const standIn = `[${withCommas(rest.length)} characters of data ${digest(rest)}]`;
    return run.slice(0, KEPT_CHARACTERS) + standIn + run.slice(-KEPT_CHARACTERS);
  };
  if (text.length < MIN_RUN) return text;
  return text
    .split("\n")
    .map((line) =>
      line.length < MIN_RUN
        ? line
        : RUNS.reduce((rest, { pattern, least }) => rest.replace(pattern, (run) => shorten(run, least)), line),
    )
    .join("\n");
}

export function withVisibleZeros(text: string): string {
  return text.replaceAll("\0", ZERO);
}

/** Whether a text holds something that is shown in place of what the file has. */
export function hasStandIn(text: string): boolean {
  return text.includes(ZERO) || text.includes(LEFT_OUT) || /\d characters of data [\w-]+\]/.test(text);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function endOfString(json: string, start: number): number {
  let at = start + 1;
  while (json[at] !== '"') at += json[at] === "\\" ? 2 : 1;
  return at + 1;
}

function endOfValue(json: string, start: number): number {
  let [at, depth] = [start, 0];
  while (depth > 0 || !",]}\n".includes(json.charAt(at))) {
    const character = json.charAt(at);
    if ("[{".includes(character)) depth++;
    if ("]}".includes(character)) depth--;
    at = character === '"' ? endOfString(json, at) : at + 1;
  }
  return at;
}
