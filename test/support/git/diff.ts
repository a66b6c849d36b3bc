export interface ChangedFile {
  readonly path: string;
  readonly previousPath?: string;
  readonly status: "added" | "removed" | "modified" | "renamed" | "changed";
  readonly oid: string;
  /** Hunks only. Empty for a binary file, a pure rename and a change of mode. */
  readonly patch: string;
  readonly rows: readonly Row[];
}

/** One line of a patch, with its number on each side where it exists. */
export interface Row {
  readonly hunk: number;
  readonly left?: number;
  readonly right?: number;
}

const STATUSES: Readonly<Record<string, ChangedFile["status"]>> = {
  A: "added",
  D: "removed",
  R: "renamed",
  T: "changed",
};

/** Reads the output of `git diff-tree -z --raw --patch`. */
export function parseDiff(output: string): ChangedFile[] {
  if (output === "") return [];
  const boundary = output.indexOf("\0\0");
  const fields = output.slice(0, boundary).split("\0");
  const sections = output.slice(boundary + 2, -1).split("\ndiff --git ");
  const files: ChangedFile[] = [];
  while (fields.length > 0) {
    const [, , , oid = "", code = ""] = (fields.shift() ?? "").split(" ");
    const status = STATUSES[code.charAt(0)] ?? "modified";
    const previousPath = status === "renamed" ? fields.shift() : undefined;
    // Git prints a change of type as a removal and an addition.
    const patches = sections.splice(0, status === "changed" ? 2 : 1).map(hunksOf);
    const patch = patches.filter(Boolean).join("\n");
    files.push({ path: fields.shift() ?? "", previousPath, status, oid, patch, rows: rowsOf(patch) });
  }
  return files;
}

export function countLines({ rows }: ChangedFile): { additions: number; deletions: number; changes: number } {
  const additions = rows.filter((row) => row.left === undefined).length;
  const deletions = rows.filter((row) => row.right === undefined).length;
  return { additions, deletions, changes: additions + deletions };
}

/** Where a line of the old version stands in the new one, unless it was changed. */
export function followLine({ rows }: ChangedFile, line: number): number | undefined {
  const nearest = rows.findLast(({ left }) => left !== undefined && left <= line);
  if (nearest?.left === undefined) return line;
  return nearest.right === undefined ? undefined : nearest.right + line - nearest.left;
}

function hunksOf(section: string): string {
  const start = section.indexOf("\n@@ ");
  return start < 0 ? "" : section.slice(start + 1);
}

function rowsOf(patch: string): Row[] {
  const rows: Row[] = [];
  let [hunk, left, right] = [0, 0, 0];
  for (const line of patch.split("\n")) {
    const header = /^@@ -(\d+)\S* \+(\d+)/.exec(line);
    if (header) [hunk, left, right] = [hunk + 1, Number(header[1]), Number(header[2])];
    else if (line.startsWith("+")) rows.push({ hunk, right: right++ });
    else if (line.startsWith("-")) rows.push({ hunk, left: left++ });
    else if (line.startsWith(" ")) rows.push({ hunk, left: left++, right: right++ });
  }
  return rows;
}
