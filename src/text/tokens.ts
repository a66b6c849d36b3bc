import { lintSource } from "@secretlint/core";
import { secretLintProfiler } from "@secretlint/profiler";
import { rules } from "@secretlint/secretlint-rule-preset-recommend";
import type { Secret } from "./span.js";

// The profiler keeps every mark and searches them all, which makes repeated scans quadratic.
secretLintProfiler.mark = () => {};

export const URL_PASSWORD = "password in a URL";
export const GOOGLE_KEY = "Google API key";
export const AWS_KEY_ID = "AWS access key ID";

/**
 * The preset's rules that run, by the end of their ID. The others are left out on purpose: `filter-comments` lets the
 * text silence the scan, `gcp` reads from disk and reports whole files, `privatekey` needs both ends of a key, and
 * PATTERNS covers more than `aws`, `anthropic`, `basicauth` and `database-connection-string` do.
 */
const KINDS: Readonly<Record<string, string>> = {
  "1password": "1Password token",
  databricks: "Databricks token",
  docker: "Docker token",
  figma: "Figma token",
  github: "GitHub token",
  gitlab: "GitLab token",
  grafana: "Grafana token",
  groq: "Groq API key",
  "hashicorp-vault": "Vault token",
  huggingface: "Hugging Face token",
  linear: "Linear API key",
  notion: "Notion token",
  npm: "npm token",
  openai: "OpenAI API key",
  sendgrid: "SendGrid API key",
  shopify: "Shopify token",
  slack: "Slack token",
  vercel: "Vercel token",
};

const RULES = rules.flatMap((rule) => {
  const kind = KINDS[rule.meta.id.replace("@secretlint/secretlint-rule-", "")];
  return kind ? [{ id: kind, rule }] : [];
});

/** The secret is the first group. Every repetition is bounded, which keeps the time linear. */
const PATTERNS: readonly (readonly [kind: string, pattern: RegExp])[] = [
  ["Anthropic key", /(sk-ant-[a-z]{2,10}\d{2}-[\w-]{32,400})/dg],
  [AWS_KEY_ID, /\b((?:AKIA|ASIA)[A-Z0-9]{16})\b/dg],
  [
    "AWS secret access key",
    /(?:secret_?access|aws_?secret)_?key["']?[ \t]{0,40}(?:=>|:=|[:=,])?\s{0,40}["']?([a-z0-9/+]{40})(?![\w/+])/dgi,
  ],
  [GOOGLE_KEY, /\b(AIza[\w-]{35})(?![\w-])/dg],
  ["Stripe key", /\b([rs]k_live_[A-Za-z0-9]{24,200})/dg],
  [URL_PASSWORD, /:\/\/[\w.%+@${}-]{0,100}:(?!\$[A-Za-z_]+@|%[a-z]@)([\w.~%!$&*+=^#-]{4,200})@[\w$[{]/dg],
];

// secretlint compares each of its messages with every other, so a long text goes to it in windows.
const WINDOW = 16_384;
/** More than the longest token that a rule accepts. */
const OVERLAP = 2_048;

/** Finds API keys, tokens and passwords. They may overlap, come in no order, and never span two lines. */
export async function findTokens(text: string, path = "text"): Promise<Secret[]> {
  const found = PATTERNS.flatMap(([kind, pattern]) =>
    Array.from(text.matchAll(pattern), (match): Secret => {
      const [start, end] = match.indices?.[1] ?? [match.index, match.index + match[0].length];
      return { start, end, kind };
    }),
  );
  for (let from = 0; from < text.length; from += WINDOW) {
    const offset = Math.max(0, from - OVERLAP);
    for (const { start, end, kind } of await lint(text.slice(offset, from + WINDOW + OVERLAP), path)) {
      const inWindow = offset + start >= from && offset + start < from + WINDOW;
      if (inWindow) found.push({ start: offset + start, end: offset + end, kind });
    }
  }
  return found;
}

async function lint(text: string, path: string): Promise<Secret[]> {
  // secretlint drops a byte order mark, which would shift every range.
  const content = text.replace(/^\uFEFF/, " ");
  const { messages } = await lintSource({
    source: { content, filePath: path || "text", contentType: "text" },
    // The messages never leave this function, and the unmasked value is needed below.
    options: { config: { rules: RULES }, noPhysicFilePath: true, maskSecrets: false },
  });
  return messages.flatMap(({ range, data, ruleId, messageId }) => {
    // Some ranges have the length of the secret but start at the name in front of it.
    const value = data && "TOKEN" in data ? String(data.TOKEN) : content.slice(range[0], range[1]);
    const start = content.indexOf(value, range[0]);
    const kind = messageId === "PackageJSON_xOauthToken" ? "GitHub token" : ruleId;
    // Two rules accept any characters, and could be used to hide a command from the review.
    return /\s/.test(value.trimEnd()) ? [] : [{ start, end: start + value.trimEnd().length, kind }];
  });
}
