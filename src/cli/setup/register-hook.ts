// Adds the hook to Claude Code's settings, which are the user's own file.
import * as z from "zod";
import { Failure, messageOf } from "../../core/errors.js";
import { MAX_DOCUMENT_BYTES } from "../../core/settings/trusted-files.js";
import { decodeText } from "../../core/text/decode.js";
import { oneLine, truncate } from "../../core/text/format.js";
import type { LocalRepository } from "../../git/git.js";
import { workingFiles } from "../../git/working-files.js";
import { CHECK_SECONDS } from "../hook/checks.js";
import { refuseLinks } from "./refuse-links.js";
import { save } from "./templates.js";

const CLAUDE_SETTINGS = ".claude/settings.json";

/** A review stops itself at 15 minutes, and says so. Claude Code's own limit would end it before that. */
const REVIEW_SECONDS = 960;
/** The first checkpoint of a large repository reads every file. */
const TIMEOUTS = { UserPromptSubmit: 60, Stop: REVIEW_SECONDS + CHECK_SECONDS };
const EVENTS = ["UserPromptSubmit", "Stop"] as const;
const RUNS_THE_HOOK = /claude-review\S*\s+hook\b/;
/** Up to the word `hook`, unless that is inside quotes or follows another command. */
const STARTS_THE_HOOK = /^(?:[^"';&|\n]|"[^"]*"|'[^']*')*?\shook(?=\s|$)/;

const groups = z.array(z.unknown()).optional();
const schema = z.object({ hooks: z.object({ Stop: groups, UserPromptSubmit: groups }).optional() });
type ClaudeSettings = z.output<typeof schema>;

const group = z.object({ hooks: z.array(z.unknown()) });
const handler = z.object({ command: z.string().regex(RUNS_THE_HOOK), timeout: z.unknown().optional() });

const NEXT = [
  "Start Claude Code anew, from a shell that has `claude-review` on its PATH and a key in CLAUDE_REVIEW_API_KEY. Do not use ANTHROPIC_API_KEY for it: Claude Code would bill all its own work to that key, and not to your subscription.",
  'A critical finding then keeps Claude working. Add `--fail-on high` to the Stop hook\'s command for lesser ones, and `--check "npm test"` to run your tests first.',
  "After a turn, `claude-review undo` takes its edits back, and `claude-review approve` keeps them.",
  "Commit the file if the whole team is to have the hooks.",
];

export async function setUpHook({ root }: LocalRepository): Promise<{ done: string[]; next: string[] }> {
  const added = await registerHook(root);
  const done =
    added.length > 0
      ? `Added the ${added.join(" and ")} hook${added.length > 1 ? "s" : ""} to ${CLAUDE_SETTINGS}`
      : `The hooks are in ${CLAUDE_SETTINGS} already.`;
  return { done: [done], next: NEXT };
}

/** Gives the events that it added. One that runs the hook already, with whatever flags, keeps its command. */
async function registerHook(root: string): Promise<string[]> {
  refuseLinks(root, CLAUDE_SETTINGS);
  const bytes = (await workingFiles(root).read(CLAUDE_SETTINGS)) ?? new Uint8Array();
  if (bytes === "too large") throw refusal(`is larger than ${MAX_DOCUMENT_BYTES / 1024} KB`);
  const text = decodeText(bytes);
  if (text === undefined) throw refusal("is not a text file");
  const settings = parse(text.trim() || "{}");
  const hooks = { ...settings.hooks };
  const missing = EVENTS.filter((event) => !ownHandler(hooks[event]));
  if (missing.length === 0) return [];

  const stop = ownHandler(hooks.Stop);
  // A registration from before there were checks leaves them no time.
  if (stop?.timeout === REVIEW_SECONDS) stop.timeout = TIMEOUTS.Stop;
  // The program may be started by a path or through npx, and the new event must find it too.
  const [command = "claude-review hook"] = STARTS_THE_HOOK.exec(stop?.command ?? "") ?? [];
  for (const event of missing) {
    hooks[event] = [...(hooks[event] ?? []), { hooks: [{ type: "command", command, timeout: TIMEOUTS[event] }] }];
  }
  const added = { ...settings, hooks };
  const [indent = "  "] = /^[ \t]+(?=")/m.exec(text) ?? [];
  const lineEnd = bytes.includes("\r".charCodeAt(0)) ? "\r\n" : "\n";
  save(root, CLAUDE_SETTINGS, `${JSON.stringify(added, undefined, indent)}\n`.replaceAll("\n", lineEnd), "w");
  return missing;
}

function ownHandler(all: readonly unknown[] = []): z.output<typeof handler> | undefined {
  return all
    .flatMap((one) => group.safeParse(one).data?.hooks ?? [])
    .find((one): one is z.output<typeof handler> => handler.safeParse(one).success);
}

function parse(text: string): ClaudeSettings {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw refusal(`is not valid JSON (${truncate(oneLine(messageOf(error)), 120)})`);
  }
  if (isSettings(value)) return value;
  throw refusal("must be an object, with `hooks` an object and each event in it a list");
}

/** Zod's own result would have the keys in another order. */
function isSettings(value: unknown): value is ClaudeSettings {
  return schema.safeParse(value).success;
}

function refusal(fault: string): Failure {
  return new Failure(`${CLAUDE_SETTINGS} ${fault}, so it is left as it is. Fix it, and run this again.`);
}
