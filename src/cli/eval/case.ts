import { uniq } from "es-toolkit";
import * as z from "zod";
import type { Change } from "../../core/change.js";
import type { Finding } from "../../core/finding.js";
import { REVIEW_TYPES } from "../../core/review-types.js";
import type { Settings } from "../../core/settings/schema.js";
import { MAX_DOCUMENT_BYTES, type TrustedFiles } from "../../core/settings/trusted-files.js";
import type { Severity } from "../../core/severity.js";
import type { Tree } from "../../git/tree.js";
import type { ReviewRequest } from "../../review/request.js";

export type Place = Pick<Finding, "path" | "side" | "line" | "endLine">;

/** The first two are worth fixing. The rest are not worth a comment, were there before, or are not true. */
export const GRADES = ["major", "minor", "nit", "old", "false"] as const;
export type Grade = (typeof GRADES)[number];

export function isWorthFixing(grade: Grade | undefined): boolean {
  return grade === undefined || grade === "major" || grade === "minor";
}

/** A defect that a review should report, unless its grade says otherwise. */
export interface Label {
  /** Wherever a finding about it could fairly stand, the likeliest place first. */
  readonly places: readonly [Place, ...Place[]];
  readonly text: string;
  readonly severity?: Severity;
  /** Where labels are graded, a case also lists what is not worth reporting. */
  readonly grade?: Grade;
}

/** A change with its labels. One without labels is clean. */
export interface Case {
  readonly id: string;
  /** Names its content, so that runs can tell whether they saw the same case. */
  readonly digest: string;
  readonly language: string;
  readonly review: ReviewRequest["type"];
  readonly labels: readonly Label[];
  /** The base, where its settings and rules are read. */
  trusted(): Promise<TrustedFiles>;
  change(trusted: TrustedFiles, settings: Settings): Promise<Change>;
}

/** It is also the name of the case's file in a saved run. */
export const caseId = z.string().regex(/^\w[\w.-]{0,99}$/, "expected up to 100 letters, digits, `.`, `-` or `_`");

export const words = z.string().trim().min(1);

/** What both formats of a case have. */
export const COMMON_FIELDS = {
  language: words.default("unknown"),
  review: z.enum(["auto", ...REVIEW_TYPES]).default("auto"),
  title: z.string().optional(),
  description: z.string().optional(),
  note: z.string().optional(),
};

export function trustedFilesIn(tree: Pick<Tree, "paths" | "bytes">): TrustedFiles {
  return {
    async read(path) {
      const bytes = await tree.bytes(path);
      return bytes instanceof Buffer && bytes.length > MAX_DOCUMENT_BYTES ? "too large" : bytes;
    },
    async list(folder) {
      const prefix = folder && `${folder}/`;
      const below = (await tree.paths()).filter((path) => path.startsWith(prefix));
      return uniq(below.map((path) => path.slice(prefix.length).replace(/\/.*/s, "/")));
    },
  };
}
