import type { Secret } from "./span.js";

export const URL_PASSWORD = "password in a URL";
export const GOOGLE_KEY = "Google API key";
export const AWS_KEY_ID = "AWS access key ID";

/** What stands in a URL in place of a password: a shell's, Make's or Windows' variable, a placeholder, or printf's `%s`. */
const VARIABLE =
  /\${1,2}(?:[A-Z_][A-Z\d_]{0,99}|[a-z][a-z\d]{0,30}_\w{1,60}|[A-Za-z_]{1,99}\d?|\w{1,30}(?:Secret|Token|Pass(?:word)?|Key|Pwd?))|(?:%|!|__)[A-Z_]\w{0,99}(?:%|!|__)|%[a-z]/;
/** An image's tag stands between a colon and `@sha256:` too. */
const IN_URL = new RegExp(
  String.raw`://[\w.%+@$\{}-]{0,100}:(?!(?:${VARIABLE.source})@)([\w.~%!$&*+=^#-]{4,200})@(?!sha\d{3}:)[\w$[{]`,
  "dg",
);

/** The secret is the first group. Every repetition is bounded, which keeps the time linear. */
const PATTERNS: readonly (readonly [kind: string, pattern: RegExp])[] = [
  ["Anthropic key", /(sk-ant-[a-z]{2,10}\d{2}-[\w-]{32,400})/dg],
  [AWS_KEY_ID, /\b((?:AKIA|ASIA)[A-Z0-9]{16})\b/dg],
  [
    "AWS secret access key",
    /(?:secret_?access|aws_?secret)_?key["']?[ \t]{0,40}(?:=>|:=|[:=,])?\s{0,40}["']?([a-z0-9/+]{40})(?![\w/+])/dgi,
  ],
  // secretlint knows only the older, short form of an installation token.
  ["GitHub token", /\b(ghs_[A-Za-z\d]{1,40}_[\w.-]{60,2000}[\w-])/dg],
  [GOOGLE_KEY, /\b(AIza[\w-]{35})(?![\w-])/dg],
  ["Stripe key", /\b([rs]k_live_[A-Za-z0-9]{24,200})/dg],
  [URL_PASSWORD, IN_URL],
];

/** Whatever one of secretlint's rules reports holds one of these. Most text has none, and is spared loading and running it. */
const PREFIXES =
  /ops_ey|dapi|dckr_pat_|figd_|gh[pousr]_|github_pat_|glpat-|glc_|glsa_|gsk_|hv[sbr]\.|hf_|lin_api_|ntn_|npm_|_authToken=|x-oauth-basic|T3BlbkFJ|SG\.|shp(?:pa|ca|at|ss)_|xox[bpaor]-|xapp-|hooks\.slack\.com|vc[piark]_/i;

/** Has a token's prefix and length, and is words: `hf_AutoModelFor…`, or capitals without a digit and with many vowels. */
const NAME = /^[a-z]{2,4}_(?:[A-Z][a-z]{2,20})+$|^A[KS]IA(?:[B-DF-HJ-NP-TV-Z]*[AEIOU]){6}[A-Z]*$/;

/** Finds API keys, tokens and passwords. They may overlap, come in no order, and never span two lines. */
export async function findTokens(text: string, path = "text"): Promise<Secret[]> {
  const found = PATTERNS.flatMap(([kind, pattern]) =>
    Array.from(text.matchAll(pattern), (match): Secret => {
      const [start, end] = match.indices?.[1] ?? [match.index, match.index + match[0].length];
      return { start, end, kind };
    }),
  );
  const more = PREFIXES.test(text) ? await (await import("./secretlint.js")).lintSecrets(text, path) : [];
  return [...found, ...more].filter(
    ({ start, end, kind }) => kind === URL_PASSWORD || !NAME.test(text.slice(start, end)),
  );
}
