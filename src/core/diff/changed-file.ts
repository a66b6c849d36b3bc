export type Side = "LEFT" | "RIGHT";

export interface DiffLine {
  readonly kind: "added" | "removed" | "context";
  readonly text: string;
  /** On the side where a line is missing, these give the number of the line that follows it. */
  readonly oldLine: number;
  readonly newLine: number;
}

export type Hunk = readonly DiffLine[];

export interface ChangedFile {
  readonly path: string;
  readonly previousPath?: string;
  readonly status: "added" | "modified" | "removed" | "renamed";
  readonly hunks: readonly Hunk[];
  /** Why there are no hunks, though the content changed. */
  readonly unreadable?: "binary" | "too large" | "unavailable";
  /** Set where GitHub left the patch out. It takes no comments on such a file. */
  readonly rebuilt?: boolean;
}

/** The lines of a hunk as they stand before (LEFT) or after (RIGHT) the change. */
export function sideOf(hunk: Hunk, side: Side): DiffLine[] {
  const hidden = side === "RIGHT" ? "removed" : "added";
  return hunk.filter((line) => line.kind !== hidden);
}

/** A file's lines as they were before the change, given its lines after it. */
export function linesBefore({ hunks }: ChangedFile, after: readonly string[]): string[] {
  const before: string[][] = [];
  let at = 0;
  for (const hunk of hunks) {
    const start = (hunk[0]?.newLine ?? at + 1) - 1;
    before.push(
      after.slice(at, start),
      sideOf(hunk, "LEFT").map(({ text }) => text),
    );
    at = start + sideOf(hunk, "RIGHT").length;
  }
  return [...before, after.slice(at)].flat();
}

export function textOf(lines: readonly DiffLine[]): string {
  return lines.map((line) => line.text).join("\n");
}

export function linesIn(file: ChangedFile, kind: DiffLine["kind"]): DiffLine[] {
  return file.hunks.flat().filter((line) => line.kind === kind);
}
