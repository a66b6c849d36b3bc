import { findSecrets, PRIVATE_KEY, type Secret } from "../../core/secrets/redact.js";
import { AWS_KEY_ID, GOOGLE_KEY, URL_PASSWORD } from "../../core/secrets/tokens.js";
import type { Problem } from "./problem.js";

const PLACEHOLDER = /example|sample|placeholder|dummy|redacted|changeme|your[_-]|[_-](?:fake|test|mock)|x{5}|\*{3}/i;
const TYPED_BY_HAND = /(.)\1{7}|1234567|abcdefg/i;
const GIVEN_AS_EXAMPLE = /\b(?:e\.g\.|for example|such as)[ ,:)`"']*$/i;
const WEAK_PASSWORD = /pass|pwd|secret|token|test|p(?:@|%40)ss|^\$|^%\w+%$|^[a-z_.-]+\d{0,4}$|^\d+$/i;
const UNREACHABLE_HOST =
  /^(?:[^.]*|127\..*|0\.0\.0\.0|(?:.*\.)?(?:example(?:\.\w+)?|localhost|local|test|invalid|docker\.internal))$/i;
const TEST_OR_DOC =
  /(?:^|[/._-])(?:tests?|testing|testdata|specs?|fixtures?|mocks?|examples?|samples?|docs?)[/._-]|\.(?:mdx?|rst)$/i;
/** The shortest real key, an Ed25519 one, has 64 characters of base64. */
const KEY_MATERIAL = /[A-Za-z0-9+/]{60}/;

/** Reports the secrets that look real. `text` is the new side of a hunk. */
export async function secretProblems(path: string, text: string): Promise<Problem[]> {
  const problems: Problem[] = [];
  let line = 1;
  let position = 0;
  for (const secret of await findSecrets(text, path)) {
    if (!looksReal(secret, path, text)) continue;
    line += countBreaks(text.slice(position, secret.start));
    position = secret.start;
    if (problems.at(-1)?.line === line) continue;
    // Replacing a key changes its lines but not its first marker.
    const length = countBreaks(text.slice(secret.start, secret.end));
    const causes = Array.from({ length }, (_, index) => line + index + 1);
    problems.push({
      line,
      ...(causes.length > 0 && { causes }),
      severity: "critical",
      title: `Committed ${secret.kind}`,
      body:
        `Anyone who can read the repository can use this ${secret.kind}. Revoke it and issue a new one: it stays in ` +
        "the Git history even after the line is removed. Read the new one from the environment or a secret store.",
      cwe: "CWE-798",
    });
  }
  return problems;
}

function looksReal({ start, end, kind }: Secret, path: string, text: string): boolean {
  const value = text.slice(start, end);
  if (kind === PRIVATE_KEY) return KEY_MATERIAL.test(value) && !TEST_OR_DOC.test(path);
  // Maps and Firebase keys are meant to be sent to browsers.
  if (kind === GOOGLE_KEY) return false;
  const before = text.slice(Math.max(0, start - 20), start);
  if (PLACEHOLDER.test(value) || TYPED_BY_HAND.test(value) || GIVEN_AS_EXAMPLE.test(before)) return false;
  if (kind === URL_PASSWORD) {
    const host = /^@([\w.-]*)/.exec(text.slice(end, end + 256))?.[1] ?? "";
    return !WEAK_PASSWORD.test(value) && !UNREACHABLE_HOST.test(host) && !TEST_OR_DOC.test(path);
  }
  // A signed URL names its key ID in public by design.
  if (kind === AWS_KEY_ID) return !/(?:Credential|AccessKeyId)=$/.test(before);
  return looksRandom(value);
}

/** Tells a generated token from words, such as "xoxb-bot-token". */
function looksRandom(value: string): boolean {
  return value.length >= 20 && /\d|[a-z][A-Z]/.test(value);
}

function countBreaks(text: string): number {
  return text.split("\n").length - 1;
}
