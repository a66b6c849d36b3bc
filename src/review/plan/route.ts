import type { Slice } from "../../core/diff/slices.js";
import type { ReviewType } from "../../core/review-types.js";
import type { Settings } from "../../core/settings/schema.js";
import { count } from "../../core/text/format.js";
import type { ReviewRequest } from "../request.js";
import { lineCount } from "./batches.js";
import { isSensitiveSlice } from "./sensitive-code.js";

export interface Route {
  readonly type: ReviewType;
  readonly model: string;
  /** Why, in a few words. */
  readonly routing: string;
}

const QUICK_BELOW_LINES = 50;
const DEEP_ABOVE_LINES = 1000;

/** Chooses the review and the model for what is due. */
export function route(due: readonly Slice[], asked: ReviewRequest["type"], { models }: Settings): Route {
  const lines = lineCount(due);
  const size = `${count(lines, "changed line")} in ${count(due.length, "file")}`;
  const isSmall = lines < QUICK_BELOW_LINES;
  const sensitive = isSmall ? due.find(isSensitiveSlice) : undefined;
  const type = asked !== "auto" ? asked : isSmall && !sensitive ? "quick" : "comprehensive";
  const isDeep = type === "security" || lines > DEEP_ABOVE_LINES;
  const cause = asked !== "auto" ? ", as asked" : sensitive ? `, and ${sensitive.file.path} is sensitive` : "";
  return {
    type,
    model: type === "quick" ? models.quick : isDeep ? models.deep : models.standard,
    routing: size + cause,
  };
}
