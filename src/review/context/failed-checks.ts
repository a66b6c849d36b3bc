import type { FailedCheck } from "../../core/change.js";
import { hiddenBy, insideRepository } from "../../core/repository.js";
import { takeFitting, truncate } from "../../core/text/format.js";
import type { Prompts } from "../prompts/load-prompts.js";
import { fence } from "./fence.js";

const CHECK_CHARACTERS = 3000;
const SUMMARY_CHARACTERS = 800;
const MESSAGE_CHARACTERS = 400;

/** What CI has said of the commit. An annotation can quote its file, so those on hidden files are left out. */
export function showFailedChecks(checks: readonly FailedCheck[], ignore: readonly string[], prompts: Prompts): string {
  if (checks.length === 0) return "";
  const isHidden = hiddenBy(ignore);
  const shown = checks.map(({ name, summary, annotations }) => {
    const rows = annotations
      .filter(({ path }) => insideRepository(path) === path && !isHidden(path))
      .map(({ path, line, message }) => `${path}:${line}: ${truncate(message, MESSAGE_CHARACTERS)}`);
    const text = takeFitting([truncate(summary, SUMMARY_CHARACTERS), ...rows].filter(Boolean), CHECK_CHARACTERS);
    return fence("failed_check", { name: truncate(name, 100) }, text.join("\n"));
  });
  return prompts.phrase("failed checks", { checks: shown.join("\n") });
}
