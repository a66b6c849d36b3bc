// Rules as text at the end of REVIEW.md, and that as a patch.
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { code, inline, link } from "../../report/escape-markdown.js";
import { type LearnedRule, onePerPull } from "./check-rules.js";

const HEADING = "## Learned from reviews";
/** The reviewer reads the file for every change, links and all. */
const MAX_LINKS = 3;

/** Only adds to `before`, in its own line ends. */
export function withRules(before: string, rules: readonly LearnedRule[]): string {
  const lineEnd = /\r?\n/.exec(before)?.[0] ?? "\n";
  const text = before.replace(/^\ufeff/, "").replaceAll("\r\n", "\n");
  const isInSection = text.match(/^#{1,6} .*/gm)?.at(-1) === HEADING;
  const lines = [
    ...(text === "" || text.endsWith("\n") ? [] : [""]),
    ...(isInSection || text === "" || text.endsWith("\n\n") ? [] : [""]),
    ...(isInSection ? [] : [HEADING, ""]),
    ...rules.flatMap(ruleLines),
  ];
  return before + lines.map((line) => line + lineEnd).join("");
}

/** `before` is undefined for a file that does not exist yet. */
export function unifiedPatch(path: string, before: string | undefined, after: string): string {
  const from = before === undefined ? "/dev/null" : `a/${path}`;
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(from, `b/${path}`, before ?? "", after, undefined, undefined, options);
}

/** Front matter gives paths to a whole file only, so each rule states its own. */
function ruleLines({ text, paths, evidence }: LearnedRule): string[] {
  const scope = paths.length > 0 ? `In ${paths.map(code).join(", ")}` : "Everywhere";
  const links = onePerPull(evidence)
    .slice(0, MAX_LINKS)
    .map(({ pull, url }) => link(pull, url));
  return [`- ${scope}: ${inline(text)}`, `  Evidence: ${links.join(", ")}`];
}
