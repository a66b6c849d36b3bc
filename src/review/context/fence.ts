// Text from a pull request is set in tags, and must not be able to close them or open others of ours.

const TAGS = [
  "pull_request",
  "linked_issue",
  "team_rule",
  "other_files",
  "changed_file",
  "excerpt",
  "related",
  "candidate",
  "thread",
  "listed",
  "lookup",
  "failed_check",
  "quoted_code",
  "remark",
  "declined_before",
  "asked",
  "evidence",
] as const;

export type Tag = (typeof TAGS)[number];
type Attributes = Readonly<Record<string, string | number | undefined>>;

const OPENER = new RegExp(`<(?=\\s*(?:/\\s*)?(?:${TAGS.join("|")})(?![\\w.:-]))`, "gi");
const ESCAPED = "‹";
const ESCAPED_OPENER = new RegExp(OPENER.source.replace("<", ESCAPED), "gi");

/** An element around untrusted text. `children` are elements already. */
export function fence(tag: Tag, attributes: Attributes, text: string, ...children: readonly string[]): string {
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${String(value).replace(/["<>\n\r]/g, encodeURIComponent)}"`,
  );
  return [`<${tag}${written.join("")}>`, escapeTags(text), ...children, `</${tag}>`].filter(Boolean).join("\n");
}

export function escapeTags(text: string): string {
  return text.replace(OPENER, ESCAPED);
}

/** Gives back the real text of code that the model copied out of a fence. */
export function unfence(text: string): string {
  return text.replace(ESCAPED_OPENER, "<");
}
