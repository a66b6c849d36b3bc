import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { Failure, messageOf } from "../../core/errors.js";
import { PACKAGE_ROOT } from "../../core/package-root.js";
import { REVIEW_TYPES, type ReviewType } from "../../core/review-types.js";
import { decodeText } from "../../core/text/decode.js";
import { type Page, readPage } from "../../core/text/front-matter.js";

/** A lens or a rule pack: a text, and when the model is shown it. */
export interface Lens {
  readonly name: string;
  readonly text: string;
  /** One changed file must match these, and hold `contains` in its path or its diff. */
  readonly paths?: readonly string[];
  readonly contains?: RegExp;
  /** `source`: a file that is neither a test nor documentation. `rules`: a team rule that applies. */
  readonly needs?: "source" | "rules";
}

export interface ReviewPrompt {
  readonly text: string;
  /** Its lenses, grouped as the finders of a thorough review take them. */
  readonly groups: readonly (readonly Lens[])[];
}

type Values = Readonly<Record<string, string | number>>;
const TEXTS = [
  "ground-rules",
  "base",
  "reviews/sensitive",
  "tasks/find",
  "tasks/verify",
  "tasks/audit",
  "tasks/answer",
  "tasks/fix",
  "tasks/judge",
  "tasks/grade",
  "tasks/learn",
  "delegate",
] as const;

/** Every word that the model is told. `{{name}}` in a text stands for the value of that name. */
export interface Prompts {
  readonly reviews: Readonly<Record<ReviewType, ReviewPrompt>>;
  readonly seams: Lens;
  readonly packs: readonly Lens[];
  text(name: (typeof TEXTS)[number], values?: Values): string;
  /** A section of tools.md. */
  tool(name: string): string;
  /** A section of phrases.md. */
  phrase(name: string, values?: Values): string;
}

const guideFields = z.strictObject({
  paths: z.array(z.string()).optional(),
  contains: z
    .string()
    .transform((source) => new RegExp(source))
    .optional(),
  needs: z.enum(["source", "rules"]).optional(),
});
const reviewFields = z.strictObject({ groups: z.array(z.array(z.string()).min(1)).min(1) });

/** Reads every file at once, so that a broken one fails the run before anything is spent. */
export function loadPrompts(folder: string = join(PACKAGE_ROOT, "prompts")): Prompts {
  const open = <T>(name: string, use: (page: Page) => T): T => {
    try {
      const page = readPage(decodeText(readFileSync(join(folder, `${name}.md`))) ?? "");
      if (!page.body) throw new Error("it is empty");
      return use(page);
    } catch (error) {
      throw error instanceof Failure ? error : unusable(`${name}.md`, error);
    }
  };
  const guide = (kind: string, name: string): Lens =>
    open(`${kind}/${name}`, ({ fields, body }) => ({ name, text: body, ...guideFields.parse(fields) }));
  const review = (type: ReviewType): ReviewPrompt =>
    open(`reviews/${type}`, ({ fields, body }) => ({
      text: body,
      groups: reviewFields.parse(fields).groups.map((names) => names.map((name) => guide("lenses", name))),
    }));

  const texts = new Map(TEXTS.map((name) => [name, open(name, ({ body }) => body)]));
  const [tool, phrase] = [open("tools", sections("tools.md")), open("phrases", sections("phrases.md"))];
  return {
    reviews: Object.fromEntries(REVIEW_TYPES.map((type) => [type, review(type)])) as Prompts["reviews"],
    seams: guide("lenses", "seams"),
    packs: packNames(folder).map((name) => guide("packs", name)),
    text: (name, values) => fill(texts.get(name) ?? "", values),
    tool,
    phrase: (name, values) => fill(phrase(name), values),
  };
}

function packNames(folder: string): string[] {
  try {
    return readdirSync(join(folder, "packs"))
      .flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? [])
      .sort();
  } catch (error) {
    throw unusable("packs", error);
  }
}

function sections(file: string): (page: Page) => (name: string) => string {
  return ({ body }) => {
    const parts = body.split(/^## /m).map((part) => part.split("\n"));
    const texts = new Map(parts.map(([name = "", ...lines]) => [name.trim(), lines.join("\n").trim()]));
    return (name) => {
      const text = texts.get(name);
      if (!text) throw unusable(file, `it has no section "${name}"`);
      return text;
    };
  };
}

function fill(template: string, values: Values = {}): string {
  // A value that is empty takes its paragraph's break with it.
  return template.replace(/\{\{(\w+)\}\}(\n\n)?/g, (whole, name: string, gap = "") =>
    values[name] === undefined ? whole : values[name] === "" ? "" : `${values[name]}${gap}`,
  );
}

function unusable(file: string, error: unknown): Failure {
  const missing = error instanceof Error && "code" in error && error.code === "ENOENT";
  const cause = missing ? "it is missing" : error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
  return new Failure(
    `The prompt file prompts/${file} cannot be used: ${cause}. Restore it in claude-review's own repository.`,
  );
}
