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

const DOCUMENTATION =
  /\.(md|markdown|mdx|rst|adoc|asciidoc)$|(^|\/)docs?\/.*\.txt$|(^|\/)(readme|licen[cs]e|copying|notice|authors|changelog|changes|history)(\.txt)?$/i;
const TEST = /(^|\/)(tests?|specs?|__tests__|e2e)\/|(^|\/)test_[^/]*$|[._-](test|spec)\.\w+$|[a-z]Tests?\.\w+$/;

/** Authentication, payments, migrations, workflows and infrastructure: where a small change can do great harm. */
export function isSensitive(path: string): boolean {
  if (isDocumentation(path)) return false;
  const words = path.split(/[^A-Za-z0-9]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z])/);
  return SENSITIVE_PATHS.test(path) || words.some((word) => SENSITIVE_WORDS.has(word.toLowerCase()));
}

export function isDocumentation(path: string): boolean {
  return DOCUMENTATION.test(path);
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
