// What a file is, as far as its path tells.

const SENSITIVE_WORDS = new Set(
  `auth authn authz oauth oauth2 oidc saml sso jwt login logout signin signup password passwords credential credentials
   authenticate authentication authenticator authorize authorise authorization authorisation permission permissions
   acl rbac iam csrf crypto security session sessions payment payments billing checkout refund refunds payout payouts
   migration migrations migrate alembic terraform infra infrastructure helm k8s kubernetes dockerfile containerfile
   jenkinsfile codeowners`.split(/\s+/),
);
const SENSITIVE_PATHS =
  /^\.github\/(workflows|actions)\/|(^|\/)(action|\.gitlab-ci|(docker-)?compose)\.ya?ml$|\.(tf|tfvars|bicep)$/i;

const PROSE = /\.(md|markdown|rst|adoc|asciidoc|txt)$|(^|\/)[^./]+$/i;
const DOCUMENT_NAME =
  /(^|\/)(readme|licen[cs]e|copying|notice|authors|maintainers|changelog|changes|history|news|contributing|code_of_conduct|pull_request_template)(([._-][a-z]{2}([_-][a-z]{2})?)?\.\w+)?$/i;
const DOCUMENT_FOLDER =
  /(^|\/)(docs?|documentation|manual|guides?|wiki|adrs?|rfcs?|blog|_posts|\.changeset|changelog\.d|issue_template)\/.*\.\w+$/i;
/** Agents' rules have names in capitals too, and new ones keep coming, so only known names count. */
const OTHER_DOCUMENT =
  /^(\.github\/)?(security|support|governance|architecture|design|roadmap|todo|faq|install(ation)?|upgrad(e|ing)|migrat(ion|ing)|releas(es?|ing|e[_-]notes)|notes|develop(ment|ing)|building|hacking|testing|usage|credits|contributors)\.md$|\.(rst|adoc|asciidoc)$/i;
/** Prompts, skills, agents' rules and the lists that tools install or build from, wherever they lie. */
const RUN_BY_A_PROGRAM =
  /prompt|(^|\/)(\.(claude|cursor|codex|gemini|windsurf|clinerules|roo|kiro|continue|agents?)|skills|templates|\.github\/(agents|instructions|workflows|claude-review))\/|(^|[/.])(claude(\.local)?|agents?|gemini|skill|review|conventions|(copilot-)?instructions)\.md$|(^|\/)(cmakelists|robots|llms|ads|security)\.txt$|(requirements|constraints).*\.txt$|(^|\/)(s?bin|scripts|tools)\/[^./]+$/i;
const SOURCE =
  /\.([cm]?[jt]sx?|py|ipynb|rb|php|go|rs|java|kts?|scala|swift|[ch](pp|xx)?|cc|cs|vb|mm?|dart|exs?|lua|p[lm]|r|sql|(ba|z)?sh|ps[dm]?1|bat|cmd|vue|svelte|html?|s?css|ya?ml|json|toml|xml|tf|gradle|mdx?)$|(^|\/)(dockerfile|makefile)$/i;
const TEST = /(^|\/)(tests?|specs?|__tests__|e2e)\/|(^|\/)test_[^/]*$|[._-](test|spec)\.\w+$|[a-z]Tests?\.\w+$/;

/** Authentication, payments, migrations, workflows and infrastructure: where a small change can do great harm. */
export function isSensitive(path: string): boolean {
  if (isDocumentation(path)) return false;
  const words = path.split(/[^A-Za-z0-9]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z])/);
  return SENSITIVE_PATHS.test(path) || words.some((word) => SENSITIVE_WORDS.has(word.toLowerCase()));
}

/** Prose for people. Markdown is also what prompts and pages are written in, so its name or its folder must say so. */
export function isDocumentation(path: string): boolean {
  if (!PROSE.test(path) || RUN_BY_A_PROGRAM.test(path)) return false;
  return DOCUMENT_NAME.test(path) || DOCUMENT_FOLDER.test(path) || OTHER_DOCUMENT.test(path);
}

/** Whether the name promises code or configuration, whatever the bytes look like. */
export function isSource(path: string): boolean {
  return SOURCE.test(path);
}

export function isTest(path: string): boolean {
  return TEST.test(path);
}

/** The name that a module and its tests share: `cart` for src/cart.ts, cart.test.ts, test_cart.py and CartTest.java. */
export function stemOf(path: string): string {
  const [name = "", folder] = path.split("/").reverse();
  const [bare = ""] = name.replace(/^\./, "").split(".");
  const stem = bare.replace(/^test_|[_-](test|spec)$|(?<=[a-z])Tests?$/, "");
  return /^(index|__init__|mod)$/.test(stem) && folder ? folder : stem;
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

/** The folders above a path, from the root ("") down. */
export function foldersAbove(path: string): string[] {
  return path.split("/").map((_, depth, parts) => parts.slice(0, depth).join("/"));
}

export function within(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}
