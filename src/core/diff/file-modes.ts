import type { ChangedFile } from "./changed-file.js";

/** Git's modes of a file's two versions. One that does not exist has 0. */
export interface Modes {
  readonly before: number;
  readonly after: number;
}

const [EXECUTABLE, LINK, SUBMODULE] = [0o100755, 0o120000, 0o160000];
const NAMES: Readonly<Record<number, string>> = {
  [EXECUTABLE]: "an executable file",
  [LINK]: "a symbolic link",
  [SUBMODULE]: "a submodule",
};
const LFS_POINTER = "version https://git-lfs.github.com/spec/v1";

export function isSubmodule({ before, after }: Modes): boolean {
  return before === SUBMODULE || after === SUBMODULE;
}

/** Adds what kind of entry a file is, and how that changed. */
export function withModes(file: ChangedFile, { before, after }: Modes): ChangedFile {
  const pointer = pointerOf(file, after || before);
  const note = modeNote(file, before, after);
  return { ...file, ...(pointer && { pointer }), ...(note && { notes: [note, ...(file.notes ?? [])] }) };
}

function modeNote({ status, hunks }: ChangedFile, before: number, after: number): string | undefined {
  const name = (mode: number): string => `${mode.toString(8)} (${NAMES[mode] ?? "a file that is not executable"})`;
  if (before && after && before !== after) return `The mode changed from ${name(before)} to ${name(after)}.`;
  const isNewScript = status === "added" && after !== 0 && hunks[0]?.[0]?.text.startsWith("#!/");
  return isNewScript && after !== EXECUTABLE ? `The mode is ${name(after)}.` : undefined;
}

function pointerOf({ status, hunks: [first = [], ...more] }: ChangedFile, mode: number): ChangedFile["pointer"] {
  if (mode === LINK) return "link";
  if (mode === SUBMODULE) return "submodule";
  const lines = first.filter(({ kind }) => status === "removed" || kind !== "removed").map(({ text }) => text);
  const isLfs = lines[0] === LFS_POINTER && lines.slice(1).every((text) => /^(oid|size|ext-\S+) \S+$/.test(text));
  return isLfs && more.length === 0 ? "lfs" : undefined;
}
