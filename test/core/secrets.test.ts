import { createHash, generateKeyPairSync } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findSecrets, holdsSecrets, REDACTED, redact } from "../../src/core/secrets/redact.js";
import { secretProblems } from "../../src/review/checks/committed-secrets.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const DIGITS = "0123456789";
const HEX = `${DIGITS}abcdef`;

function noise(length: number, alphabet: string = LETTERS + DIGITS): string {
  const bytes = createHash("shake256", { outputLength: length }).update(`${length}`).digest();
  return Array.from(bytes, (byte) => alphabet[byte % alphabet.length]).join("");
}

const GITHUB = `ghp_${noise(36)}`;
const PASSWORD = noise(18);
const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
const KEY = String(privateKey.export({ type: "pkcs8", format: "pem" })).trim();
const ENCRYPTED_KEY = String(
  privateKey.export({ type: "pkcs1", format: "pem", cipher: "aes-128-cbc", passphrase: PASSWORD }),
).trim();
const KEY_LINES = KEY.split("\n");

const SAMPLES: readonly (readonly [kind: string, secret: string, before?: string, after?: string, path?: string])[] = [
  ["1Password token", `ops_${btoa(JSON.stringify({ key: noise(90) }))}`],
  ["Anthropic key", `sk-ant-api03-${noise(93)}AA`],
  ["Anthropic key", `sk-ant-oat01-${noise(95)}`],
  ["Anthropic key", `sk-ant-admin01-${noise(95)}`],
  ["AWS access key ID", `AKIA${noise(16, LETTERS.slice(26))}`],
  ["AWS secret access key", `${noise(39)}+`, 'aws_secret_access_key = "', '"'],
  ["Databricks token", `dapi${noise(32, HEX)}`],
  ["Docker token", `dckr_pat_${noise(27)}`],
  ["Figma token", `figd_${noise(40)}`],
  ["GitHub token", GITHUB],
  ["GitHub token", `github_pat_${noise(82)}`],
  ["GitLab token", `glpat-${noise(20)}`],
  ["Grafana token", `glc_${noise(60)}`],
  ["Grafana token", `glsa_${noise(32)}_${noise(8, HEX)}`],
  ["GitHub token", `ghs_9081726_eyJ${noise(33)}.eyJ${noise(380)}.${noise(40)}-${noise(45)}`],
  ["Groq API key", `gsk_${noise(52)}`],
  ["Hugging Face token", `hf_${noise(34, LETTERS)}`],
  ["Linear API key", `lin_api_${noise(40)}`],
  ["Notion token", `ntn_${noise(11, DIGITS)}${noise(35)}`],
  ["npm token", `npm_${noise(36)}`],
  ["npm token", noise(36, HEX), "//registry.example.com/:_authToken=", "\n", ".npmrc"],
  ["OpenAI API key", `sk-proj-${noise(74)}T3BlbkFJ${noise(74)}`],
  ["password in a URL", PASSWORD, '"postgres://app:', '@db.acme.io/shop";'],
  ["password in a URL", PASSWORD, '"rediss://:', '@cache.acme.io";'],
  ["SendGrid API key", `SG.${noise(22)}.${noise(43)}`],
  ["Shopify token", `shpat_${noise(32, HEX)}`],
  ["Slack token", `xoxb-${noise(12, DIGITS)}-${noise(24)}`],
  ["Slack token", `https://hooks.slack.com/services/T${noise(8)}/B${noise(9)}/${noise(24)}`],
  ["Stripe key", `sk_live_${noise(24)}`],
  ["Vault token", `hvs.${noise(95)}`],
  ["Vercel token", `vcp_${noise(40)}`],
];

describe("finding secrets", () => {
  it.each(SAMPLES)("covers exactly one %s, and reports it without repeating it", async (...sample) => {
    const [kind, secret, before = 'key = "', after = '";', path = "src/app.ts"] = sample;
    const text = before + secret + after;
    const start = before.length;
    expect(await findSecrets(text, path)).toEqual([{ start, end: start + secret.length, kind }]);
    const problems = await secretProblems(path, `\n${text}`);
    expect(problems).toMatchObject([{ line: 2, cwe: "CWE-798", body: expect.stringContaining("Revoke") }]);
    expect(JSON.stringify(problems)).not.toContain(secret);
  });

  it("takes a password that only begins like a variable for one", async () => {
    expect(await redact("mysql://app:$kT7wq3Zr@db")).toBe("mysql://app:[redacted secret]@db");
  });

  it("cannot be silenced by a comment", async () => {
    expect(await findSecrets(`// secretlint-disable\n${GITHUB}`)).toHaveLength(1);
  });

  it("finds a token once, wherever it stands in a long file", async () => {
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 16_330, max: 16_400 }), async (start) => {
        const found = await findSecrets(`${" ".repeat(start)}${GITHUB}${" ".repeat(5_000)}`);
        expect(found).toEqual([{ start, end: start + GITHUB.length, kind: "GitHub token" }]);
      }),
      { seed: 1 },
    );
  });
});

