import { lintSource } from "@secretlint/core";
import { secretLintProfiler } from "@secretlint/profiler";
import { rules } from "@secretlint/secretlint-rule-preset-recommend";
import type { Secret } from "./span.js";

// The profiler keeps every mark and searches them all, which makes repeated scans quadratic.
secretLintProfiler.mark = () => {};

/**
 * The preset's rules that run, by the end of their ID. The others are left out on purpose: `filter-comments` lets the
 * text silence the scan, `gcp` reads from disk and reports whole files, `privatekey` needs both ends of a key, and
 * tokens.ts covers more than `aws`, `anthropic`, `basicauth` and `database-connection-string` do. A rule is reached only
 * through its prefix in tokens.ts.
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

// secretlint compares each of its messages with every other, so a long text goes to it in windows.
const WINDOW = 16_384;
/** More than the longest token that a rule accepts. */
const OVERLAP = 2_048;

export async function lintSecrets(text: string, path: string): Promise<Secret[]> {
  const found: Secret[] = [];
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
