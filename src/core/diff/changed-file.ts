import { LEFT_OUT } from "./embedded-data.js";

export type Side = "LEFT" | "RIGHT";

export interface DiffLine {
  readonly kind: "added" | "removed" | "context";
  readonly text: string;
  /** On the side where a line is missing, these give the number of the line that follows it. */
  readonly oldLine: number;
  readonly newLine: number;
  /** Set on a line that the model is not shown: a notebook's output, or the middle of a long run of data. */
  readonly isData?: true;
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
  /** Sentences on what changed that the lines do not show: the mode, the type, the line ends or the encoding. */
  readonly notes?: readonly string[];
  /** Set where the lines only point to the content, which is elsewhere. */
  readonly pointer?: keyof typeof POINTERS;
  /** Set where the text is in a code page, which can only be guessed. */
  readonly codePage?: string;
  /** Set where the patch was too large, and was made from versions without their data. */
  readonly condensed?: true;
}

/** What a patch, or a comparison of two versions, tells of a file. */
export type Content = Omit<ChangedFile, "path" | "previousPath" | "status">;

const POINTERS = {
  link: "This is a symbolic link, and its line is the path that it points to.",
  submodule: "This is a submodule, and its line names a commit of another repository, which is not shown.",
  lfs: "This is a Git LFS pointer. The content is stored elsewhere, and is not shown.",
} as const;

/** All that a reader must know of a file besides its lines. Empty for most. */
export function describeFile({ notes = [], pointer, codePage }: ChangedFile): string {
  const encoding =
    codePage &&
    `The file is not in UTF-8, and is read as ${codePage}. That is a guess, so odd characters, and a backslash among them, may be misread.`;
  return [...notes, pointer && POINTERS[pointer], encoding].filter(Boolean).join(" ");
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
      sideOf(hunk, "LEFT").map(({ text, isData }) => (isData ? LEFT_OUT : text)),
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
