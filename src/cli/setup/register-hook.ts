// Adds the hook to Claude Code's settings, which are the user's own file.
import * as z from "zod";
import { Failure, messageOf } from "../../core/errors.js";
import { MAX_DOCUMENT_BYTES } from "../../core/settings/trusted-files.js";
import { decodeText } from "../../core/text/decode.js";
import { oneLine, truncate } from "../../core/text/format.js";
import { workingFiles } from "../../git/working-files.js";
import { refuseLinks } from "./repository.js";
import { save } from "./templates.js";

export const CLAUDE_SETTINGS = ".claude/settings.json";

/** A review stops itself at 15 minutes, and says so. Claude Code's own limit would end it before that. */
const TIMEOUT_SECONDS = 960;
const ENTRY = { hooks: [{ type: "command", command: "claude-review hook", timeout: TIMEOUT_SECONDS }] };
const RUNS_THE_HOOK = /claude-review\S*\s+hook\b/;

const schema = z.object({ hooks: z.object({ Stop: z.array(z.unknown()).optional() }).optional() });
type ClaudeSettings = z.output<typeof schema>;

/** Gives false where the hook is there already, with whatever flags. */
export async function registerHook(root: string): Promise<boolean> {
  refuseLinks(root, CLAUDE_SETTINGS);
  const bytes = (await workingFiles(root).read(CLAUDE_SETTINGS)) ?? new Uint8Array();
  if (bytes === "too large") throw refusal(`is larger than ${MAX_DOCUMENT_BYTES / 1024} KB`);
  const text = decodeText(bytes);
  if (text === undefined) throw refusal("is not a text file");
  const settings = parse(text.trim() || "{}");
  const others = settings.hooks?.Stop ?? [];
  if (RUNS_THE_HOOK.test(JSON.stringify(others))) return false;

  const added = { ...settings, hooks: { ...settings.hooks, Stop: [...others, ENTRY] } };
  const [indent = "  "] = /^[ \t]+(?=")/m.exec(text) ?? [];
  const lineEnd = bytes.includes("\r".charCodeAt(0)) ? "\r\n" : "\n";
  save(root, CLAUDE_SETTINGS, `${JSON.stringify(added, undefined, indent)}\n`.replaceAll("\n", lineEnd), "w");
  return true;
}

function parse(text: string): ClaudeSettings {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw refusal(`is not valid JSON (${truncate(oneLine(messageOf(error)), 120)})`);
  }
  if (isSettings(value)) return value;
  throw refusal("must be an object, with `hooks` an object and `hooks.Stop` a list");
}

/** Zod's own result would have the keys in another order. */
function isSettings(value: unknown): value is ClaudeSettings {
  return schema.safeParse(value).success;
}

function refusal(fault: string): Failure {
  return new Failure(`${CLAUDE_SETTINGS} ${fault}, so it is left as it is. Fix it, and run this again.`);
}