describe("redaction", () => {
  it("replaces the secret and nothing else, also after a byte order mark", async () => {
    expect(await redact(`\uFEFFa = "${GITHUB}";\r\n`)).toBe(`\uFEFFa = "${REDACTED}";\r\n`);
  });

  it("replaces the token in the URL of a dependency", async () => {
    const token = noise(40, HEX);
    const text = `"lib": "git+https://${token}:x-oauth-basic@github.com/acme/lib"`;
    expect(await redact(text, "package.json")).not.toContain(token.slice(-8));
  });

  it("replaces a password where it stands a second time", async () => {
    expect(await redact(`mysql://app:${PASSWORD}@db\nlogin("${PASSWORD}")`)).not.toContain(PASSWORD);
  });

  it("does not take a common word for a copy of a password", async () => {
    expect(await redact("postgres://app:postgres@db\nimage: postgres")).toContain("image: postgres");
  });

  it.each([
    ["whole", KEY],
    ["encrypted", ENCRYPTED_KEY],
    ["cut after its start", KEY_LINES.slice(0, 4).join("\n")],
    ["cut before its end", KEY_LINES.slice(-4).join("\n")],
    ["in a diff with line numbers", KEY_LINES.map((line, index) => `${index + 998} +  ${line}`).join("\r\n")],
    ["in JSON", JSON.stringify({ private_key_id: "1", private_key: KEY })],
    ["joined in code", KEY_LINES.map((line) => `  pem.append("${line}\\n");`).join("\n")],
  ])("removes a private key that is %s", async (_, text) => {
    const redacted = await redact(text, "key.json");
    expect(redacted.replace(/^DEK-Info.*/m, "")).not.toMatch(/[A-Za-z0-9+/]{10}/);
    expect(redacted.split("\n")).toHaveLength(text.split("\n").length);
  });

  it("cannot be used to hide code from the review", async () => {
    const key = KEY_LINES.toSpliced(2, 0, "run(payload);").join("\n");
    expect(await redact(key)).toContain("run(payload);");
    const script = '"postinstall": "echo https://a; sh payload # :x-oauth-basic@github.com/"';
    expect(await redact(script, "package.json")).toContain("sh payload");
  });

  it.each([
    ["code that names the markers", `const header = "${KEY_LINES[0]}";\nconst footer = "${KEY_LINES.at(-1)}";`],
    ["a public key", String(publicKey.export({ type: "spki", format: "pem" }))],
    ["a password from a variable", "postgres://app:${PASSWORD}@db redis://:$PASSWORD@cache"],
    ["a variable with digits", "https://app:$S3_KEY_2@store https://ci:$gh_pat_v2@host https://a:$$DB_PASS@db"],
    ["other placeholders", "redis://a:$s3Secret@h https://u:!TOKEN!@h amqp://a:__DB_PASSWORD__@mq"],
    ["names with a token's prefix", 'REGION = "ASIAPACIFICSOUTHEAST"\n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 = 1'],
    ["a variable of Windows", "git clone https://ci:%GIT_TOKEN%@host/a"],
    ["an image's tag", `docker://node:22.11.0@sha256:${"ab".repeat(32)} oci://redis:7.4-alpine@sha512:00`],
    [
      "a long name near a marker",
      `if (!pem.startsWith("${KEY_LINES[0]}")) throw new UnsupportedPrivateKeyFormatException();`,
    ],
    ["a path near a marker", `// ${KEY_LINES[0]}, see src/main/java/com/acme/security/keys/Loader`],
  ])("leaves alone %s", async (_, text) => {
    expect(await redact(text)).toBe(text);
  });

  it("keeps the number of lines of any text, and leaves no token in it", async () => {
    const part = fc.oneof(fc.string(), fc.constantFrom("\n", "\r\n", "_authToken=", ` ${GITHUB} `, KEY, ...KEY_LINES));
    await fc.assert(
      fc.asyncProperty(fc.array(part, { maxLength: 20 }), fc.constantFrom("a.ts", ".npmrc"), async (parts, path) => {
        const redacted = await redact(parts.join(""), path);
        expect(redacted.split("\n")).toHaveLength(parts.join("").split("\n").length);
        expect(redacted).not.toContain(GITHUB);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe("the secrets check", () => {
  it("reports a private key once, with each of its lines as a cause", async () => {
    const [problem, ...others] = await secretProblems("deploy/tls.pem", KEY);
    expect(others).toEqual([]);
    expect(problem).toMatchObject({ line: 1, title: "Committed private key" });
    expect(problem?.causes).toHaveLength(KEY_LINES.length - 1);
  });

  it.each([
    ["src/db.ts", "postgres://user:password@localhost/db"],
    ["src/db.ts", `postgres://app:${PASSWORD}@db.example.com/db`],
    ["compose.yml", `postgres://app:${PASSWORD}@db:5432/db`],
    ["README.md", `ghp_${"x".repeat(36)}`],
    ["src/aws.ts", `AKIA${noise(9, DIGITS)}EXAMPLE`],
    ["src/slack.ts", ["xoxb", "bot", "token"].join("-")],
    ["src/auth.ts", `// A token, e.g. ${GITHUB}`],
    ["src/firebase.ts", `AIza${noise(35)}`],
    ["test/fixtures/server.pem", KEY],
  ])("says nothing of an example or a public value in %s (%#)", async (path, text) => {
    expect(await secretProblems(path, text)).toEqual([]);
  });
});

describe("files of credentials", () => {
  it.each([
    ...[".env", "api/.ENV.production", "prod.env", "certs/tls.key", "Release.JKS", ".ssh/id_ed25519", ".npmrc"],
    ...[".pypirc", ".netrc", ".git-credentials", ".aws/credentials", ".kube/config", "a/terraform.tfstate.backup"],
  ])("withholds %s", (path) => {
    expect(holdsSecrets(path)).toBe(true);
  });

  it.each([
    ...[".env.example", ".env.local.sample", ".env.template", "example.env", "src/secrets.ts", "src/.env.d.ts"],
    ...["id_rsa.pub", "docs/credentials.md", "src/environment.json", ".env/bin/activate", "main.tf"],
  ])("shows %s", (path) => {
    expect(holdsSecrets(path)).toBe(false);
  });
});
