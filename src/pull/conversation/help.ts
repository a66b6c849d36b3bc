import type { Settings } from "../../core/settings/schema.js";
import { code } from "../../report/escape-markdown.js";

export function helpText({ mention, allow_fix, skip }: Settings): string {
  const commands = [
    ["review", "reviews the whole pull request"],
    ["security", "looks for security problems, in depth"],
    ["performance", "looks for performance problems, in depth"],
    ["quick", "makes one fast pass"],
    ["<question>", "answers it from the code, here or in a thread"],
    [
      "fix",
      `commits fixes for the open findings, in a thread for that one, and follows any further instruction${allow_fix ? "" : " (off here: it needs `allow_fix: true`)"}`,
    ],
    ["help", "shows this list"],
  ];
  return [
    commands.map(([command, effect]) => `- ${code(`${mention} ${command}`)} ${effect}`).join("\n"),
    `Words after a review command tell it where to look: ${code(`${mention} security the upload handler`)}.`,
    `To decline a finding, say so in its thread, or in a mention if it has none.${skip.label ? ` The label ${code(skip.label)} stops automatic reviews.` : ""}`,
  ].join("\n\n");
}
