import { posix } from "node:path";
import { uniq } from "es-toolkit";
import { folderOf, foldersAbove, within } from "../../core/paths/file-kinds.js";
import { globMatcher } from "../../core/paths/globs.js";
import { insideRepository } from "../../core/repository.js";
import { holdsSecrets } from "../../core/secrets/redact.js";
import type { Settings } from "../../core/settings/schema.js";
import { locate, readDocument, type TrustedFiles, Unreadable } from "../../core/settings/trusted-files.js";
import { readPage } from "../../core/text/front-matter.js";
import { withoutCode } from "../../core/text/parse-markdown.js";

export interface Rule {
  /** The file that states it. A rule from the settings has none. */
  readonly source?: string;
  readonly text: string;
  /** Where it applies, in words for the model. Undefined means everywhere. */
  readonly scope?: string;
  covers(path: string): boolean;
}

export interface Rules {
  readonly rules: readonly Rule[];
  readonly refused: readonly { readonly path: string; readonly reason: string }[];
}

type Scope = Pick<Rule, "scope" | "covers">;

const IN_ANY_FOLDER = ["CLAUDE.md", "AGENTS.md"];
const AT_THE_ROOT = [
  "REVIEW.md",
  "REVIEW_GUIDELINES.md",
  ".claude/code-review.md",
  ".claude/prompts/code-review-rules.md",
  ".claude/CLAUDE.md",
];
const RULES_FOLDER = ".claude/rules";
const MAX_HOPS = 5;
const MAX_IMPORTS = 100;

/** The team's rules that apply to any of these paths, those that were written for reviews first. */
export async function loadRules(trusted: TrustedFiles, settings: Settings, paths: readonly string[]): Promise<Rules> {
  const refused: Rules["refused"][number][] = [];
  const read = (path: string): Promise<string | undefined> =>
    readDocument(trusted, path).catch((error: unknown) => {
      if (!(error instanceof Unreadable)) throw error;
      refused.push({ path, reason: error.message });
      return undefined;
    });
  const seen = new Set<string>();
  let imports = 0;

  const follow = async (source: string, inherited: Scope, hops: number): Promise<Rule[]> => {
    const key = `${inherited.scope}\0${source}`;
    if (seen.has(key) || hops > MAX_HOPS || (hops > 0 && ++imports > MAX_IMPORTS)) return [];
    seen.add(key);
    const { fields, body } = readPage((await read(source)) ?? "");
    const scope = fields.paths ? globScope(globsIn(fields.paths)) : inherited;
    if (!body || !paths.some(scope.covers)) return [];
    const imported = await Promise.all(importsIn(source, body).map((path) => follow(path, scope, hops + 1)));
    return [{ source, text: body, ...scope }, ...imported.flat()];
  };

  const files = await ruleFiles(trusted, paths);
  const stated = await Promise.all(files.map(([source, scope]) => follow(source, scope, 0)));
  const set = settings.rules.map(({ text, paths: globs }) => ({ text, ...globScope(globs ?? []) }));
  return { rules: [...set.filter((rule) => paths.some(rule.covers)), ...stated.flat()], refused };
}

/** Whether a file states rules by its name alone, whether or not it exists yet. */
export function isRuleFile(path: string): boolean {
  const lower = path.toLowerCase();
  const isNamed = (name: string): boolean => `/${lower}`.endsWith(`/${name.toLowerCase()}`);
  return [...IN_ANY_FOLDER, ...AT_THE_ROOT].some(isNamed) || lower.startsWith(`${RULES_FOLDER}/`);
}

async function ruleFiles(trusted: TrustedFiles, paths: readonly string[]): Promise<(readonly [string, Scope])[]> {
  const places = [
    ...AT_THE_ROOT.map((path) => [path, folderScope("")] as const),
    ...uniq(paths.flatMap(foldersAbove)).flatMap((folder) =>
      IN_ANY_FOLDER.map((name) => [within(folder, name), folderScope(folder)] as const),
    ),
  ];
  const [found, scoped] = await Promise.all([
    Promise.all(places.map(([path]) => locate(trusted, path))),
    markdownBelow(trusted, RULES_FOLDER),
  ]);
  return [
    ...places.flatMap(([, scope], i) => (found[i] ? [[found[i], scope] as const] : [])),
    ...scoped.map((path) => [path, folderScope("")] as const),
  ];
}

async function markdownBelow(trusted: TrustedFiles, folder: string): Promise<string[]> {
  const below = (await trusted.list(folder)).map((name) => {
    if (name.endsWith("/")) return markdownBelow(trusted, within(folder, name.slice(0, -1)));
    return /\.md$/i.test(name) ? [within(folder, name)] : [];
  });
  return (await Promise.all(below)).flat();
}

/** The files that a rule file brings in with `@path`, outside code and inside the repository. */
export function importsIn(source: string, body: string): string[] {
  // Git stores a symbolic link as the path that it points to.
  const link = /^[\w./-]{1,200}\.md$/i.exec(body)?.[0];
  const words = withoutCode(body).matchAll(/(?<![^\s(*])@([^\s@()]{1,300})/g);
  const written = link ? [link] : [...words].map(([, path = ""]) => path.replace(/#.*|[.,;:!?*]{1,4}$/, ""));
  return uniq(written)
    .filter((path) => !/^[/~]/.test(path))
    .flatMap((path) => insideRepository(posix.join(folderOf(source), path)) ?? [])
    .filter((path) => !holdsSecrets(path));
}

function globsIn(field: unknown): string[] {
  // A comma parts two globs, except inside braces.
  const items: unknown[] = typeof field === "string" ? field.slice(0, 2000).split(/,(?![^{}]*\})/) : [field].flat();
  return items.flatMap((item) => (typeof item === "string" && item.trim().slice(0, 1000)) || []);
}

function globScope(globs: readonly string[]): Scope {
  return { scope: globs.join(", ") || undefined, covers: globMatcher(globs) };
}

function folderScope(folder: string): Scope {
  return { scope: folder ? `${folder}/` : undefined, covers: (path) => path.startsWith(within(folder, "")) };
}
