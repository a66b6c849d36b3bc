// Tells the person what a turn did, in words that need no diff. No model has a part in it, so it works without a key.
import { isSensitive, isTest } from "../../core/paths/file-kinds.js";
import { holdsSecrets } from "../../core/secrets/redact.js";
import { count, listed, truncate } from "../../core/text/format.js";
import type { FileChange } from "../../git/file-changes.js";
import type { Turn } from "./state.js";

export interface TurnDescription {
  readonly changes: readonly string[];
  /** How to keep the turn, or take it back. */
  readonly choice: string;
}

type Kind = readonly [words: string, matches: (change: FileChange) => boolean];

export const MOVED_HEAD = "The turn also made commits or switched branch. Undo changes files only, so that stays.";
export const MAY_HOLD_OTHERS =
  "The turn was interrupted or paused, so edits of your own from that time may be among these.";

const MAX_NAMED = 8;
const PATH_CHARACTERS = 200;
const EXECUTABLE = 0o100;
const DEPENDENCIES =
  /(^|\/)(package\.json|requirements[^/]*\.txt|pyproject\.toml|Pipfile|go\.mod|Cargo\.toml|Gemfile|pom\.xml|build\.gradle(\.kts)?|composer\.json|[^/]+\.csproj)$/;
const RULES = /(^|\/)(\.claude\/|\.mcp\.json$|CLAUDE\.md$|AGENTS\.md$|REVIEW\.md$|claude-review\.ya?ml$|\.gitignore$)/;

const KINDS: readonly Kind[] = [
  ["Edited", ({ before, after }) => Boolean(before && after)],
  ["Created", ({ before }) => !before],
  ["Deleted", ({ after }) => !after],
];

const SECOND_LOOKS: readonly Kind[] = [
  ["Files that hold credentials", ({ path }) => holdsSecrets(path)],
  ["Sign-in, payments, migrations or deployment", ({ path }) => isSensitive(path)],
  ["Tests that were changed or deleted", ({ path, before }) => isTest(path) && Boolean(before)],
  ["Dependencies and build scripts", ({ path }) => DEPENDENCIES.test(path)],
  ["Rules for the agent, the reviewer or git", ({ path }) => RULES.test(path)],
  ["New symbolic links", ({ after }) => after?.kind === "link"],
  ["Made executable", ({ before, after }) => isExecutable(after) && !isExecutable(before)],
  ["No copy was kept, so undo will leave", ({ before, after }) => [before?.kind, after?.kind].includes("unsaved")],
];

export function describeTurn({ changes, movedHead, mayHoldOthers }: Turn, isPlugin: boolean): TurnDescription {
  const rows = (kinds: readonly Kind[]): string[] =>
    kinds.flatMap(([words, matches]) => {
      const paths = changes.filter(matches).map(({ path }) => truncate(shownPath(path), PATH_CHARACTERS));
      return paths.length > 0 ? [`- ${words}: ${listed(paths, MAX_NAMED)}`] : [];
    });
  const looks = rows(SECOND_LOOKS);
  const prefix = isPlugin ? "/reviewer:" : "claude-review ";
  return {
    changes: [
      `This turn changed ${count(changes.length, "file")}.`,
      ...rows(KINDS),
      ...(looks.length > 0 ? ["Worth a second look:", ...looks] : []),
      ...(movedHead ? [MOVED_HEAD] : []),
      ...(mayHoldOthers ? [MAY_HOLD_OTHERS] : []),
    ],
    choice: `Keep the turn with \`${prefix}approve\`, or take it back with \`${prefix}undo\`.`,
  };
}

function isExecutable(version: FileChange["after"]): boolean {
  return version?.kind === "file" && (version.mode & EXECUTABLE) !== 0;
}

/** A name with a line break in it must not pass for two lines of the list. */
export function shownPath(path: string): string {
  return /[\p{Cc}\u2028\u2029]/u.test(path) ? JSON.stringify(path).replace(/[\u0085\u2028\u2029]/g, "\ufffd") : path;
}
